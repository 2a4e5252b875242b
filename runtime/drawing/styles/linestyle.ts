import { fail } from "../../core/errors.js";
import { listOf, type OneOrMany } from "../../core/lists.js";
import { findNamed } from "../../core/objects.js";
import { fromRadians, toRadians } from "../../data/angles.js";
import { noColor, type Color, type ColorLike } from "../../paint/color.js";
import { checked, checkedColor, finite, positive, reject } from "../checks.js";
import { checkedMarkerstyle, checkedThickness, noMarkerstyle, type Markerstyle } from "./markerstyle.js";
import { colorFor } from "./names.js";
import {
  checkedLength,
  checkedPlane,
  patternOf,
  solidStrand,
  strandOf,
  type LineMarker,
  type LinePhrase,
  type Segment,
  type Strand,
} from "./strand.js";
import { StrandedStyle } from "./stranded-style.js";
import { checkedUnit } from "./units.js";

/** What `.length` has for a dash or gap written `*`. */
const OPEN_LENGTH = -1;

const markerOf = (segment: Segment): LineMarker | undefined => ("marker" in segment ? segment.marker : undefined);

/** A segment that is no marker has nothing to change. */
function withMarker(segment: Segment, changes: () => Partial<LineMarker>): Segment {
  return "marker" in segment ? { ...segment, marker: { ...segment.marker, ...changes() } } : segment;
}

function lengthOf(segment: Segment): number {
  if ("marker" in segment) return segment.marker.height ?? 0;
  return segment.length === Infinity ? OPEN_LENGTH : segment.length;
}

function withLength(segment: Segment, length: number): Segment {
  if (segment.kind === "dash" || segment.kind === "gap")
    return { ...segment, length: length === OPEN_LENGTH ? Infinity : checkedLength(length) };
  return withMarker(segment, () => ({ height: length === 0 ? undefined : positive("A marker height", length) }));
}

/** As of any array, its members are those of its first item. */
export class Linestyle extends StrandedStyle<Strand> {
  readonly fireType = "linestyle";

  constructor(
    strands: Strand[] = [],
    /** The colour that was given in place of a style. */
    readonly plain?: Color,
  ) {
    super(strands);
  }

  get color(): Color {
    return this.#first.color ?? noColor;
  }
  set color(like: ColorLike) {
    this.reviseFirst(() => ({ color: checkedColor(like) }));
  }

  get offset(): number {
    return this.#first.offset;
  }
  set offset(offset: number) {
    this.reviseFirst(() => ({ offset: finite("An offset", offset) }));
  }

  get offset_mode(): string {
    return this.#first.offsetPlane;
  }
  set offset_mode(plane: string) {
    this.reviseFirst(() => ({ offsetPlane: checkedPlane(plane) }));
  }

  get size_units(): string {
    return this.#first.sizeUnits;
  }
  set size_units(letter: string) {
    this.reviseFirst(() => ({ sizeUnits: checkedUnit(letter) }));
  }

  get thickness(): number {
    return this.#first.thickness;
  }
  set thickness(thickness: number) {
    this.reviseFirst(() => ({ thickness: checkedThickness(thickness) }));
  }

  get num_segments(): number {
    return this.#first.segments.length;
  }

  get seg_style(): string[] {
    return this.#first.segments.map(({ kind }) => (kind === "vertex" ? "marker" : kind));
  }

  get length(): number[] {
    return this.#first.segments.map(lengthOf);
  }
  set length(lengths: OneOrMany<number>) {
    this.#reviseSegments(lengths, withLength);
  }

  get angle(): number[] {
    return this.#first.segments.map((segment) => fromRadians(markerOf(segment)?.angle ?? 0));
  }
  set angle(angles: OneOrMany<number>) {
    this.#reviseSegments(angles, (segment, angle) =>
      withMarker(segment, () => ({ angle: toRadians(finite("An angle", angle)) })),
    );
  }

  get absang(): number[] {
    return this.#first.segments.map((segment) => Number(markerOf(segment)?.absolute ?? false));
  }
  set absang(flags: OneOrMany<number>) {
    this.#reviseSegments(flags, (segment, on) => withMarker(segment, () => ({ absolute: on !== 0 })));
  }

  get ms(): Markerstyle[] {
    return this.#first.segments.map((segment) => markerOf(segment)?.style ?? noMarkerstyle);
  }
  set ms(styles: OneOrMany<Markerstyle | string>) {
    this.#reviseSegments(styles, (segment, like) => withMarker(segment, () => ({ style: checkedMarkerstyle(like) })));
  }

  /** A copy of a colour's line is a style in its own right. */
  override copy(): this {
    return this.isNull ? this : Object.assign(super.copy(), { plain: undefined });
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

  get #first(): Strand {
    return this.definition.strands[0] ?? solidStrand();
  }

  protected override reviseFirst(changes: () => Partial<Strand>): void {
    // Every edge of that colour shares this style.
    if (this.plain) fail(`${this} is a color, and has no strand to change`);
    else super.reviseFirst(changes);
  }

  /** A single value is for the first segment. */
  #reviseSegments<T>(given: OneOrMany<T>, change: (segment: Segment, value: T) => Segment): void {
    const values = listOf(given);
    const { segments } = this.#first;
    this.reviseFirst(() => {
      if (values.length > segments.length) reject(`The strand has ${segments.length} segments, not ${values.length}`);
      return patternOf(segments.map((segment, i) => (i < values.length ? change(segment, values[i]) : segment)));
    });
  }
}

/** The style of an invisible edge. */
export const noLinestyle: Linestyle = /* @__PURE__ */ new Linestyle();

/** A line style, a colour that stands for a solid line, or the name of either. */
export type LinestyleLike = Linestyle | ColorLike;

export function linestyle(strands: readonly (readonly LinePhrase[])[]): Linestyle {
  return checked(() => new Linestyle(strands.length > 0 ? strands.map(strandOf) : [solidStrand()])) ?? noLinestyle;
}

/** @lasting An entry goes with its colour. */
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
