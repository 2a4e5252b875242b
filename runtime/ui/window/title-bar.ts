import { CLOSE, MAXIMIZE, MINIMIZE } from "../objects/metrics.js";
import { setOpenLater } from "../objects/window-changes.js";
import type { WindowModel } from "../objects/window-model.js";
import { element, icon } from "../screen/dom.js";
import { requestDeletion } from "./commands.js";
import { makeHandle, maximizer } from "./handling.js";

export function captionOf({ settings, name }: WindowModel): string {
  return (settings.open ? settings.title || settings.iconName : settings.iconName || settings.title) || name;
}

export function createTitleBar(model: WindowModel, signal: AbortSignal): HTMLElement {
  const action = (label: string, path: string, act: () => void): HTMLElement => {
    const button = element("button", { type: "button", "aria-label": label, title: label }, icon(path));
    button.addEventListener("click", act, { signal });
    return button;
  };
  const setOpen = (open: boolean, next: HTMLElement): void => {
    setOpenLater(model, open);
    model.flush();
    next.focus();
  };
  const title = element("span", { class: "title" });
  const minimize = action("Minimize", "M3.5 8h9", () => setOpen(false, restore));
  const restore: HTMLElement = action("Restore", "M3.5 6l4.5 4.5L12.5 6", () => setOpen(true, minimize));
  const maximize = action("Maximize", "M3.5 3.5h9v9h-9z", maximizer(model));
  const close = action("Close window", "M4 4l8 8M12 4l-8 8", () => {
    model.enqueue(() => (model.deleting ? undefined : requestDeletion(model)));
  });
  const bar = element("div", { class: "titlebar" }, title, minimize, restore, maximize, close);
  makeHandle(model, bar, signal);

  model.watch(() => {
    const { decoration, open } = model.settings;
    bar.hidden = open && !model.hasTitleBar;
    title.textContent = captionOf(model);
    minimize.hidden = !open || !(decoration & MINIMIZE);
    restore.hidden = open;
    maximize.hidden = !open || !(decoration & MAXIMIZE) || !model.resizable;
    close.hidden = !(decoration & CLOSE);
  }, signal);
  return bar;
}
