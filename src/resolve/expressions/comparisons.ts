import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Binary, Span } from "../../parse/expression-nodes.js";
import { binary, helper, literal, not, property } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { narrowable } from "../narrowing.js";
import { opened } from "../open-frames.js";
import type { Expr, ExprOf } from "../tree/nodes.js";
import { arrayType, isText, spelled, withoutPanels } from "../tree/types.js";
import { bindAny, bindAs, bindScalar, isBareWord } from "./bind.js";
import { convert, noteTested, plain, scalar, tryConvert } from "./conversion.js";

export function isComparison(operator: string): boolean {
  return /^[<>=!]/.test(operator);
}

/** `===`, unless TypeScript would object that the two sides cannot be equal. */
function identical(context: Context, left: Expr, right: Expr): ExprOf<"binary"> | undefined {
  const keys = [narrowable(left), narrowable(right)];
  const isLiteral = (side: Expr): boolean =>
    side.kind === "literal" || side.kind === "template" || side.kind === "conditional";
  if ((isLiteral(left) && isLiteral(right)) || keys.some((key) => key && context.at.narrowed.has(key)))
    return undefined;
  const narrows = isLiteral(right) ? keys[0] : isLiteral(left) ? keys[1] : undefined;
  return { ...binary(left, "===", right, "boolean"), narrows };
}

function noteCompared(sides: Expr[]): void {
  for (const side of sides) if (side.kind === "variable") opened(side.variable).uses.comparedWithLiteral = true;
}

function equalTexts(context: Context, left: Expr, right: Expr): Expr {
  noteCompared([left, right]);
  return identical(context, left, right) ?? helper("same", [left, right], "boolean");
}

/** Fire compares numbers to `cond_precision` decimals, which for two whole ones makes no difference unless it is negative. */
function exactIfWhole(context: Context, exact: Expr | undefined, tolerant: ExprOf<"call">): Expr {
  if (!exact || context.atRunTime || context.facts.has("setsPrecision")) return tolerant;
  return context.either({ kind: "areWhole", sides: tolerant.args }, exact, tolerant);
}

function equalNumbers(context: Context, left: Expr, right: Expr): Expr {
  noteCompared([left, right]);
  return exactIfWhole(context, identical(context, left, right), helper("equal", [left, right], "boolean"));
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
  if (left.type === "numeric" && right.type === "numeric") return equalNumbers(context, left, right);
  return isText(left.type) && isText(right.type)
    ? equalTexts(context, left, right)
    : helper("same", [left, right], "boolean");
}

function ordering(context: Context, operator: string, first: Expr, second: Expr, span: Span): Expr {
  let [left, right] = alike(context, first, second, operator, span);
  if ([left, right].every((side) => side.kind === "literal" || (side.kind === "variable" && side.variable.constant)))
    [left, right].forEach(noteTested);
  if (left.type === "numeric" || right.type === "numeric") {
    [left, right] = [convert(context, left, "numeric", span), convert(context, right, "numeric", span)];
    const tolerant = helper(operator === "<=" ? "atMost" : "atLeast", [left, right], "boolean");
    if (operator.length === 2) return exactIfWhole(context, binary(left, operator, right, "boolean"), tolerant);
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
