/** `while`, `until` and `do`, and the record that every loop keeps of its body. */
import type { Conditional, DoLoop } from "../../parse/statement-nodes.js";
import { not } from "../build.js";
import type { Context } from "../context.js";
import { evaluated, hasCaret, substitutedText } from "../expressions/carets.js";
import { asTest } from "../expressions/conversion.js";
import { narrowedBy } from "../narrowing.js";
import type { Expr, Stmt, Variable } from "../tree/nodes.js";
import type { LoopRecord } from "../whereabouts.js";
import { bindBranchBody, bindCondition } from "./branches.js";

export function newLoop(counted?: Variable, counter?: LoopRecord["counter"]): LoopRecord {
  return {
    kind: "loop",
    changed: new Set(),
    reachesOutside: false,
    changedMembers: new Set(),
    callees: new Set(),
    outerNames: new Set(),
    breaks: 0,
    counted,
    counter,
  };
}

export function inLoop<T>(context: Context, loop: LoopRecord, analyze: () => T): T {
  const { enclosing } = context.at;
  enclosing.push(loop);
  try {
    return analyze();
  } finally {
    enclosing.pop();
  }
}

/** The manual says that the carets of a `while` condition are substituted only once. */
function bindOnceSubstituted(context: Context, { keyword, test }: Conditional): Expr {
  const text = context.ahead("condition", substitutedText(context, test));
  const value = asTest(evaluated(context, text, test), test);
  return /^u/i.test(keyword.text) ? not(value) : value;
}

export function bindWhile(context: Context, loop: Conditional): Stmt {
  return inLoop(context, newLoop(), () => {
    const substitutesOnce = /^w/i.test(loop.keyword.text) && hasCaret(context, loop.test);
    const test = substitutesOnce ? bindOnceSubstituted(context, loop) : bindCondition(context, loop);
    const body = bindBranchBody(context, loop.block, narrowedBy(test, true));
    context.at.narrowed.add(narrowedBy(test, false));
    return { kind: "while", test, body };
  });
}

export function bindDo(context: Context, { block, condition }: DoLoop): Stmt {
  return inLoop(context, newLoop(), () => {
    const body = bindBranchBody(context, block);
    const test = { ...bindCondition(context, condition), at: (context.includedAt ?? condition).start };
    context.at.narrowed.add(narrowedBy(test, false));
    return { kind: "do", test, body };
  });
}
