import { TURN } from "../geometry/vectors.js";

/** A line of x, y pairs. One that ends where it starts is a loop, and can be filled. */
export type Stroke = readonly number[];

export const LAST_SYSTEM_MARKER = 16;

/** A loop round the origin, starting at the top. The radii take turns from corner to corner. */
function ring(corners: number, ...radii: number[]): Stroke {
  return Array.from({ length: corners + 1 }, (_, i) => {
    const [angle, radius] = [(TURN * (i % corners)) / corners, radii[i % radii.length]];
    return [radius * Math.sin(angle), radius * Math.cos(angle)];
  }).flat();
}

/** Lines through the origin, at these fractions of a turn from the vertical. */
function spokes(radius: number, ...turns: number[]): Stroke[] {
  return turns.map((turn) => {
    const [x, y] = [radius * Math.sin(turn * TURN), radius * Math.cos(turn * TURN)];
    return [x, y, -x, -y];
  });
}

function drawMarkers(): Stroke[][] {
  const plus = spokes(0.5, 0, 1 / 4);
  const cross = spokes(Math.SQRT1_2, 1 / 8, 3 / 8);
  const square = [-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5, -0.5, -0.5];
  const circle = ring(48, 0.5);
  return [
    [ring(12, 0.08)],
    plus,
    cross,
    [square],
    [[0, 0.5, 0.5, -0.5, -0.5, -0.5, 0, 0.5]],
    [ring(4, 0.5)],
    [ring(10, 0.5, 0.2)],
    spokes(0.5, 0, 1 / 6, 1 / 3),
    [[0, -0.5, 0.5, 0.5, -0.5, 0.5, 0, -0.5]],
    [square, ...plus],
    [square, ...cross],
    [ring(6, 0.5)],
    [[0.5, 0, -0.5, 0.35, -0.25, 0, -0.5, -0.35, 0.5, 0]],
    [circle],
    [circle, ...plus],
    [circle, ...spokes(0.5, 1 / 8, 3 / 8)],
  ];
}

/** @lasting They are always the same. */
let markers: Stroke[][] | undefined;

/** The strokes of a system marker, within a square of side 1 round the origin. */
export function systemMarker(index: number): Stroke[] {
  return (markers ??= drawMarkers())[index - 1] ?? [];
}
