import { onProgramEnd } from "../../lifetime/exit.js";
import { onReset } from "../../lifetime/state.js";
import type { WindowModel } from "./window-model.js";

type WindowsListener = (opened?: WindowModel, isProgramEnding?: boolean) => void;

const pool: WindowModel[] = [];
const listeners = new Set<WindowsListener>();
let depth = 0;

function deleteAll(): void {
  for (const model of topLevelWindows()) model.release();
  for (const listener of listeners) listener(undefined, true);
}

function forgetPool(): void {
  listeners.clear();
  deleteAll();
  pool.length = 0;
}

export function pooled(number: number, create: (number: number) => WindowModel): WindowModel {
  onReset(forgetPool);
  onProgramEnd(deleteAll);
  return (pool[number] ??= create(number));
}

export function isFree(number: number): boolean {
  return pool[number]?.isFree ?? true;
}

/** The windows that have contents, sub-windows included. */
export function windowsInUse(): WindowModel[] {
  return pool.filter((model) => model.contents);
}

export function topLevelWindows(): WindowModel[] {
  return windowsInUse().filter((model) => !model.holder);
}

export function raise(model: WindowModel): void {
  const { topLevel } = model;
  if (depth > 0 && topLevel.depth === depth) return;
  topLevel.depth = ++depth;
  for (const other of topLevelWindows()) other.notify();
}

/** Whether it is the nearest of the windows that are showing. */
export function isInFront(model: WindowModel): boolean {
  const showing = topLevelWindows().filter(({ settings, blocked }) => settings.visible && settings.open && !blocked);
  return showing.every((other) => other.depth <= model.topLevel.depth);
}

/** Calls back whenever a window has been given contents or deleted. Gives the function that stops it. */
export function onWindowsChange(listener: WindowsListener): () => void {
  onReset(forgetPool);
  onProgramEnd(deleteAll);
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function announceChange(opened?: WindowModel): void {
  for (const listener of listeners) listener(opened);
}
