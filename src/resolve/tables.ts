/** The identifiers of the global table and of application tables, as far as the program's declarations tell. */
import type { ExternalEntry } from "../catalog/externals.js";
import type { FireType } from "../catalog/fire-type.js";
import { messages } from "../diagnostics/messages.js";
import type { Span } from "../parse/expression-nodes.js";
import { noteStructure } from "./classes.js";
import type { Context } from "./context.js";
import { memberKey } from "./facts/kinds.js";
import { Fault } from "./faults.js";
import type { OpenFrame } from "./open-frames.js";
import type { Expr, Frame } from "./tree/nodes.js";
import { typesIn, type Declared, type Signature } from "./tree/signature.js";
import { growable, isArray, itemType, spelled } from "./tree/types.js";

/** With `definitions`, it is a function that is defined more than once. */
export type Known = Declared & { definitions?: Signature[] };

/** The declared spelling of a table's name, if some file creates it. */
export function knownTable(context: Context, name: string): string | undefined {
  return name.toLowerCase() === "global" ? "global" : context.facts.all("table", name.toLowerCase())[0];
}

export function tableExpr(context: Context, name: string): Expr {
  const { tables } = context.file;
  if (!tables.has(name)) tables.set(name, new Map());
  return { kind: "table", name, type: "generic" };
}

export function frameTable(frame: OpenFrame): Expr {
  frame.uses.table = true;
  return tableOf(frame);
}

/** The same, for a place that is reached only if something else has given the frame a table. */
export function tableOf(frame: Frame): Expr {
  return { kind: "frameTable", frame, type: "generic" };
}

/** Puts an identifier in the module's description of its table. */
export function noteMember(context: Context, table: Expr, declared: Declared): void {
  const members = table.kind === "table" ? context.file.tables.get(table.name) : undefined;
  const seen = members?.get(declared.name) ?? [];
  if (!seen.some(({ type, classType }) => type === declared.type && classType === declared.classType))
    members?.set(declared.name, [...seen, declared]);
  for (const type of typesIn(declared)) noteStructure(context, type);
}

/** An identifier as a property of its table. */
export function tableMember(context: Context, table: Expr, declared: Declared): Expr {
  noteMember(context, table, declared);
  return { kind: "tableMember", table, declared, type: declared.type };
}

/** Ever looser ways to see a type: as it is, without what only the analysis knows, and without a fixed length. */
const TYPE_VIEWS: ((type: FireType) => FireType)[] = [(type) => type, spelled, (type) => growable(spelled(type))];

/** One view of all the declarations of a name. Where their types differ, it is generic. */
export function merged(name: string, all: readonly Declared[], span: Span, exactOnly = false): Known | undefined {
  const explicit = all.filter(({ isImplicit }) => !isImplicit);
  const declarations = explicit.length > 0 ? explicit : all;
  const exact = declarations.filter((each) => each.name === name);
  const matches = exact.length > 0 || exactOnly ? exact : declarations;
  const [first] = matches;
  if (!first) return undefined;
  const spellings = [...new Set(matches.map((each) => each.name))];
  if (spellings.length > 1) throw new Fault(span, messages.ambiguousName(name, spellings));

  if (matches.every(({ type }) => type === "procedure")) {
    const signatures = [...new Map(matches.map(({ signature }) => [signature?.id, signature])).values()];
    if (signatures.length === 1 && first.signature) return first;
    return { name: first.name, type: "procedure", definitions: signatures.filter((each) => each !== undefined) };
  }
  const common = TYPE_VIEWS.find((view) => matches.every(({ type }) => view(type) === view(first.type)));
  return { ...first, type: common ? common(first.type) : "generic" };
}

/**
 * A file's own declarations of a variable or class come first, so that unrelated macros in one folder can use a name
 * differently. Every definition of a function counts, since any of them may be the one in force.
 */
export function findMember(
  context: Context,
  table: string,
  name: string,
  span: Span,
  exactOnly = false,
): Known | undefined {
  const key = memberKey(table, name);
  const own = context.facts.own("member", key);
  const latestClass = context.facts.soFar("member", key).findLast(({ classType }) => classType);
  if (latestClass && (!exactOnly || latestClass.name === name)) return latestClass;
  const isOwnVariable = own.some(({ type, isImplicit }) => type !== "procedure" && !isImplicit);
  const all = isOwnVariable ? own : [...own, ...context.facts.foreign("member", key)];
  return all.length > 0 ? merged(name, all, span, exactOnly) : undefined;
}

/** What the externals module supplies under a name. */
export function suppliedAs({ facts }: Context, name: string): ExternalEntry | undefined {
  return facts.foreign("external", name.toLowerCase())[0];
}

export function publishMember(context: Context, table: string, declared: Declared, span: Span, isPlain = false): void {
  context.file.tableEffects.declarations.push({ table, declared, isPlain });
  context.facts.publish("member", memberKey(table, declared.name), declared, context.offsetOf(span));
  context.facts.publish("memberOf", table.toLowerCase(), declared.name, declared.name);
  if (suppliedAs(context, declared.name)) context.facts.mark("hidesExternal", declared.name.toLowerCase());
  if (isArray(declared.type)) context.facts.mark("hasArrayOf", memberKey(table, spelled(itemType(declared.type))));
}

/** Those tables, each followed by the ones on its search path. */
export function withSearchPaths(context: Context, tables: string[]): string[] {
  const all = new Set(tables);
  for (const table of all) for (const other of context.facts.all("searchPath", table)) all.add(other);
  return [...all];
}
