import { toRadians } from "../../data/angles.js";
import type { Color, ColorLike } from "../../paint/color.js";
import { styleNamed } from "../../paint/style.js";
import { checked, checkedColor, finite, positive, reject, resolved } from "../checks.js";
import { checkedLinestyle, type Linestyle, type LinestyleLike } from "./linestyle.js";
import { StrandedStyle } from "./stranded-style.js";
import { checkedUnit, type SizeUnit } from "./units.js";

/** A family of parallel lines. */
export interface Hatching {
  /** In radians. */
  angle: number;
  gap: number;
  offset: number;
  color?: Color;
  style?: Linestyle;
  sizeUnits: SizeUnit;
}

export class Hatchstyle extends StrandedStyle<Hatching> {
  readonly fireType = "hatchstyle";

  nullValue(): Hatchstyle {
    return noHatchstyle;
  }
}

export const noHatchstyle: Hatchstyle = /* @__PURE__ */ new Hatchstyle();

/** One phrase of a family. It has one key. */
export interface HatchPhrase {
  a?: number;
  g?: number;
  o?: number;
  col?: ColorLike;
  ls?: LinestyleLike;
  su?: string;
}

function hatchingOf(phrases: readonly HatchPhrase[]): Hatching {
  const { a = 0, g, o, su = "M" }: HatchPhrase = Object.assign({}, ...phrases);
  const gap = positive("A hatch spacing", g ?? reject("Each line of a hatchstyle needs a spacing, g"));
  const look = phrases.findLast((phrase) => "col" in phrase || "ls" in phrase);
  return {
    angle: toRadians(finite("An angle", a)),
    gap,
    offset: finite("An offset", o ?? gap),
    color: checkedColor(look?.col),
    style: look?.ls === undefined ? undefined : checkedLinestyle(look.ls),
    sizeUnits: checkedUnit(su),
  };
}

export function hatchstyle(families: readonly (readonly HatchPhrase[])[]): Hatchstyle {
  return checked(() => new Hatchstyle(families.map(hatchingOf))) ?? noHatchstyle;
}

export function checkedHatchstyle(like: Hatchstyle | string | undefined): Hatchstyle | undefined {
  return resolved(like, styleNamed("hatchstyle", like));
}

export function hatchstyleNamed(name: string): Hatchstyle {
  return checked(() => checkedHatchstyle(name)) ?? noHatchstyle;
}
