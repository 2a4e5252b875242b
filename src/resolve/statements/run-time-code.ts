/** Carets outside text, and stanzas: code that is put together as the macro runs, and compiled by `fire2ts/dynamic`. */
import type { Span } from "../../parse/expression-nodes.js";
import { caretsIn } from "../../parse/lexical.js";
import type { Command, Statement } from "../../parse/statement-nodes.js";
import { call, exported, sequence, textIn } from "../build.js";
import type { Context } from "../context.js";
import { asTest, convert } from "../expressions/conversion.js";
import { parameterText } from "../expressions/externals.js";
import { interpolate, partsOf, template } from "../expressions/strings.js";
import { bareName } from "../scope.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import type { DynamicName } from "../tree/runtime-names.js";
import type { FireType } from "../tree/types.js";
import { exposeAll } from "../usage.js";
import { bindTypeName } from "./declarations.js";
import { announce, destinationOf } from "./declaring.js";
import { followJump, JUMP_KINDS } from "./jumps.js";

export function noteRunTimeCode(context: Context, span: Span, reason: string): void {
  context.findings.runTimeCode.push({ name: reason, ...context.placeOf(span) });
}

/** Such code can name anything that the frame can, and may wait. */
export function callDynamic(context: Context, name: DynamicName, args: Expr[], span: Span, reason: string): Expr {
  noteRunTimeCode(context, span, reason);
  const { frame } = context;
  if (frame.parent && !name.startsWith("load")) {
    context.facts.mark("needsResult", frame.id);
    if (context.facts.has("makesResultArray", "*")) context.facts.mark("givesArray", frame.id);
  }
  context.facts.mark("runsCode");
  return context.awaited(call(exported("dynamic", name), [exposeAll(context), ...args], "generic"));
}

/** The text with its carets substituted. Those in quotes stay, so that what they give is never read as code. */
export function substitutedText(context: Context, span: Span): Expr {
  const text = context.source(span);
  const early = caretsIn(text, false).filter(({ start }) => context.at.earlyCarets.has(span.start + start));
  return interpolate(context, span, undefined, early.length > 0 ? early : caretsIn(text, true));
}

export function evaluated(context: Context, text: Expr, span: Span): Expr {
  return callDynamic(context, "evaluate", [text], span, "a caret in an expression");
}

/** An expression that has a caret is compiled when it runs; one that has none is left to `analyze`. */
export function withCarets(context: Context, span: Span, type: FireType, analyze: () => Expr): Expr {
  const text = context.source(span);
  if (!text.includes("^(") || caretsIn(text, true).length === 0) return analyze();
  const value = evaluated(context, substitutedText(context, span), span);
  return type === "boolean" ? asTest(value, span) : convert(context, value, type, span, true);
}

/** A `break`, `continue` or `return` in such code acts on this frame. */
function followingJumps(context: Context, running: Expr): Stmt {
  return sequence(followJump(context, { ...running, type: "numeric" }, JUMP_KINDS));
}

/** A caret in a value leaves no doubt about what the line declares. */
function announceDeclared(context: Context, statement: Statement): void {
  const declaration = statement.kind === "creation" ? statement.target : statement;
  if (declaration.kind !== "declaration") return;
  const base = context.attempt(() => bindTypeName(context, declaration.type));
  if (!base || base === "indirect") return;
  for (const item of declaration.items) {
    if (item.kind !== "declarator") continue;
    const name = bareName(item.name);
    const brackets = item.dimension?.length ? "[n]" : "[]";
    const type = item.dimension ? base + brackets : base;
    const destination = destinationOf(context, item.name, type);
    announce(context, destination.table ? destination : { isLate: true }, name, { name: name.text, type });
  }
}

/** A whole statement, with its block. Only the carets of its first line are substituted now. */
export function bindSubstituted(context: Context, statement: Statement): Stmt {
  const block = statement.kind === "creation" ? statement.command.block : statement.block;
  const head = substitutedText(context, { start: statement.start, end: block?.start ?? statement.end });
  const rest = block ? context.source({ start: block.start, end: statement.end }) : "";
  const text = template([...partsOf(head), rest]);
  announceDeclared(context, statement);
  const isPoints = statement.kind === "points";
  return followingJumps(
    context,
    callDynamic(context, isPoints ? "executePoints" : "execute", [text], statement, "a caret outside text"),
  );
}

export function bindStanzaCall(context: Context, stanza: Expr, command: Pick<Command, "name" | "start" | "end">): Stmt {
  const text = parameterText(context, command);
  const args = textIn(text) === "" ? [stanza] : [stanza, text];
  return followingJumps(context, callDynamic(context, "runStanza", args, command, "a stanza"));
}

/**
 * Whether this is a whole file that is compiled as the program runs. A word that it does not know may be a stanza by
 * the time its line is reached, so that line is compiled only then.
 */
export function isReadAtRunTime({ atRunTime, file }: Context): boolean {
  return atRunTime && file.root.kind !== "runTimeCode";
}
