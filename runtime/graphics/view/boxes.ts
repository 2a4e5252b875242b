import { add, point, scale, subtract, type Point } from "../../core/point.js";
import { finitePoint, notNegative, reject } from "../../drawing/checks.js";
import { boundsOf, type Bounds } from "../../drawing/geometry/bounds.js";
import { mix } from "../../drawing/geometry/vectors.js";
import { defaults } from "../../drawing/model/defaults.js";
import { drawing, rootPrimitives } from "../../drawing/model/drawing.js";

export interface BoxShape {
  cube?: boolean;
  /** On every side, in model units. */
  margin?: number;
  /** On every side, as a percentage of that dimension. */
  factor?: number;
}

export function checkedPair(corners: readonly Point[]): [Point, Point] {
  if (corners.length !== 2) reject(`Two corners are needed, not ${corners.length}`);
  return [finitePoint(corners[0]), finitePoint(corners[1])];
}

export function checkedBox(corners: readonly Point[]): Bounds {
  return boundsOf(checkedPair(corners))!;
}

export function shaped([min, max]: Bounds, { cube, margin, factor = 0 }: BoxShape): Bounds {
  const size = subtract(max, min);
  const side = Math.max(size.x, size.y, size.z);
  const edge = margin === undefined ? 0 : notNegative("A margin", margin);
  const growth = margin === undefined ? notNegative("A margin factor", factor) / 100 : 0;
  const reach = add(scale(cube ? point(side, side, side) : size, 0.5 + growth), point(edge, edge, edge));
  const middle = mix(min, max, 0.5);
  return cube || edge || growth ? [subtract(middle, reach), add(middle, reach)] : [min, max];
}

/** The box round every entity that is not on an overlay, with the usual margins unless others are given. */
export function drawingBox(shape: BoxShape = {}): Bounds | undefined {
  const overlays = [...drawing().overlays];
  const counted = rootPrimitives().filter((primitive) => !overlays.some((overlay) => overlay.has(primitive)));
  const bounds = boundsOf(counted.flatMap((primitive) => primitive.extents ?? []));
  const usual = { margin: defaults.box_margin || undefined, factor: defaults.box_factor };
  return (
    bounds && shaped(bounds, shape.margin === undefined && shape.factor === undefined ? { ...shape, ...usual } : shape)
  );
}
