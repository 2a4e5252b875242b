/** Proves that an index is in range, from the length of its array and the bounds of the loop that counts it. */
import { numberIn } from "../build.js";
import type { Context } from "../context.js";
import { memberKey } from "../facts/kinds.js";
import type { Expr, IndexProof, Variable } from "../tree/nodes.js";
import { lengthOf } from "../tree/types.js";
import { isConstant } from "../tree/variables.js";
import type { Operand } from "./operand.js";

function isLengthOf(value: Expr, variable: Variable): boolean {
  return (
    value.kind === "property" &&
    value.name === "length" &&
    value.object.kind === "variable" &&
    value.object.variable === variable
  );
}

function isLengthOfMember(value: Expr, list: Expr): boolean {
  const nameOf = (each: Expr): string | undefined =>
    each.kind === "tableMember" && each.table.kind === "table"
      ? memberKey(each.table.name, each.declared.name)
      : undefined;
  return value.kind === "property" && value.name === "length" && nameOf(value.object) === nameOf(list);
}

/** `base + shift`. With no base, it is a constant. */
interface Shifted {
  base?: Expr;
  shift: number;
}

/** Adds the variables that it takes for constants to `constants`. */
function asShifted(value: Expr, constants: Variable[]): Shifted {
  const variable = value.kind === "variable" && isConstant(value.variable) ? value.variable : undefined;
  const number = numberIn(variable?.constant ?? value);
  if (number !== undefined && Number.isInteger(number)) {
    if (variable) constants.push(variable);
    return { shift: number };
  }
  if (value.kind === "binary" && (value.operator === "+" || value.operator === "-")) {
    const [left, right] = [asShifted(value.left, constants), asShifted(value.right, constants)];
    if (!right.base)
      return { ...left, shift: value.operator === "+" ? left.shift + right.shift : left.shift - right.shift };
  }
  return { base: value, shift: 0 };
}

export function provenInRange(context: Context, items: Operand, index: Expr): IndexProof | undefined {
  const { variable } = items;
  const length = (items.isLibraryMember || variable?.aliasOf === "callersData" ? undefined : lengthOf(items.type)) ?? 0;
  const constants: Variable[] = [];

  const { base, shift } = asShifted(index, constants);
  if (!base) return shift >= 1 && shift <= length ? { constants, fixedArray: variable } : undefined;
  if (base.kind !== "variable") return undefined;
  const loop = context.loops.findLast(({ counter }) => counter?.variable === base.variable);
  if (!loop?.counter || loop.changed.has(base.variable)) return undefined;

  // Both bounds are whole if the proof succeeds, so the counter is, whichever way it counts.
  const counter = base.variable;
  const [low, high] = [asShifted(loop.counter.low, constants), asShifted(loop.counter.high, constants)];
  if (low.base || low.shift + shift < 1) return undefined;
  if (!high.base)
    return high.shift + shift <= length
      ? { constants, steady: { variables: [counter], loop }, fixedArray: variable }
      : undefined;
  if (high.shift + shift > 0) return undefined;
  if (items.member && isLengthOfMember(high.base, items.value()))
    return { constants, steady: { variables: [counter], loop }, isOfMember: true };
  if (!variable || !isLengthOf(high.base, variable)) return undefined;
  return { constants, steady: { variables: [counter, variable], loop } };
}
