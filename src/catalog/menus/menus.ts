import type { Area, SwitchEntry } from "../entries.js";
import { imageExtensions } from "../paint/index.js";
import { color, flag, numeric } from "../ui/creator-switches.js";

export const unsupported = (name: string): SwitchEntry => ({ ...flag(name), unsupported: true });

export const menusArea: Area = {
  title: "Menus",
  module: "ui",
  commands: [
    {
      name: "pulldown",
      summary: "Shows a menu, from a block or a .men file, below its button or at the pointer, and runs the pick.",
      evidence: "documented",
      waits: true,
      parameters: [{ name: "menu", type: "menu", optional: true }],
      block: { kind: "menu", optional: true },
      // Only version 6 has these.
      switches: {
        bcol: { ...color("background"), unsupported: true },
        cr: { name: "images", type: "file[]", unsupported: true },
        fcol: { ...color("foreground"), unsupported: true },
        h: unsupported("horizontal"),
        th: { ...numeric("frame"), unsupported: true },
        to: unsupported("tearOff"),
      },
    },
    {
      name: "popup",
      summary: "Shows the menu in a .men file where the user last pressed, and runs the pick.",
      evidence: "documented",
      waits: true,
      parameters: [{ name: "menu", type: "menu" }],
      switches: { m: { name: "color", type: "menu_color" } },
    },
  ],
  menuItemSwitches: {
    bc: color("background"),
    ch: flag("toggle"),
    fc: color("foreground"),
    im: { name: "image", type: "file", extensions: imageExtensions },
    th: numeric("frame"),
    v: { ...numeric("value"), lazy: true },
  },
  identifiers: [
    {
      name: "menu_switch",
      summary: "1 if the toggle item that was last picked is now set, else 0.",
      evidence: "documented",
      type: "numeric",
      holder: "menus",
      readOnly: true,
    },
    {
      name: "menu_position",
      summary: "Where the top left corner of a dialog or popup goes; negative for the default place.",
      evidence: "documented",
      type: "numeric[2]",
      holder: "menus",
    },
  ],
  types: [
    {
      name: "menu_color",
      summary: "The m= of popup: a colour, its name, or a number in the app's palette.",
      evidence: "assumed",
      typescript: "MenuColor",
      nullValue: "noColor",
      from: { numeric: true, color: true, string: true },
      byName: true,
      undeclarable: true,
    },
  ],
  unsupported: [
    { name: "bar", kind: "command" },
    { name: "freeze", kind: "command" },
    { name: "unfreeze", kind: "command" },
    { name: "poposition", kind: "command" },
    { name: "polling", kind: "command" },
    { name: "colour", kind: "command" },
  ],
};
