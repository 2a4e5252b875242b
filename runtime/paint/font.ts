import { fail, failWith } from "../core/errors.js";
import { findFile, type FileName } from "../data/files.js";
import { unsetVariableIn } from "../data/folders.js";
import { programState } from "../lifetime/state.js";
import { systemFace, type Face } from "./font-face.js";
import { Style, styleNamed } from "./style.js";

/** A font, or the name of one. */
export type FontLike = Font | string;

export class Font extends Style {
  readonly fireType = "font";

  constructor(
    private source = "",
    /** 1 for a font of the window system, 0 for one of Fire's stroke fonts. */
    readonly system = 0,
    /** 1 if it can be drawn at any size and angle. */
    readonly variable = 1,
  ) {
    super();
  }

  /** A font that was defined with no file is looked up by its own name. */
  get file(): string {
    return this.source || this.name;
  }
  set file(name: string) {
    if (name === "") fail("A font needs a file name or a system name");
    else if (this.system || isAvailable(name)) this.change(() => (this.source = name));
  }

  get proportional(): number {
    return this.system && this.face.family.endsWith("monospace") ? 0 : 1;
  }

  /** The height of its design box: pixels for a system font, and the grid of the stroke fonts. */
  get resolution(): number {
    return this.system ? Math.round(this.face.pixels) : 32;
  }

  get face(): Face {
    return systemFace(this.system ? this.file : "Helvetica");
  }

  /** The value of CSS's `font`. */
  get css(): string {
    const { family, pixels, bold, italic } = this.face;
    return `${italic ? "italic " : ""}${bold ? "bold " : ""}${pixels}px ${family}`;
  }

  /** For a stroke font, its file's name in lower case with no folder or extension. */
  get strokeFace(): string {
    return this.system ? "" : this.file.replace(/^.*[/\\]|\.[^./\\]*$/g, "").toLowerCase();
  }

  override copy(): this {
    const copy = super.copy();
    copy.source = this.file;
    return copy;
  }

  fromText(name: string): Font {
    return fontNamed(name);
  }

  nullValue(): Font {
    return noFont;
  }
}

export const noFont: Font = /* @__PURE__ */ new Font();

export interface FontOptions {
  /** The name is that of a window-system font, not of a stroke font's file. */
  system?: boolean;
  /** With `system`: it is scalable. */
  variable?: boolean;
}

/** Fire's own fonts, which are in its installation and mostly have Hershey's names. No font file is ever read. */
const SUPPLIED_FONT =
  /^\$MX|^(stdfont|(roman|italic|script|greek|cyril)[a-z]{0,2}|goth[a-z]{2,3}|(sim|du|com|tri)plex)(\.fnt)?$/i;

function isAvailable(file: string): boolean {
  if (SUPPLIED_FONT.test(file) || findFile(file, ["fnt"]) !== undefined) return true;
  const cause = unsetVariableIn(file);
  return failWith(false, `There is no font file ${file}${cause ? `: ${cause}` : ""}`);
}

export function font(options?: FontOptions): Font;
export function font(name: FileName | undefined, options?: FontOptions): Font;
export function font(first?: FileName | FontOptions, second?: FontOptions): Font {
  if (typeof first === "object" && "fireType" in first)
    return failWith(noFont, "A font is chosen by its name, and cannot be read from a blob");
  const { system = false, variable = false } = (typeof first === "object" ? first : second) ?? {};
  if (!system && typeof first === "string" && !isAvailable(first)) return noFont;
  return new Font(typeof first === "string" ? first : "", Number(system), Number(variable || !system));
}

const fonts = /* @__PURE__ */ programState(() => ({ standard: undefined as Font | undefined }));

function predefinedFont(name: string): Font | undefined {
  if (name !== "stdfont") return undefined;
  return (fonts.standard ??= Object.assign(new Font(), { name }));
}

/** Undefined for no font, and after the error for an unknown name or a font of the wrong kind. */
export function resolveFont(like: FontLike | null | undefined, need?: "fixed" | "scalable"): Font | undefined {
  const found = styleNamed("font", like, predefinedFont);
  if (!found || !need || (need === "fixed" ? found.system : found.variable)) return found;
  return failWith(undefined, `A ${need} font is needed here, and ${found.name || found.file} is not one`);
}

/** The font identifier, or else the predefined font, of this name. */
export function fontNamed(name: string): Font {
  return resolveFont(name) ?? noFont;
}
