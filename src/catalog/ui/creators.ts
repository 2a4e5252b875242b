import type { CommandEntry, SwitchEntry } from "../entries.js";
import { imageExtensions } from "../paint/index.js";
import { color, creatorSwitches, flag, font, numeric } from "./creator-switches.js";

function creator(name: string, summary: string, switches: Record<string, SwitchEntry>): CommandEntry {
  return {
    name,
    summary,
    evidence: "documented",
    result: "window",
    fillsTarget: true,
    partial: true,
    switches: { ...creatorSwitches, sc: flag("scrollbars"), ...switches },
  };
}

const block = { kind: "panels" } as const;

export const creators: CommandEntry[] = [
  { ...creator("wpanel", "Makes a window of sub-panels in rows and columns.", { ent: flag("enterPresses") }), block },
  {
    ...creator("wtab", "Makes a window with a tab for each sub-window at the start of its block.", {
      ent: flag("enterPresses"),
    }),
    block,
  },
  {
    ...creator("wtable", "Makes a table, whose block describes one row.", {
      fo: font,
      mul: flag("multiple"),
      row: numeric("rows"),
      sel: flag("selectable"),
      vis: numeric("visibleRows"),
    }),
    block,
  },
  {
    ...creator("walpha", "Makes a window that shows a text file.", {
      au: flag("autoSize"),
      bc: color("background"),
      c: numeric("characters"),
      fo: font,
      ft: flag("fileTitle"),
      r: numeric("rows"),
    }),
    parameters: [{ name: "file", type: "file", option: true }],
  },
  {
    ...creator("wdisplay", "Makes a window that shows an image.", {
      ang: numeric("angle"),
      bc: color("background"),
      clip: { name: "clip", type: "numeric[4]" },
      res: numeric("scale"),
    }),
    parameters: [{ name: "file", type: "file", option: true, extensions: imageExtensions }],
  },
];
