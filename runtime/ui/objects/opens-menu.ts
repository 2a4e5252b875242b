import type { Callback } from "../../core/objects.js";

/** @lasting An entry goes with its function. */
const menuOpeners = /* @__PURE__ */ new WeakSet<Callback>();

/** Marks a callback whose own body holds a `pulldown`. A window's `.exec` is called at other moments if it does. */
export function opensMenu<T extends Callback>(callback: T): T {
  menuOpeners.add(callback);
  return callback;
}

export function holdsPulldown(callback: Callback | null | undefined): boolean {
  return !!callback && menuOpeners.has(callback);
}
