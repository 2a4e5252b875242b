/** The frame of a dialog: its look, its place and its buttons. */
import { programState } from "../../lifetime/state.js";
import type { Position } from "../geometry.js";
import { askedPosition } from "../menus/state.js";
import { element } from "../screen/dom.js";
import {
  makeMovable,
  middleFor,
  moveInSight,
  restoreFocusLater,
  showFloating,
  untilAnswered,
} from "../screen/overlay.js";
import { toViewport, useStyles } from "../screen/screen.js";

export const dialogStyles = `
.floating.dialog { min-width: min(300px, 100vw - 16px); max-width: min(560px, 100vw - 16px); }
.dialog:modal::backdrop { background: rgb(15 23 42 / 0.22); }
.dialog > .caption { padding: 16px 18px 12px; font-weight: 600; white-space: pre-wrap; overflow-wrap: anywhere;
  touch-action: none; }
.dialog > .content { display: grid; padding: 0 18px 4px; white-space: pre-wrap; overflow-wrap: anywhere; }
.dialog > .actions { display: flex; justify-content: flex-end; gap: 8px; padding: 12px 18px 16px; }
.dialog > :is(.content, .actions) { --background: initial; }
.dialog :is(.button:not(.primary), .field) { color: var(--text); }
.dialog .button { min-width: 76px; }
`;

const dialogs = /* @__PURE__ */ programState(() => ({ draggedTo: undefined as Position | undefined }));

function rememberPlace(position: Position): void {
  dialogs.draggedTo = position;
}

/** At `menu_position`, else where the user last dragged a dialog to, else in the middle. */
export function placeDialog(dialog: HTMLElement): void {
  const asked = askedPosition();
  moveInSight(dialog, asked ? toViewport(asked) : (dialogs.draggedTo ?? middleFor(dialog)));
}

export interface Question<T> {
  text: string;
  /** The control that is answered in. It gets the focus; without one the primary button does. */
  control?: HTMLElement;
  buttons: { label: string; primary?: boolean; answer(): T | undefined }[];
  /** Called once it is showing. */
  opened?(dialog: HTMLElement, answer: (value: T) => void, signal: AbortSignal): void;
}

/** Shows a modal dialog. Enter in its control is the primary button, and Escape gives undefined. */
export function putQuestion<T>({ text, control, buttons, opened }: Question<T>): Promise<T | undefined> {
  return untilAnswered<T | undefined>((answer, signal) => {
    useStyles(dialogStyles);
    const name = text.trim() || "Question";
    const caption = element("div", { class: "caption" }, text);
    const actions = buttons.map((button) => {
      const made = element(
        "button",
        { type: "button", class: button.primary ? "button primary" : "button" },
        button.label,
      );
      made.addEventListener("click", () => answer(button.answer()), { signal });
      return made;
    });
    const primary = actions.find((_, index) => buttons[index].primary);
    const content = control ? [element("div", { class: "content" }, control)] : [];
    const dialog = element("dialog", { class: "dialog", "aria-label": name }, caption, ...content);
    dialog.append(element("div", { class: "actions" }, ...actions));

    const acceptOnEnter = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      primary?.click();
    };
    control?.setAttribute("aria-label", name);
    control?.addEventListener("keydown", acceptOnEnter, { signal });
    dialog.addEventListener("close", () => answer(undefined), { signal });
    dialog.addEventListener("keydown", (event) => event.stopPropagation(), { signal });

    restoreFocusLater(signal);
    showFloating(dialog, signal, { modal: true });
    makeMovable(dialog, { handle: caption, moved: rememberPlace }, signal);
    (control ?? primary)?.focus();
    opened?.(dialog, answer, signal);
    placeDialog(dialog);
  });
}
