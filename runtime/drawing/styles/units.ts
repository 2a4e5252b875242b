import { reject } from "../checks.js";
import { modelUnit } from "../modeling-units.js";

/** Model units (M, W), real metres (R), pixels (P), points (T) or millimetres on the plot (A). */
export type SizeUnit = "M" | "W" | "R" | "P" | "T" | "A";

/** A CSS pixel is 1/96 inch. */
export const PIXELS_PER_MM = 3.779527559055118;

export function checkedUnit(letter: string): SizeUnit {
  if (/^[MWRPTA]$/i.test(letter)) return letter.toUpperCase() as SizeUnit;
  return reject(`A size unit is one of M, W, R, P, T and A, not '${letter}'`);
}

/** The size of a unit in the model. Undefined if it depends on the view. */
export function modelSize(unit: SizeUnit): number | undefined {
  return unit === "R" ? 1000 / modelUnit.millimetres : unit === "M" || unit === "W" ? 1 : undefined;
}

/** The size of a unit on the screen, where a model unit takes `zoom` pixels. */
export function pixelSize(unit: SizeUnit, zoom: number, plotScale: number): number {
  if (unit === "P") return 1;
  if (unit === "T") return 96 / 72;
  if (unit === "A") return plotScale > 0 ? zoom / (plotScale * modelUnit.millimetres) : PIXELS_PER_MM;
  return modelSize(unit)! * zoom;
}
