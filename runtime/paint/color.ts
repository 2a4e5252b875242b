import { fail, failWith } from "../core/errors.js";
import { ns } from "../core/text.js";
import { programState } from "../lifetime/state.js";
import { Style, styleNamed } from "./style.js";
import { bytesOfHex, x11Color, type Bytes } from "./x11-colors.js";

/** A colour, or the name of one. */
export type ColorLike = Color | string;

function areComponents(components: readonly number[]): boolean {
  const wrong = components.find((component) => !(component >= 0 && component <= 100));
  return wrong === undefined || failWith(false, `A color component must be from 0 to 100, not ${ns(wrong)}`);
}

export class Color extends Style {
  readonly fireType = "color";

  constructor(
    private components: readonly number[] = [0, 0, 0],
    /** `no_change`: whatever lies behind shows through. */
    readonly isNoChange = false,
  ) {
    super();
  }

  get red(): number {
    return this.components[0];
  }
  set red(value: number) {
    this.rgb = [value, this.green, this.blue];
  }

  get green(): number {
    return this.components[1];
  }
  set green(value: number) {
    this.rgb = [this.red, value, this.blue];
  }

  get blue(): number {
    return this.components[2];
  }
  set blue(value: number) {
    this.rgb = [this.red, this.green, value];
  }

  get rgb(): number[] {
    return [...this.components];
  }
  set rgb(value: number | readonly number[]) {
    const components = typeof value === "number" ? [value, this.green, this.blue] : [...value];
    if (this === no_change) fail("no_change has no components to assign");
    else if (components.length !== 3) fail(`A color has 3 components, not ${components.length}`);
    else if (areComponents(components)) this.change(() => (this.components = components));
  }

  /** There is no colour map, so this is the pixel value of a true-colour screen: 0xRRGGBB. */
  get index(): number {
    const [red, green, blue] = this.bytes;
    return (red << 16) | (green << 8) | blue;
  }

  get bytes(): Bytes {
    const [red, green, blue] = this.components.map((component) => Math.round((component * 255) / 100));
    return [red, green, blue];
  }

  get css(): string {
    return this.isNoChange ? "transparent" : `#${this.index.toString(16).padStart(6, "0")}`;
  }

  /** Also true of its name. An entity with no colour of its own counts as `no_change`. */
  equals(other: unknown): boolean {
    if (typeof other === "string") return other.toLowerCase() === this.name.toLowerCase();
    if (!(other instanceof Color)) return false;
    const [isUnset, otherIsUnset] = [this, other].map((each) => each.isNull || each.isNoChange);
    return isUnset || otherIsUnset ? isUnset === otherIsUnset : this.index === other.index;
  }

  fromText(name: string): Color {
    return colorNamed(name);
  }

  nullValue(): Color {
    return noColor;
  }
}

export const noColor: Color = /* @__PURE__ */ new Color();

/** Whatever lies behind shows through. */
export const no_change: Color = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new Color([0, 0, 0], true), {
  name: "no_change",
});

function colorOfBytes(bytes: Bytes): Color {
  return new Color(bytes.map((byte) => (byte * 100) / 255));
}

export interface ColorOptions {
  /** 0xRRGGBB. */
  hex?: number;
  /** The name of an X11 colour. */
  x11?: string;
}

/** Defines a colour from percentages of red, green and blue, or from the options. */
export function color(options: ColorOptions): Color;
export function color(red: number | undefined, options: ColorOptions): Color;
export function color(red: number | undefined, green: number | undefined, options: ColorOptions): Color;
export function color(red?: number, green?: number, blue?: number, options?: ColorOptions): Color;
export function color(...given: (number | ColorOptions | undefined)[]): Color {
  const { hex, x11 } = given.find((argument) => typeof argument === "object") ?? {};
  if (x11 !== undefined) {
    const bytes = x11Color(x11);
    return bytes ? colorOfBytes(bytes) : failWith(noColor, `There is no X11 color named ${x11}`);
  }
  if (hex !== undefined) {
    if (Number.isInteger(hex) && hex >= 0 && hex <= 0xffffff) return colorOfBytes(bytesOfHex(hex));
    return failWith(noColor, `-hex must be a whole number from 0 to 0xFFFFFF, not ${ns(hex)}`);
  }
  const components = [given[0], given[1], given[2]].map((argument) => (typeof argument === "number" ? argument : 0));
  return areComponents(components) ? new Color(components) : noColor;
}

const colors = /* @__PURE__ */ programState(() => ({ predefined: new Map<string, Color>() }));

function predefinedColor(name: string): Color | undefined {
  const known = name === "no_change" ? no_change : colors.predefined.get(name);
  if (known) return known;
  const bytes = x11Color(name);
  if (!bytes) return undefined;
  // The one colour that the manual is known to give another value than X11 does.
  const made = Object.assign(name === "brown" ? new Color([60, 20, 20]) : colorOfBytes(bytes), { name });
  colors.predefined.set(name, made);
  return made;
}

/** Undefined for no colour, and after the error for an unknown name. */
export function resolveColor(like: ColorLike | null | undefined): Color | undefined {
  return styleNamed("color", like, predefinedColor);
}

export function cssColor(like: ColorLike | null | undefined): string | undefined {
  return resolveColor(like)?.css;
}

/** The colour identifier, or else the predefined colour, of this name. */
export function colorNamed(name: string): Color {
  return resolveColor(name) ?? noColor;
}
