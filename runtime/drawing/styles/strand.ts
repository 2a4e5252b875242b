/** One of the parallel lines of a line style. */
import { toRadians } from "../../data/angles.js";
import type { Color, ColorLike } from "../../paint/color.js";
import { checkedColor, finite, notNegative, positive, reject } from "../checks.js";
import { checkedMarkerstyle, checkedThickness, type Markerstyle } from "./markerstyle.js";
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

type VertexMarker = { kind: "vertex"; at: VertexChoice; marker: LineMarker };

export type Segment = Step | VertexMarker;

export interface Strand {
  /** As they were defined. */
  segments: Segment[];
  /** The segments that repeat; none for a solid line. */
  steps: Step[];
  vertexMarkers: VertexMarker[];
  color?: Color;
  thickness: number;
  /** To the right of the line, in the plane that `offsetPlane` names. */
  offset: number;
  offsetPlane: "XY" | "YZ" | "XZ";
  sizeUnits: SizeUnit;
}

export function solidStrand(color?: Color): Strand {
  return { ...patternOf([]), color, thickness: 1, offset: 0, offsetPlane: "XY", sizeUnits: "M" };
}

export function patternOf(segments: Segment[]): Pick<Strand, "segments" | "steps" | "vertexMarkers"> {
  const steps = segments.filter((segment) => segment.kind !== "vertex");
  if (steps.length > 0 && steps.every((step) => step.length === 0))
    reject("A line pattern needs a dash or a gap that has a length");
  return {
    segments,
    steps: steps.every((step) => step.kind === "dash") ? [] : steps,
    vertexMarkers: segments.filter((segment) => segment.kind === "vertex"),
  };
}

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

export function checkedPlane(name: string): Strand["offsetPlane"] {
  const plane = name.toUpperCase().replace("YX", "YZ");
  return plane === "XY" || plane === "YZ" || plane === "XZ" ? plane : reject(`om is XY, YZ or XZ, not '${name}'`);
}

export const checkedLength = (length: number): number =>
  length === Infinity ? length : notNegative("A dash or gap", length);

export function strandOf(phrases: readonly LinePhrase[]): Strand {
  const strand = solidStrand();
  const segments: Segment[] = [];
  const marker: LineMarker = { angle: 0, absolute: false };
  for (const phrase of phrases) {
    if (phrase.d !== undefined) segments.push({ kind: "dash", length: checkedLength(phrase.d) });
    if (phrase.g !== undefined) segments.push({ kind: "gap", length: checkedLength(phrase.g) });
    if (phrase.p) segments.push({ kind: "dot", length: 0 });
    if (phrase.ms !== undefined) marker.style = checkedMarkerstyle(phrase.ms);
    if (phrase.mh !== undefined) marker.height = positive("A marker height", phrase.mh);
    if (phrase.a !== undefined) marker.angle = toRadians(finite("An angle", phrase.a));
    if (phrase.abs !== undefined) marker.absolute = phrase.abs;
    if (phrase.m) segments.push({ kind: "marker", length: 0, marker: { ...marker } });
    for (const at of VERTEX_KEYS) if (phrase[at]) segments.push({ kind: "vertex", at, marker: { ...marker } });
    if (phrase.col !== undefined) strand.color = checkedColor(phrase.col);
    if (phrase.th !== undefined) strand.thickness = checkedThickness(phrase.th);
    if (phrase.o !== undefined) strand.offset = finite("An offset", phrase.o);
    if (phrase.om !== undefined) strand.offsetPlane = checkedPlane(phrase.om);
    if (phrase.su !== undefined) strand.sizeUnits = checkedUnit(phrase.su);
  }
  return { ...strand, ...patternOf(segments) };
}
