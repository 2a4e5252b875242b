/** What happens to an object once it is declared. */
import type { SwitchEntry } from "../../catalog/entries.js";
import type { FireType } from "../../catalog/fire-type.js";
import type { Expression, Identifier } from "../../parse/expression-nodes.js";
import type { Declarator, Switch } from "../../parse/statement-nodes.js";
import { assignment, helper, method, property, read, sequence, statement } from "../build.js";
import { isFullyKnown, isGraphicClass, lineage, structureInfo } from "../classes.js";
import { split, switchValue } from "../commands/switches.js";
import type { Context } from "../context.js";
import { bindGeneralArguments } from "../expressions/arguments.js";
import { convert } from "../expressions/conversion.js";
import { noteCall } from "../expressions/direct-calls.js";
import { nameOperand } from "../expressions/names.js";
import { newObject } from "../expressions/values.js";
import { nameAt } from "../scope.js";
import { hook } from "../tree/graph.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { classId } from "../tree/tables.js";
import { isArray, itemType, spelled } from "../tree/types.js";
import { declareName, destinationOf } from "./declaring.js";

const SWITCHES: Record<string, SwitchEntry> = { p: { name: "origin", type: "point" } };

export function hasConstructor(context: Context, type: FireType): boolean {
  if (context.atRunTime || !isFullyKnown(context, itemType(type))) return true;
  if (context.facts.has("constructed", "*")) return true;
  return lineage(context, itemType(type)).some((each) => context.facts.has("constructed", each.type));
}

function construct(context: Context, type: FireType, subject: Expr, args: Expression[]): Stmt {
  const values = bindGeneralArguments(context, args, context.facts.has("addressMethod", "create") ? [] : undefined);
  const classes = isFullyKnown(context, type) ? lineage(context, type).map((each) => each.type) : ["create"];
  for (const each of classes) {
    noteCall(context, each, values);
    if (context.facts.has("alwaysConstructed", each)) break;
  }
  return statement(context.waitingOn(hook("create"), helper("construct", [subject, ...values], "void")));
}

/** The object that has just been declared. Under `scope`, its bare name could find a local instead. */
export function declaredObject(context: Context, name: Identifier, type: FireType): Expr {
  const { tableName } = destinationOf(context, name, type);
  const { start, end } = name;
  const isHidden = tableName && name.kind === "name";
  const found = nameOperand(
    context,
    isHidden ? { kind: "qualified", start, end, table: nameAt(tableName, name), name } : name,
  ).value();
  // A name that has several types is generic.
  return found.type === "generic" ? convert(context, found, type, name) : found;
}

/** What follows the declaration of an object: its constructor, and the position of its graphics. */
export function bindConstruction(
  context: Context,
  type: FireType,
  { name, arguments: args = [] }: Declarator,
  switches: Switch[],
): Stmt[] {
  const { given } = split(context, { name: spelled(type), switches: SWITCHES }, switches);
  const origin = given.get("origin");
  const object = (): Expr => declaredObject(context, name, type);
  const placing =
    origin && isGraphicClass(context, type)
      ? [statement(assignment(property(property(object(), "entity"), "origin"), switchValue(context, origin)))]
      : [];
  if (type.endsWith("[]") || !hasConstructor(context, type)) return placing;
  if (!isArray(type)) return [...placing, construct(context, type, object(), args)];
  const variable = context.bound("each", itemType(type));
  return [
    { kind: "forOf", variable, items: object(), body: [construct(context, variable.type, read(variable), args)] },
  ];
}

/** A declaration and what follows it, as one `new` where that means the same. */
export function constructedAfter(
  context: Context,
  declaration: Stmt,
  type: FireType,
  declarator: Declarator,
  switches: Switch[],
): Stmt[] {
  const readsBefore = declaration.kind === "declare" ? declaration.variable.uses.reads : 0;
  const both = [declaration, ...bindConstruction(context, type, declarator, switches)];
  const made = both.length === 2 && both[1].kind === "expression" ? both[1].expression : undefined;
  if (declaration.kind !== "declare" || declaration.value.kind !== "new" || made?.kind !== "call") return both;
  const { variable, value } = declaration;
  const [info, args] = [structureInfo(context, type), made.args.slice(1)];
  // The arguments may name the object itself.
  if (!info || variable.uses.reads > readsBefore + 1) return both;
  const question = {
    kind: "isMadeWithNew",
    id: classId(info),
    variable,
    argumentTypes: args.map((each) => spelled(each.type)),
  } as const;
  return [context.eitherStatement(question, { ...declaration, value: { ...value, args } }, sequence(both))];
}

/** The constructor runs on the new object, and must not undo what is then assigned to it. */
export function constructThenAssign(
  context: Context,
  type: FireType,
  declarator: Declarator,
  switches: Switch[],
  value: Expr,
): Stmt[] {
  const source = context.temporary("source", type);
  const blank = declareName(context, declarator.name, type, newObject(context, type));
  const construction = bindConstruction(context, type, declarator, switches);
  const assigning = method(declaredObject(context, declarator.name, type), "assign", [read(source)], "void");
  return [{ kind: "declare", variable: source, value, isFirst: true }, blank, ...construction, statement(assigning)];
}
