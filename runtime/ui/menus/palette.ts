import { failWith } from "../../core/errors.js";
import { color, resolveColor, type Color, type ColorLike } from "../../paint/color.js";

/** A colour, its name, or its number in the palette. */
export type MenuColor = ColorLike | number;

/** @lasting It is the app's. */
let palette: Readonly<Record<number, ColorLike>> = {};

/** Says what the numbers in `popup file,m=144` mean. Colours may be `#rrggbb`. Other numbers keep their default. */
export function setMenuPalette(colors: Readonly<Record<number, ColorLike>>): void {
  palette = { ...colors };
}

/** The numbers have no fixed meaning in Fire. By default they are the 256 colours of a terminal. */
function terminalColor(index: number): number[] {
  if (index < 16) return [1, 2, 4].map((bit) => (index & bit ? (index < 8 ? 205 : 255) : index === 8 ? 127 : 0));
  if (index >= 232) return Array(3).fill(8 + (index - 232) * 10);
  const steps = [36, 6, 1].map((place) => Math.floor((index - 16) / place) % 6);
  return steps.map((step) => step && 55 + step * 40);
}

export function resolveMenuColor(like: MenuColor | undefined): Color | undefined {
  if (typeof like !== "number") return resolveColor(like);
  if (like in palette) return resolveColor(palette[like]);
  if (!Number.isInteger(like) || like < 0 || like > 255) {
    return failWith(undefined, `There is no color number ${like}; the palette runs from 0 to 255`);
  }
  const [red, green, blue] = terminalColor(like);
  return color({ hex: (red << 16) | (green << 8) | blue });
}
