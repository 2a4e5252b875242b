import type { HostFiles } from "./host.js";
import { joinPath } from "./paths.js";

/** Contents by path. A string is stored as UTF-8. */
export type FileContents = Record<string, string | Uint8Array>;

export function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

/** A file system in memory, whose working folder is `/`. A folder exists as long as it holds a file. */
export function memoryFiles(contents: FileContents = {}): HostFiles {
  // A file is kept in pieces until it is read, so that appending copies nothing.
  const files = new Map<string, Uint8Array[]>();
  for (const [path, content] of Object.entries(contents)) files.set(joinPath("/", path), [bytesOf(content)]);

  const list = (folder: string): string[] => {
    const prefix = folder.replace(/\/?$/, "/");
    const inside = [...files.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]))];
  };
  const isFolder = (path: string): boolean => path === "/" || (!files.has(path) && list(path).length > 0);
  const piecesOf = (path: string): Uint8Array[] => {
    const pieces = files.get(path);
    if (!pieces) throw new Error(isFolder(path) ? "it is a folder" : "there is no such file");
    return pieces;
  };
  const write = (path: string, bytes: Uint8Array): void => {
    if (isFolder(path)) throw new Error("it is a folder");
    files.set(path, [new Uint8Array(bytes)]);
  };

  return {
    workingFolder: () => "/",
    exists: (path) => files.has(path) || isFolder(path),
    isFolder,
    list,
    write,
    append: (path, bytes) => void (files.get(path)?.push(new Uint8Array(bytes)) ?? write(path, bytes)),
    remove: (path) => void (piecesOf(path) && files.delete(path)),
    read(path) {
      const pieces = piecesOf(path);
      const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
      pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
      return bytes;
    },
  };
}
