import type { Area, CommandEntry, ParameterEntry, SwitchEntry } from "../entries.js";
import { imageExtensions } from "../paint/index.js";
import { color, flag, font, numeric } from "./creator-switches.js";

type SwitchList = Record<string, SwitchEntry>;

const word = (name: string): SwitchEntry => ({ name, type: "word" });

const look: SwitchList = { bc: color("background"), fo: font, tc: color("textColor") };

const placing: SwitchList = {
  dim: { name: "size", type: "numeric[]" },
  eb: flag("extendBottom"),
  er: flag("extendRight"),
  gh: flag("ghosted"),
  h: numeric("height"),
  inv: flag("invisible"),
  j: word("justify"),
  link: word("link"),
  pj: word("corner"),
  w: numeric("width"),
  x: numeric("x"),
  y: numeric("y"),
};

const shared: SwitchList = {
  ...look,
  ...placing,
  head: { name: "heading", type: "string" },
  tt: { name: "tooltip", type: "string" },
};

const oneImage: SwitchEntry = { name: "image", type: "file", extensions: imageExtensions };
const imaging: SwitchList = {
  cam: numeric("cameo"),
  cr: oneImage,
  fc: color("foreground"),
  res: numeric("scale"),
  th: numeric("frame"),
};
const manyImages: SwitchList = { ...imaging, cr: { ...oneImage, type: "file[]", oneOrMany: true } };

const choosing: SwitchList = { d: numeric("initial"), t: { name: "texts", type: "string[]" } };
const typing: SwitchList = { c: numeric("characters"), lim: numeric("limit") };

const label: ParameterEntry[] = [{ name: "label", type: "string", optional: true }];
const labels: ParameterEntry[] = [{ name: "labels", type: "string[]", option: true, rest: true }];
const range: ParameterEntry[] = [
  { name: "start", type: "numeric" },
  { name: "finish", type: "numeric" },
  { name: "value", type: "numeric", option: true },
];

/** A kind whose page in the manual is known only in part. */
function kind(name: string, summary: string, parameters: ParameterEntry[], switches: SwitchList): CommandEntry {
  const runtime = name.replace(/_(.)/, (_, letter: string) => letter.toUpperCase());
  return {
    name,
    summary,
    evidence: "documented",
    runtime,
    parameters,
    unpadded: parameters === label,
    switches: { ...shared, ...switches },
    partial: true,
  };
}

function group(name: string, summary: string): CommandEntry {
  const switches = {
    ...look,
    cr: oneImage,
    eq: flag("equal"),
    full: flag("full"),
    g: numeric("gap"),
    j: word("justify"),
  };
  return { name, summary, evidence: "documented", block: { kind: "panels" }, switches };
}

const panels: CommandEntry[] = [
  group("row", "Sets sub-panels side by side."),
  group("column", "Sets sub-panels one below another."),
  {
    name: "gap",
    summary: "Sets the distance between the sub-panels on either side.",
    evidence: "documented",
    parameters: [{ name: "pixels", type: "numeric" }],
  },
  {
    ...kind("button", "A push button with text or an image.", label, {
      ...manyImages,
      bor: numeric("border"),
      mul: flag("multiple"),
    }),
    partial: false,
  },
  {
    ...kind("options", "A menu of text or image options that shows the chosen one.", labels, {
      ...manyImages,
      ...choosing,
      c: numeric("characters"),
      h: numeric("rows"),
      v: flag("vertical"),
      w: numeric("columns"),
    }),
    partial: false,
  },
  {
    ...kind("dial", "A round scale with an arm that the user turns.", range, {
      ...imaging,
      a1: numeric("startAngle"),
      a2: numeric("finishAngle"),
      cx: numeric("centerX"),
      cy: numeric("centerY"),
      dp: numeric("decimals"),
      fra: flag("framed"),
      icol: color("indicatorColor"),
      ith: numeric("indicatorThickness"),
      ng: numeric("graduations"),
      num: { name: "numbers", type: "numeric[]" },
      out: flag("outputOnly"),
      r: numeric("radius"),
    }),
    partial: false,
  },
  kind("label", "Fixed text, or an image.", label, { ...manyImages, mul: flag("multiple") }),
  kind("text", "An input box of one or many lines.", [{ name: "text", type: "string", option: true }], {
    ...typing,
    max: numeric("maxLines"),
    r: numeric("rows"),
    ww: flag("wordWrap"),
  }),
  kind("combo_box", "An input box with a menu of ready texts.", labels, {
    ...typing,
    d: { name: "text", type: "string" },
  }),
  kind("check_button", "An on-off toggle.", label, imaging),
  kind("radio_box", "Options of which one at most is on.", labels, {
    ...manyImages,
    ...choosing,
    fra: flag("framed"),
    g: numeric("gap"),
    h: flag("horizontal"),
  }),
  kind("list", "A scrolling list of options.", labels, {
    ...choosing,
    c: numeric("characters"),
    g: numeric("gap"),
    mul: flag("multiple"),
    r: numeric("rows"),
  }),
  kind("slider", "A knob on a track.", range, {
    dp: numeric("decimals"),
    out: flag("outputOnly"),
    v: flag("vertical"),
  }),
  kind("progress", "A bar that shows how far something has got.", range, {
    dp: numeric("decimals"),
    icol: color("indicatorColor"),
    v: flag("vertical"),
  }),
  kind("clock", "The time of day, with hands or in digits.", [], {
    df: numeric("dateFormat"),
    dig: flag("digital"),
    fra: flag("framed"),
    icol: color("indicatorColor"),
  }),
  {
    ...kind(
      "log",
      "A listing that only the macro writes to.",
      [{ name: "file", type: "file", option: true, made: true }],
      {
        c: numeric("characters"),
        keep: flag("keep"),
        r: numeric("rows"),
      },
    ),
    runtime: "logPanel",
  },
  {
    ...kind("separator", "A rule across its row or column.", [], {}),
    switches: { ...placing, bc: color("background") },
    evidence: "assumed",
  },
  { ...kind("sash", "A divider that the user can drag.", [], {}), switches: placing, partial: false },
  {
    ...kind("window", "Room for a sub-window.", [{ name: "size", type: "numeric[]", option: true, rest: true }], {}),
    switches: { ...placing, sc: flag("scrollbars") },
    runtime: "emptyWindow",
  },
];

export const panelsArea: Area = { title: "Sub-panels", module: "ui", panels };
