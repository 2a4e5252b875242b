import { failWith, warn } from "../core/errors.js";
import { ns } from "../core/text.js";
import { fromRadians, fullTurn, toRadians } from "./angles.js";
import { parseNumber } from "./values-from-text.js";

/** The nearest whole number; a half goes away from zero. */
export function nint(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value);
}

function rootOfNegative(value: number): number {
  warn(`Square root of a negative number: ${ns(value)}`);
  return 0;
}

export function sqrt(value: number): number {
  return value >= 0 ? Math.sqrt(value) : rootOfNegative(value);
}

export function exp(value: number): number {
  const result = Math.exp(value);
  return result < Infinity ? result : failWith(0, `exp(${ns(value)}) is too large for a numeric`);
}

export function log(value: number): number {
  return value > 0 ? Math.log(value) : failWith(0, `log needs a positive number, not ${ns(value)}`);
}

export function log10(value: number): number {
  return value > 0 ? Math.log10(value) : failWith(0, `log10 needs a positive number, not ${ns(value)}`);
}

/** The number of right angles in an angle, from 0 to 3, if it is whole. There, sin and cos are exact. */
function rightAngles(angle: number): number | undefined {
  const count = (angle * 4) / fullTurn();
  return Number.isInteger(count) ? ((count % 4) + 4) % 4 : undefined;
}

const SINE_OF_RIGHT_ANGLES = [0, 1, 0, -1];

export function sin(angle: number): number {
  const count = rightAngles(angle);
  return count === undefined ? Math.sin(toRadians(angle)) : SINE_OF_RIGHT_ANGLES[count];
}

export function cos(angle: number): number {
  const count = rightAngles(angle);
  return count === undefined ? Math.cos(toRadians(angle)) : SINE_OF_RIGHT_ANGLES[(count + 1) % 4];
}

export function tan(angle: number): number {
  const count = rightAngles(angle);
  if (count === undefined) return Math.tan(toRadians(angle));
  return count % 2 === 0 ? 0 : failWith(0, `tan(${ns(angle)}) is infinite`);
}

/** A dot product of unit vectors can pass 1 by a rounding error, which is forgiven. */
function ratio(name: string, value: number): number | undefined {
  if (Math.abs(value) <= 1 + 1e-12) return Math.max(-1, Math.min(1, value));
  return failWith(undefined, `${name} needs a number from -1 to 1, not ${ns(value)}`);
}

export function asin(value: number): number {
  return fromRadians(Math.asin(ratio("asin", value) ?? 0));
}

export function acos(value: number): number {
  return fromRadians(Math.acos(ratio("acos", value) ?? 1));
}

export function atan(value: number): number {
  return fromRadians(Math.atan(value));
}

/** From 0 up to a full turn, never negative. */
export function atan2(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  const angle = fromRadians(Math.atan2(y, x));
  return angle < 0 ? (angle + fullTurn()) % fullTurn() : angle;
}

/** The number that a string holds. A blank string is 0. */
export function sn(text: string): number {
  return parseNumber(text) ?? (text.trim() === "" ? 0 : failWith(0, `sn: '${text}' is not a number`));
}
