import type { Primitive } from "./primitive.js";
import { GTYPE_INDEX } from "./shapes.js";

/** Fire's `rect` has no fill. Ours may, and then goes with the polygons, so that it hides no line. */
function levelOf({ shape: { gtype }, attributes }: Primitive): number {
  return GTYPE_INDEX[gtype === "lines" && attributes.fill ? "polygon" : gtype];
}

/** From the bottom up: by kind, and within a kind by age. */
export function inPaintOrder(primitives: readonly Primitive[]): Primitive[] {
  return primitives.toSorted((a, b) => levelOf(a) - levelOf(b) || a.id - b.id);
}
