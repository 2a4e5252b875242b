/** Arithmetic on two numbers. */
import { binary, helper, numberIn } from "../build.js";
import type { Expr } from "../tree/nodes.js";

/** A higher power of an ordinary number can overflow. */
const MOST_PLAIN_POWER = 4;

/** Plain JavaScript where it cannot fail, and otherwise a function that reports the error. */
export function onNumbers(operator: string, left: Expr, right: Expr): Expr {
  const constant = numberIn(right);
  if ((operator === "/" || operator === "%") && !constant)
    return helper(operator === "/" ? "divide" : "remainder", [left, right], "numeric");
  if (
    operator === "**" &&
    !(Number.isInteger(constant) && Number(constant) >= 0 && Number(constant) <= MOST_PLAIN_POWER)
  )
    return helper("power", [left, right], "numeric");
  const result = binary(left, operator, right, "numeric");
  const hasHugeSide = [left, right].some((side) => Math.abs(numberIn(side) ?? 0) >= 1e75);
  return hasHugeSide ? helper("finite", [result], "numeric") : result;
}
