import { checkedBox } from "../geometry.js";
import { raise, topLevelWindows } from "./pool.js";
import type { WindowEvent, WindowModel } from "./window-model.js";

export function setOuterEdges(model: WindowModel, edges: readonly number[]): void {
  const { contents } = model;
  const keepsSize = !contents || contents.sizesItself;
  // Edges may be assigned one at a time, so an unused window passes through rectangles with no area.
  const box = checkedBox(".outrect", edges, keepsSize);
  if (!box) return;
  model.update({ position: { x: box.x, y: box.y } });
  if (!contents) model.update({ outerSize: { width: box.width, height: box.height } });
  if (!keepsSize) model.setSize(model.innerSizeOf(box));
}

export function setInnerEdges(model: WindowModel, edges: readonly number[]): void {
  if (!model.contents || model.contents.sizesItself) return;
  const box = checkedBox(".inrect", edges);
  if (!box) return;
  const { top, side } = model.insets;
  const origin = model.holder?.parent.innerBox ?? { x: 0, y: 0 };
  const position = { x: box.x - side - origin.x, y: box.y - top - origin.y };
  if (model.holder) return model.holder.moveTo({ ...position, ...model.outerSizeOf(box) });
  model.update({ position });
  model.setSize(box);
}

/** Iconizes or restores a window, and with a master window all others. Gives the callbacks that are now due. */
export function setOpen(model: WindowModel, open: boolean): { model: WindowModel; event: WindowEvent }[] {
  const { topLevel } = model;
  const followers = topLevel.settings.master ? topLevelWindows().filter((other) => other !== topLevel) : [];
  const changing = [...followers, topLevel].filter(({ settings }) => settings.open !== open);
  for (const each of changing) {
    each.update({ open });
    if (open && each.contents) raise(each);
  }
  return changing
    .filter(({ contents, settings }) => contents && (open || !settings.master))
    .map((each) => ({ model: each, event: open ? "deiconify" : "iconify" }));
}

/** As `setOpen`, where there is no command that could wait for the callbacks. */
export function setOpenLater(model: WindowModel, open: boolean): void {
  for (const due of setOpen(model, open)) due.model.post(due.event);
}
