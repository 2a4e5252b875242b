import { add, point, scale, subtract, type Point } from "../../core/point.js";
import { cross, dot, lengthOf } from "../../data/geometry.js";

export { cross, dot, lengthOf };

export const X_AXIS: Point = { x: 1, y: 0, z: 0 };
export const Y_AXIS: Point = { x: 0, y: 1, z: 0 };
export const Z_AXIS: Point = { x: 0, y: 0, z: 1 };

/** In radians. */
export const TURN = 6.283185307179586;

/** Lengths that differ by less than this fraction are taken to be equal. */
export const TOLERANCE = 1e-9;

export const distance = (a: Point, b: Point): number => lengthOf(subtract(a, b));
export const mix = (a: Point, b: Point, fraction: number): Point => add(a, scale(subtract(b, a), fraction));

/** The direction of a vector, or undefined if it has no length. */
export function unit(a: Point): Point | undefined {
  const size = lengthOf(a);
  return size > 0 && size < Infinity ? point(a.x / size, a.y / size, a.z / size) : undefined;
}

/** The unit normal of two vectors, or undefined if they are parallel. */
export function normalOf(a: Point, b: Point): Point | undefined {
  const normal = cross(a, b);
  return lengthOf(normal) > TOLERANCE * lengthOf(a) * lengthOf(b) ? unit(normal) : undefined;
}

/** The part of a vector that is square to a unit direction. */
export function squareTo(direction: Point, a: Point): Point {
  return subtract(a, scale(direction, dot(a, direction)));
}

/** The point at `(x, y)` in the plane that two vectors span. */
export function inPlane(origin: Point, across: Point, x: number, up: Point, y: number): Point {
  return point(
    origin.x + across.x * x + up.x * y,
    origin.y + across.y * x + up.y * y,
    origin.z + across.z * x + up.z * y,
  );
}

/** Whether two points differ only by rounding. */
export function coincide(a: Point, b: Point): boolean {
  const size = Math.abs(a.x) + Math.abs(a.y) + Math.abs(a.z);
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.z - b.z) <= 1e-13 * size;
}

/** The unit normal of a ring, or undefined if it encloses nothing. */
export function ringNormal(ring: readonly Point[]): Point | undefined {
  let sum = point(0, 0, 0);
  for (let i = 2; i < ring.length; i++)
    sum = add(sum, cross(subtract(ring[i - 1], ring[0]), subtract(ring[i], ring[0])));
  return unit(sum);
}
