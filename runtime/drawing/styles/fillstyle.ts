import { findNamed } from "../../core/objects.js";
import type { FileName } from "../../data/files.js";
import { noColor, type Color, type ColorLike } from "../../paint/color.js";
import { loadPicture } from "../../paint/images.js";
import type { Picture } from "../../paint/picture.js";
import { abandon, between, checked, checkedColor } from "../checks.js";
import { DefinedStyle } from "./defined-style.js";
import { checkedHatchstyle, Hatchstyle, noHatchstyle } from "./hatchstyle.js";
import { colorFor } from "./names.js";

export interface FillDefinition {
  color?: Color;
  hatch?: Hatchstyle;
  picture?: Picture;
  tileColor?: Color;
  alpha: number;
  transparent: boolean;
}

const EMPTY: FillDefinition = { alpha: 1, transparent: true };

export const checkedAlpha = (alpha: number): number => between("An alpha factor", alpha, 0, 1);

function checkedPicture(file: FileName | undefined): Picture | undefined {
  return file ? (loadPicture(file) ?? abandon()) : undefined;
}

export class Fillstyle extends DefinedStyle<FillDefinition> {
  readonly fireType = "fillstyle";

  constructor(
    definition = EMPTY,
    /** The colour or hatch style that was given in place of a fill style. */
    readonly plain?: Color | Hatchstyle,
  ) {
    super(definition);
  }

  get color(): Color {
    return this.definition.color ?? noColor;
  }
  set color(like: ColorLike) {
    this.revise(() => ({ color: checkedColor(like) }));
  }

  get hatch(): Hatchstyle {
    return this.definition.hatch ?? noHatchstyle;
  }
  set hatch(like: Hatchstyle | string) {
    this.revise(() => ({ hatch: checkedHatchstyle(like) }));
  }

  get image(): string {
    return this.definition.picture?.name ?? "";
  }
  set image(file: string) {
    this.revise(() => ({ picture: checkedPicture(file) }));
  }

  get tile_color(): Color {
    return this.definition.tileColor ?? noColor;
  }
  set tile_color(like: ColorLike) {
    this.revise(() => ({ tileColor: checkedColor(like) }));
  }

  get alpha(): number {
    return this.definition.alpha;
  }
  set alpha(alpha: number) {
    this.revise(() => ({ alpha: checkedAlpha(alpha) }));
  }

  get transparent(): number {
    return Number(this.definition.transparent);
  }
  set transparent(on: number) {
    this.revise(() => ({ transparent: on !== 0 }));
  }

  equals(other: unknown): boolean {
    return (
      other === this || (this.plain !== undefined && (other instanceof Fillstyle ? other.plain : other) === this.plain)
    );
  }

  override toString(): string {
    return this.name || !this.plain ? super.toString() : this.plain.toString();
  }

  nullValue(): Fillstyle {
    return noFillstyle;
  }
}

export const noFillstyle: Fillstyle = /* @__PURE__ */ new Fillstyle();

/** A fill style, a colour or hatch style that stands for one, or the name of any of them. */
export type FillLike = Fillstyle | Hatchstyle | ColorLike;

export interface FillstyleOptions {
  color?: ColorLike;
  hatch?: Hatchstyle | string;
  /** An image that is repeated over the area. */
  image?: FileName;
  /** For the set pixels of a monochrome image. */
  tileColor?: ColorLike;
  alpha?: number;
  transparent?: boolean;
}

export function fillstyle(options: FillstyleOptions = {}): Fillstyle {
  const definition = checked(() => ({
    color: checkedColor(options.color),
    hatch: checkedHatchstyle(options.hatch),
    picture: checkedPicture(options.image),
    tileColor: checkedColor(options.tileColor),
    alpha: checkedAlpha(options.alpha ?? 1),
    transparent: options.transparent ?? true,
  }));
  return definition ? new Fillstyle(definition) : noFillstyle;
}

/** Undefined stands for no fill. */
export function checkedFill(like: FillLike | undefined): Fillstyle | undefined {
  const given = typeof like === "string" ? findNamed(like)?.value : like;
  if (given instanceof Fillstyle) return given.isNull ? undefined : given;
  if (given instanceof Hatchstyle) return given.isNull ? undefined : new Fillstyle({ ...EMPTY, hatch: given }, given);
  const color = colorFor("fillstyle, hatchstyle", like as ColorLike | undefined);
  return color && new Fillstyle({ ...EMPTY, color }, color);
}

export function fillstyleNamed(name: FillLike): Fillstyle {
  return checked(() => checkedFill(name)) ?? noFillstyle;
}
