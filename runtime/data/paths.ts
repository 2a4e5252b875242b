/** The extensions of file names. */
import { splitPath } from "../host/paths.js";
import type { FileName } from "./files.js";

/** The extension of a file name, with its dot. */
export function fext(file: FileName): string {
  const [, name] = splitPath(typeof file === "string" ? file : file.file);
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot) : "";
}

/** The name with another extension, which may have its dot or not. An empty one removes it. */
export function chext(file: FileName, extension: string): string {
  if (typeof file !== "string") return chext(file.file, extension);
  const present = fext(file);
  const stem = present ? file.slice(0, -present.length) : file.replace(/(?<=[^./\\])\.$/, "");
  const bare = extension.replace(/^\./, "");
  return bare ? `${stem}.${bare}` : stem;
}
