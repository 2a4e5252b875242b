/** Reports the names that nothing declares, with the nearest one that is known. */
import { catalog } from "../catalog/index.js";
import { messages } from "../diagnostics/messages.js";
import { nearest } from "../diagnostics/nearest.js";
import type { Identifier } from "../parse/expression-nodes.js";
import type { Context } from "./context.js";
import { bareName } from "./scope.js";
import { knownTable } from "./tables.js";
import { withAncestors } from "./tree/variables.js";

const COMMAND_WORDS = [
  ...catalog.names.commands,
  ..."if unless else while until for loop switch try catch args procedure function structure class".split(" "),
];

/** What a misspelt name may stand for. `whlie (x)` reads as the call of a function. */
const CANDIDATES = {
  command: COMMAND_WORDS,
  function: [...catalog.names.values, ...COMMAND_WORDS],
  identifier: catalog.names.values,
  class: [],
};

export function nearestName(context: Context, name: string, builtIn: string[]): string | undefined {
  if (catalog.knows(name)) return undefined;
  const visible: string[] = [];
  for (const frame of withAncestors(context.frame)) {
    // A generated file may have thousands of names, and as many that are unknown.
    if (frame.byName.size < 500) for (const [variable] of frame.byName.values()) visible.push(variable.name);
  }
  return nearest(name, visible) ?? nearest(name, builtIn);
}

/** Reports a name that nothing declares. */
export function reportUnknown(
  context: Context,
  identifier: Identifier,
  kind: "command" | "function" | "identifier" | "class",
): void {
  const { text } = bareName(identifier);
  context.frame.missed.add(text.toLowerCase());
  const isGlobal = identifier.kind === "name" || identifier.table.text.toLowerCase() === "global";
  const known =
    isGlobal && (catalog.unsupported(kind === "class" ? "type" : kind, text) ?? catalog.unsupportedWord(text));
  if (known) return context.report(identifier, messages.unsupported(known.kind, known.name));
  // Code made at run time has nobody to warn, and no time to spare.
  if (context.atRunTime) return;
  const members =
    identifier.kind === "qualified" && context.file.tables.get(knownTable(context, identifier.table.text) ?? "");
  const suggestion = members ? nearest(text, members.keys()) : nearestName(context, text, CANDIDATES[kind]);
  context.report(identifier, messages.unknownName(kind, context.source(identifier), suggestion));
}
