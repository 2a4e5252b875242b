/** A table's type and object: as a module of its own, or at the top of a module that stands alone. */
import type { DecidedTable, MemberPlan } from "../decide/decisions.js";
import type { NodeId } from "../resolve/tree/graph.js";
import { camelCase, pascalCase, RESERVED } from "../resolve/tree/spelling.js";
import { Imports } from "./imports.js";
import { Names, namesForFile } from "./names.js";
import { callNode, literalNode } from "./nodes.js";
import { isIdentifierName } from "./quoting.js";
import type { JsTable, JsTableModule } from "./tree.js";
import { TypeWriter } from "./types.js";

/** What a table's object can be called, best first. Its module exports it under the first that JavaScript allows. */
export function namesForTable(name: string): string[] {
  const stem = name === "global" ? "globals" : isIdentifierName(name) ? name : camelCase(name);
  return RESERVED.has(stem) ? [`${stem}Table`] : [stem, `${stem}Table`];
}

function memberType(
  imports: Imports,
  { declared, structures, exported }: MemberPlan,
  trueNodes: ReadonlySet<NodeId>,
): string {
  if (exported) return `typeof ${imports.ofExport(exported, true)}`;
  return new TypeWriter(imports, structures, trueNodes).declaredType(declared);
}

/** The named exports of these files, as one type. */
function functionsOf(imports: Imports, paths: readonly string[]): string[] {
  const types = paths.map((path) => `typeof ${imports.ofModule(path, "*", true, namesForFile(path))}`);
  if (types.length === 0) return [];
  const all = types.join(" & ");
  return [
    all.length < 60
      ? `Omit<${all}, "default">`
      : `Omit<\n  ${all.length < 110 ? all : types.join(" &\n  ")},\n  "default"\n>`,
  ];
}

/** `tableFunction` is the runtime's `table`, as the module has imported it. */
export function lowerTable(
  imports: Imports,
  { plan, trueNodes, libraries = [] }: DecidedTable,
  variable: string,
  tableFunction: string,
): JsTable {
  const { name } = plan;
  const all = [...plan.members];
  const described = all.flatMap(([key, { fireType }]) => (fireType ? [{ key, value: literalNode(fireType) }] : []));
  const args = [
    literalNode(name),
    ...(described.length > 0 ? [{ kind: "object", properties: described } as const] : []),
  ];
  const value = callNode(tableFunction, args);
  if (all.length === 0) return { variable, value };
  const type = {
    name: imports.names.unique(name === "global" ? "Globals" : `${pascalCase(name)}Table`),
    bases: [imports.ofRuntime("core", "Table", true, ["Table", "FireTable"]), ...functionsOf(imports, libraries)],
    members: new Map(
      all
        .filter(([, { exported }]) => !libraries.includes(exported?.path ?? ""))
        .map(([key, member]) => [key, memberType(imports, member, trueNodes)]),
    ),
  };
  return { variable, value, type };
}

export function lowerTableModule(decided: DecidedTable): JsTableModule {
  const imports = new Imports(undefined, new Names());
  const variable = imports.names.unique(...namesForTable(decided.plan.name));
  const table = lowerTable(
    imports,
    decided,
    variable,
    imports.ofRuntime("core", "table", false, ["table", "fireTable"]),
  );
  return { name: decided.plan.name, table, ...imports.all };
}
