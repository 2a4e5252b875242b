import { fail } from "../../core/errors.js";
import { listOf } from "../../core/lists.js";
import type { FileName } from "../../data/files.js";
import { noColor, type Color, type ColorLike } from "../../paint/color.js";
import { noFont, resolveFont, type Font, type FontLike } from "../../paint/font.js";
import { loadPicture } from "../../paint/images.js";
import type { Picture } from "../../paint/picture.js";
import { styleNamed } from "../../paint/style.js";
import { abandon, checked, checkedColor, finite, notNegative, reject, resolved, whole } from "../checks.js";
import { DefinedStyle, predefinedStyle } from "./defined-style.js";
import { LAST_SYSTEM_MARKER } from "./system-markers.js";
import { checkedOutline } from "./textstyle.js";
import { checkedUnit, type SizeUnit } from "./units.js";

const MOST_PARTS = 4;
const PLUS = 2;
const STAR = 7;

export interface MarkerDefinition {
  /** A character of the font, or with no font a system marker. */
  index: number;
  font?: Font;
  picture?: Picture;
  /** For a composite. */
  parts?: readonly Markerstyle[];
  color?: Color;
  fill?: Color;
  fixedFill: boolean;
  thickness: number;
  sizeUnits: SizeUnit;
  outline: number;
  /** Overrides that of the image file. */
  hotSpot?: readonly [number, number];
  transparent: boolean;
}

const PLAIN: MarkerDefinition = {
  index: PLUS,
  fixedFill: false,
  thickness: 1,
  sizeUnits: "M",
  outline: 0,
  transparent: true,
};

function checkedIndex(index: number, font: Font | undefined): number {
  return font ? whole("A character code", index, 0, 0x10ffff) : whole("A system marker", index, 1, LAST_SYSTEM_MARKER);
}

function checkedHotSpot(given: readonly number[]): MarkerDefinition["hotSpot"] {
  if (given.length !== 2) reject(`A hot spot is 2 numbers, not ${given.length}`);
  const [x, y] = given.map((coordinate) => finite("A hot spot", coordinate));
  return x === -1 && y === -1 ? undefined : [x, y];
}

const checkedFont = (like: FontLike | undefined): Font | undefined => resolved(like, resolveFont(like, "scalable"));
export const checkedThickness = (thickness: number): number => notNegative("A thickness", thickness);

export class Markerstyle extends DefinedStyle<MarkerDefinition> {
  readonly fireType = "markerstyle";

  constructor(definition = PLAIN) {
    super(definition);
  }

  get index(): number {
    return this.definition.index;
  }
  set index(index: number) {
    this.revise(() => ({ index: checkedIndex(index, this.definition.font) }));
  }

  get font(): Font {
    return this.definition.font ?? noFont;
  }
  set font(like: FontLike) {
    this.revise(() => ({ font: checkedFont(like) }));
  }

  get color(): Color {
    return this.definition.color ?? noColor;
  }
  set color(like: ColorLike) {
    this.revise(() => ({ color: checkedColor(like) }));
  }

  get fill(): Color {
    return this.definition.fill ?? noColor;
  }
  set fill(like: ColorLike) {
    this.revise(() => ({ fill: checkedColor(like) }));
  }

  get fixed_fill(): number {
    return Number(this.definition.fixedFill);
  }
  set fixed_fill(on: number) {
    this.revise(() => ({ fixedFill: on !== 0 }));
  }

  get thickness(): number {
    return this.definition.thickness;
  }
  set thickness(thickness: number) {
    this.revise(() => ({ thickness: checkedThickness(thickness) }));
  }

  get size_units(): SizeUnit {
    return this.definition.sizeUnits;
  }
  set size_units(letter: string) {
    this.revise(() => ({ sizeUnits: checkedUnit(letter) }));
  }

  get outline(): number {
    return this.definition.outline;
  }
  set outline(mode: number) {
    this.revise(() => ({ outline: checkedOutline(mode) }));
  }

  get image(): string {
    return this.definition.picture?.name ?? "";
  }
  set image(file: string) {
    this.revise(() => ({ picture: file === "" ? undefined : (loadPicture(file) ?? abandon()) }));
  }

  get hot_spot(): number[] {
    return [...(this.definition.hotSpot ?? [-1, -1])];
  }
  set hot_spot(spot: number | readonly number[]) {
    this.revise(() => ({ hotSpot: checkedHotSpot(typeof spot === "number" ? [spot, this.hot_spot[1]] : spot) }));
  }

  get transparent(): number {
    return Number(this.definition.transparent);
  }
  set transparent(on: number) {
    this.revise(() => ({ transparent: on !== 0 }));
  }

  override redefine(definition: Markerstyle): void {
    if (isPartOf(this, definition)) fail(`The markerstyle ${this.name} cannot be a part of itself`);
    else super.redefine(definition);
  }

  nullValue(): Markerstyle {
    return noMarkerstyle;
  }
}

function isPartOf(part: Markerstyle, composite: Markerstyle): boolean {
  return composite.definition.parts?.some((inner) => inner === part || isPartOf(part, inner)) ?? false;
}

export const noMarkerstyle: Markerstyle = /* @__PURE__ */ new Markerstyle();

export interface MarkerstyleOptions {
  /** Makes a composite of up to four styles; the other options then do not count. */
  parts?: Markerstyle | string | readonly (Markerstyle | string)[];
  image?: FileName;
  index?: number;
  /** With a font, the index as a character. */
  character?: string;
  font?: FontLike;
  color?: ColorLike;
  fill?: ColorLike;
  thickness?: number;
  sizeUnits?: string;
  outline?: number;
  hotSpot?: readonly number[];
  transparent?: boolean;
}

function composite(given: (Markerstyle | string)[]): Partial<MarkerDefinition> {
  if (given.length > MOST_PARTS)
    reject(`A composite markerstyle has at most ${MOST_PARTS} sub-styles, not ${given.length}`);
  return { parts: given.map((part) => checkedMarkerstyle(part) ?? reject("A sub-style is undefined")) };
}

function imageMarker(file: FileName, { hotSpot, transparent = true }: MarkerstyleOptions): Partial<MarkerDefinition> {
  const picture = loadPicture(file) ?? abandon();
  return { picture, index: 0, hotSpot: hotSpot && checkedHotSpot(hotSpot), transparent };
}

function strokeMarker(options: MarkerstyleOptions): Partial<MarkerDefinition> {
  const font = checkedFont(options.font);
  const index = font ? (options.character?.codePointAt(0) ?? options.index ?? 43) : (options.index ?? PLUS);
  return {
    font,
    index: checkedIndex(index, font),
    fill: checkedColor(options.fill),
    thickness: checkedThickness(options.thickness ?? 1),
  };
}

export function markerstyle(options: MarkerstyleOptions = {}): Markerstyle {
  const { image } = options;
  const definition = checked(() => {
    if (options.parts !== undefined) return composite(listOf(options.parts));
    return {
      ...(image ? imageMarker(image, options) : strokeMarker(options)),
      color: checkedColor(options.color),
      sizeUnits: checkedUnit(options.sizeUnits ?? (image ? "P" : "M")),
      outline: checkedOutline(options.outline ?? 0),
    };
  });
  return definition ? new Markerstyle({ ...PLAIN, ...definition }) : noMarkerstyle;
}

export const plusMarker = (): Markerstyle => predefinedStyle("mk_plus", () => new Markerstyle());
const starMarker = (): Markerstyle => predefinedStyle("mk_star", () => markerstyle({ index: STAR }));

function predefinedMarker(name: string): Markerstyle | undefined {
  return name === "mk_plus" ? plusMarker() : name === "mk_star" ? starMarker() : undefined;
}

export function checkedMarkerstyle(like: Markerstyle | string | undefined): Markerstyle | undefined {
  return resolved(like, styleNamed("markerstyle", like, predefinedMarker));
}

export function markerstyleNamed(name: string): Markerstyle {
  return checked(() => checkedMarkerstyle(name)) ?? noMarkerstyle;
}
