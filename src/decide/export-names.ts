/** The names under which a module exports the functions that it puts in tables. Other modules have to know them. */
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { Variable } from "../resolve/tree/nodes.js";
import { camelCase, RESERVED } from "../resolve/tree/spelling.js";
import { isTemporary, withDescendants } from "../resolve/tree/variables.js";

/** The author's name, unless that is JavaScript's or the macro has it already: then `sell_`, or `shopSell`. */
export function exportNamesOf({ root, classes }: ResolvedFile): Map<Variable, string> {
  const names = new Map<Variable, string>();
  const functions = root.variables.filter(({ role }) => role === "tableFunction");
  if (functions.length === 0) return names;
  const classNames = classes.map(({ info }) => info.exportName);
  const authors = withDescendants(root).flatMap(({ variables }) => variables.filter((each) => !isTemporary(each)));
  const taken = new Set([...RESERVED, ...classNames, ...authors.map(({ name }) => name)]);
  const locals = new Set(
    root.variables
      .filter((each) => !isTemporary(each) && each.role !== "tableFunction")
      .map(({ name }) => name.toLowerCase()),
  );
  const seen = new Set<string>();

  function unique(stem: string): string {
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
    taken.add(name);
    return name;
  }

  for (const variable of functions) {
    const { name, definition } = variable;
    if (RESERVED.has(name) || classNames.includes(name)) names.set(variable, unique(`${name}_`));
    else if (!locals.has(name.toLowerCase()) && !seen.has(name)) names.set(variable, name);
    else names.set(variable, unique(camelCase(`${definition?.tables[0] ?? "scope"} ${name}`)));
    seen.add(name);
  }
  return names;
}
