import { add, point, scale, subtract, type Point } from "../../core/point.js";
import { inPlane, mix, normalOf, unit, X_AXIS, Z_AXIS } from "../../drawing/geometry/vectors.js";
import { pixelSize, type SizeUnit } from "../../drawing/styles/units.js";
import type { Size } from "../../ui/geometry.js";

export const PERSPECTIVE = 0;
export const UNDERSIDE = 3;
export const PLAN = 6;

/** Where each view code looks from. The general view, 11, has no direction of its own. */
const VIEWPOINTS = [
  [-2, -3, 2],
  [0, -1, 0],
  [-1, 0, 0],
  [0, 0, -1],
  [0, 1, 0],
  [1, 0, 0],
  [0, 0, 1],
  [-1, -1, 1],
  [1, -1, 1],
  [1, 1, 1],
  [-1, 1, 1],
];

/** The directions in the model of the screen's right and top, and of the viewer. */
export interface Axes {
  readonly right: Point;
  readonly up: Point;
  readonly toward: Point;
}

export function axesOf(view: number): Axes {
  const [x, y, z] = VIEWPOINTS[view] ?? VIEWPOINTS[PERSPECTIVE];
  const toward = unit(point(x, y, z))!;
  const right = normalOf(Z_AXIS, toward) ?? X_AXIS;
  return { right, up: normalOf(toward, right)!, toward };
}

/** What is nearer to the eye than this fraction of its distance from the centre is cut off. */
const NEAR = 0.01;

/** Maps the model to the pixels of a drawing area, whose origin is its top left corner. */
export class Camera {
  constructor(
    readonly axes: Axes,
    /** The point in the middle of the area. */
    readonly center: Point,
    /** Pixels to a model unit, at the centre. */
    readonly zoom: number,
    readonly size: Size,
    /** How far the eye is from the centre: Infinity, unless the view is a perspective. */
    readonly eye: number,
    private readonly plotScale = 0,
  ) {}

  /** How much nearer to the viewer than the centre a point is. */
  depthOf(at: Point): number {
    return this.along(this.axes.toward, at);
  }

  /** Pixels to a model unit at a point, or 0 behind the eye. */
  zoomAt(at: Point): number {
    if (this.eye === Infinity) return this.zoom;
    const nearness = 1 - this.depthOf(at) / this.eye;
    return nearness > NEAR / 2 ? this.zoom / nearness : 0;
  }

  /** The pixels that a size unit takes at a point. */
  pixels(sizeUnit: SizeUnit, at = this.center): number {
    return pixelSize(sizeUnit, this.zoomAt(at), this.plotScale);
  }

  /** The x, y pairs of a line through points, less any part of it that is behind the eye. */
  project(line: readonly Point[]): number[] {
    const points = this.eye === Infinity ? line : this.inFront(line);
    const xy: number[] = [];
    const { axes, size } = this;
    for (const at of points) {
      const zoom = this.zoomAt(at);
      xy.push(size.width / 2 + this.along(axes.right, at) * zoom, size.height / 2 - this.along(axes.up, at) * zoom);
    }
    return xy;
  }

  /** The point under a pixel that is as far from the viewer as the centre. */
  atPixel(x: number, y: number): Point {
    const { axes, size, zoom } = this;
    return inPlane(this.center, axes.right, (x - size.width / 2) / zoom, axes.up, (size.height / 2 - y) / zoom);
  }

  /** The point under a pixel that is at the height of `base`, or in an elevation at its depth. */
  pointAt(x: number, y: number, base: Point): Point {
    const { toward } = this.axes;
    const onScreen = this.atPixel(x, y);
    const ray = this.eye === Infinity ? toward : subtract(add(this.center, scale(toward, this.eye)), onScreen);
    // Above the horizon there is no ground to hit.
    if (this.eye !== Infinity && ray.z <= 0) return onScreen;
    const axis = ray.z !== 0 ? "z" : Math.abs(ray.x) > Math.abs(ray.y) ? "x" : "y";
    return { ...add(onScreen, scale(ray, (base[axis] - onScreen[axis]) / ray[axis])), [axis]: base[axis] };
  }

  private along(axis: Point, { x, y, z }: Point): number {
    const { center } = this;
    return (x - center.x) * axis.x + (y - center.y) * axis.y + (z - center.z) * axis.z;
  }

  private inFront(line: readonly Point[]): Point[] {
    const margins = line.map((at) => this.eye * (1 - NEAR) - this.depthOf(at));
    return line.flatMap((at, i) => {
      const crosses = i > 0 && margins[i - 1] < 0 !== margins[i] < 0;
      const crossing = crosses ? [mix(line[i - 1], at, margins[i - 1] / (margins[i - 1] - margins[i]))] : [];
      return margins[i] < 0 ? crossing : [...crossing, at];
    });
  }
}
