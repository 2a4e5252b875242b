import { point, type Point } from "../../core/point.js";

/** The least and the greatest corner of a box. */
export type Bounds = readonly [Point, Point];

export function boundsOf(points: Iterable<Point>): Bounds | undefined {
  let [west, south, low, east, north, high] = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (const { x, y, z } of points) {
    west = Math.min(west, x);
    east = Math.max(east, x);
    south = Math.min(south, y);
    north = Math.max(north, y);
    low = Math.min(low, z);
    high = Math.max(high, z);
  }
  return west <= east ? [point(west, south, low), point(east, north, high)] : undefined;
}

export function cornersOf([min, max]: Bounds): Point[] {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [point(x, y, min.z), point(x, y, max.z)]));
}
