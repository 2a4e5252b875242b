import { fromRadians, toRadians } from "../../data/angles.js";
import { noColor, type Color, type ColorLike } from "../../paint/color.js";
import { noFont, resolveFont, type Font, type FontLike } from "../../paint/font.js";
import { styleNamed } from "../../paint/style.js";
import { between, checked, checkedColor, finite, positive, reject, resolved, whole } from "../checks.js";
import { DefinedStyle, predefinedStyle } from "./defined-style.js";
import { checkedPath, textPaths, type TextPath } from "./text-path.js";
import { checkedUnit, type SizeUnit } from "./units.js";

export interface TextDefinition {
  font?: Font;
  color?: Color;
  /** How the lines of a text line up: at their beginning, middle or end. */
  alignment: "B" | "M" | "E";
  gap: number;
  ratio: number;
  /** In radians. */
  slant: number;
  outline: number;
  sizeUnits: SizeUnit;
  xAdjust: number;
  yAdjust: number;
  absolute: boolean;
  path: TextPath;
}

const PLAIN: TextDefinition = {
  alignment: "B",
  gap: 0.5,
  ratio: 1,
  slant: 0,
  outline: 0,
  sizeUnits: "M",
  xAdjust: 0,
  yAdjust: 0,
  absolute: false,
  path: "LtoR",
};

function checkedAlignment(letter: string): TextDefinition["alignment"] {
  if (/^[BME]$/i.test(letter)) return letter.toUpperCase() as TextDefinition["alignment"];
  return reject(`A text alignment is B, M or E, not '${letter}'`);
}

function checkedSlant(angle: number): number {
  const radians = toRadians(angle);
  return Math.abs(radians) < Math.PI / 2 ? radians : reject("A slant must be less than a right angle");
}

const checkedRatio = (ratio: number): number => between("A text ratio", positive("A text ratio", ratio), 0, 100);
export const checkedOutline = (mode: number): number => whole("An outline mode", mode, 0, 5);

export class Textstyle extends DefinedStyle<TextDefinition> {
  readonly fireType = "textstyle";

  constructor(definition = PLAIN) {
    super(definition);
  }

  /** Its font has one size and cannot be turned. */
  get isFixed(): boolean {
    return this.definition.font?.variable === 0;
  }

  get font(): Font {
    return this.definition.font ?? noFont;
  }
  set font(like: FontLike) {
    this.revise(() => ({ font: resolved(like, resolveFont(like, this.isFixed ? "fixed" : "scalable")) }));
  }

  get color(): Color {
    return this.definition.color ?? noColor;
  }
  set color(like: ColorLike) {
    this.revise(() => ({ color: checkedColor(like) }));
  }

  get alignment(): string {
    return this.definition.alignment;
  }
  set alignment(letter: string) {
    this.revise(() => ({ alignment: checkedAlignment(letter) }));
  }

  get gap(): number {
    return this.definition.gap;
  }
  set gap(gap: number) {
    this.revise(() => ({ gap: finite("A line gap", gap) }));
  }

  get ratio(): number {
    return this.definition.ratio;
  }
  set ratio(ratio: number) {
    this.revise(() => ({ ratio: checkedRatio(ratio) }));
  }

  get slant(): number {
    return fromRadians(this.definition.slant);
  }
  set slant(angle: number) {
    this.revise(() => ({ slant: checkedSlant(angle) }));
  }

  get outline(): number {
    return this.definition.outline;
  }
  set outline(mode: number) {
    this.revise(() => ({ outline: checkedOutline(mode) }));
  }

  get size_units(): SizeUnit {
    return this.isFixed ? "P" : this.definition.sizeUnits;
  }
  set size_units(letter: string) {
    this.revise(() => ({ sizeUnits: checkedUnit(letter) }));
  }

  get x_adjust(): number {
    return this.definition.xAdjust;
  }
  set x_adjust(offset: number) {
    this.revise(() => ({ xAdjust: finite("A text offset", offset) }));
  }

  get y_adjust(): number {
    return this.definition.yAdjust;
  }
  set y_adjust(offset: number) {
    this.revise(() => ({ yAdjust: finite("A text offset", offset) }));
  }

  get abs_adjust(): number {
    return Number(this.definition.absolute);
  }
  set abs_adjust(on: number) {
    this.revise(() => ({ absolute: on !== 0 }));
  }

  get path(): string {
    return this.definition.path;
  }
  set path(path: string) {
    this.revise(() => ({ path: path === "" ? textPaths.standard : checkedPath(path) }));
  }

  nullValue(): Textstyle {
    return noTextstyle;
  }
}

export const noTextstyle: Textstyle = /* @__PURE__ */ new Textstyle();

export interface TextstyleOptions {
  font?: FontLike;
  color?: ColorLike;
  alignment?: string;
  /** The space between lines, as a multiple of the height. */
  gap?: number;
  /** Width over height. */
  ratio?: number;
  slant?: number;
  outline?: number;
  sizeUnits?: string;
  xAdjust?: number;
  yAdjust?: number;
  /** The adjustments are in size units, not multiples of the height. */
  absolute?: boolean;
}

export function textstyle(options: TextstyleOptions = {}): Textstyle {
  const definition = checked(() => ({
    font: resolved(options.font, resolveFont(options.font)),
    color: checkedColor(options.color),
    alignment: checkedAlignment(options.alignment ?? PLAIN.alignment),
    gap: finite("A line gap", options.gap ?? PLAIN.gap),
    ratio: checkedRatio(options.ratio ?? PLAIN.ratio),
    slant: checkedSlant(options.slant ?? 0),
    outline: checkedOutline(options.outline ?? 0),
    sizeUnits: checkedUnit(options.sizeUnits ?? PLAIN.sizeUnits),
    xAdjust: finite("A text offset", options.xAdjust ?? 0),
    yAdjust: finite("A text offset", options.yAdjust ?? 0),
    absolute: options.absolute ?? false,
    path: textPaths.standard,
  }));
  return definition ? new Textstyle(definition) : noTextstyle;
}

export function standardTextstyle(): Textstyle {
  return predefinedStyle("stdtext", () => new Textstyle({ ...PLAIN, font: resolveFont("stdfont") }));
}

export function checkedTextstyle(like: Textstyle | string | undefined): Textstyle | undefined {
  return resolved(
    like,
    styleNamed("textstyle", like, (name) => (name === "stdtext" ? standardTextstyle() : undefined)),
  );
}

export function textstyleNamed(name: string): Textstyle {
  return checked(() => checkedTextstyle(name)) ?? noTextstyle;
}
