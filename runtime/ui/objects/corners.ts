import { failWith } from "../../core/errors.js";
import type { Position, Size } from "../geometry.js";

/** Checks the letters of a `-j`, `-pj` or `-link`. */
export function isCorner(what: string, letters: string): boolean {
  return /^[LRTBM]*$/i.test(letters) || failWith(false, `${what} takes the letters L, R, T, B and M, not '${letters}'`);
}

/** Where a corner such as `BR` is within a box. An axis that has no letter takes the middle if there is an M. */
export function cornerOffset(corner: string, { width, height }: Size): Position {
  const along = (start: string, end: string, length: number): number => {
    if (corner.includes(end)) return length;
    return corner.includes("M") && !corner.includes(start) ? Math.round(length / 2) : 0;
  };
  return { x: along("L", "R", width), y: along("T", "B", height) };
}
