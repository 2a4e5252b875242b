/** The address of a variable, an item or a member. */
import type { Expression } from "../../parse/expression-nodes.js";
import { arrow, assignment, binary, helper, read, retyped, statement } from "../build.js";
import type { Context } from "../context.js";
import { opened } from "../open-frames.js";
import { isIdentifier, resolve } from "../scope.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { isArray } from "../tree/types.js";
import { bindAny, bindOperand, bindTarget } from "./bind.js";
import { plain } from "./conversion.js";
import { memberEntry } from "./listed-members.js";
import { valueOperand, type Operand } from "./operand.js";
import { callableOf, procedureValue, withSignature } from "./procedures.js";
import { emptyValue } from "./values.js";

/** A variable, an item and a member of a structure have an address of their own. */
export function needsAccessors(context: Context, argument: Expression): boolean {
  if (argument.kind !== "member") return false;
  const name = argument.name.text.toLowerCase();
  return memberEntry("point", name) !== undefined || !context.facts.has("memberName", name);
}

/** What is passed by address. Accessors evaluate it at each use, so its parts that have effects then go first. */
export function bindPassed(context: Context, argument: Expression): Operand {
  const resolution = isIdentifier(argument) ? resolve(context, argument) : undefined;
  const callable = callableOf(resolution);
  // A function that needs arguments cannot be a call here, so it is passed itself.
  if (resolution && callable?.signature?.parameters.length) {
    context.at.steps.push({ kind: "handsOn", id: callable.signature.id });
    return valueOperand(retyped(withSignature(procedureValue(context, resolution), callable.signature), "generic"));
  }
  if (callable) return valueOperand(bindAny(context, argument));
  const operand = needsAccessors(context, argument) ? bindTarget(context, argument) : bindOperand(context, argument);
  noteHeldPart(context, operand, "callee");
  return operand;
}

/** Keeps what goes first inside the argument: ahead of the statement, it would run once for a loop's condition. */
export function inPlace(context: Context, argument: Expression, analyze: () => Expr): Expr {
  if (argument.kind !== "member") return analyze();
  const prelude: Stmt[] = [];
  let value = context.within({ prelude }, analyze);
  for (const step of prelude.reverse()) {
    if (step.kind === "expression") value = binary(step.expression, ",", value, value.type);
    if (step.kind !== "declare") continue;
    const variable = opened(step.variable);
    variable.uses.outsideDeclaration = true;
    variable.emptyValue = emptyValue(context, variable.type);
    value = binary(assignment(read(variable), step.value), ",", value, value.type);
  }
  return value;
}

/** A `Ref` to the operand. What cannot be assigned gets a `Ref` of its own. */
export function addressOf(context: Context, operand: Operand, needsIdentity = false): Expr {
  if (!operand.variable && isArray(operand.type)) context.facts.mark("arrayHeld");
  if (needsIdentity && operand.identity) {
    // The identifier serves as the address, but taking that still has to be noted.
    operand.address?.();
    return operand.identity();
  }
  if (operand.address) return operand.address();
  const { effects } = context;
  const present = operand.value();
  // A member of an external's result cannot be read again without calling that again.
  if (!operand.assign || context.effects !== effects) return helper("ref", [plain(present)], "generic");
  const value = context.bound("next", operand.type);
  return helper("refTo", [arrow(present), arrow([statement(operand.assign(read(value)))], [value])], "generic");
}

/**
 * Someone holds a part of an array, so a new value for that array, or for whatever holds it, has to be put in place.
 * An indirect holds it while its own frame goes on; a callee only while that frame waits.
 */
export function noteHeldPart(context: Context, part: Operand, holder: "callee" | "indirect"): void {
  for (let whole = part.owner; whole; whole = whole.owner) {
    if (!isArray(whole.type)) continue;
    if (whole.variable) whole.variable.uses[holder === "callee" ? "heldDuringCall" : "byAddress"] = true;
    else if (whole.name) context.facts.mark("arrayHeld", whole.name);
  }
}
