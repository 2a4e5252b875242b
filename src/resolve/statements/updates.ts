/** `total += x` and `count++`. */
import type { Expression, Span } from "../../parse/expression-nodes.js";
import type { Increment } from "../../parse/statement-nodes.js";
import { assignment, binary, helper, literal, statement } from "../build.js";
import type { Context } from "../context.js";
import { bindTarget } from "../expressions/bind.js";
import { firstItem } from "../expressions/items.js";
import { arithmetic } from "../expressions/operators.js";
import type { Expr, ExprOf, Stmt } from "../tree/nodes.js";
import { hasCall, isCallOf } from "../tree/parts.js";
import { isText } from "../tree/types.js";
import { assignValue } from "./storing.js";

/** `put(a, i, at(a, i) + n)` is `addAt(a, i, n)`, unless `n` could change the item. */
function asAddition(assigned: Expr, sum: ExprOf<"binary">): Expr {
  const isFixed = isCallOf(assigned, "setAt");
  if (!(isCallOf(assigned, "setAt") || isCallOf(assigned, "put")) || sum.operator !== "+" || hasCall(sum.right))
    return assigned;
  const [list, index, stored] = assigned.args;
  if (stored !== sum) return assigned;
  return helper("addAt", [list, index, sum.right, ...(isFixed ? [assigned.callee] : [])], "void");
}

export function bindUpdate(
  context: Context,
  target: Expression,
  operator: string,
  bindAmount: () => Expr,
  span: Span,
): Stmt {
  const operand = firstItem(context, bindTarget(context, target));
  const present = operand.value();
  const amount = bindAmount();
  if (operator === "+" && isText(operand.type) && isText(amount.type)) {
    return statement(
      operand.target
        ? assignment(operand.target(), amount, "+=")
        : assignValue(context, operand, binary(present, "+", amount, "string"), target),
    );
  }
  const result = arithmetic(context, operator, present, amount, span);
  const isNative = result.kind === "binary" && result.left === present && operand.type === "numeric";
  if (isNative && operand.target) return statement(assignment(operand.target(result), result.right, `${operator}=`));
  const assigned = assignValue(context, operand, result, target);
  if (!isNative) return statement(assigned);
  if (assigned.kind !== "either" || assigned.yes.kind !== "binary") return statement(asAddition(assigned, result));
  // An item whose index needs no check takes JavaScript's own operator.
  return statement({
    ...assigned,
    yes: assignment(assigned.yes.left, result.right, `${operator}=`),
    no: asAddition(assigned.no, result),
  });
}

export function bindIncrement(context: Context, { target, operator }: Increment): Stmt {
  const update = bindUpdate(context, target, operator.text[0], () => literal(1), operator);
  const expression = update.kind === "expression" ? update.expression : undefined;
  if (expression?.kind !== "binary" || expression.operator === "=") return update;
  return statement({ kind: "postfix", operator: operator.text, operand: expression.left, type: "void" });
}
