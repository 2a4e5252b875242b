/** Draws lines in a line style. */
import { add, scale, subtract, type Point } from "../../core/point.js";
import { coincide, dot, normalOf, X_AXIS, Y_AXIS, Z_AXIS } from "../../drawing/geometry/vectors.js";
import { defaults } from "../../drawing/model/defaults.js";
import type { Linestyle } from "../../drawing/styles/linestyle.js";
import type { LineMarker, Step, Strand, VertexChoice } from "../../drawing/styles/strand.js";
import { paintMarker, type Overrides } from "./markers.js";
import type { Pen } from "./pen.js";
import { visiblePart } from "./plane.js";

/** A pattern that repeats in fewer pixels than this is drawn solid. */
const FINEST_PERIOD = 1.5;
/** How far outside the area a pattern is still followed, for the sake of its markers. */
const MARGIN = 100;
const LONGEST_MITRE = 4;

/** The line beside another, mitred at its corners. */
function offsetLine(points: readonly Point[], offset: number, plane: Strand["offsetPlane"]): Point[] {
  const normal = plane === "XY" ? Z_AXIS : plane === "YZ" ? X_AXIS : scale(Y_AXIS, -1);
  const rights = points.slice(1).map((to, i) => normalOf(subtract(to, points[i]), normal));
  const isLoop = coincide(points[0], points.at(-1)!);
  return points.map((at, i) => {
    const before = rights[i - 1] ?? (isLoop ? rights.at(-1) : undefined);
    const after = rights[i] ?? (isLoop ? rights[0] : undefined);
    if (!before || !after) return add(at, scale(before ?? after ?? normal, before || after ? offset : 0));
    return add(at, scale(add(before, after), offset / Math.max(1 + dot(before, after), 2 / LONGEST_MITRE ** 2)));
  });
}

/** One strand along one line on the screen. */
class StrandPainter {
  private readonly markers: { marker: LineMarker; at: number[]; heading: number }[] = [];
  /** How far into the pattern the line has got, in pixels. */
  private phase = 0;

  constructor(
    private readonly pen: Pen,
    private readonly strand: Strand,
    private readonly xy: readonly number[],
    private readonly unit: number,
  ) {}

  paint(overrides: Overrides): void {
    const { pen, strand, xy } = this;
    const period = strand.steps.reduce((sum, step) => sum + step.length * this.unit, 0);
    if (!(period >= FINEST_PERIOD)) pen.sharpLine(xy);
    else for (let i = 2; i < xy.length; i += 2) this.followSegment(i - 2, period);
    for (const { at, marker } of strand.vertexMarkers) this.markVertices(at, marker);

    for (const { marker, at, heading } of this.markers) {
      const height = marker.height ?? defaults.def_marker_height;
      const angle = marker.angle + (marker.absolute ? 0 : heading);
      const tint = overrides.tint ?? (marker.style?.definition.color ? undefined : strand.color);
      paintMarker(pen, marker.style ?? defaults.def_ms, { at, height, angle }, { tint, fillTint: overrides.fillTint });
    }
  }

  private heading(start: number): number {
    const [x0, y0, x1 = x0 + 1, y1 = y0] = this.xy.slice(start, start + 4);
    return Math.atan2(y0 - y1, x1 - x0);
  }

  private markVertices(choice: VertexChoice, marker: LineMarker): void {
    const last = this.xy.length - 2;
    for (let i = 0; i <= last; i += 2) {
      const isEnd = i === 0 || i === last;
      if (!{ mv: true, mi: !isEnd, me: isEnd, mf: i === 0, ml: i === last }[choice]) continue;
      this.markers.push({
        marker,
        at: this.xy.slice(i, i + 2),
        heading: this.heading(Math.max(0, Math.min(i, last - 2))),
      });
    }
  }

  /** A pattern with a stretching step fits each segment once. Any other runs on round the corners. */
  private followSegment(start: number, period: number): void {
    const [x0, y0, x1, y1] = this.xy.slice(start, start + 4);
    const length = Math.hypot(x1 - x0, y1 - y0);
    const part = length > 0 && visiblePart(x0, y0, x1, y1, this.pen.frame(MARGIN));
    const { steps } = this.strand;
    const pointAt = (along: number): number[] => [x0 + ((x1 - x0) * along) / length, y0 + ((y1 - y0) * along) / length];

    const take = (step: Step, from: number, size: number): number => {
      const [near, far] = [Math.max(from, 0), Math.min(from + size, length)];
      if (step.kind === "dash" && near < far) this.pen.sharpLine([...pointAt(near), ...pointAt(far)]);
      else if (from >= 0 && from <= length + 1e-6) {
        if (step.kind === "dot") this.pen.dot(...(pointAt(from) as [number, number]));
        if (step.kind === "marker")
          this.markers.push({ marker: step.marker, at: pointAt(from), heading: this.heading(start) });
      }
      return from + size;
    };

    if (part && period === Infinity) {
      const fixed = steps.filter((step) => step.length < Infinity);
      const spare = fixed.reduce((left, step) => left - step.length * this.unit, length);
      const stretch = Math.max(spare, 0) / (steps.length - fixed.length);
      steps.reduce((from, step) => take(step, from, step.length < Infinity ? step.length * this.unit : stretch), 0);
    } else if (part) {
      const first = Math.floor((part[0] * length + this.phase) / period) * period - this.phase;
      // Rounding on a vast line must not make its visible part longer than the area.
      const { width, height } = this.pen.camera.size;
      const reach = Math.min(part[1] * length - first, period + width + height + 4 * MARGIN);
      const repeats = Math.ceil((reach + 1e-6) / period);
      for (let repeat = 0; repeat < repeats; repeat++)
        steps.reduce((from, step) => take(step, from, step.length * this.unit), first + repeat * period);
    }
    this.phase = (this.phase + length) % period;
  }
}

/** Whether it is nothing but a solid line. */
export const isPlain = ({ steps, vertexMarkers }: Strand): boolean => steps.length === 0 && vertexMarkers.length === 0;

/** Gives the pen a strand's colour and thickness. */
export function takeUp(pen: Pen, strand: Strand, { tint, thickness }: Overrides): void {
  pen.use(pen.ink(tint ?? strand.color), thickness ?? strand.thickness, strand.steps.length > 0 ? "butt" : undefined);
}

/** Draws one strand along a line that is on the screen already. */
export function paintStrand(pen: Pen, strand: Strand, xy: number[], overrides: Overrides): void {
  takeUp(pen, strand, overrides);
  if (isPlain(strand)) pen.sharpLine(xy);
  else new StrandPainter(pen, strand, xy, pen.camera.pixels(strand.sizeUnits)).paint(overrides);
}

export function paintLine(pen: Pen, points: readonly Point[], style: Linestyle, overrides: Overrides): void {
  const { camera } = pen;
  for (const strand of style.definition.strands) {
    const offset = (strand.offset * camera.pixels(strand.sizeUnits)) / camera.zoom;
    const line = offset ? offsetLine(points, offset, strand.offsetPlane) : points;
    paintStrand(pen, strand, camera.project(line), overrides);
  }
}
