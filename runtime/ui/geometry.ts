import { failWith } from "../core/errors.js";
import type { Size } from "../paint/decoders/raster.js";

/** Pixels, with y running down. */
export interface Position {
  x: number;
  y: number;
}

export type { Size };

export type Box = Position & Size;

/** A box as Fire writes it: left, top, right, bottom. */
export function edgesOf({ x, y, width, height }: Box): number[] {
  return [x, y, x + width, y + height];
}

export function boxOf([left, top, right, bottom]: readonly number[]): Box {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Reads a `-dim`, in which -1 leaves that dimension to the contents. */
export function partialSize([width = -1, height = -1]: readonly number[] = []): Partial<Size> {
  return { ...(width > 0 && { width }), ...(height > 0 && { height }) };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function checkedBox(member: string, edges: readonly number[], mayBeEmpty = false): Box | undefined {
  const box = boxOf(edges);
  const isValid =
    edges.length === 4 && edges.every(Number.isFinite) && (mayBeEmpty || (box.width > 0 && box.height > 0));
  return isValid ? box : failWith(undefined, `${member} takes left, top, right and bottom, not <${edges.join(",")}>`);
}
