/**
 * Most of a large drawing is plain solid lines. They are projected once and packed into arrays, so that a pan or a zoom
 * only scales and shifts numbers, and does not visit each entity.
 */
import { p0 } from "../../core/point.js";
import type { Primitive } from "../../drawing/model/primitive.js";
import { isOneStyle, type Outline } from "../../drawing/model/shapes.js";
import type { Strand } from "../../drawing/styles/strand.js";
import { Camera, type Axes } from "./camera.js";
import { isPlain, takeUp } from "./lines.js";
import type { Overrides } from "./markers.js";
import type { Pen } from "./pen.js";
import { isRectilinear } from "./plane.js";

/** Lines of one look that follow each other in the drawing. */
export class PlainLines {
  /** In model units across and down the screen, from the origin of the model. */
  private readonly xy: number[] = [];
  /** Where each line ends in `xy`. */
  private readonly ends: number[] = [];
  private readonly sharp: boolean[] = [];

  constructor(
    readonly strand: Strand,
    readonly overrides: Overrides,
  ) {}

  add(line: readonly number[]): void {
    for (const value of line) this.xy.push(value);
    this.ends.push(this.xy.length);
    this.sharp.push(isRectilinear(line));
  }

  paint(pen: Pen): void {
    const { xy, ends, sharp } = this;
    const { zoom } = pen.camera;
    const [left, top] = pen.camera.project([p0]);
    pen.begin(1, 0);
    takeUp(pen, this.strand, this.overrides);
    for (let line = 0, start = 0; line < ends.length; start = ends[line++]) {
      let joined = false;
      for (let i = start + 2; i < ends[line]; i += 2) {
        const x0 = left + xy[i - 2] * zoom;
        const y0 = top + xy[i - 1] * zoom;
        const x1 = left + xy[i] * zoom;
        const y1 = top + xy[i + 1] * zoom;
        if (sharp[line]) pen.sharpSegment(x0, y0, x1, y1);
        else joined = pen.segment(x0, y0, x1, y1, joined);
      }
    }
  }
}

function plainStrandOf({ shape, attributes }: Primitive): Strand | undefined {
  if (shape.kind !== "outline" || shape.top || !isOneStyle(shape.edges)) return undefined;
  if (attributes.fill || attributes.alpha !== 1 || attributes.brightness !== 0) return undefined;
  const { strands } = shape.edges.definition;
  return strands.length === 1 && strands[0].offset === 0 && isPlain(strands[0]) ? strands[0] : undefined;
}

type Item = Primitive | PlainLines;

function pack(primitives: readonly Primitive[], axes: Axes, rank: number): Item[] {
  const camera = new Camera(axes, p0, 1, { width: 0, height: 0 }, Infinity);
  const items: Item[] = [];
  let open: PlainLines | undefined;
  for (const primitive of primitives) {
    if (!primitive.isVisibleAt(rank)) continue;
    const strand = plainStrandOf(primitive);
    const { color: tint, thickness } = primitive.attributes;
    const goesOn =
      open && open.strand === strand && open.overrides.tint === tint && open.overrides.thickness === thickness;
    if (!goesOn) {
      open = strand && new PlainLines(strand, { tint, thickness });
      items.push(open ?? primitive);
    }
    open?.add(camera.project((primitive.shape as Outline).points));
  }
  return items;
}

/** @lasting An entry goes with its list of primitives. */
const packings = /* @__PURE__ */ new WeakMap<object, { axes: Axes; rank: number; items: Item[] }>();

/** What a window shows, with its plain lines packed. It is kept for as long as the same list is given. */
export function packed(shown: readonly Primitive[], { axes, eye }: Camera, rank: number): readonly Item[] {
  if (eye !== Infinity) return shown;
  const known = packings.get(shown);
  if (known?.axes === axes && known.rank === rank) return known.items;
  const items = pack(shown, axes, rank);
  packings.set(shown, { axes, rank, items });
  return items;
}
