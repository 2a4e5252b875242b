/** `if` and `unless`, and the conditions and blocks that other statements share with them. */
import type { Expression } from "../../parse/expression-nodes.js";
import type { Conditional, If, Line } from "../../parse/statement-nodes.js";
import { not, sequence } from "../build.js";
import type { Context } from "../context.js";
import { bindAs, bindTest, guarded } from "../expressions/bind.js";
import { withCarets } from "../expressions/carets.js";
import { narrowedBy, Narrowing } from "../narrowing.js";
import { passOverGuard } from "../table-effects.js";
import type { Branch, Expr, Stmt } from "../tree/nodes.js";
import { bindBlock } from "./blocks.js";

/** True where the body runs, for `unless` and `until` too. */
export function bindCondition(context: Context, { keyword, test }: Conditional): Expr {
  const value = guarded(context, "boolean", () => withCarets(context, test, "boolean", () => bindTest(context, test)));
  return /^u/i.test(keyword.text) ? not(value) : value;
}

/** A number in the head of a statement. A fault or a caret in it does not cost the statement its block. */
export function bindHeadNumber(context: Context, written: Expression): Expr {
  const bind = (): Expr => bindAs(context, written, "numeric");
  return guarded(context, "numeric", () => withCarets(context, written, "numeric", bind));
}

/** A block that may not run. If it leaves `scope` changed, where later names go can only be told at run time. */
export function bindBranchBody(context: Context, block: Line["block"], narrowing: string[] = []): Stmt[] {
  const { frame, narrowed } = context.at;
  const { table: scope } = frame.scope;
  const body =
    narrowing.length > 0
      ? context.within({ narrowed: new Narrowing(narrowed).add(narrowing) }, () => bindBlock(context, block))
      : bindBlock(context, block);
  if (frame.scope.table !== scope) context.facts.mark("setsScopeLate", frame.id);
  return body;
}

export function bindIf(context: Context, { branches: written, otherwise: last }: If): Stmt {
  const { narrowed } = context.at;
  const stepsBefore = context.at.steps.length;
  const outcomes: [keys: string[], jumpsAfterBody: number][] = [];
  const branches = written.map((branch, index): Branch => {
    const test = bindCondition(context, branch);
    const body = bindBranchBody(context, branch.block, narrowedBy(test, true));
    narrowed.add(narrowedBy(test, false));
    outcomes.push([narrowedBy(test, true), context.jumps]);
    return index === 0 ? { test, body } : context.annotated({ test, body }, branch);
  });
  if (!last && branches.length === 1) passOverGuard(context, branches[0].test, stepsBefore);
  const otherwise = last && bindBranchBody(context, last);
  // Where the other branches jump away, what a test has narrowed stays narrowed.
  for (const [keys, jumps] of outcomes) if (context.jumps > jumps) narrowed.add(keys);
  return branches.length > 0 ? { kind: "if", branches, otherwise } : sequence(otherwise ?? []);
}
