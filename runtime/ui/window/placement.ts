import type { Box, Position, Size } from "../geometry.js";
import { topLevelWindows } from "../objects/pool.js";
import type { WindowModel } from "../objects/window-model.js";
import { hasScreen, screen } from "../screen/screen.js";

export const MARGIN = 16;
/** Places that differ no more in height count as one row, so that windows fill it from the left. */
const SAME_ROW = 80;

/** The room for windows. With no screen it is that of a small desktop. */
export function screenSize(): Size {
  if (!hasScreen()) return { width: 1280, height: 800 };
  return { width: screen().desk.clientWidth || innerWidth, height: innerHeight };
}

function areApart(a: Box, b: Box, distance = MARGIN): boolean {
  const isBefore = (first: Box, second: Box): boolean =>
    first.x + first.width + distance <= second.x || first.y + first.height + distance <= second.y;
  return isBefore(a, b) || isBefore(b, a);
}

/** The highest, then leftmost, place where the window covers no other. The screen grows downwards as needed. */
function freePlace(model: WindowModel): Position {
  const size = model.outerSizeOf(model.size);
  const taken = topLevelWindows()
    .filter((other) => other !== model && other.settings.position && other.settings.visible)
    .map((other) => other.outerBox);
  const after = (ends: number[]): number[] =>
    [...new Set([0, ...ends])].map((end) => end + MARGIN).sort((a, b) => a - b);
  const limit = screenSize().width - size.width;
  const xs = after(taken.map((box) => box.x + box.width)).filter((x) => x === MARGIN || (x > 0 && x <= limit));
  const ys = after(taken.map((box) => box.y + box.height)).filter((y) => y > 0);
  const free = ys.flatMap((y) => {
    const x = xs.find((left) => taken.every((box) => areApart({ x: left, y, ...size }, box)));
    return x === undefined ? [] : [{ x, y }];
  });
  const highest = free.filter(({ y }) => y <= free[0].y + SAME_ROW);
  return highest.sort((a, b) => a.x - b.x)[0] ?? { x: MARGIN, y: MARGIN };
}

/** @lasting An entry goes with its position. */
const chosenPlaces = /* @__PURE__ */ new WeakSet<Position>();

export function placeFreely(model: WindowModel): void {
  const position = freePlace(model);
  chosenPlaces.add(position);
  model.update({ position });
}

/** Once the user has pointed at a window it stays put, or their next click would land somewhere else. */
export function keepInPlace({ settings }: WindowModel): void {
  if (settings.position) chosenPlaces.delete(settings.position);
}

function isMovable({ settings }: WindowModel): boolean {
  return !!settings.position && chosenPlaces.has(settings.position);
}

/** After the macro has made a window larger, moves the later windows out of its way, or failing that, itself. */
export function makeRoomFor(model: WindowModel): void {
  const others = topLevelWindows().filter((other) => other !== model && other.settings.position);
  const isInTheWay = (other: WindowModel): boolean =>
    other.settings.visible && !areApart(model.outerBox, other.outerBox, 1);
  const later = others.filter((other) => other.number > model.number && isMovable(other));
  if (later.some(isInTheWay)) {
    for (const other of later) other.settings.position = undefined;
    later.forEach(placeFreely);
  }
  if (isMovable(model) && others.some(isInTheWay)) placeFreely(model);
}
