import { onStyleChange } from "../../paint/style.js";
import type { Contents } from "../objects/contents.js";
import { win0, type FireWindow } from "../objects/fire-window.js";
import { BORDER, TITLE_HEIGHT } from "../objects/metrics.js";
import { raise, topLevelWindows, windowsInUse } from "../objects/pool.js";
import type { WindowModel } from "../objects/window-model.js";
import { setBackground } from "../screen/colors.js";
import { element, place, setAttributes } from "../screen/dom.js";
import { focusWithin } from "../screen/focus.js";
import { hasScreen, screen, useStyles } from "../screen/screen.js";
import { flushAll } from "../watched.js";
import { frameStyles } from "./frame-styles.js";
import { createGrips } from "./handling.js";
import { createMenubarView } from "./menubar-view.js";
import { keepInPlace, makeRoomFor, MARGIN } from "./placement.js";
import { pointer } from "./pointer.js";
import { captionOf, createTitleBar } from "./title-bar.js";

const ICON_WIDTH = 200;

/** The innermost window that holds an element, or `win0`. */
export function windowContaining(target: EventTarget | null): FireWindow {
  const frame = target instanceof Element ? target.closest(".window, .subwindow") : null;
  return windowsInUse().find((model) => model.view?.element === frame)?.window ?? win0;
}

/** Puts the keyboard focus on the window's first control. */
export function focusWindow(model: WindowModel): void {
  flushAll();
  const frame = model.view?.element;
  const body = frame?.querySelector<HTMLElement>(".body");
  if (body && !focusWithin(body)) frame?.focus();
}

/** The windows are out of the page's flow, so the desk has to make room for them. */
function fitDesk(desk: HTMLElement): void {
  const bottoms = topLevelWindows()
    .filter(({ settings, view }) => settings.visible && view?.element.parentNode === desk)
    .map(({ outerBox, settings }) => outerBox.y + (settings.open ? outerBox.height : TITLE_HEIGHT) + MARGIN);
  desk.style.minHeight = `${Math.max(0, ...bottoms)}px`;
}

/** The menu bar and the contents. */
function fillFrame(model: WindowModel, contents: Contents, frame: HTMLElement, signal: AbortSignal): void {
  const view = contents.createView(signal);
  const body = element("div", { class: "body" }, view);
  frame.append(body);
  contents.attached?.(view, signal);
  let menubar: HTMLElement | undefined;
  model.watch(() => {
    const { color, background, cursor, ghosted } = model.settings;
    if (model.hasMenubar && !menubar) {
      body.before((menubar = createMenubarView(model, signal)));
      if (model.settings.position && !model.holder) makeRoomFor(model);
    }
    if (menubar) Object.assign(menubar, { hidden: !model.hasMenubar, inert: ghosted });
    body.inert = ghosted;
    setBackground(body, color ?? background);
    body.style.cursor = cursor?.css ?? "";
  }, signal);
}

function topLevelFrame(model: WindowModel, contents: Contents, signal: AbortSignal): HTMLElement {
  const { desk } = screen();
  const inside = element("div", { class: "inside" }, createTitleBar(model, signal));
  const grips = createGrips(model, signal);
  const frame = element("div", { class: "window", role: "dialog", tabindex: -1 }, inside, ...grips);
  desk.append(frame);
  fillFrame(model, contents, inside, signal);

  const press = (event: PointerEvent): void => {
    raise(model);
    pointer.mouse_window = windowContaining(event.target);
  };
  frame.addEventListener("pointerdown", press, { signal, capture: true });
  frame.addEventListener("pointermove", () => keepInPlace(model), { signal, capture: true });
  frame.addEventListener("focusin", () => raise(model), { signal });
  signal.addEventListener("abort", () => fitDesk(desk));

  model.watch(() => {
    const { open, visible } = model.settings;
    const { outerBox } = model;
    place(frame, open ? outerBox : { ...outerBox, width: ICON_WIDTH, height: TITLE_HEIGHT + 2 * BORDER });
    frame.style.zIndex = String(model.depth);
    frame.classList.toggle("iconized", !open);
    frame.classList.toggle("concealed", !visible);
    for (const grip of grips) grip.hidden = !open || !model.resizable;
    fitDesk(desk);
  }, signal);
  return frame;
}

function subwindowFrame(model: WindowModel, contents: Contents, slot: HTMLElement, signal: AbortSignal): HTMLElement {
  const frame = element("div", { class: "subwindow", role: "group", tabindex: -1 });
  slot.append(frame);
  fillFrame(model, contents, frame, signal);
  return frame;
}

/** Gives a window its view, if it has contents and there is somewhere to show them. */
export function showWindow(model: WindowModel): void {
  const { contents, holder } = model;
  if (!contents || !hasScreen() || (holder && !holder.slot)) return;
  useStyles(frameStyles());
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const frame = holder?.slot
    ? subwindowFrame(model, contents, holder.slot, signal)
    : topLevelFrame(model, contents, signal);
  model.view = { element: frame, lifetime };

  signal.addEventListener("abort", onStyleChange(model.notify.bind(model)));
  model.watch(() => {
    frame.inert = model.blocked;
    frame.classList.toggle("blocked", model.blocked);
    frame.classList.toggle("ghosted", model.settings.ghosted);
    setAttributes(frame, { "aria-label": captionOf(model) });
  }, signal);
}
