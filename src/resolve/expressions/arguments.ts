/** Passing arguments to the macro's own functions, by value and by address. */
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Span } from "../../parse/expression-nodes.js";
import { checking, helper, literal } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { isIdentifier } from "../scope.js";
import type { Expr } from "../tree/nodes.js";
import type { DeclaredParameter, Signature } from "../tree/signature.js";
import { arrayType, isArray, isFixed, isOwnAddress, isText, itemType, lengthOf, spelled } from "../tree/types.js";
import { addressOf, bindPassed, inPlace, noteHeldPart } from "./addresses.js";
import { bindAny, bindAs } from "./bind.js";
import { convert, plain } from "./conversion.js";
import { inOrder } from "./copying.js";
import { firstItem } from "./items.js";
import type { Operand } from "./operand.js";
import { emptyValue, fitted } from "./values.js";

function bindArrayByAddress(context: Context, operand: Operand, formal: DeclaredParameter, span: Span): Expr {
  if (operand.variable?.role === "result") context.facts.mark("givesArray", operand.variable.frame.id);
  if (formal.needsIdentity) operand.identity?.();
  const wanted = itemType(formal.type);
  if (operand.shared && itemType(operand.type) === wanted) return operand.shared();
  if (operand.type === wanted && operand.assign && !isOwnAddress(wanted) && operand.variable?.role !== "result")
    return helper("sharedItem", [addressOf(context, operand)], formal.type);
  if (operand.variable) operand.variable.uses.byAddress = true;
  else context.facts.mark("arrayHeld");
  const items = operand.changing && isArray(operand.type) ? operand.changing(true) : operand.value();
  const converted = convert(context, items, arrayType(itemType(formal.type)), span);
  return isFixed(operand.type) ? helper("fixedLength", [converted], converted.type) : converted;
}

function bindArgument(context: Context, argument: Expression, formal: DeclaredParameter): Expr {
  const { type, byAddress, needsIdentity } = formal;
  if (!byAddress) {
    const value = bindAs(context, argument, type);
    const length = lengthOf(type);
    return length === undefined || lengthOf(value.type) === length
      ? value
      : fitted(context, value, type, literal(length));
  }
  if (type === "generic" && (argument.kind === "number" || argument.kind === "string")) {
    throw new Fault(argument, messages.needsVariable(formal.name));
  }
  const passed = bindPassed(context, argument);
  if (isArray(type)) return bindArrayByAddress(context, passed.whole ?? passed, formal, argument);
  if (type === "generic") return addressOf(context, passed, needsIdentity);

  const operand = firstItem(context, passed);
  noteHeldPart(context, operand, "callee");
  if (isOwnAddress(type)) {
    if (needsIdentity) operand.identity?.();
    return convert(context, operand.value(), type, argument);
  }
  if (spelled(operand.type) === type || (isText(operand.type) && isText(type)))
    return addressOf(context, operand, needsIdentity);
  if (operand.type === "generic") {
    const address = addressOf(context, operand, needsIdentity);
    return checking(helper("refAs", [address, literal(type), emptyValue(context, type)], "generic"));
  }
  const value = convert(context, operand.value(), type, argument);
  const { assign } = operand;
  return addressOf(context, {
    type,
    value: () => value,
    assign: assign && ((next) => assign(convert(context, next, operand.type, argument))),
  });
}

/** The callee, guarded if one of its arguments is generic and may turn out to be of the wrong type. */
export function checkingArguments(context: Context, callee: Expr, { result }: Signature, args: Expr[]): Expr {
  if (!args.some((each) => each.kind === "call" && each.checksType)) return callee;
  return helper("ifArgumentsFit", result === "void" ? [callee] : [callee, emptyValue(context, result)], "generic");
}

export function bindArguments(
  context: Context,
  name: string,
  { parameters }: Signature,
  args: Expression[],
  span: Span,
): Expr[] {
  if (args.length !== parameters.length) {
    // The arguments may hold syntax errors, which must not go unreported.
    for (const argument of args) if (argument.kind === "bare") bindAny(context, argument);
    throw new Fault(span, messages.argumentCount(name, parameters.length, args.length));
  }
  return inOrder(
    context,
    args,
    (argument, index) => inPlace(context, argument, () => bindArgument(context, argument, parameters[index])),
    (index) => !parameters[index].byAddress,
  );
}

/**
 * Arguments for the general form. A variable goes as an address wherever one of the possible callees would take it so;
 * with no `definitions` the callee is a callback, and with none known it could be anything.
 */
export function bindGeneralArguments(
  context: Context,
  args: Expression[],
  definitions: Signature[] | undefined,
): Expr[] {
  return args.map((argument, index) => {
    const mayTakeAddress =
      definitions?.length === 0 || definitions?.some(({ parameters }) => parameters[index]?.byAddress);
    if (!mayTakeAddress || !(isIdentifier(argument) || argument.kind === "member" || argument.kind === "index")) {
      return bindAny(context, argument);
    }
    const needsIdentity = definitions?.some(({ parameters }) => parameters[index]?.needsIdentity);
    return inPlace(context, argument, () => {
      const operand = bindPassed(context, argument);
      return operand.assign
        ? helper("address", [addressOf(context, operand, needsIdentity)], "generic")
        : plain(operand.value());
    });
  });
}
