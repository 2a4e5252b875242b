import { Panel } from "../objects/panel.js";
import { focusBeyond, focusWithin } from "../screen/focus.js";
import { flushAll } from "../watched.js";
import { Entry } from "./kinds/entry.js";

/** Gives the keyboard focus to a panel, or with `next` to the one that the Tab key would reach from it. */
export function focus(panel: Panel, options: { next?: boolean } = {}): void {
  const control = Panel.controlOf(panel);
  if (!control) return;
  control.setup.container?.reveal?.(control);
  // A panel that the macro has only just shown or unghosted must be ready.
  flushAll();
  const target = control.view?.element;
  const frame = control.owner.topLevel.view?.element;
  if (!target || !frame) return;
  if (options.next) focusBeyond(target, frame, control instanceof Entry && control.leavesBackwards);
  else focusWithin(target);
}
