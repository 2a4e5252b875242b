/** The commands that change what a graphic window shows. */
import { locate, type PointPhrase } from "../../core/phrases.js";
import { p0, subtract, type Point } from "../../core/point.js";
import { checked, finite, finitePoint, positive, reject } from "../../drawing/checks.js";
import { distance, inPlane } from "../../drawing/geometry/vectors.js";
import type { FireWindow } from "../../ui/objects/fire-window.js";
import { awaitSpan, type PickOptions } from "../input/picks.js";
import { PLAN, UNDERSIDE } from "../render/camera.js";
import type { GraphicArea } from "./area.js";
import { checkedBox, checkedPair, drawingBox, shaped, type BoxShape } from "./boxes.js";
import { areaOf, checkedArea, copyEnvironment } from "./wgraphic.js";

/** Windows repaint by themselves, so these ask for nothing more. */
interface RepaintOptions {
  draw?: boolean;
  suppress?: boolean;
}

interface ViewingOptions extends RepaintOptions {
  /** Default: the current graphic window. */
  window?: FireWindow;
}

/** These commands do nothing to a window that holds no graphics. */
function viewing(window: FireWindow | undefined, change: (area: GraphicArea) => void): void {
  const area = areaOf(window);
  if (area) checked(() => change(area));
}

export interface BoxOptions extends BoxShape, ViewingOptions {
  /** Opposite corners. Default: round the whole drawing. */
  box?: readonly Point[];
}

export function box(options: BoxOptions = {}): void {
  viewing(options.window, (area) => {
    const bounds = options.box ? shaped(checkedBox(options.box), options) : drawingBox(options);
    if (bounds) area.show(bounds);
  });
}

export function plan(window?: FireWindow): void {
  viewing(window, (area) => (area.view = PLAN));
}

export function under(window?: FireWindow): void {
  viewing(window, (area) => (area.view = UNDERSIDE));
}

export interface ScaleOptions extends ViewingOptions {
  /** The n of 1:n. */
  scale?: number;
  center?: PointPhrase;
}

export function wscale({ window, scale = 1, center }: ScaleOptions = {}): void {
  viewing(window, (area) => {
    const middle = center && finitePoint(locate(center));
    area.scale = 1 / positive("A scale", scale);
    if (middle) area.viewport = area.viewport.framing([middle]);
  });
}

export interface ZoomOptions extends PickOptions, RepaintOptions {
  /** The window to zoom. */
  input?: FireWindow;
  /** The window that shows the result. Default: the same one. */
  output?: FireWindow;
  /** The output window also takes the input window's groups, rank and background. */
  environment?: boolean;
  /** The two points are the centre of a circle and a point on it. */
  circular?: boolean;
}

function zoomTo(area: GraphicArea, [first, second]: [Point, Point], options: ZoomOptions): void {
  const output = options.output ? checkedArea(options.output) : area;
  const across = 2 * distance(first, second);
  if (across === 0) reject("The area to zoom to has no size");
  const { viewport } = area;
  const zoomed = options.circular
    ? viewport.framing([first]).spanning(across, across)
    : viewport.framing([first, second]);
  if (options.environment) copyEnvironment(area, output);
  output.show(checkedBox(area.box));
  output.viewport = zoomed;
}

/** `blow -wb`: zooms to an area of the model. */
export function blowTo(options: ZoomOptions & { box: readonly Point[] }): void {
  checked(() => zoomTo(checkedArea(options.input), checkedPair(options.box), options));
}

/** The user marks two points in a window. Undefined after an error or an abort. */
async function markedSpan(
  command: string,
  band: "box" | "circle" | "line",
  { input, tracking }: PickOptions & { input?: FireWindow },
): Promise<{ area: GraphicArea; ends: [Point, Point] } | undefined> {
  const within = input && checked(() => checkedArea(input));
  const hits = input && !within ? undefined : await awaitSpan({ command, within, tracking }, band);
  if (!hits || (hits[0].x === hits[1].x && hits[0].y === hits[1].y)) return undefined;
  const area = hits[0].area as GraphicArea;
  return { area, ends: [area.camera.atPixel(hits[0].x, hits[0].y), area.camera.atPixel(hits[1].x, hits[1].y)] };
}

/** Zooms to an area that the user marks. */
export async function blow(options: ZoomOptions = {}): Promise<void> {
  const span = await markedSpan("blow", options.circular ? "circle" : "box", options);
  if (span) checked(() => zoomTo(span.area, span.ends, options));
}

/** Shows twice as much across and up. */
export function shrink({ input }: { input?: FireWindow } = {}): void {
  const area = checked(() => checkedArea(input));
  if (area) area.viewport = area.viewport.spanning(area.viewport.span.width * 2, area.viewport.span.height * 2);
}

export interface PanOptions extends PickOptions {
  input?: FireWindow;
  /** Each is a fraction of the view's width or height. */
  left?: number;
  right?: number;
  up?: number;
  down?: number;
}

/** `pan` with a direction: moves the view over the drawing. */
export function panBy({ input, left = 0, right = 0, up = 0, down = 0 }: PanOptions): void {
  checked(() => {
    const area = checkedArea(input);
    const { axes, size, zoom } = area.camera;
    const across = (finite("A pan", right - left) * size.width) / zoom;
    const upwards = (finite("A pan", up - down) * size.height) / zoom;
    area.viewport = area.viewport.moved(inPlane(p0, axes.right, across, axes.up, upwards));
  });
}

/** The user marks a point, and then where in the window it is to go. */
export async function pan(options: PanOptions = {}): Promise<void> {
  const span = await markedSpan("pan", "line", options);
  if (span) span.area.viewport = span.area.viewport.moved(subtract(...span.ends));
}
