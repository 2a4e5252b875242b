/** The commands that have the user place a window with the mouse. */
import { fail } from "../../core/errors.js";
import { wait } from "../../core/task.js";
import { boxOf, type Position } from "../geometry.js";
import { win0, type FireWindow } from "../objects/fire-window.js";
import { raise } from "../objects/pool.js";
import { arrowOf, element, place } from "../screen/dom.js";
import { restoreFocusLater, untilAnswered } from "../screen/overlay.js";
import { buttonOf } from "../screen/pointer-state.js";
import { canWaitForUser, screen, useStyles } from "../screen/screen.js";
import { usedModels } from "./commands.js";
import { KEY_STEP, moveTo, stretchTo } from "./handling.js";
import { nextFreeWindow } from "./naming.js";
import { pointer } from "./pointer.js";

/** A press that moves no further than this is a click. */
const CLICK_PIXELS = 4;

const steeringStyles = `
.steering { position: fixed; inset: 0; outline: none; touch-action: none; }
.rubber-box { position: absolute; border: 1px dashed var(--accent); background: var(--selection); pointer-events: none; }
`;

/**
 * Reports the pointer's place, which the arrow keys also move, until a click or Enter. Gives that place, or undefined
 * after Escape or the abort button.
 */
function steer(
  task: string,
  cursor: string,
  from: Position,
  follow: (at: Position, isPress: boolean) => void,
): Promise<Position | undefined> {
  useStyles(steeringStyles);
  const { desk, overlays } = screen();
  return untilAnswered((answer, signal) => {
    const cover = element("div", { class: "steering", role: "application", "aria-label": task, tabindex: -1 });
    cover.style.cursor = cursor;
    restoreFocusLater(signal);
    overlays.append(cover);
    cover.focus();
    signal.addEventListener("abort", () => cover.remove());
    let at = from;
    const finish = (isAccepted: boolean): void => answer(isAccepted ? at : undefined);
    const track = (event: PointerEvent): void => {
      const { left, top } = desk.getBoundingClientRect();
      follow(
        (at = { x: Math.round(event.clientX - left), y: Math.round(event.clientY - top) }),
        event.type === "pointerdown",
      );
    };
    cover.onpointermove = cover.onpointerdown = track;
    cover.onpointerup = (event) => finish(buttonOf(event) !== pointer.abort_button);
    cover.oncontextmenu = (event) => event.preventDefault();
    cover.onkeydown = (event) => {
      event.preventDefault();
      const [dx, dy] = arrowOf(event) ?? [0, 0];
      if (event.key === "Enter" || event.key === "Escape") finish(event.key === "Enter");
      else follow((at = { x: at.x + dx * KEY_STEP, y: at.y + dy * KEY_STEP }), false);
    };
  });
}

/** The window's top left corner follows the pointer until a click. */
export async function wmove(window: FireWindow): Promise<void> {
  const model = usedModels("wmove", [window])[0]?.topLevel;
  if (!model || !canWaitForUser("wmove")) return;
  const { x, y } = model.outerBox;
  raise(model);
  const placed = await wait(steer("Move the window", "move", { x, y }, (at) => moveTo(model, at.x, at.y)));
  if (!placed && model.contents) model.update({ position: { x, y } });
}

/** The window's bottom right corner follows the pointer until a click. */
export async function wsize(window: FireWindow): Promise<void> {
  const model = usedModels("wsize", [window])[0]?.topLevel;
  if (model && !model.resizable) return fail(`${model.name} is not resizable`);
  if (!model || !canWaitForUser("wsize")) return;
  const { x, y, width, height } = model.innerBox;
  raise(model);
  const corner = { x: x + width, y: y + height };
  const sized = await wait(
    steer("Resize the window", "nwse-resize", corner, (at) => stretchTo(model, at.x - x, at.y - y)),
  );
  if (!sized && model.contents) model.resize({ width, height });
}

function edgesBetween(a: Position, b: Position): number[] {
  return [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
}

/** The edges of a box that the user drags out, or whose corners they click at. */
async function pickBox(outline: HTMLElement): Promise<number[] | undefined> {
  let anchor: Position | undefined;
  const show = (at: Position): void => {
    if (!anchor) return;
    const box = boxOf(edgesBetween(anchor, at));
    place(screen().overlays.appendChild(outline), { ...box, y: box.y - screen().desk.offsetHeight });
  };
  const [x, y] = pointer.mouse;
  const first = await steer("Pick a corner of the new window", "crosshair", { x, y }, (at, isPress) => {
    if (isPress) anchor = at;
    show(at);
  });
  if (!first) return undefined;
  if (anchor && Math.hypot(first.x - anchor.x, first.y - anchor.y) > CLICK_PIXELS) return edgesBetween(anchor, first);
  anchor = first;
  const second = await steer("Pick the opposite corner", "crosshair", first, show);
  return second && edgesBetween(first, second);
}

/** `new_window`: the next free window, after the user has marked out its frame. */
export async function newWindow(): Promise<FireWindow> {
  if (!canWaitForUser("new_window")) return win0;
  const outline = element("div", { class: "rubber-box" });
  const edges = await wait(pickBox(outline).finally(() => outline.remove()));
  const window = nextFreeWindow()?.window ?? win0;
  if (edges && !window.isNull) window.outrect = edges;
  return window;
}
