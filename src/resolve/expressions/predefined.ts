/** `green` or `stdtext`: what such a name means wherever the macro has none of its own so spelt. */
import { isPredefinedInFire, predefinedStyleType } from "../../catalog/paint/predefined.js";
import type { Identifier } from "../../parse/expression-nodes.js";
import { conditional, helper, literal } from "../build.js";
import type { Context } from "../context.js";
import { memberKey } from "../facts/kinds.js";
import type { OpenVariable } from "../open-frames.js";
import { bareName, type Resolution } from "../scope.js";
import type { Expr } from "../tree/nodes.js";
import { withAncestors } from "../tree/variables.js";
import { named, searchStart, tableOfFrame } from "../usage.js";
import { convert } from "./conversion.js";
import { valueOperand, type Operand } from "./operand.js";
import { memberOperand } from "./variables.js";

type PredefinedOperand = Operand & Required<Pick<Operand, "identity">>;

/** The name of a predefined style, if the identifier is spelt as one. */
export function predefinedName(identifier: Identifier): string | undefined {
  const { text } = bareName(identifier);
  const isGlobal = identifier.kind === "name" || identifier.table.text.toLowerCase() === "global";
  return isGlobal && predefinedStyleType(text) ? text : undefined;
}

function styleOperand(context: Context, identifier: Identifier, name: string): PredefinedOperand {
  const style = convert(context, literal(name), predefinedStyleType(name)!, identifier);
  const identity = (): Expr => helper("predefinedIdentifier", [style], "generic");
  const assign = (value: Expr): Expr => helper("assign", [identity(), value], "void");
  return { ...valueOperand(style), identity, address: identity, assign };
}

/** The macro's own identifier once a table has it, and until then the predefined one. */
function untilDeclared(context: Context, identifier: Identifier, name: string, own: Operand, table: Expr): Operand {
  const style = styleOperand(context, identifier, name);
  const type = own.type === style.type ? own.type : "generic";
  const isDeclared = helper("exist", [table, literal(name)], "boolean");
  const identity = (): Expr => conditional(isDeclared, own.identity!(), style.identity(), "generic");
  return {
    type,
    name,
    value: () => conditional(isDeclared, own.value(), style.value(), type),
    assign: (value) => own.assign!(convert(context, value, own.type, identifier)),
    identity,
    address: identity,
  };
}

/** For a name that nothing in sight declares. */
export function predefinedOperand(context: Context, identifier: Identifier): Operand | undefined {
  const name = predefinedName(identifier);
  if (!name) return undefined;
  // A declaration further down may have run by the next turn.
  if (context.loops.length > 0) context.frame.missed.add(name.toLowerCase());
  if (!context.facts.has("runsCode")) return styleOperand(context, identifier, name);
  const table = searchStart(context);
  const own = memberOperand(context, { kind: "member", table, declared: { name, type: "generic" } });
  return untilDeclared(context, identifier, name, own, table);
}

/** `unless (exist(red)) color red,90,0,0` never declares it. */
function isTested(context: Context, name: string): boolean {
  const frames = [...withAncestors(context.frame)];
  return isPredefinedInFire(name) && frames.some(({ missed }) => missed.has(name.toLowerCase()));
}

function mayBeUndeclared(context: Context, variable: OpenVariable, start: number): boolean {
  const { name, type, frame, uses, region, offset, callsBefore } = variable;
  if (variable.outerMeaning || type === "procedure") return false;
  // This is a function, which may have been called above the declaration.
  if (frame !== context.frame && offset > start && callsBefore > 0) return isPredefinedInFire(name);
  return variable.isUsedAboveDeclaration || (uses.byName && !region?.isOpen && isTested(context, name));
}

/** The table that will have the name, if its declaration may be yet to run. */
function awaitingTable(context: Context, resolution: Resolution, { start }: Identifier): Expr | undefined {
  if (resolution.kind === "variable") {
    const { variable } = resolution;
    return mayBeUndeclared(context, variable, start) ? tableOfFrame(context, named(variable).frame) : undefined;
  }
  if (resolution.kind !== "member" || resolution.tableName !== "global") return undefined;
  const { name, type } = resolution.declared;
  if (type === "procedure") return undefined;
  const key = memberKey("global", name);
  const isBelow = context.frame.kind === "macro" && context.facts.isOnlyBelow("member", key, start);
  const isElsewhere = type === predefinedStyleType(name) && context.facts.soFar("member", key).length === 0;
  return isBelow || isElsewhere || isTested(context, name) ? resolution.table : undefined;
}

/** For a name that the program declares: `tell green.rgb` above `color green,0,60,0`. */
export function orPredefined(context: Context, identifier: Identifier, resolution: Resolution, own: Operand): Operand {
  const name = predefinedName(identifier);
  const table = name && awaitingTable(context, resolution, identifier);
  return table ? untilDeclared(context, identifier, name, own, table) : own;
}
