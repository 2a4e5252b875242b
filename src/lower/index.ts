/** The lower phase: turns a resolved file into a tree of TypeScript, as the decisions say, and chooses every name. */
import type { DecidedFile } from "../decide/decisions.js";
import { lowerExpression } from "./expressions.js";
import { lowerFunction } from "./functions.js";
import { Lowering, type Lowerers, type TableUse } from "./lowering.js";
import { callNode, literalNode } from "./nodes.js";
import { lowerStatements } from "./statements.js";
import type { JsImport, JsInterface, JsModule, JsTable } from "./tree.js";

const LOWERERS: Lowerers = { expression: lowerExpression, statements: lowerStatements };

function interfaceOf({ typeName, members }: TableUse): JsInterface {
  return { name: typeName, members };
}

function listed<Key>(imports: Map<Key, Map<string, JsImport>>): Map<Key, JsImport[]> {
  return new Map([...imports].map(([from, bindings]) => [from, [...bindings.values()]]));
}

function lowerModule(lowering: Lowering): JsModule {
  const { path, source, heading, root } = lowering.file;
  const main = lowerFunction(lowering, root);
  const tables = [...lowering.tables].map(([name, use]): JsTable => {
    const value = callNode(
      lowering.helper("table"),
      [literalNode(name)],
      use.members.size > 0 ? use.typeName : undefined,
    );
    return { variable: use.variable, value, type: interfaceOf(use) };
  });
  return {
    path,
    source,
    heading,
    runtimeImports: listed(lowering.runtimeImports),
    moduleImports: listed(lowering.moduleImports),
    tables,
    interfaces: [...lowering.frameTables.values()].map(interfaceOf),
    constants: lowering.constants,
    exports: lowering.exports,
    main,
  };
}

export function lower(decided: DecidedFile): JsModule {
  const conflicts = new Set<string>();
  const module = lowerModule(new Lowering(decided, LOWERERS, conflicts));
  // A conflict over a name shows only on meeting it, and changes how its earlier uses are written.
  return conflicts.size > 0 ? lowerModule(new Lowering(decided, LOWERERS, conflicts)) : module;
}
