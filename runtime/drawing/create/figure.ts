/** The points that the block of `lines`, `polygon` and their like gathers. */
import { control, locate, Move, type PointPhrase } from "../../core/phrases.js";
import { isPoint, type Point } from "../../core/point.js";
import { ensuring, task } from "../../core/task.js";
import { checked, finitePoint, reject } from "../checks.js";
import { coincide } from "../geometry/vectors.js";
import { defaults } from "../model/defaults.js";
import { drawing, drawingChanged, type Sketch } from "../model/drawing.js";
import type { Edges } from "../model/shapes.js";
import { noLinestyle, type Linestyle } from "../styles/linestyle.js";
import type { Markerstyle } from "../styles/markerstyle.js";
import { defaultLinestyle } from "./attributes.js";

/** The phrase `r`: back to the first point of the figure. */
export const toStart: unique symbol = /* @__PURE__ */ Symbol("r");

type Target = PointPhrase | readonly Point[] | typeof toStart;

class Prefixed {
  constructor(
    readonly target: Target,
    readonly style: () => Linestyle,
  ) {}
}

export type Phrases = readonly (Target | Prefixed)[];

export function isPhrase(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isPoint);
  return value === toStart || value instanceof Prefixed || value instanceof Move || isPoint(value);
}

/** `@phrase`: the edge that leads to the point is invisible. */
export const hidden = (target: Target): Prefixed => new Prefixed(target, () => noLinestyle);

/** `$phrase`: the edge that leads to the point is in `def_ls`. */
export const restyled = (target: Target): Prefixed => new Prefixed(target, () => defaults.def_ls);

export interface FigureSettings {
  /** Of the edges. Without one, each takes `def_color` as it is when the edge is added. */
  style?: Linestyle;
  /** The figure is a set of markers, so a loop does not need its first point twice. */
  nodesOnly?: boolean;
  /** It is shown while it is being built. */
  shown?: boolean;
  /** Marks its points while it is shown. */
  marker?: Markerstyle;
}

export class Figure implements Sketch {
  readonly points: Point[] = [];
  private readonly styles: Linestyle[] = [];

  constructor(readonly settings: FigureSettings) {}

  get edges(): Edges {
    const [first = this.ownStyle] = this.styles;
    return this.styles.every((style) => style === first) ? first : this.styles;
  }

  private get ownStyle(): Linestyle {
    return this.settings.style ?? defaultLinestyle();
  }

  add(point: Point, style = this.ownStyle): void {
    const last = this.points.at(-1);
    if (last && coincide(last, point)) return;
    if (last) this.styles.push(style);
    this.points.push(point);
    if (this.settings.shown) drawingChanged();
  }

  /** Adds the points of a shape, and takes graphic control to the last. */
  follow(points: readonly Point[]): void {
    const isLoop = points.length > 1 && coincide(points[0], points.at(-1)!);
    for (const point of isLoop && this.settings.nodesOnly ? points.slice(0, -1) : points) this.add(point);
    control.gc = points.at(-1) ?? control.gc;
  }

  close(): void {
    if (this.points.length > 0) this.add(this.points[0]);
  }
}

const OPEN_FIGURE = /* @__PURE__ */ Symbol("open figure");

/** The figure that the running task is building. A callback that runs meanwhile has none. */
export function openFigure(): Figure | undefined {
  return task().slots.get(OPEN_FIGURE) as Figure | undefined;
}

export function building<T>(figure: Figure, block: () => T): T {
  const { slots } = task();
  const outer = openFigure();
  slots.set(OPEN_FIGURE, figure);
  if (figure.settings.shown) drawing().sketches.add(figure);
  return ensuring(block, () => {
    slots.set(OPEN_FIGURE, outer);
    if (drawing().sketches.delete(figure)) drawingChanged();
  });
}

function pointsOf(target: Target, figure: Figure): readonly Point[] {
  if (target === toStart) return figure.points.slice(0, 1);
  return "length" in target ? target : [locate(target, figure.points.at(-1))];
}

/** A line of point phrases. Each goes on from the point before it, and graphic control follows. */
export function trace(...phrases: (Target | Prefixed)[]): void {
  traceAll(phrases);
}

export function traceAll(phrases: Phrases): void {
  checked(() => {
    const figure = openFigure() ?? reject("Points can stand alone only in a block such as that of lines");
    for (const phrase of phrases) {
      const prefixed = phrase instanceof Prefixed;
      const points = pointsOf(prefixed ? phrase.target : phrase, figure);
      for (const point of points) figure.add(finitePoint(point), prefixed ? phrase.style() : undefined);
    }
    control.gc = figure.points.at(-1) ?? control.gc;
  });
}
