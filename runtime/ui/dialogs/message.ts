import { fail } from "../../core/errors.js";
import { host } from "../../core/settings.js";
import { linesOf } from "../../core/text.js";
import { programState } from "../../lifetime/state.js";
import { resolveFont, type Font, type FontLike } from "../../paint/font.js";
import type { Position } from "../geometry.js";
import { element } from "../screen/dom.js";
import { displayBox, makeMovable, moveInSight, overlayLifetime, showFloating } from "../screen/overlay.js";
import { hasScreen, toViewport, useStyles } from "../screen/screen.js";
import { dialogStyles } from "./box.js";

export interface MessageOptions {
  /** Add the lines to those that are showing. */
  append?: boolean;
  /** False leaves out the Close button. */
  button?: boolean;
  /** False leaves out the title. */
  decoration?: boolean;
  font?: FontLike;
  /** The top left corner, on the screen. Default: where it was before. */
  position?: readonly number[];
  title?: string;
}

const messageStyles = `
.dialog.message { flex-direction: column; }
.dialog.message:popover-open { display: flex; }
.dialog.message > .caption { padding-bottom: 6px; }
.dialog.message > .content { display: block; max-height: 60vh; overflow: auto; outline-offset: -2px; }
.message > .content > * { min-height: 1lh; }
.dialog.message > .caption[hidden] + .content { padding-top: 16px; }
.dialog.message > .content:has(+ [hidden]) { padding-bottom: 16px; }
`;

const MARGIN = 24;

/** There is only ever one. */
class MessageBox {
  readonly lifetime = overlayLifetime();
  readonly caption = element("div", { class: "caption" });
  readonly content = element("div", { class: "content", role: "status", tabindex: 0 });
  readonly actions = element(
    "div",
    { class: "actions" },
    element("button", { type: "button", class: "button" }, "Close"),
  );
  readonly element = element(
    "div",
    { class: "dialog message", role: "dialog" },
    this.caption,
    this.content,
    this.actions,
  );

  constructor() {
    const { signal } = this.lifetime;
    const close = (): void => this.lifetime.abort();
    useStyles(dialogStyles);
    useStyles(messageStyles);
    showFloating(this.element, signal);
    makeMovable(this.element, { handle: this.caption, moved: (to) => (state.place = to) }, signal);
    this.actions.firstChild!.addEventListener("click", close, { signal });
    this.element.addEventListener("keydown", ({ key }) => key === "Escape" && !this.actions.hidden && close(), {
      signal,
    });
    signal.addEventListener("abort", () => (state.showing = undefined));
  }

  /** Changes only what is given. */
  dress({ title, button, decoration }: MessageOptions): void {
    if (title !== undefined) this.element.ariaLabel = (this.caption.textContent = title) || "message";
    if (button !== undefined) this.actions.hidden = !button;
    if (decoration !== undefined) this.caption.hidden = !decoration;
  }

  clear(font: Font | undefined): void {
    this.dress({ title: "message", button: true, decoration: true });
    this.content.replaceChildren();
    this.content.style.font = font?.css ?? "";
  }
}

const state = /* @__PURE__ */ programState(() => ({
  showing: undefined as MessageBox | undefined,
  place: undefined as Position | undefined,
}));

function topRightFor(box: HTMLElement): Position {
  const { x, width } = displayBox();
  return { x: x + width - box.offsetWidth - MARGIN, y: MARGIN };
}

/** Shows lines in the message window, and goes on at once. With none it removes the window. With no screen it prints. */
export function message(items: readonly unknown[] = [], options: MessageOptions = {}): void {
  const lines = linesOf(items);
  const { append, position } = options;
  if (position && !(position.length === 2 && position.every(Number.isFinite)))
    return fail("-pos takes two numbers, x and y");
  const font = append && state.showing ? undefined : resolveFont(options.font, "fixed");
  if (!hasScreen()) return lines.forEach((line) => host().print(line));
  if (lines.length === 0) return append ? undefined : state.showing?.lifetime.abort();

  const isFresh = !append || !state.showing;
  const box = (state.showing ??= new MessageBox());
  if (isFresh) box.clear(font);
  box.dress(options);
  for (const line of lines) box.content.append(element("div", {}, line));
  if (!isFresh) box.content.scrollTop = box.content.scrollHeight;
  if (position) state.place = toViewport(position);
  moveInSight(box.element, state.place ?? topRightFor(box.element));
}
