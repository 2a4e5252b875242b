import { programState } from "../lifetime/state.js";
import { failWith } from "./errors.js";
import { isFireObject } from "./objects.js";
import { isPoint } from "./point.js";
import { arrayOf, nullOf, typeOf } from "./values.js";

const rounding = /* @__PURE__ */ programState(() => ({
  decimals: 4,
  /** A difference below this rounds to 0. */
  tolerance: 0.00005,
}));

export const precision = {
  get cond_precision(): number {
    return rounding.decimals;
  },
  set cond_precision(value: number) {
    rounding.decimals = value;
    rounding.tolerance = 0.5 / 10 ** Math.round(value);
  },
};

/** Fire's `==` on numbers: equal to `cond_precision` decimals. */
export function equal(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < rounding.tolerance;
}

export function atMost(a: number, b: number): boolean {
  return a <= b || a - b < rounding.tolerance;
}

export function atLeast(a: number, b: number): boolean {
  return a >= b || b - a < rounding.tolerance;
}

function scalar(value: unknown): unknown {
  if (Array.isArray(value)) return value[0];
  return typeof value === "boolean" ? Number(value) : value;
}

/** `==` on values of any type. `null` is the null of the other side. */
export function same(left: unknown, right: unknown): boolean {
  const [a, b] = [scalar(left) ?? nullOf(scalar(right)), scalar(right) ?? nullOf(scalar(left))];
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number") return equal(a, b);
  if (isPoint(a) && isPoint(b)) return equal(a.x, b.x) && equal(a.y, b.y) && equal(a.z, b.z);
  if (!isFireObject(a) || !isFireObject(b)) return false;
  return Boolean(a.isNull && b.isNull) || (a.equals?.(b) ?? false);
}

function rankOf(value: unknown): number | string | undefined {
  if (typeof value === "number" || typeof value === "string") return value;
  return isFireObject(value) && "order" in value ? Number(value.order) : undefined;
}

/** Negative, 0 or positive for two numbers, strings or times; NaN, after an error, for anything else. */
export function compare(left: unknown, right: unknown): number {
  const [a, b] = [rankOf(scalar(left)), rankOf(scalar(right))];
  if (a === undefined || b === undefined || typeOf(left) !== typeOf(right)) {
    return failWith(NaN, `A ${typeOf(left)} and a ${typeOf(right)} cannot be put in order`);
  }
  return a < b ? -1 : Number(a > b);
}

/** `<=` on values of any type. */
export function inOrder(a: unknown, b: unknown): boolean {
  return same(a, b) || compare(a, b) < 0;
}

/** `=|` */
export function isAnyOf(value: unknown, items: unknown): boolean {
  return arrayOf(items).some((item) => same(value, item));
}

/** `=&` */
export function isAllOf(value: unknown, items: unknown): boolean {
  return arrayOf(items).every((item) => same(value, item));
}

/** The range operators. A point lies within the box between two others. */
export function isWithin(
  value: unknown,
  bounds: unknown,
  operator: "<=|=>" | "<|>" | "<=|>" | "<|=>" = "<=|=>",
): boolean {
  const [low, high, ...more] = arrayOf(bounds);
  if (high === undefined || more.length > 0) return failWith(false, "A range test needs two bounds");
  if (isPoint(value) && isPoint(low) && isPoint(high)) {
    return (["x", "y", "z"] as const).every((axis) => isWithin(value[axis], [low[axis], high[axis]], operator));
  }
  const aboveLow = operator.startsWith("<=") ? inOrder(low, value) : compare(low, value) < 0;
  return aboveLow && (operator.endsWith("=>") ? inOrder(value, high) : compare(value, high) < 0);
}
