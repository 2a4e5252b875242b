/** How a macro names a window: by its number, or by a system identifier. */
import { failWith } from "../../core/errors.js";
import { programState } from "../../lifetime/state.js";
import { newWindowModel, win0, type FireWindow } from "../objects/fire-window.js";
import { isFree, pooled, windowsInUse } from "../objects/pool.js";
import type { WindowModel } from "../objects/window-model.js";

const POOL_SIZE = 255;

const current = /* @__PURE__ */ programState(() => ({ window: undefined as FireWindow | undefined }));

/** `win1` to `win255`. */
export function win(number: number | string): FireWindow {
  const index = Number(number);
  if (index === 0) return win0;
  if (Number.isInteger(index) && index > 0 && index <= POOL_SIZE) return pooled(index, newWindowModel).window;
  return failWith(win0, `There is no win${number}; windows are numbered from 1 to ${POOL_SIZE}`);
}

export function nextFreeWindow(): WindowModel | undefined {
  for (let number = 1; number <= POOL_SIZE; number++) {
    if (isFree(number)) return pooled(number, newWindowModel);
  }
  return failWith(undefined, `All ${POOL_SIZE} windows are in use; delete one with wdelete`);
}

/** The system identifiers that name windows. */
export const windows = {
  get free_window(): FireWindow {
    return nextFreeWindow()?.window ?? win0;
  },
  /** The current graphic window. */
  get current_window(): FireWindow {
    return current.window ?? win0;
  },
  set current_window(window: FireWindow) {
    current.window = window;
    for (const model of windowsInUse()) model.notify();
  },
};
