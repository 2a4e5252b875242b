import type { Area, SwitchEntry } from "../entries.js";
import { imageExtensions } from "../paint/index.js";
import { color, flag, numeric } from "../ui/creator-switches.js";
import { unsupported } from "./menus.js";

const font: SwitchEntry = { name: "font", type: "font" };
const masterMenus = { m: unsupported("masterMenus"), mp: unsupported("masterMenusInLine") };

export const dialogsArea: Area = {
  title: "Dialogs",
  module: "ui",
  commands: [
    {
      name: "message",
      summary: "Shows lines in the message window without waiting; with none, removes it.",
      evidence: "documented",
      parameters: [{ name: "lines", type: "message", rest: true, optional: true }],
      switches: {
        a: flag("append"),
        but: flag("button"),
        dec: flag("decoration"),
        fo: font,
        pos: { name: "position", type: "numeric[2]" },
        tit: { name: "title", type: "string" },
      },
    },
    {
      name: "choice",
      summary: "Lets the user pick a line, and stores its comma-separated values in the identifiers.",
      evidence: "documented",
      waits: true,
      partial: true,
      parameters: [
        { name: "title", type: "message" },
        { name: "identifiers", type: "generic", output: "update", rest: true },
      ],
      block: { kind: "text", optional: true },
      switches: {
        col: color("color"),
        d: numeric("default"),
        fil: { name: "filter", type: "string" },
        fo: font,
        h: numeric("height"),
        if: { name: "file", type: "file" },
        is: { name: "strings", type: "string[]" },
        l: flag("wholeLine"),
        ...masterMenus,
      },
    },
    {
      name: "hint",
      summary: "Shows a message until a hit in a graphic or alpha window, and runs the line of that mouse button.",
      evidence: "documented",
      waits: true,
      tracks: true,
      partial: true,
      parameters: [{ name: "menu", type: "menu", optional: true }],
      block: { kind: "menu", optional: true },
      switches: {
        aw: flag("alphaWindows"),
        bcol: color("background"),
        but: flag("buttons"),
        col: color("color"),
        cr: { name: "image", type: "file", extensions: imageExtensions },
        cur: { name: "cursor", type: "cursor" },
        e: { name: "echo", type: "generic", lazy: true },
        fcol: color("foreground"),
        fo: font,
        gw: flag("graphicWindows"),
        iw: { name: "window", type: "window" },
        ...masterMenus,
      },
    },
  ],
  unsupported: [
    { name: "info", kind: "command" },
    ...["choosecolor", "choosedir", "choosefile", "choosefiles", "choosefont"].map((name) => ({
      name,
      kind: "function" as const,
    })),
  ],
};
