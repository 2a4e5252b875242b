/** Blocks that the runtime calls, and that are no frames of their own: a point block, `transient`, a lazy value. */
import { arrow, literal, read, sequence } from "../build.js";
import type { Context } from "../context.js";
import type { OpenVariable } from "../open-frames.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import type { BlockFunction } from "../whereabouts.js";
import { followJump } from "./jumps.js";

export function inBlockFunction(context: Context, analyze: () => Expr | Stmt[], parameters: OpenVariable[] = []): Expr {
  const node = context.newNode();
  const record: BlockFunction = context.at.relay ?? { kind: "function", flag: undefined, jumps: new Set() };
  const body = context.within({ node, enclosing: [...context.at.enclosing, record], relay: undefined }, analyze);
  return { ...arrow(body, parameters), waitsIf: node };
}

/** A `return` or `break` cannot leave a function, so it sets a flag, which is followed once the command is done. */
export function relayingJumps(context: Context, analyze: () => Stmt): Stmt {
  const relay: BlockFunction = { kind: "function", flag: undefined, jumps: new Set() };
  const command = context.within({ relay }, analyze);
  const { flag, jumps } = relay;
  if (!flag) return command;
  return sequence([
    { kind: "declare", variable: flag, value: literal(0), isFirst: true },
    command,
    ...followJump(context, read(flag), jumps),
  ]);
}
