import { fail } from "../../core/errors.js";
import { listOf, type OneOrMany } from "../../core/lists.js";
import { win0, type FireWindow } from "../objects/fire-window.js";
import { pointerState } from "../screen/pointer-state.js";

/** The number of the right-hand button. */
export const mouse_buttons = 3;

/** The system identifiers that describe the mouse. */
export const pointer = {
  /** The button last pressed: 1 left, 2 middle, 3 right. */
  get button(): number {
    return pointerState.button;
  },
  set button(button: number) {
    pointerState.button = button;
  },
  get abort_button(): number {
    return pointerState.abortButton;
  },
  set abort_button(button: number) {
    pointerState.abortButton = button;
  },
  /** 1 for a single click, 2 for the second of a double click. */
  get clicks(): number {
    return pointerState.clicks;
  },
  set clicks(clicks: number) {
    pointerState.clicks = clicks;
  },
  /** Measured from the top left of the screen. A page cannot move the real pointer; assigning moves the next menu. */
  get mouse(): number[] {
    const { x, y } = pointerState.position;
    return [x, y];
  },
  set mouse(position: OneOrMany<number>) {
    const [x, y] = listOf(position);
    if (Number.isFinite(x) && Number.isFinite(y)) pointerState.position = { x, y };
    else fail("mouse takes two numbers, x and y");
  },
  get mouse_window(): FireWindow {
    return (pointerState.window as FireWindow | undefined) ?? win0;
  },
  set mouse_window(window: FireWindow) {
    pointerState.window = window;
  },
};
