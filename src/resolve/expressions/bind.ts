/** The ways to resolve an expression, by what its place needs. They lead back to `expressions/index.ts`. */
import type { FireType } from "../../catalog/fire-type.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression } from "../../parse/expression-nodes.js";
import { fresh, helper, literal } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { lookUp } from "../scope.js";
import type { Expr } from "../tree/nodes.js";
import { isOneOf } from "../tree/types.js";
import { asTest, plain, scalar } from "./conversion.js";
import type { JoinPlace, Operand } from "./operand.js";
import { emptyValue } from "./values.js";

/** A name, member or item, with all that can be done to it. */
export function bindOperand(context: Context, expression: Expression): Operand {
  return context.binders.operand(context, expression);
}

export function bindValue(context: Context, expression: Expression, place: JoinPlace = "value"): Expr {
  return context.binders.value(context, expression, place);
}

/** `lenient` is for the library, which takes a name for a style and any value for a text. */
export function bindAs(context: Context, expression: Expression, type: FireType, lenient = false): Expr {
  return context.binders.valueOfType(context, expression, type, lenient);
}

export function bindTest(context: Context, expression: Expression): Expr {
  return asTest(bindValue(context, expression, "test"), expression);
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

/** A value of whatever type it has, as a variable would hold it. */
export function bindAny(context: Context, expression: Expression): Expr {
  const value = plain(bindValues(context, expression));
  if (value.type === "void") throw new Fault(expression, messages.noValue());
  return value;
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
    return isOneOf(type, "numeric", "string", "boolean") ? failure : { ...failure, typeArgument: type };
  }
}

/** The left of an assignment. It may be both read and written, so whatever has effects in it is evaluated ahead. */
export function bindTarget(context: Context, target: Expression): Operand {
  context.evaluatesTwice = true;
  try {
    return bindOperand(context, target);
  } finally {
    context.evaluatesTwice = false;
  }
}
