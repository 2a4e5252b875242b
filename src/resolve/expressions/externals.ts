/** Commands and functions that we do not have. The app can supply them, so each use is compiled to a call. */
import { isImported, passingOf, type ExternalEntry } from "../../catalog/externals.js";
import type { FireType } from "../../catalog/fire-type.js";
import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Identifier, Name, Span } from "../../parse/expression-nodes.js";
import type { Command, Parameter } from "../../parse/statement-nodes.js";
import type { ExternalUse } from "../../program.js";
import { array, helper, literal, object, textIn } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { declaredType, lookUp } from "../scope.js";
import { noteCallByName } from "../table-effects.js";
import { suppliedAs } from "../tables.js";
import type { Expr } from "../tree/nodes.js";
import { describeType } from "../tree/typescript.js";
import { reportUnknown } from "../unknown-names.js";
import { bindGeneralArguments } from "./arguments.js";
import { bindAny, isBareWord } from "./bind.js";
import { interpolate } from "./carets.js";
import type { Operand } from "./operand.js";
import { asBoolean, bindOutput, callTyped, refOperand, type Given } from "./typed-externals.js";

const LOOKS_LIKE_A_PATH = /^[/$@.]|^[a-z]:[/\\]/i;

function rootOf(expression: Expression): Expression {
  if (expression.kind === "member" || expression.kind === "index") return rootOf(expression.object);
  return expression.kind === "binary" ? rootOf(expression.left) : expression;
}

/** What a parameter means is the external's business: it is a value if it reads as one, and otherwise its text. */
function bindLoosely(context: Context, expression: Expression): Expr {
  const root = rootOf(expression);
  if (expression.kind === "bare" || isBareWord(context, root)) return interpolate(context, expression);
  if (root.kind === "name" && /^(?:function|table)$/.test(lookUp(context, root)?.kind ?? "") && root !== expression)
    return interpolate(context, expression);
  return context.attempt(() => bindAny(context, expression)) ?? interpolate(context, expression);
}

function noteUse(
  context: Context,
  kind: ExternalUse["kind"],
  name: Name,
  given: Given[],
  switches: Record<string, Expr>,
): ExternalUse {
  const imports: ExternalUse["imports"] = [];
  const typeText = (type: FireType): string => describeType(type, imports);
  const use: ExternalUse = {
    kind,
    name: name.text,
    ...context.placeOf(name),
    parameters: given.map(([written, { type }]) => {
      const isVariable = written?.kind === "name" && declaredType(lookUp(context, written));
      return { ...(isVariable && { name: written.text }), type: typeText(type) };
    }),
    switches: Object.fromEntries(
      Object.entries(switches).map(([key, { type }]) => [key, type === "boolean" ? type : typeText(type)]),
    ),
    result: kind === "command" ? "void" : "unknown",
    imports,
  };
  context.findings.externals.push(use);
  return use;
}

/** The name to call, marked if Fire has it, for the error that follows where the app does not supply it. */
function calledName({ text }: Name): Expr {
  return catalog.unsupportedWord(text) ? helper("unsupported", [literal(text)], "generic") : literal(text);
}

/** Reports a name that neither the program nor the app has. Gives what the app supplies under it. */
function noteName(
  context: Context,
  name: Name,
  kind: "command" | "function" | "identifier",
): ExternalEntry | undefined {
  const entry = suppliedAs(context, name.text);
  if (entry) context.frame.missed.add(name.text.toLowerCase());
  else reportUnknown(context, name, kind);
  return entry;
}

/** The entry, unless a macro's own declaration of that name may turn out to be in scope when the line runs. */
function unhidden({ facts }: Context, entry: ExternalEntry | undefined): ExternalEntry | undefined {
  const key = entry?.name.toLowerCase();
  return key && !facts.has("hidesExternal", key) && !facts.has("redefined", key) ? entry : undefined;
}

function bindGiven(
  context: Context,
  entry: ExternalEntry | undefined,
  args: Expression[],
  bindPlainly: (argument: Expression) => Expr,
): Given[] {
  const passing = entry?.signature ? passingOf(entry.signature) : entry?.passing;
  return args.map((argument, at) => {
    const way = passing?.[at];
    if (way?.startsWith("&")) return [argument, bindOutput(context, argument, way.slice(1) as FireType)];
    return [argument, way ? asBoolean(bindPlainly(argument)) : bindPlainly(argument)];
  });
}

function callAsFunction(context: Context, name: Name, given: Given[], asStatement: boolean): Expr {
  const external = noteUse(context, "function", name, given, {});
  const self = object({ name: literal(name.text), text: literal(""), switches: object({}) });
  const entry = unhidden(context, suppliedAs(context, name.text));
  const typed = callTyped(context, entry, { name, given, self, asStatement });
  if (typed) return typed;
  noteCallByName(context);
  const values = given.map(([, value]) => value);
  return { ...context.awaited(helper("callFunction", [calledName(name), ...values], "generic")), external };
}

/** An unknown name in an expression, with or without arguments. */
export function callUnknown(
  context: Context,
  identifier: Identifier,
  args: Expression[] | undefined,
  asStatement = false,
): Expr {
  const kind = args ? "function" : "identifier";
  if (identifier.kind === "qualified") {
    reportUnknown(context, identifier, kind);
    noteCallByName(context);
    const values = bindGeneralArguments(context, args ?? [], []);
    return context.awaited(helper("callFunction", [literal(context.source(identifier)), ...values], "generic"));
  }
  const given = bindGiven(context, noteName(context, identifier, kind), args ?? [], (argument) => {
    const isPath = argument.kind === "bare" && (LOOKS_LIKE_A_PATH.test(argument.text) || argument.text.includes("^("));
    return isPath ? interpolate(context, argument) : bindAny(context, argument);
  });
  return callAsFunction(context, identifier, given, asStatement);
}

/**
 * The app can supply it as a `Ref`, or as a function that is called with no argument to read it and with the value to
 * assign it.
 */
export function unsupportedIdentifier(context: Context, name: Name): Operand {
  context.frame.missed.add(name.text.toLowerCase());
  const entry = suppliedAs(context, name.text);
  if (!entry) context.report(name, messages.unsupported("identifier", name.text.toLowerCase()));
  if (entry?.identifier && isImported(entry)) return refOperand(context, entry, entry.identifier);
  return {
    type: "generic",
    value: () => callAsFunction(context, name, [], false),
    assign: (value) => callAsFunction(context, name, [[undefined, value]], true),
    isLibraryMember: true,
  };
}

function bindSwitches(context: Context, parameters: Parameter[]): Record<string, Expr> {
  const entries = parameters.flatMap((each) => {
    if (each.kind !== "switch") return [];
    const key = each.name.text.toLowerCase();
    if (each.value) return [[key, bindLoosely(context, each.value)]];
    return [key.startsWith("no_") ? [key.slice(3), literal(false)] : [key, literal(true)]];
  });
  return Object.fromEntries(entries);
}

/** The parameters of a command as written. A block that we cannot read is a part of them. */
export function parameterSpan(
  context: Context,
  { name, end, block }: Pick<Command, "name" | "end" | "block">,
  withBlock = false,
): Span {
  const limit = withBlock ? Math.max(end, block?.end ?? 0) : (block?.start ?? end);
  const text = context.source({ start: name.end, end: limit });
  const start = name.end + (/^[\s,]*/.exec(text)?.[0].length ?? 0);
  return { start, end: Math.max(start, name.end + text.trimEnd().length) };
}

export function parameterText(
  context: Context,
  command: Pick<Command, "name" | "end" | "block">,
  withBlock = false,
): Expr {
  const span = parameterSpan(context, command, withBlock);
  try {
    return interpolate(context, span);
  } catch (thrown) {
    if (thrown instanceof Fault) return literal(context.source(span));
    throw thrown;
  }
}

/** `this` is made ahead of the arguments, which must not show. A handler that does not read it cannot see a switch. */
function suitsCommand(
  context: Context,
  { name, signature }: ExternalEntry,
  command: Command,
  hasEffects: boolean,
): boolean {
  const switches = command.parameters.filter((each) => each.kind === "switch");
  if (signature?.usesThis) return !hasEffects || switches.every(({ value }) => !value);
  if (signature) for (const each of switches) context.report(each, messages.unseenSwitch(name, each.name.text));
  return switches.length === 0;
}

/** A handler that reads the command's text need not declare all of its parameters. */
function takenBy({ signature }: ExternalEntry, given: Given[]): Given[] {
  const hasRest = signature?.parameters.at(-1)?.presence === "rest";
  return signature?.usesThis && !hasRest ? given.slice(0, signature.parameters.length) : given;
}

/** Whether the name, at the start of a line of a point block, is a point rather than a command. */
export function givesPoints(context: Context, name: Name): boolean {
  return suppliedAs(context, name.text)?.signature?.result.startsWith("point") ?? false;
}

export function callUnknownCommand(context: Context, command: Command, asStatement = true): Expr {
  const { name, parameters } = command;
  const supplied = noteName(context, name, "command");
  const { effects } = context;
  const values = parameters.filter((each) => each.kind !== "switch");
  const given = bindGiven(context, supplied, values, (each) => bindLoosely(context, each));
  const switches = bindSwitches(context, parameters);
  const text = parameterText(context, command, true);
  const external = noteUse(context, "command", name, given, switches);

  const entry = unhidden(context, supplied);
  const self = object({ name: literal(name.text), text, switches: object(switches) });
  const hasEffects = context.effects !== effects;
  const suits = entry && suitsCommand(context, entry, command, hasEffects);
  const typed =
    suits && callTyped(context, entry, { name, given: hasEffects ? given : takenBy(entry, given), self, asStatement });
  if (typed) return typed;

  noteCallByName(context);
  const args = [calledName(name), text, array(given.map(([, value]) => value)), object(switches)];
  const isNeeded = [true, textIn(text) !== "", given.length > 0, Object.keys(switches).length > 0];
  const length = isNeeded.lastIndexOf(true) + 1;
  return { ...context.awaited(helper("callCommand", args.slice(0, length), "generic")), external };
}
