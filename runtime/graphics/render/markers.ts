import type { Point } from "../../core/point.js";
import type { MarkerDefinition, Markerstyle } from "../../drawing/styles/markerstyle.js";
import { systemMarker, type Stroke } from "../../drawing/styles/system-markers.js";
import { faceOf, glyphOf } from "../../drawing/text/stroke-font.js";
import { drawable } from "../../paint/canvas.js";
import { Color, color } from "../../paint/color.js";
import type { Picture } from "../../paint/picture.js";
import type { Camera } from "./camera.js";
import { paintOutlined, RIM, strokes, WHITE, type PaintSymbol } from "./outlined.js";
import type { Pen } from "./pen.js";
import { frameOf, overlap, turned } from "./plane.js";

/** What an entity imposes on the styles that it is drawn in. */
export interface Overrides {
  tint?: Color;
  fillTint?: Color;
  thickness?: number;
}

export interface MarkerPlace {
  /** On the screen. */
  at: readonly number[];
  /** In the model, for the scale in a perspective. */
  position?: Point;
  /** In the style's size units. */
  height: number;
  angle: number;
}

export const SEE_THROUGH: Color = /* @__PURE__ */ new Color([0, 0, 0], true);

/** A character is centred on the middle of its ink and of the height of a capital. */
function strokesOf({ font, index }: MarkerDefinition): readonly Stroke[] {
  if (!font) return systemMarker(index);
  const glyph = glyphOf(faceOf(font), String.fromCodePoint(index));
  return glyph.strokes.map((stroke) =>
    stroke.map((value, i) => value - (i % 2 ? 0.5 : (glyph.left + glyph.right) / 2)),
  );
}

const isLoop = (xy: readonly number[]): boolean => xy.length > 6 && xy[0] === xy.at(-2) && xy[1] === xy.at(-1);

function paintStrokes(pen: Pen, style: MarkerDefinition, place: MarkerPlace, overrides: Overrides): void {
  const thickness = overrides.thickness ?? style.thickness;
  const size = place.height * pen.camera.pixels(style.sizeUnits, place.position);
  if (!overlap(frameOf([place.at], size + thickness), pen.frame(RIM))) return;
  const lines = strokesOf(style).map(turned(place.at, size, place.angle));
  if (style.fill)
    pen.within(lines.filter(isLoop), (context) => {
      context.fillStyle = pen.ink((style.fixedFill ? undefined : overrides.fillTint) ?? style.fill);
      context.fill("evenodd");
    });
  const ink = pen.ink(overrides.tint ?? style.color);
  paintOutlined(pen, style.outline, ink, frameOf(lines, thickness + RIM), strokes(lines, thickness));
}

/** Pixels on the screen to each of an image's. In screen pixels, a height of 1 or less leaves it at its own size. */
function magnification(camera: Camera, style: MarkerDefinition, { height, position }: MarkerPlace): number {
  if (style.sizeUnits === "P" && height <= 1) return 1;
  return (height * camera.pixels(style.sizeUnits, position)) / style.picture!.height;
}

function paintImage(pen: Pen, style: MarkerDefinition, picture: Picture, place: MarkerPlace, tint?: Color): void {
  const { width, height } = picture;
  const scale = magnification(pen.camera, style, place);
  const [hotX, hotY] = style.hotSpot ?? picture.hotSpot ?? [Math.floor(width / 2), Math.floor(height / 2)];
  const frame = frameOf([place.at], scale * (width + height + Math.abs(hotX) + Math.abs(hotY)) + RIM);
  if (!overlap(frame, pen.frame(0))) return;
  const [x, y] = place.at.map((value) => Math.round(value * pen.ratio) / pen.ratio);

  const stamp = (target: Pen, image: Picture | undefined, dx = 0, dy = 0): void =>
    target.within([], (context) => {
      context.translate(x + dx, y + dy);
      context.rotate(-place.angle);
      context.scale(scale, scale);
      context.imageSmoothingEnabled = !Number.isInteger(scale * pen.ratio);
      context.fillStyle = WHITE;
      const source = image && drawable(image);
      if (source) context.drawImage(source, -hotX, -hotY, width, height);
      else if (image) pen.undecoded.add(image);
      else context.fillRect(-hotX, -hotY, width, height);
    });
  const bits: PaintSymbol = (target, css, grown) => {
    const image = picture.recolored(color({ hex: Number.parseInt(css.slice(1), 16) }), SEE_THROUGH);
    const shifts = grown > 0 ? [-grown, 0, grown] : [0];
    for (const dx of shifts) for (const dy of shifts) stamp(target, image, dx, dy);
  };

  if (!style.transparent) stamp(pen, undefined);
  if (picture.isMonochrome) paintOutlined(pen, style.outline, pen.ink(tint ?? style.color), frame, bits);
  else stamp(pen, picture);
}

export function paintMarker(pen: Pen, { definition }: Markerstyle, place: MarkerPlace, overrides: Overrides): void {
  if (definition.parts) for (const part of definition.parts) paintMarker(pen, part, place, overrides);
  else if (definition.picture) paintImage(pen, definition, definition.picture, place, overrides.tint);
  else paintStrokes(pen, definition, place, overrides);
}

/** About how far a marker reaches from its position, in pixels. */
export function markerReach(camera: Camera, { definition }: Markerstyle, place: MarkerPlace): number {
  if (definition.parts) return Math.max(0, ...definition.parts.map((part) => markerReach(camera, part, place)));
  if (definition.picture) return (magnification(camera, definition, place) * definition.picture.height) / 2;
  return (place.height * camera.pixels(definition.sizeUnits, place.position)) / 2;
}
