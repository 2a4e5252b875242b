/** What a word such as `cost_^(work)` can stand for, and the look-up that finds it when the line runs. */
import type { FireType } from "../../catalog/fire-type.js";
import { catalog } from "../../catalog/index.js";
import type { Identifier, Name } from "../../parse/expression-nodes.js";
import { assignment, helper, property } from "../build.js";
import { declaredIn } from "../commands/files.js";
import type { Context } from "../context.js";
import { NeedsSubstitution } from "../faults.js";
import type { PickedName } from "../open-file.js";
import type { OpenVariable } from "../open-frames.js";
import { declarationOf, nameAt, prefixTable, resolve, type MemberResolution, type Resolution } from "../scope.js";
import { frameTable, merged, tableExpr, tableOf, withSearchPaths, type Known } from "../tables.js";
import type { Expr } from "../tree/nodes.js";
import { isOneOf, itemType } from "../tree/types.js";
import { withAncestors } from "../tree/variables.js";
import { named, tableOfFrame, use } from "../usage.js";
import type { Operand } from "./operand.js";
import { emptyValue } from "./values.js";
import { mayBeLocked, memberOperand, variableOperand } from "./variables.js";

export interface NamePattern {
  /** The `shop` of `~shop.cost_^(work)`. */
  table: Name | undefined;
  /** The letters before the first caret, in lower case. */
  prefix: string;
  pattern: RegExp;
  /** Its carets give numbers, or an item or member is taken of it, so their text can hardly go on past the name. */
  isDelimited: boolean;
}

/** The names in sight that fit. One that `resolve` does not find is not in sight after all. */
function fittingNames(context: Context, { table, pattern }: NamePattern): string[] {
  const { frame, facts } = context;
  const tables = table
    ? [prefixTable(context, table).tableName]
    : [frame.scope.table, ...frame.scope.named, ...frame.tables, "global", ...facts.all("callbackTable")];
  const members = withSearchPaths(
    context,
    tables.filter((each) => each !== undefined),
  ).flatMap((each) => facts.all("memberOf", each.toLowerCase()));
  const locals = table
    ? []
    : [...withAncestors(frame).flatMap(declaredIn), ...facts.all("callersLocals", context.file.path).flat()];
  return [...new Set([...locals.map(({ name }) => name), ...members])].filter((name) => pattern.test(name)).sort();
}

/** Whether the text could be something other than one of those names: the library's, a new one, or more than a name. */
function mayBeOther(context: Context, { table, prefix, pattern, isDelimited }: NamePattern, known: Known[]): boolean {
  const library =
    table && table.text.toLowerCase() !== "global" ? [] : [...catalog.names.values, ...catalog.names.commands];
  const overlaps = (made: string): boolean =>
    made.endsWith("*")
      ? made !== "*" && (made.startsWith(prefix) || prefix.startsWith(made.slice(0, -1)))
      : pattern.test(made);
  const goesOn = ({ name, type }: Known): boolean =>
    !isOneOf(type, "numeric", "string", "procedure") ||
    context.facts.has("startsExpression", name.toLowerCase().slice(prefix.length));
  return (
    library.some((name) => pattern.test(name)) ||
    context.facts.all("declaredInText").some(overlaps) ||
    (!isDelimited && known.some(goesOn))
  );
}

/** Undefined unless they are all functions, all of one type, or all numbers and strings. */
function commonType(known: Known[], name: Name): FireType | undefined {
  if (known.some(({ type, classType }) => classType || isOneOf(itemType(type), "stanza", "callback", "atable")))
    return undefined;
  const type = merged(
    name.text,
    known.map(({ type }) => ({ name: name.text, type })),
    name,
  )?.type;
  return type !== "generic" || known.every((each) => isOneOf(each.type, "numeric", "string")) ? type : undefined;
}

/** The look-up starts from the frame only if it has to, since that needs a table of its own. */
function startOf(context: Context, { table }: NamePattern, resolutions: Resolution[], mayDeclare: boolean): Expr {
  if (table) return prefixTable(context, table).table;
  for (const each of resolutions)
    if (each.kind === "variable") tableOfFrame(context, named(use(context, each.variable)).frame);
  const { frame } = context;
  const [only, ...others] = new Set(resolutions.map((each) => (each.kind === "member" ? each.tableName : undefined)));
  if (!only || others.length > 0 || mayDeclare || frame.scope.isLate) return frameTable(frame);
  return context.either({ kind: "hasTable", frame }, tableOf(frame), tableExpr(context, only));
}

/** Whatever is done with it is noted of every name that it could be. */
function operandFor(context: Context, type: FireType, table: Expr, name: Expr, all: Operand[]): Operand {
  const isScalar = isOneOf(type, "numeric", "string", "point", "time");
  const isTyped = type !== "generic" && type !== "procedure";
  let isRead = false;
  function found(note: (each: Operand) => unknown): Expr {
    all.forEach(note);
    const lookUp = helper("byName", isTyped ? [table, name, emptyValue(context, type)] : [table, name], "generic");
    return isTyped && !isScalar ? { ...lookUp, typeArgument: type } : lookUp;
  }
  const value = (): Expr =>
    property(
      found((each) => each.value()),
      "value",
      isTyped ? type : "generic",
    );
  const written = (): Expr => found((each) => each.target?.());
  const target = (): Expr => property(written(), "value", type);
  function assignGeneric(given: Expr): Expr {
    // `+=` would have to add or join, by a type that only the compiler tells apart.
    if (isRead) throw new NeedsSubstitution();
    return helper("assign", [written(), given], "void");
  }
  if (type === "generic") return { type, value: () => ((isRead = true), value()), assign: assignGeneric };
  if (isScalar)
    return {
      type,
      value,
      target,
      assign: (given) => assignment(target(), given),
      address: () => found((each) => each.address?.()),
    };
  if (!isTyped) return { type, value };
  function changing(grows: boolean): Expr {
    if (all.some((each) => mayBeLocked(context, each.name ?? ""))) throw new NeedsSubstitution();
    return property(
      found((each) => each.changing?.(grows)),
      "value",
      type,
    );
  }
  return { type, value, changing };
}

/** Undefined if the word cannot be treated as a name. `mayDeclare`: it is assigned, which declares a name that is new. */
export function pickName(
  context: Context,
  word: NamePattern,
  at: Name,
  name: Expr,
  mayDeclare: boolean,
): (PickedName & { locals: OpenVariable[] }) | undefined {
  const { table: prefix } = word;
  const identifiers = fittingNames(context, word).map((text): Identifier => {
    const bare = nameAt(text, at);
    return prefix ? { kind: "qualified", table: prefix, name: bare, start: at.start, end: at.end } : bare;
  });
  const found = identifiers.flatMap((identifier) => {
    const resolution = context.attempt(() => resolve(context, identifier));
    const known = declarationOf(resolution);
    return resolution && known ? [{ identifier, resolution, known }] : [];
  });
  const known = found.map((each) => each.known);
  const type = found.length > 0 && !mayBeOther(context, word, known) ? commonType(known, at) : undefined;
  if (!type) return undefined;

  const resolutions = found.map(({ resolution }) => resolution);
  const table = startOf(context, word, resolutions, mayDeclare);
  const operands = resolutions.map((each) =>
    each.kind === "variable"
      ? variableOperand(context, each.variable)
      : memberOperand(context, each as MemberResolution),
  );
  return {
    standIn: known[0].name,
    table,
    name,
    operand: operandFor(context, type, table, name, operands),
    definitions: type === "procedure" ? known.flatMap((each) => each.signature ?? each.definitions ?? []) : undefined,
    locals: resolutions.flatMap((each) => (each.kind === "variable" ? each.variable : [])),
  };
}
