/** File names as text. Fire writes `/` on every system; `\` is read as the same. */
import type { FileName } from "./files.js";

/** An absolute path with `/`, and with no `.` or `..` in it. `folder` is absolute. */
export function joinPath(folder: string, name: string): string {
  const [base, rest] = [folder, name].map((path) => path.replaceAll("\\", "/"));
  const path = /^([a-z]:)?\//i.test(rest) ? rest : `${base.replace(/\/$/, "")}/${rest}`;
  const [root] = /^(?:[a-z]:\/|\/\/(?!\/)|\/)?/i.exec(path)!;
  const parts: string[] = [];
  for (const part of path.slice(root.length).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return root + parts.join("/");
}

/** The folder, with its final `/`, and the name in it. */
export function splitPath(path: string): [folder: string, name: string] {
  const cut = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return [path.slice(0, cut), path.slice(cut)];
}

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
