import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Binary, Span } from "../../parse/expression-nodes.js";
import { binary, helper, literal, not, property } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { narrowable } from "../narrowing.js";
import { opened } from "../open-frames.js";
import type { Expr } from "../tree/nodes.js";
import { arrayType, isText, spelled, withoutPanels } from "../tree/types.js";
import { bindAny, bindAs, bindScalar, isBareWord } from "./bind.js";
import { convert, plain, scalar, tryConvert } from "./conversion.js";

export function isComparison(operator: string): boolean {
  return /^[<>=!]/.test(operator);
}

function equalTexts(context: Context, left: Expr, right: Expr): Expr {
  for (const side of [left, right]) if (side.kind === "variable") opened(side.variable).uses.comparedWithText = true;
  const keys = [narrowable(left), narrowable(right)];
  const isLiteral = (side: Expr): boolean => side.kind === "literal" || side.kind === "template";
  if ((isLiteral(left) && isLiteral(right)) || keys.some((key) => key && context.at.narrowed.has(key))) {
    return helper("same", [left, right], "boolean");
  }
  const narrows = isLiteral(right) ? keys[0] : isLiteral(left) ? keys[1] : undefined;
  return { ...binary(left, "===", right, "boolean"), narrows };
}

/** Brings two operands to one type, if either converts to the other's. */
function alike(context: Context, first: Expr, second: Expr, operator: string, span: Span): [Expr, Expr] {
  const [left, right] = [plain(scalar(context, first)), plain(scalar(context, second))];
  if (left.type === "generic" || right.type === "generic") return [left, right];
  const asLeft = left.type === "null" ? undefined : tryConvert(context, right, withoutPanels(left.type));
  if (asLeft) return [left, asLeft];
  const asRight = tryConvert(context, left, withoutPanels(right.type));
  if (asRight) return [asRight, right];
  throw new Fault(span, messages.badOperands(operator, spelled(left.type), spelled(right.type)));
}

export function equality(context: Context, first: Expr, second: Expr, span: Span): Expr {
  const [left, right] = alike(context, first, second, "==", span);
  if (left.type === "numeric" && right.type === "numeric") return helper("equal", [left, right], "boolean");
  return isText(left.type) && isText(right.type)
    ? equalTexts(context, left, right)
    : helper("same", [left, right], "boolean");
}

function ordering(context: Context, operator: string, first: Expr, second: Expr, span: Span): Expr {
  let [left, right] = alike(context, first, second, operator, span);
  if (left.type === "numeric" || right.type === "numeric") {
    [left, right] = [convert(context, left, "numeric", span), convert(context, right, "numeric", span)];
    if (operator.length === 2) return helper(operator === "<=" ? "atMost" : "atLeast", [left, right], "boolean");
  }
  if (left.type === "generic" || right.type === "generic") {
    if (operator.length === 2) return helper("inOrder", operator === "<=" ? [left, right] : [right, left], "boolean");
    const order = helper("compare", [left, right], "numeric");
    return { ...binary(order, operator, literal(0), "boolean"), mayBeUnordered: true };
  }
  if (left.type === "time") return binary(property(left, "order"), operator, property(right, "order"), "boolean");
  if (left.type === "numeric" || isText(left.type)) return binary(left, operator, right, "boolean");
  throw new Fault(span, messages.badOperands(operator, spelled(left.type), spelled(right.type)));
}

export function bindComparison(context: Context, { operator: word, left, right }: Binary): Expr {
  const operator = word.text;
  if (operator.endsWith("%"))
    return helper("match", [bindAs(context, left, "string"), bindAs(context, right, "string")], "boolean");
  const first = bindScalar(context, left);
  if (operator.includes("|") || operator.includes("&")) {
    const isKnown = first.type !== "generic" && first.type !== "null";
    const items = isKnown ? bindAs(context, right, arrayType(spelled(first.type))) : bindAny(context, right);
    if (operator.startsWith("="))
      return helper(operator === "=|" ? "isAnyOf" : "isAllOf", [plain(first), items], "boolean");
    return helper("isWithin", [plain(first), items, ...(operator === "<=|=>" ? [] : [literal(operator)])], "boolean");
  }
  const namesStyle = catalog.type(first.type)?.byName && isBareWord(context, right);
  const second = namesStyle ? bindAs(context, right, first.type) : bindScalar(context, right);
  if (operator === "!=") return not(equality(context, first, second, word));
  return operator.startsWith("=")
    ? equality(context, first, second, word)
    : ordering(context, operator, first, second, word);
}
