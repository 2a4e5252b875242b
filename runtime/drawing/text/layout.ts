/** Sets lines of text in a plane. Sizes are multiples of the text's height, and its position is the origin. */
import { reject } from "../checks.js";
import type { Stroke } from "../styles/system-markers.js";
import type { TextDefinition } from "../styles/textstyle.js";
import { faceOf, glyphOf, type Glyph } from "./stroke-font.js";

/** The fractions of the text's width and height that lie to the left of its position, and below it. */
export type Justification = readonly [number, number];

export interface Lettering {
  lines: readonly string[];
  height: number;
  justification: Justification;
  underline: boolean;
}

/** The box from the top of the capitals to the last base line. */
export interface TextBox {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export interface Layout extends TextBox {
  strokes: Stroke[];
}

const ALIGNMENT = { B: 0, M: 0.5, E: 1 };
export const UNDERLINE = -0.2;
/** The distance between the characters of a vertical text. */
const COLUMN_PITCH = 1.4;

export function checkedJustification(text: string): Justification {
  const has = (letter: string): boolean => text.toUpperCase().includes(letter);
  if (!/^[LRTBM]{1,2}$/i.test(text) || (has("L") && has("R")) || (has("T") && has("B")))
    reject(`A justification combines L, R or M with T, B or M, and '${text}' does not`);
  const otherwise = has("M") ? 0.5 : 0;
  return [has("L") ? 0 : has("R") ? 1 : otherwise, has("B") ? 0 : has("T") ? 1 : otherwise];
}

function justified(width: number, height: number, text: Lettering, style: TextDefinition): TextBox {
  const [across, up] = text.justification;
  const unit = style.absolute ? 1 / text.height : 1;
  // An adjustment moves the text away from the edge that it is justified to.
  const left = style.xAdjust * unit * (across === 1 ? -1 : 1) - width * across;
  const bottom = style.yAdjust * unit * (up === 1 ? -1 : 1) - height * up;
  return { left, bottom, right: left + width, top: bottom + height };
}

/** Where horizontal lines of these widths start. */
export function stackRows(widths: number[], text: Lettering, style: TextDefinition): TextBox & { starts: number[][] } {
  const width = widths.reduce((widest, each) => Math.max(widest, each), 0);
  const pitch = 1 + style.gap;
  const box = justified(width, 1 + Math.max(widths.length - 1, 0) * pitch, text, style);
  const starts = widths.map((each, row) => [
    box.left + (width - each) * ALIGNMENT[style.alignment],
    box.bottom + (widths.length - 1 - row) * pitch,
  ]);
  return { ...box, starts };
}

function placed({ strokes }: Glyph, x: number, y: number, { ratio, slant }: TextDefinition): Stroke[] {
  const shear = Math.tan(slant);
  return strokes.map((stroke) =>
    stroke.map((value, i) => (i % 2 === 0 ? x + value * ratio + stroke[i + 1] * shear : y + value)),
  );
}

/** From the first ink to the last, so that justified text touches its position. */
function inkWidth(row: Glyph[]): number {
  const last = row.at(-1);
  return last ? row.reduce((sum, glyph) => sum + glyph.width, last.right - last.width - row[0].left) : 0;
}

function layOutRows(rows: Glyph[][], text: Lettering, style: TextDefinition): Layout {
  const widths = rows.map((row) => inkWidth(row) * style.ratio);
  const { starts, ...box } = stackRows(widths, text, style);
  const strokes: Stroke[] = [];
  rows.forEach((row, index) => {
    if (row.length === 0) return;
    const [start, y] = starts[index];
    let x = start - row[0].left * style.ratio;
    for (const glyph of row) {
      strokes.push(...placed(glyph, x, y, style));
      x += glyph.width * style.ratio;
    }
    if (text.underline) strokes.push([start, y + UNDERLINE, start + widths[index], y + UNDERLINE]);
  });
  return { ...box, strokes };
}

function layOutColumns(columns: Glyph[][], text: Lettering, style: TextDefinition): Layout {
  const longest = columns.reduce((most, column) => Math.max(most, column.length), 1);
  const pitch = style.ratio + style.gap;
  const box = justified(columns.length * pitch - style.gap, 1 + (longest - 1) * COLUMN_PITCH, text, style);
  const along = style.path === "BtoT" ? 1 - ALIGNMENT[style.alignment] : ALIGNMENT[style.alignment];
  const strokes = columns.flatMap((column, index) =>
    column.flatMap((glyph, place) => {
      const x = box.left + index * pitch;
      const y = box.top - 1 - (place + (longest - column.length) * along) * COLUMN_PITCH;
      const drawn = placed(glyph, x + ((1 - glyph.width) * style.ratio) / 2, y, style);
      return text.underline ? [...drawn, [x, y + UNDERLINE, x + style.ratio, y + UNDERLINE]] : drawn;
    }),
  );
  return { ...box, strokes };
}

/** @lasting An entry goes with its text. */
const layouts = new WeakMap<Lettering, { style: TextDefinition; face: string; layout: Layout }>();

export function layoutOf(text: Lettering, style: TextDefinition): Layout {
  const face = faceOf(style.font);
  const known = layouts.get(text);
  if (known?.style === style && known.face === face) return known.layout;
  const rows = text.lines.map((line) => [...line.normalize()].map((char) => glyphOf(face, char)));
  if (style.path === "RtoL" || style.path === "BtoT") for (const row of rows) row.reverse();
  const layout = (style.path === "TtoB" || style.path === "BtoT" ? layOutColumns : layOutRows)(rows, text, style);
  layouts.set(text, { style, face, layout });
  return layout;
}
