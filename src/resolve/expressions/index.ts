/** Analyses expressions, by their kind and by the type that their place needs. */
import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Name, Span } from "../../parse/expression-nodes.js";
import { caretsIn } from "../../parse/lexical.js";
import { binary, fresh, helper, literal, pure } from "../build.js";
import type { Context } from "../context.js";
import { Fault, NeedsSubstitution } from "../faults.js";
import { isIdentifier, lookUp, resolve } from "../scope.js";
import type { Expr } from "../tree/nodes.js";
import { isArray, itemType, type FireType } from "../tree/types.js";
import { bindCall, callableOf, callResolved } from "./calls.js";
import { asTest, convert, plain, scalar } from "./conversion.js";
import { bindItem } from "./items.js";
import { bindList } from "./lists.js";
import { bindMember } from "./members.js";
import { nameOperand, operandOf } from "./names.js";
import { valueOperand, type Operand } from "./operand.js";
import { bindBinary, bindInPlace, bindUnary } from "./operators.js";
import { bindMoves, rangeAsMove } from "./phrases.js";
import { procedureAsCallback } from "./procedures.js";
import { bindString } from "./strings.js";
import { emptyValue } from "./values.js";

export function bindOperand(context: Context, expression: Expression): Operand {
  switch (expression.kind) {
    case "name":
    case "qualified":
      return nameOperand(context, expression);
    case "member":
      return bindMember(context, expression, {});
    case "index":
      return bindItem(context, expression);
    default:
      return valueOperand(context.once("value", () => bindValue(context, expression)));
  }
}

function bindNumber(text: string, span: Span): Expr {
  if (!Number.isFinite(Number(text))) throw new Fault(span, messages.syntax("This number is too large"));
  return literal(Number(text));
}

export function bindValue(context: Context, expression: Expression): Expr {
  switch (expression.kind) {
    case "number":
      return bindNumber(expression.text, expression);
    case "string":
      return bindString(context, expression);
    case "name":
    case "qualified": {
      const resolution = resolve(context, expression);
      // A function needs no parentheses if it is given no arguments.
      if (resolution && callableOf(resolution)) return callResolved(context, resolution, expression, [], false);
      return operandOf(context, resolution, expression).value();
    }
    case "member":
    case "index":
      return bindOperand(context, expression).value();
    case "call":
      return context.located(expression, bindCall(context, expression, false));
    case "group":
      return bindValue(context, expression.inner);
    case "unary":
      return bindUnary(context, expression);
    case "binary":
      return bindBinary(context, expression);
    case "scaled": {
      const operand = bindAs(context, expression.operand, "numeric");
      return binary(bindValue(context, expression.factor), "*", operand, "numeric");
    }
    case "point": {
      const coordinates = expression.coordinates.map((each) => bindAs(context, each, "numeric"));
      return pure(helper("point", coordinates, "point"));
    }
    case "list":
      return bindList(context, expression, undefined, false);
    case "moves":
      return bindMoves(context, expression);
    case "range":
      return rangeAsMove(context, expression);
    case "bare":
      if (caretsIn(expression.text, true).length > 0) throw new NeedsSubstitution();
      throw context.syntaxFault("WholeValue", expression);
  }
}

/** All the values of an expression, where a member that usually has one may have several. */
export function bindValues(context: Context, expression: Expression): Expr {
  if (expression.kind !== "member") return bindValue(context, expression);
  const operand = bindOperand(context, expression);
  return (operand.whole ?? operand).value();
}

export function bindScalar(context: Context, expression: Expression): Expr {
  return scalar(context, bindValue(context, expression));
}

/** Whether it is a word that nothing declares. */
export function isBareWord(context: Context, expression: Expression): boolean {
  return expression.kind === "name" && expression.text.toLowerCase() !== "null" && !lookUp(context, expression);
}

export function bindAs(context: Context, expression: Expression, type: FireType, lenient = false): Expr {
  if (expression.kind === "list" && isArray(type)) return bindList(context, expression, itemType(type), lenient);
  if (type === "stanza" && expression.kind === "string") return bindString(context, expression, true);
  if (type === "callback" && isIdentifier(expression)) {
    const callback = procedureAsCallback(context, expression);
    if (callback) return callback;
  }
  if (catalog.type(itemType(type))?.byName && expression.kind === "name" && isStyleName(context, expression)) {
    return convert(context, literal(expression.text), type, expression, lenient);
  }
  const wantsAll = isArray(type) || type === "generic";
  const value = wantsAll
    ? bindValues(context, expression)
    : bindInPlace(context, expression, type === "numeric" ? "number" : "value");
  return convert(context, value, type, expression, lenient);
}

/** A style that no macro in sight declares is looked up when the line runs, among the predefined ones too. */
function isStyleName(context: Context, name: Name): boolean {
  return isBareWord(context, name) || lookUp(context, name)?.kind === "function";
}

/** A value of whatever type it has, as a variable would hold it. */
export function bindAny(context: Context, expression: Expression): Expr {
  const value = plain(bindValues(context, expression));
  if (value.type === "void") throw new Fault(expression, messages.noValue());
  return value;
}

export function bindTest(context: Context, expression: Expression): Expr {
  return asTest(bindInPlace(context, expression, "test"), expression);
}

/** Reports a fault, and gives an expression that reports it again when it runs and goes on with the type's null. */
export function guarded(context: Context, type: FireType, analyze: () => Expr): Expr {
  try {
    return analyze();
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    context.report(thrown.span, thrown.message);
    const none = type === "boolean" ? literal(false) : emptyValue(context, type);
    const failure = fresh(helper("failWith", [none, literal(thrown.message.text)], type));
    return ["numeric", "string", "boolean"].includes(type) ? failure : { ...failure, typeArgument: type };
  }
}
