import { findNamed } from "../../core/objects.js";
import { toRadians } from "../../data/angles.js";
import type { Color, ColorLike } from "../../paint/color.js";
import { checked, checkedColor, finite, notNegative, positive, reject } from "../checks.js";
import { DefinedStyle } from "./defined-style.js";
import { checkedMarkerstyle, checkedThickness, type Markerstyle } from "./markerstyle.js";
import { colorFor } from "./names.js";
import { checkedUnit, type SizeUnit } from "./units.js";

/** A marker on a line. With no style or height of its own it takes the defaults when it is drawn. */
export interface LineMarker {
  style?: Markerstyle;
  height?: number;
  /** In radians; from the direction of the line unless `absolute`. */
  angle: number;
  absolute: boolean;
}

/** One step of a repeating pattern. A length of Infinity stretches to the next vertex. */
export type Step = { kind: "dash" | "gap" | "dot"; length: number } | { kind: "marker"; length: 0; marker: LineMarker };

const VERTEX_KEYS = ["mv", "mi", "me", "mf", "ml"] as const;
/** Every vertex, the inner ones, either end, the first, the last. */
export type VertexChoice = (typeof VERTEX_KEYS)[number];

/** One of the parallel lines of a style. */
export interface Strand {
  /** Empty for a solid line. */
  steps: Step[];
  vertexMarkers: { at: VertexChoice; marker: LineMarker }[];
  color?: Color;
  thickness: number;
  /** To the right of the line, in the plane that `offsetPlane` names. */
  offset: number;
  offsetPlane: "XY" | "YZ" | "XZ";
  sizeUnits: SizeUnit;
}

function solidStrand(color?: Color): Strand {
  return { steps: [], vertexMarkers: [], color, thickness: 1, offset: 0, offsetPlane: "XY", sizeUnits: "M" };
}

export class Linestyle extends DefinedStyle<{ strands: Strand[] }> {
  readonly fireType = "linestyle";

  constructor(
    strands: Strand[] = [],
    /** The colour that was given in place of a style. */
    readonly plain?: Color,
  ) {
    super({ strands });
  }

  equals(other: unknown): boolean {
    return other === this || other === this.plain;
  }

  override toString(): string {
    return this.name || !this.plain ? super.toString() : this.plain.toString();
  }

  nullValue(): Linestyle {
    return noLinestyle;
  }
}

/** The style of an invisible edge. */
export const noLinestyle: Linestyle = /* @__PURE__ */ new Linestyle();

/** A line style, a colour that stands for a solid line, or the name of either. */
export type LinestyleLike = Linestyle | ColorLike;

/** One phrase of a strand. It has one key. */
export interface LinePhrase extends Partial<Record<"p" | "m" | "abs" | VertexChoice, boolean>> {
  d?: number;
  g?: number;
  ms?: Markerstyle | string;
  mh?: number;
  a?: number;
  col?: ColorLike;
  th?: number;
  o?: number;
  om?: string;
  su?: string;
}

function checkedPlane(name: string): Strand["offsetPlane"] {
  const plane = name.toUpperCase().replace("YX", "YZ");
  return plane === "XY" || plane === "YZ" || plane === "XZ" ? plane : reject(`om is XY, YZ or XZ, not '${name}'`);
}

const checkedLength = (length: number): number => (length === Infinity ? length : notNegative("A dash or gap", length));

function strandOf(phrases: readonly LinePhrase[]): Strand {
  const strand = solidStrand();
  const marker: LineMarker = { angle: 0, absolute: false };
  for (const phrase of phrases) {
    if (phrase.d !== undefined) strand.steps.push({ kind: "dash", length: checkedLength(phrase.d) });
    if (phrase.g !== undefined) strand.steps.push({ kind: "gap", length: checkedLength(phrase.g) });
    if (phrase.p) strand.steps.push({ kind: "dot", length: 0 });
    if (phrase.ms !== undefined) marker.style = checkedMarkerstyle(phrase.ms);
    if (phrase.mh !== undefined) marker.height = positive("A marker height", phrase.mh);
    if (phrase.a !== undefined) marker.angle = toRadians(finite("An angle", phrase.a));
    if (phrase.abs !== undefined) marker.absolute = phrase.abs;
    if (phrase.m) strand.steps.push({ kind: "marker", length: 0, marker: { ...marker } });
    for (const at of VERTEX_KEYS) if (phrase[at]) strand.vertexMarkers.push({ at, marker: { ...marker } });
    if (phrase.col !== undefined) strand.color = checkedColor(phrase.col);
    if (phrase.th !== undefined) strand.thickness = checkedThickness(phrase.th);
    if (phrase.o !== undefined) strand.offset = finite("An offset", phrase.o);
    if (phrase.om !== undefined) strand.offsetPlane = checkedPlane(phrase.om);
    if (phrase.su !== undefined) strand.sizeUnits = checkedUnit(phrase.su);
  }
  if (strand.steps.length > 0 && strand.steps.every((step) => step.length === 0))
    reject("A line pattern needs a dash or a gap that has a length");
  if (strand.steps.every((step) => step.kind === "dash")) strand.steps = [];
  return strand;
}

export function linestyle(strands: readonly (readonly LinePhrase[])[]): Linestyle {
  return checked(() => new Linestyle(strands.length > 0 ? strands.map(strandOf) : [solidStrand()])) ?? noLinestyle;
}

const solidLines = new WeakMap<Color, Linestyle>();

/** The line style that a colour stands for. */
export function solidLine(color: Color): Linestyle {
  if (color.isNull || color.isNoChange) return noLinestyle;
  if (!solidLines.has(color)) solidLines.set(color, new Linestyle([solidStrand(color)], color));
  return solidLines.get(color)!;
}

export function checkedLinestyle(like: LinestyleLike | undefined): Linestyle {
  const given = typeof like === "string" ? findNamed(like)?.value : like;
  if (given instanceof Linestyle) return given;
  const color = colorFor("linestyle", like as ColorLike | undefined);
  return color ? solidLine(color) : noLinestyle;
}

export function linestyleNamed(name: LinestyleLike): Linestyle {
  return checked(() => checkedLinestyle(name)) ?? noLinestyle;
}
