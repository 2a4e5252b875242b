import type { FileName } from "../../data/files.js";
import { resolveColor, type ColorLike } from "../../paint/color.js";
import { resolveFont, type FontLike } from "../../paint/font.js";
import type { Control, Look, Setup } from "../objects/control.js";

export interface LookOptions {
  background?: ColorLike;
  textColor?: ColorLike;
  font?: FontLike;
}

/** Where a sub-panel goes in its row or column, and how large it is. */
export interface PlacementOptions {
  /** Width and height in pixels; -1 leaves one to the contents. */
  size?: readonly number[];
  width?: number;
  height?: number;
  /** `L`, `M` or `R` in a column; `T`, `M` or `B` in a row. Default: `M`. */
  justify?: string;
  /** The edges (`L`, `R`, `T`, `B`, or `M` for the middle) that follow the window's when it is resized. */
  link?: string;
  /** From the left of its row or column. */
  x?: number;
  /** From the top of its row or column. */
  y?: number;
  /** The corner that `x`, `y` and `.position` refer to. Default: `TL`. */
  corner?: string;
  extendRight?: boolean;
  extendBottom?: boolean;
}

/** The switches that all sub-panels share. */
export interface PanelOptions extends LookOptions, PlacementOptions {
  /** Makes it a member of its window. */
  name?: string;
  ghosted?: boolean;
  invisible?: boolean;
  /** In a table: the title of its column. */
  heading?: string;
  tooltip?: string;
}

export interface GroupOptions extends LookOptions {
  /** The file from which its sub-panels choose a cameo. */
  image?: FileName;
  /** Spreads its sub-panels evenly. */
  equal?: boolean;
  /** A row takes the width of its column; a column takes the height of its row. */
  full?: boolean;
  /** Pixels between its sub-panels. Default: as in its parent. */
  gap?: number;
  justify?: string;
}

export type Direction = "row" | "column";

/** What a sub-panel gets from the rows and columns around it. */
export interface Surroundings {
  look: Look;
  direction: Direction;
  image?: FileName;
}

/** One line of a panel block. */
export interface PanelDefinition {
  readonly kind: "panel";
  readonly style: string;
  readonly options: PanelOptions;
  /** Checks the switches and reads the images, once. Gives what makes the panel, or each cell of a table's column. */
  prepare(surroundings: Surroundings): (setup: Setup) => Control;
}

export type PanelItem =
  | PanelDefinition
  | { readonly kind: Direction; readonly items: readonly PanelItem[]; readonly options: GroupOptions }
  | { readonly kind: "gap"; readonly pixels: number };

export function definePanel(
  style: string,
  options: PanelOptions,
  prepare: PanelDefinition["prepare"],
): PanelDefinition {
  return { kind: "panel", style, options, prepare };
}

/** Sets sub-panels side by side. */
export function row(items: readonly PanelItem[], options: GroupOptions = {}): PanelItem {
  return { kind: "row", items, options };
}

/** Sets sub-panels one below another. */
export function column(items: readonly PanelItem[], options: GroupOptions = {}): PanelItem {
  return { kind: "column", items, options };
}

/** The distance between the sub-panels on either side. */
export function gap(pixels: number): PanelItem {
  return { kind: "gap", pixels };
}

export function lookOf(options: LookOptions, inherited: Look): Look {
  return {
    background: resolveColor(options.background) ?? inherited.background,
    textColor: resolveColor(options.textColor) ?? inherited.textColor,
    font: resolveFont(options.font, "fixed") ?? inherited.font,
  };
}
