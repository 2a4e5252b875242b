/** Paths as text. Fire writes `/` on every system; `\` is read as the same. */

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
