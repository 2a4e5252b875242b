/** Kept apart from `pointer`, so that a macro that only shows dialogs does not bundle the windows. */
import type { FireObject } from "../../core/objects.js";
import { task } from "../../core/task.js";
import { programState } from "../../lifetime/state.js";
import type { Position } from "../geometry.js";

interface PointerState {
  position: Position;
  pressedAt?: Position;
  button: number;
  abortButton: number;
  clicks: number;
  /** A `FireWindow`. */
  window?: FireObject;
}

export const pointerState = /* @__PURE__ */ programState<PointerState>(() => ({
  position: { x: 0, y: 0 },
  button: 0,
  abortButton: 2,
  clicks: 0,
}));

/** Fire's number for the button of a DOM event. */
export function buttonOf(event: MouseEvent): number {
  return event.button + 1;
}

const anchorSlot = /* @__PURE__ */ Symbol("menu anchor");

/** The button whose callback is running. A menu opens below it; without one it opens at the pointer. */
export function menuAnchor(): HTMLElement | undefined {
  return task().slots.get(anchorSlot) as HTMLElement | undefined;
}

export function setMenuAnchor(element: HTMLElement | undefined): void {
  task().slots.set(anchorSlot, element);
}
