import { pointerState, setMenuAnchor } from "../screen/pointer-state.js";
import type { Control } from "./control.js";

/** Queues `.exec` for a click, with `clicks` set, and with the button as the place for any menu. */
export function press(control: Control, event: MouseEvent, button: HTMLElement): void {
  control.owner.enqueue(() => {
    // An earlier callback may have ghosted the button to guard against this very click.
    if (control.ghosted) return undefined;
    pointerState.clicks = event.detail > 1 ? 2 : 1;
    setMenuAnchor(button);
    return control.call("exec");
  });
}
