import { add, point, subtract, type Point } from "../../core/point.js";
import { boundsOf, cornersOf, type Bounds } from "../../drawing/geometry/bounds.js";
import { distance, mix } from "../../drawing/geometry/vectors.js";
import type { Size } from "../../ui/geometry.js";
import { axesOf, Camera, PERSPECTIVE, type Axes } from "../render/camera.js";

const GENERAL = 11;
/** In a perspective, the distance of the eye as a multiple of the viewing box's diagonal. */
const EYE_DISTANCE = 1.8;
/** Spans are kept within what the arithmetic can show. */
const SMALLEST_SPAN = 1e-9;
const LARGEST_SPAN = 1e18;

/** The part of the model that a window is to show, whatever its size. The window shows more on two sides if it must. */
export class Viewport {
  readonly span: Size;

  constructor(
    readonly view: number,
    readonly axes: Axes,
    readonly center: Point,
    { width, height }: Size,
    readonly eye: number,
  ) {
    const limited = (span: number): number => Math.min(Math.max(span, SMALLEST_SPAN), LARGEST_SPAN);
    this.span = { width: limited(width), height: limited(height) };
  }

  /** A view of a whole box. The general view keeps the direction of the one before it. */
  static of(view: number, box: Bounds, previous?: Viewport): Viewport {
    const axes = view === GENERAL && previous ? previous.axes : axesOf(view);
    const eye = view === PERSPECTIVE ? EYE_DISTANCE * (distance(...box) || 1) : Infinity;
    const center = mix(box[0], box[1], 0.5);
    return new Viewport(view, axes, center, { width: 1, height: 1 }, eye).framing(cornersOf(box));
  }

  camera(size: Size, plotScale: number): Camera {
    const zoom = Math.min(size.width / this.span.width, size.height / this.span.height);
    return new Camera(this.axes, this.center, zoom, size, this.eye, plotScale);
  }

  /** The same view of the area that some points take up. If they take up none it is moved to them. */
  framing(points: readonly Point[]): Viewport {
    const camera = new Camera(this.axes, this.center, 1, { width: 0, height: 0 }, this.eye);
    const seen = boundsOf(points.flatMap((at) => pairsOf(camera.project([at]))));
    if (!seen) return this;
    const [middle, extent] = [mix(seen[0], seen[1], 0.5), subtract(seen[1], seen[0])];
    const span = extent.x + extent.y > 0 ? { width: extent.x, height: extent.y } : this.span;
    return new Viewport(this.view, this.axes, camera.atPixel(middle.x, middle.y), span, this.eye);
  }

  moved(by: Point): Viewport {
    return new Viewport(this.view, this.axes, add(this.center, by), this.span, this.eye);
  }

  spanning(width: number, height: number): Viewport {
    return new Viewport(this.view, this.axes, this.center, { width, height }, this.eye);
  }
}

function pairsOf([x, y]: number[]): Point[] {
  return x === undefined ? [] : [point(x, y)];
}
