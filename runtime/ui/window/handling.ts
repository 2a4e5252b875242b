import { clamp, type Box, type Size } from "../geometry.js";
import { MOVE } from "../objects/metrics.js";
import type { WindowModel } from "../objects/window-model.js";
import { arrowOf, element, onDrag } from "../screen/dom.js";
import { screenSize } from "./placement.js";

const SMALLEST: Size = { width: 96, height: 32 };
export const KEY_STEP = 16;

/** Moves a window for the user, keeping enough of its title bar in reach to bring it back. */
export function moveTo(model: WindowModel, x: number, y: number): void {
  if (!model.contents) return;
  model.update({ position: { x: clamp(x, 0, Math.max(0, screenSize().width - 48)), y: Math.max(0, y) } });
}

/** Resizes a window for the user, within the limits of its contents. */
export function stretchTo(model: WindowModel, width: number, height: number): void {
  const largest = model.contents?.largestSize?.() ?? { width: Infinity, height: Infinity };
  const within = (value: number, side: keyof Size): number =>
    clamp(value, Math.min(SMALLEST[side], model.size[side]), Math.max(largest[side], model.size[side]));
  model.resize({ width: within(width, "width"), height: within(height, "height") });
}

function isMovable(model: WindowModel): boolean {
  return (model.settings.decoration & MOVE) !== 0;
}

/** Dragging the title bar moves the window. With the focus in it, arrows move and Shift with arrows resizes. */
export function makeHandle(model: WindowModel, titleBar: HTMLElement, signal: AbortSignal): void {
  onDrag(titleBar, signal, (down) => {
    if (!isMovable(model) || (down.target as Element).closest("button")) return undefined;
    const { x, y } = model.outerBox;
    return { move: (dx, dy) => moveTo(model, x + dx, y + dy) };
  });
  const nudge = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    const [dx, dy] = arrow.map((direction) => direction * KEY_STEP);
    if (!event.shiftKey && isMovable(model)) moveTo(model, model.outerBox.x + dx, model.outerBox.y + dy);
    if (event.shiftKey && model.resizable) stretchTo(model, model.size.width + dx, model.size.height + dy);
  };
  titleBar.addEventListener("keydown", nudge, { signal });
}

export function createGrips(model: WindowModel, signal: AbortSignal): HTMLElement[] {
  return Object.entries({ right: [1, 0], bottom: [0, 1], corner: [1, 1] }).map(([side, [across, down]]) => {
    const grip = element("div", { class: `grip ${side}` });
    onDrag(grip, signal, (event) => {
      event.preventDefault();
      const { width, height } = model.size;
      return { move: (dx, dy) => stretchTo(model, width + dx * across, height + dy * down) };
    });
    return grip;
  });
}

/** Gives a function that fills the screen with the window, and the next time puts it back. */
export function maximizer(model: WindowModel): () => void {
  let before: Box | undefined;
  return () => {
    const box = before ?? { x: 0, y: 0, ...screenSize() };
    before = before ? undefined : model.outerBox;
    const { width, height } = model.innerSizeOf(box);
    moveTo(model, box.x, box.y);
    stretchTo(model, width, height);
  };
}
