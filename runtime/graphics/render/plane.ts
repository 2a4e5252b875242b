/** Geometry on the screen, where a line is an array of x, y pairs and y runs down. */

export interface PixelRect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function frameOf(lines: readonly (readonly number[])[], margin = 0): PixelRect {
  const frame = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const xy of lines)
    for (let i = 0; i < xy.length; i += 2) {
      frame.left = Math.min(frame.left, xy[i] - margin);
      frame.right = Math.max(frame.right, xy[i] + margin);
      frame.top = Math.min(frame.top, xy[i + 1] - margin);
      frame.bottom = Math.max(frame.bottom, xy[i + 1] + margin);
    }
  return frame;
}

/** The part that two frames share, if any. */
export function overlap(a: PixelRect, b: PixelRect): PixelRect | undefined {
  const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
  const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)];
  return left <= right && top <= bottom ? { left, top, right, bottom } : undefined;
}

/** Whether a line runs only across and up. */
export function isRectilinear(xy: readonly number[]): boolean {
  for (let i = 2; i < xy.length; i += 2) if (xy[i] !== xy[i - 2] && xy[i + 1] !== xy[i - 1]) return false;
  return true;
}

export function ringOf({ left, top, right, bottom }: PixelRect): number[] {
  return [left, top, right, top, right, bottom, left, bottom, left, top];
}

/** The fractions of a segment between which it is inside a frame. */
export function visiblePart(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  frame: PixelRect,
): [number, number] | undefined {
  let [enter, leave] = [0, 1];
  for (const [from, step, low, high] of [
    [x0, x1 - x0, frame.left, frame.right],
    [y0, y1 - y0, frame.top, frame.bottom],
  ]) {
    if (step === 0 && (from < low || from > high)) return undefined;
    if (step === 0) continue;
    const [a, b] = [(low - from) / step, (high - from) / step];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return enter <= leave ? [enter, leave] : undefined;
}

/** Maps a line drawn with y upwards to the screen: its origin goes to `at`, and its unit axes to `across` and `up`. */
export function placement(
  at: readonly number[],
  across: readonly number[],
  up: readonly number[],
): (line: readonly number[]) => number[] {
  return (line) =>
    line.map((_, i) => at[i % 2] + line[i - (i % 2)] * across[i % 2] + line[i - (i % 2) + 1] * up[i % 2]);
}

/** The same for a line that is scaled, and turned anticlockwise. */
export function turned(at: readonly number[], size: number, angle: number): (line: readonly number[]) => number[] {
  const [cosine, sine] = [size * Math.cos(angle), size * Math.sin(angle)];
  return placement(at, [cosine, -sine], [-sine, -cosine]);
}

export function encloses(rings: readonly (readonly number[])[], x: number, y: number): boolean {
  let inside = false;
  for (const xy of rings)
    for (let i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
      const straddles = xy[i + 1] > y !== xy[j + 1] > y;
      if (straddles && x < xy[i] + ((y - xy[i + 1]) * (xy[j] - xy[i])) / (xy[j + 1] - xy[i + 1])) inside = !inside;
    }
  return inside;
}
