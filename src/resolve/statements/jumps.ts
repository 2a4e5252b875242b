/** `break`, `continue` and `return`, also where they come out of an interrupt handler or code made at run time. */
import { messages } from "../../diagnostics/messages.js";
import type { Span } from "../../parse/expression-nodes.js";
import {
  assignment,
  binary,
  call,
  empty,
  exported,
  helper,
  property,
  read,
  sequence,
  statement,
  when,
} from "../build.js";
import type { Context } from "../context.js";
import { hook } from "../tree/graph.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { use } from "../usage.js";
import type { JumpKind } from "../whereabouts.js";

export const JUMP_KINDS: JumpKind[] = ["break", "continue", "return"];
const ON_INTERRUPT = {
  break: "breaksOnInterrupt",
  continue: "continuesOnInterrupt",
  return: "returnsOnInterrupt",
} as const;

function signal(kind: JumpKind): Expr {
  return property(exported("core", "Jump"), kind, "numeric");
}

/** With no `span`, a jump that has nowhere to go is not worth a warning. */
export function bindJump(context: Context, kind: JumpKind, span?: Span): Stmt {
  const { frame, enclosing } = context.at;
  context.jumps++;
  const nearest = enclosing.findLast((each) => each.kind === "function" || kind !== "return");
  if (nearest?.kind === "loop") {
    if (kind === "continue") return { kind };
    nearest.breaks++;
    return { kind: "break" };
  }
  if (nearest) {
    nearest.flag ??= context.temporary("jump", "numeric");
    nearest.flag.uses.writes++;
    nearest.jumps.add(kind);
    context.at.steps.push({ kind: "returns" });
    return sequence([statement(assignment(read(nearest.flag), signal(kind))), { kind: "return" }]);
  }
  if (frame.kind === "interruptHandler" || frame.kind === "runTimeCode") {
    if (frame.parent) context.facts.mark(ON_INTERRUPT[kind], frame.parent.id);
    return { kind: "return", value: signal(kind) };
  }
  const leave: Stmt = { kind: "return", givesResult: true };
  if (kind === "return") context.at.steps.push({ kind: "returns" });
  if (kind === "return") return leave;
  if (kind === "break" && frame.kind !== "macro")
    return sequence([statement(call(exported("ui", "breakPoll", "void"), [], "void")), leave]);
  if (span) context.report(span, messages.outsideLoop(kind));
  return empty();
}

/** Makes the jump that a `Jump` value asks for. */
export function followJump(context: Context, value: Expr, kinds: Iterable<JumpKind>): Stmt[] {
  const jumps = [...kinds]
    .map((kind) => ({ kind, jump: bindJump(context, kind) }))
    .filter(({ jump }) => jump.kind !== "empty");
  if (jumps.length === 0) return value.kind === "variable" ? [] : [statement(value)];
  const needsName = jumps.length > 1 && value.kind !== "variable";
  const variable = needsName ? context.temporary("jump", "numeric") : undefined;
  const tests = jumps.map(({ kind, jump }) =>
    when(binary(variable ? read(variable) : value, "===", signal(kind), "boolean"), [jump]),
  );
  return variable ? [{ kind: "declare", variable, value, isFirst: true }, ...tests] : tests;
}

/** In a frame that has an `on_interrupt`, follows each statement that could have seen an interrupt. */
export function interruptCheck(context: Context): Stmt | undefined {
  const handler = context.frame.byName.get("on_interrupt")?.[0];
  if (!handler) return undefined;
  const handled = context.waitingOn(
    hook("on_interrupt"),
    helper("handleInterrupt", [read(use(context, handler))], "numeric"),
  );
  const kinds = JUMP_KINDS.filter((kind) => context.facts.has(ON_INTERRUPT[kind], context.frame.id));
  return sequence(followJump(context, handled, kinds));
}
