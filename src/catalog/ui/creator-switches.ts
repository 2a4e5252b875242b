import type { SwitchEntry } from "../entries.js";

export const flag = (name: string): SwitchEntry => ({ name, type: "flag" });
export const numeric = (name: string): SwitchEntry => ({ name, type: "numeric" });
export const color = (name: string): SwitchEntry => ({ name, type: "color" });
export const font: SwitchEntry = { name: "font", type: "font" };

/** The switches of every command that gives a window its contents. They arrive as `WindowOptions`. */
export const creatorSwitches: Record<string, SwitchEntry> = {
  at: { name: "atable", type: "atable" },
  col: color("color"),
  dec: { ...numeric("decoration"), bare: { on: 1, off: 0 } },
  dim: { name: "size", type: "numeric[]" },
  emb: { name: "container", type: "string", unsupported: true },
  fix: flag("fixed"),
  geo: { name: "geometry", type: "numeric[]" },
  gh: flag("ghosted"),
  ic: flag("iconized"),
  inv: flag("invisible"),
  mas: flag("master"),
  tit: { name: "title", type: "string" },
};
