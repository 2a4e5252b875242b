/** Parameters that are names rather than values, and the two simplest uses of one: `exist` and `atable`. */
import type { CommandEntry } from "../../catalog/entries.js";
import { catalog } from "../../catalog/index.js";
import { isPredefinedInFire } from "../../catalog/paint/predefined.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Identifier } from "../../parse/expression-nodes.js";
import type { Command } from "../../parse/statement-nodes.js";
import { helper, literal, object, sequence, statement, unlessEmpty } from "../build.js";
import { split } from "../commands/switches.js";
import type { Context } from "../context.js";
import { hasCaret } from "../expressions/carets.js";
import { predefinedName } from "../expressions/predefined.js";
import { Fault, NeedsSubstitution } from "../faults.js";
import { bareName, isIdentifier, prefixTable, resolve } from "../scope.js";
import { noteEmptied } from "../table-effects.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { hasTable } from "../tree/variables.js";
import { named, searchStart, tableOfFrame, use } from "../usage.js";

export function asIdentifier(context: Context, expression: Expression): Identifier {
  if (hasCaret(context, expression)) throw new NeedsSubstitution();
  if (isIdentifier(expression)) return expression;
  if (expression.kind === "bare") throw context.syntaxFault("WholeValue", expression);
  throw new Fault(expression, messages.needsName());
}

/** The table in which the running program starts to look for an identifier, which is made to be in one. */
export function tableHolding(context: Context, identifier: Identifier): Expr {
  const resolution = resolve(context, identifier);
  if (resolution?.kind === "variable") return tableOfFrame(context, named(use(context, resolution.variable)).frame);
  if (identifier.kind === "qualified") return prefixTable(context, identifier.table).table;
  if (!resolution) context.frame.missed.add(identifier.text.toLowerCase());
  return resolution?.kind === "member" && !hasTable(context.frame) ? resolution.table : searchStart(context);
}

export function bindExist(context: Context, expression: Expression): Expr {
  const identifier = asIdentifier(context, expression);
  const { text } = bareName(identifier);
  const ownOnly = identifier.kind === "qualified" ? [literal(true)] : [];
  const picked = context.picks.get(text);
  if (picked) return helper("exist", [picked.table, picked.name, ...ownOnly], "boolean");
  const resolution = resolve(context, identifier);
  const isBuiltIn =
    resolution?.kind === "identifier" ||
    resolution?.kind === "function" ||
    (identifier.kind === "name" && !resolution && (catalog.command(text) ?? catalog.type(text)));
  if (isBuiltIn) return literal(true);
  // `unless (exist(gold)) numeric gold` must not be passed over for a colour that Fire may lack.
  const isPredefined = predefinedName(identifier) && (!resolution || isPredefinedInFire(text));
  if (!resolution || isPredefined) context.frame.missed.add(text.toLowerCase());
  if (isPredefined) return literal(true);
  return helper("exist", [tableHolding(context, identifier), literal(text), ...ownOnly], "boolean");
}

export function bindAtable(context: Context, command: Command, entry: CommandEntry): Stmt {
  const { values, given } = split(context, entry, command.parameters);
  if (values.length === 0 || values.length > 2)
    throw new Fault(command, messages.argumentCount("atable", "1 to 2", values.length));
  const name = bareName(asIdentifier(context, values[0]));
  const { text } = name;
  if (/^(?:global|local)$/i.test(text)) throw new Fault(values[0], messages.notAssignable(text));
  context.facts.publish("table", text.toLowerCase(), text);
  const options = object(Object.fromEntries([...given.keys()].map((key) => [key, literal(true)])));
  const { table, tableName } = prefixTable(context, name);
  if (given.has("overwrite")) noteEmptied(context, tableName);
  const creation = statement(helper("createTable", [table, ...unlessEmpty(options)], "void"));
  if (values.length === 1) return creation;
  // The layout of Fire's .ata files is not known.
  const message = messages.unsupported("form", "atable from a file");
  context.report(values[1], message);
  return sequence([creation, statement(helper("fail", [literal(message.text)], "void"))]);
}
