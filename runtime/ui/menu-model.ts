import type { Callback } from "../core/objects.js";
import type { FileName } from "../data/files.js";
import type { ColorLike } from "../paint/color.js";

/** One line of a menu block or of a .MEN file. Without `run` or `submenu` it cannot be picked. */
export interface MenuItem {
  /** 0 is a title or a rule in a pulldown; -1 is a frozen item in a popup. Several numbers are one option. */
  option: number | number[];
  label: string;
  /** The key after the `^` of a popup item. */
  shortcut?: string;
  run?: Callback;
  submenu?: MenuFile | (() => MenuItem[]);
  /** It has a tick, which each pick sets or clears. */
  toggle?: boolean;
  /** Whether a toggle is set at first, and again whenever this changes. */
  value?: number | (() => number);
  image?: FileName;
  /** For the on bits of a monochrome image. */
  foreground?: ColorLike;
  /** For its off bits. Default: the menu's own colour. */
  background?: ColorLike;
  /** The width of a black frame around the image. */
  frame?: number;
}

type ItemOptions = Omit<MenuItem, "option" | "label" | "run">;

export function item(option: MenuItem["option"], label: string, run?: Callback): MenuItem;
export function item(option: MenuItem["option"], label: string, options: ItemOptions, run?: Callback): MenuItem;
export function item(
  option: MenuItem["option"],
  label: string,
  third?: ItemOptions | Callback,
  run?: Callback,
): MenuItem {
  return typeof third === "function" ? { option, label, run: third } : { option, label, ...third, run };
}

export interface Menu {
  format: "pulldown" | "popup";
  /** The file's name, for messages. */
  file: string;
  title?: string;
  items: MenuItem[];
  /** The compiler did not find the file. */
  missing?: boolean;
}

/** The default export of a compiled .MEN file. It is the same function wherever the file is named. */
export type MenuFile = () => Menu;
