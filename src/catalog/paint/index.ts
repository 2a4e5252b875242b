import type { Area, MemberEntry } from "../entries.js";

/** For a `file` parameter that names an image. */
export const imageExtensions = ["ras", "png"];

const number: MemberEntry = { type: "numeric" };
const fixedNumber: MemberEntry = { type: "numeric", readOnly: true };
const style = { evidence: "documented", byName: true, copied: "forIdentifier", neverLocal: true } as const;

const paint: Area = {
  title: "Colours, fonts and cursors",
  module: "ui",
  commands: [
    {
      name: "color",
      summary: "Defines or redefines a colour from percentages of red, green and blue.",
      evidence: "documented",
      declares: true,
      result: "color",
      unpadded: true,
      parameters: [
        { name: "red", type: "numeric", optional: true },
        { name: "green", type: "numeric", optional: true },
        { name: "blue", type: "numeric", optional: true },
      ],
      switches: { hex: { name: "hex", type: "numeric" }, xc: { name: "x11", type: "word" } },
    },
    {
      name: "font",
      summary: "Defines or redefines a stroke font, or with -sys a font of the window system.",
      evidence: "documented",
      declares: true,
      result: "font",
      unpadded: true,
      parameters: [{ name: "name", type: "file", optional: true, extensions: ["fnt"] }],
      switches: { sys: { name: "system", type: "flag" }, var: { name: "variable", type: "flag" } },
    },
    {
      name: "cursor",
      summary: "Defines or redefines a pointer shape from an image and an optional mask.",
      evidence: "documented",
      declares: true,
      result: "cursor",
      parameters: [
        { name: "image", type: "file", extensions: imageExtensions },
        { name: "mask", type: "file", optional: true, extensions: imageExtensions },
      ],
      switches: {
        col: { name: "color", type: "color" },
        bcol: { name: "background", type: "color" },
        hot: { name: "hotSpot", type: "numeric[2]" },
      },
    },
  ],
  identifiers: [
    {
      name: "no_change",
      summary: "In place of a colour: keep what lies behind.",
      evidence: "documented",
      type: "color",
      readOnly: true,
    },
  ],
  types: [
    {
      ...style,
      name: "color",
      summary: "A colour. The X11 names are predefined.",
      typescript: "Color",
      nullValue: "noColor",
      from: { string: "colorNamed" },
      members: {
        red: number,
        green: number,
        blue: number,
        rgb: { type: "numeric[3]" },
        id: fixedNumber,
        index: fixedNumber,
      },
    },
    {
      ...style,
      name: "font",
      summary: "A fixed or scalable font. stdfont is predefined.",
      typescript: "Font",
      nullValue: "noFont",
      from: { string: "fontNamed" },
      members: {
        file: { type: "string" },
        id: fixedNumber,
        proportional: fixedNumber,
        resolution: fixedNumber,
        system: fixedNumber,
        variable: fixedNumber,
      },
    },
    {
      ...style,
      name: "cursor",
      summary: "A shape for the pointer.",
      typescript: "Cursor",
      nullValue: "noCursor",
      from: { string: "cursorNamed" },
      members: {
        background: { type: "color" },
        color: { type: "color" },
        height: fixedNumber,
        hot_spot: { type: "numeric[2]", readOnly: true },
        id: fixedNumber,
        image: { type: "string" },
        mask: { type: "string" },
        width: fixedNumber,
      },
    },
  ],
};

export const paintAreas: Area[] = [paint];
