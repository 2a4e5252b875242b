import { onProgramEnd } from "../../lifetime/exit.js";
import { programState } from "../../lifetime/state.js";
import type { WindowModel } from "./window-model.js";

type WindowsListener = (opened?: WindowModel, isProgramEnding?: boolean) => void;

const state = /* @__PURE__ */ programState(
  () => ({
    pool: [] as WindowModel[],
    listeners: new Set<WindowsListener>(),
    depth: 0,
  }),
  deleteQuietly,
);

function deleteAll(): void {
  for (const model of topLevelWindows()) model.release();
  for (const listener of state.listeners) listener(undefined, true);
}

function deleteQuietly(): void {
  state.listeners.clear();
  deleteAll();
}

export function pooled(number: number, create: (number: number) => WindowModel): WindowModel {
  onProgramEnd(deleteAll);
  return (state.pool[number] ??= create(number));
}

export function isFree(number: number): boolean {
  return state.pool[number]?.isFree ?? true;
}

/** The windows that have contents, sub-windows included. */
export function windowsInUse(): WindowModel[] {
  return state.pool.filter((model) => model.contents);
}

export function topLevelWindows(): WindowModel[] {
  return windowsInUse().filter((model) => !model.holder);
}

export function raise(model: WindowModel): void {
  const { topLevel } = model;
  if (state.depth > 0 && topLevel.depth === state.depth) return;
  topLevel.depth = ++state.depth;
  for (const other of topLevelWindows()) other.notify();
}

/** Whether it is the nearest of the windows that are showing. */
export function isInFront(model: WindowModel): boolean {
  const showing = topLevelWindows().filter(({ settings, blocked }) => settings.visible && settings.open && !blocked);
  return showing.every((other) => other.depth <= model.topLevel.depth);
}

/** Calls back whenever a window has been given contents or deleted. Gives the function that stops it. */
export function onWindowsChange(listener: WindowsListener): () => void {
  onProgramEnd(deleteAll);
  state.listeners.add(listener);
  return () => void state.listeners.delete(listener);
}

export function announceChange(opened?: WindowModel): void {
  for (const listener of state.listeners) listener(opened);
}
