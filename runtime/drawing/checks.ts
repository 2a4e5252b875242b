/** Lets a command check its input in a straight line, and give up before it has changed anything. */
import { fail } from "../core/errors.js";
import { findNamed, isFireObject } from "../core/objects.js";
import type { Point } from "../core/point.js";
import { ns, ps } from "../core/text.js";
import { resolveColor, type Color, type ColorLike } from "../paint/color.js";

class Abandoned {}

/** Leaves the enclosing `checked` after an error that has been reported already. */
export function abandon(): never {
  throw new Abandoned();
}

/** Reports a Fire error, and leaves the enclosing `checked`. */
export function reject(text: string): never {
  fail(text);
  return abandon();
}

/** Runs a body, and gives undefined if it was rejected. */
export function checked<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch (thrown) {
    if (thrown instanceof Abandoned) return undefined;
    throw thrown;
  }
}

export function finite(what: string, value: number): number {
  return Number.isFinite(value) ? value : reject(`${what} must be a finite number, not ${ns(value)}`);
}

export function finitePoint(point: Point): Point {
  return Number.isFinite(point.x + point.y + point.z) ? point : reject(`${ps(point)} is not a position`);
}

export function positive(what: string, value: number): number {
  return finite(what, value) > 0 ? value : reject(`${what} must be greater than 0, not ${ns(value)}`);
}

export function notNegative(what: string, value: number): number {
  return finite(what, value) >= 0 ? value : reject(`${what} cannot be negative, and is ${ns(value)}`);
}

export function between(what: string, value: number, low: number, high: number): number {
  return value >= low && value <= high ? value : reject(`${what} must be from ${low} to ${high}, not ${ns(value)}`);
}

export function whole(what: string, value: number, low: number, high: number): number {
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  return reject(`${what} must be a whole number from ${low} to ${high}, not ${ns(value)}`);
}

export const checkedRank = (rank: number): number => between("A rank", rank, -32767, 32767);
export const checkedApprox = (count: number): number => whole("The number of segments", count, 1, 100_000);

/** What a style resolver found. It finds nothing both for no style and after an error, which this tells apart. */
export function resolved<T>(like: unknown, found: T | undefined): T | undefined {
  if (found !== undefined || !like) return found;
  const given = typeof like === "string" ? findNamed(like)?.value : like;
  return isFireObject(given) && given.isNull ? undefined : abandon();
}

/** Undefined stands for no colour and for `no_change`. */
export function checkedColor(like: ColorLike | undefined): Color | undefined {
  const color = resolved(like, resolveColor(like));
  return color?.isNoChange ? undefined : color;
}
