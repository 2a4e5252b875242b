/** The five outline modes of markers and text. */
import { createCanvas } from "../../paint/canvas.js";
import { Pen } from "./pen.js";
import { overlap, type PixelRect } from "./plane.js";

/** In pixels, on each side. */
export const RIM = 1;

export const WHITE = "#ffffff";
const BLACK = "#000000";

/** Draws a symbol in one colour, `grown` pixels fatter on each side. */
export type PaintSymbol = (pen: Pen, css: string, grown: number) => void;

/** The outer and the inner colour of modes 1 to 4. White and black swap where they would not show against the ink. */
function colorsOf(mode: number, ink: string): [string, string] {
  const [plain, opposite] = mode % 2 === 1 ? [WHITE, BLACK] : [BLACK, WHITE];
  const other = plain === ink ? opposite : plain;
  return mode <= 2 ? [ink, other] : [other, ink];
}

/** The inside is cut out on a canvas of its own, so that what lies beneath it shows. */
function paintHollow(pen: Pen, ink: string, frame: PixelRect, paint: PaintSymbol): void {
  const seen = overlap(frame, pen.frame(0));
  if (!seen) return;
  const { ratio } = pen;
  const [left, top] = [Math.floor(seen.left * ratio), Math.floor(seen.top * ratio)];
  const canvas = createCanvas(Math.ceil(seen.right * ratio) - left + 1, Math.ceil(seen.bottom * ratio) - top + 1);
  const scratch = new Pen(canvas.getContext("2d")!, pen.camera, ratio);
  scratch.context.setTransform(ratio, 0, 0, ratio, -left, -top);
  paint(scratch, ink, RIM);
  scratch.flush();
  scratch.context.globalCompositeOperation = "destination-out";
  paint(scratch, ink, 0);
  scratch.flush();
  pen.flush();
  pen.context.drawImage(canvas, left / ratio, top / ratio, canvas.width / ratio, canvas.height / ratio);
}

/** `frame` holds the symbol with its rim. */
export function paintOutlined(pen: Pen, mode: number, ink: string, frame: PixelRect, paint: PaintSymbol): void {
  if (mode === 0) return paint(pen, ink, 0);
  if (mode === 5) return paintHollow(pen, ink, frame, paint);
  const [outer, inner] = colorsOf(mode, ink);
  paint(pen, outer, RIM);
  paint(pen, inner, 0);
}

/** Lines as a symbol. */
export function strokes(lines: readonly (readonly number[])[], thickness: number): PaintSymbol {
  return (pen, css, grown) => {
    pen.use(css, thickness + 2 * grown, "round");
    for (const xy of lines) pen.line(xy);
  };
}
