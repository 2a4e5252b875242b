/** Ways to read an item that only modules of earlier releases use. */
import { at, grownTo } from "../core/arrays.js";
import { p0, type Point } from "../core/point.js";

/** @deprecated Use `at`. */
export function itemAt<T>(array: readonly T[], index: number, none: T): T {
  return at(array, index, none);
}

/** @deprecated Use `at`. */
export function textAt(array: readonly string[], index: number): string {
  return at(array, index, "");
}

/** @deprecated Use `at`. */
export function pointAt(array: readonly Point[], index: number): Point {
  return at(array, index, p0);
}

/** @deprecated Use `at`. */
export function objectAt<T>(array: readonly T[], index: number, definition: new () => NoInfer<T>): T {
  return at(array, index, definition);
}

/** @deprecated Use `reach`. */
export function reaching<T>(array: T[], index: number, none: T): T[] {
  return grownTo(array, index, none);
}
