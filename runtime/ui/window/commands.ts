import { fail } from "../../core/errors.js";
import { ensuring } from "../../core/task.js";
import { modelOf, type FireWindow } from "../objects/fire-window.js";
import { announceChange, raise } from "../objects/pool.js";
import { setOpen } from "../objects/window-changes.js";
import type { WindowModel } from "../objects/window-model.js";

/** Acts on each item in turn, and stays synchronous unless an action waits. */
function inTurn<T>(items: readonly T[], act: (item: T) => unknown): void | Promise<void> {
  for (const [index, item] of items.entries()) {
    const result = act(item);
    if (result instanceof Promise) return result.then(() => inTurn(items.slice(index + 1), act));
  }
}

/** Those that are in use. A command does nothing to an unused window, but `win0` is a mistake. */
export function usedModels(command: string, targets: readonly FireWindow[]): WindowModel[] {
  if (targets.some((window) => window.isNull)) fail(`${command} needs a window, and win0 is not one`);
  return targets.map(modelOf).filter((model) => model.contents);
}

/** Deletes a window, or leaves that to its `.delete` callback, whose own `wdelete` then goes through. */
export function requestDeletion(model: WindowModel): unknown {
  const callback = model.settings.callbacks.delete;
  if (callback && !model.deleting) {
    model.deleting = true;
    return ensuring(
      () => model.call(callback, model.window),
      () => (model.deleting = false),
    );
  }
  model.release();
  model.holder?.refilled();
  return announceChange();
}

export function wdelete(...targets: FireWindow[]): void | Promise<void> {
  return inTurn(usedModels("wdelete", targets), requestDeletion);
}

function openOrClose(command: string, targets: FireWindow[], open: boolean): void | Promise<void> {
  return inTurn(usedModels(command, targets), (target) =>
    inTurn(setOpen(target, open), ({ model, event }) => model.call(model.settings.callbacks[event], model.window)),
  );
}

/** Turns windows into icons. */
export function wclose(...targets: FireWindow[]): void | Promise<void> {
  return openOrClose("wclose", targets, false);
}

/** Restores windows from their icons. */
export function wopen(...targets: FireWindow[]): void | Promise<void> {
  return openOrClose("wopen", targets, true);
}

/** Brings windows in front of the others. */
export function wexpose(...targets: FireWindow[]): void {
  for (const model of usedModels("wexpose", targets)) {
    model.window.visibility = 1;
    raise(model);
  }
}

export function whide(...targets: FireWindow[]): void {
  for (const model of usedModels("whide", targets)) model.window.visibility = 0;
}
