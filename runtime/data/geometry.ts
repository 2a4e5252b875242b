import { errors, failWith } from "../core/errors.js";
import { add, point, scale, subtract, type Point } from "../core/point.js";

/** What rounding may leave of a zero, relative to the size of the numbers. */
const ROUNDING = 1e-12;

function withFuncerr<T>(funcerr: number, result: T): T {
  errors.funcerr = funcerr;
  return result;
}

export function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Point, b: Point): Point {
  return point(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

export function lengthOf(vector: Point): number {
  return Math.sqrt(dot(vector, vector));
}

function divided({ x, y, z }: Point, by: number): Point {
  return point(x / by, y / by, z / by);
}

export function midp(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, z: (a.z + b.z) / 2 };
}

/** The unit vector from one point toward another. */
export function dir3d(from: Point, to: Point): Point {
  const step = subtract(to, from);
  const length = lengthOf(step);
  return length > 0 ? withFuncerr(0, divided(step, length)) : withFuncerr(-1, point(1, 0, 0));
}

/** The unit normal of a plane, on the side from which the three points run anticlockwise. */
export function norm(a: Point, b: Point, c: Point): Point {
  const [first, second] = [subtract(b, a), subtract(c, a)];
  const normal = cross(first, second);
  const length = lengthOf(normal);
  const isPlane = length > ROUNDING * lengthOf(first) * lengthOf(second);
  return isPlane ? withFuncerr(0, divided(normal, length)) : withFuncerr(-1, point(0, 0, 1));
}

/** 0 within a segment, 1 before its start, 2 beyond its end. */
function sideOf(fraction: number): number {
  return fraction < -1e-9 ? 1 : fraction > 1 + 1e-9 ? 2 : 0;
}

/** Where the line a-b meets the line c-d as seen from above, or in their own plane if that stands upright. */
export function intll(a: Point, b: Point, c: Point, d: Point): Point {
  const [first, second, between] = [subtract(b, a), subtract(d, c), subtract(c, a)];
  const normal = cross(first, second);
  const nearZero = ROUNDING * lengthOf(first) * lengthOf(second);
  const crossesInPlan = Math.abs(normal.z) > nearZero;
  const sharesPlane = lengthOf(normal) > nearZero && Math.abs(dot(between, normal)) <= nearZero * lengthOf(between);
  if (!crossesInPlan && !sharesPlane) return withFuncerr(-1, a);
  const view = crossesInPlan ? point(0, 0, 1) : normal;
  const alongFirst = dot(cross(between, second), view) / dot(normal, view);
  const alongSecond = dot(cross(between, first), view) / dot(normal, view);
  return withFuncerr(sideOf(alongFirst) + 4 * sideOf(alongSecond), add(a, scale(first, alongFirst)));
}

function distanceInPlan(p: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((p.x - from.x) * dx + (p.y - from.y) * dy) / (dx * dx + dy * dy) || 0;
  const within = Math.max(0, Math.min(1, along));
  return Math.hypot(p.x - from.x - within * dx, p.y - from.y - within * dy);
}

/** Two numbers: -1 outside the ring, 0 on an edge or 1 inside; and the distance to the nearest edge. z is ignored. */
export function inpoly(p: Point, ring: readonly Point[]): number[] {
  if (ring.length === 0) return failWith([0, 0], "inpoly needs a ring of points, and this one is empty");
  let distance = Infinity;
  let isInside = false;
  let from = ring[ring.length - 1];
  for (const to of ring) {
    distance = Math.min(distance, distanceInPlan(p, from, to));
    const spansHeight = from.y > p.y !== to.y > p.y;
    if (spansHeight && p.x < from.x + ((p.y - from.y) * (to.x - from.x)) / (to.y - from.y)) isInside = !isInside;
    from = to;
  }
  const isOnEdge = distance <= ROUNDING * Math.max(1, Math.abs(p.x), Math.abs(p.y));
  return isOnEdge ? [0, 0] : [isInside ? 1 : -1, distance];
}

/** The edge counts as inside, and z is ignored. */
export function inbox2d(p: Point, low: Point, high: Point): boolean {
  return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
}
