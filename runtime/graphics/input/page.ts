/** What a pick needs from the whole page: Escape, and for `wcur` and `sbox` the mouse wherever it is. */
import { p0 } from "../../core/point.js";
import { programState } from "../../lifetime/state.js";
import { windowsInUse } from "../../ui/objects/pool.js";
import type { WindowModel } from "../../ui/objects/window-model.js";
import { element, place, setVariable } from "../../ui/screen/dom.js";
import { screen, toViewport, useStyles } from "../../ui/screen/screen.js";
import { windowContaining } from "../../ui/window/frame.js";
import { keepOpenForPick } from "../../ui/window/poll.js";
import { graphicInput, receiveEscape, receivePointer, type Hit, type PickRequest } from "./routing.js";

const styles = `
.picking-anywhere, .picking-anywhere * { cursor: var(--pick-cursor) !important; }
.screen-band { position: fixed; border: 1px dashed #000; outline: 1px solid #fff; pointer-events: none; }
`;

/** Where an event is, in Fire's screen coordinates. */
export function screenPosition({ clientX, clientY }: MouseEvent): [number, number] {
  const origin = toViewport([0, 0]);
  return [Math.round(clientX - origin.x), Math.round(clientY - origin.y)];
}

function hitOf(event: PointerEvent): Hit {
  return { window: windowContaining(event.composedPath()[0]), x: 0, y: 0, point: p0, screen: screenPosition(event) };
}

/** Keeps the whole of a press that a pick takes, up to its click, from the controls beneath. */
function interceptMouse(signal: AbortSignal): void {
  let isTaken = false;
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const intercept = (event: PointerEvent): void => {
    const isWanted = graphicInput().request?.anywhere ?? false;
    if (event.type === "pointerdown") isTaken = isWanted;
    if (!isWanted && !(isTaken && (event.buttons > 0 || event.type === "pointerup"))) return;
    swallow(event);
    receivePointer(hitOf(event), event);
  };
  const options = { capture: true, signal };
  for (const type of ["pointerdown", "pointermove", "pointerup"] as const)
    document.addEventListener(type, intercept, options);
  for (const type of ["click", "auxclick", "contextmenu"] as const)
    document.addEventListener(
      type,
      (event) => isTaken && (event.detail > 0 || type !== "click") && swallow(event),
      options,
    );
}

function showProgress(signal: AbortSignal): void {
  const state = graphicInput();
  const band = element("div", { class: "screen-band" });
  const { desk, overlays } = screen();
  state.watch(() => {
    const request = state.request?.anywhere ? state.request : undefined;
    desk.classList.toggle("picking-anywhere", request !== undefined);
    setVariable(desk, "--pick-cursor", request?.cursor ?? "crosshair");
    if (!request?.band) return band.remove();
    const [a, b] = [request.band.from.screen, state.position.screen].map(toViewport);
    place(band, {
      x: Math.min(a.x, b.x),
      y: Math.min(a.y, b.y),
      width: Math.abs(a.x - b.x),
      height: Math.abs(a.y - b.y),
    });
    overlays.append(band);
  }, signal);
}

/** A modal `poll` must not shut the user out of the windows that a pick is waiting on. */
function keepTargetsOpen(signal: AbortSignal): void {
  const state = graphicInput();
  let served: PickRequest | undefined;
  state.watch(() => {
    const { request } = state;
    if (request === served) return;
    served = request;
    const isTarget = (model: WindowModel): boolean =>
      !!request &&
      (request.anywhere || (request.within ? request.within.model === model : model.contents?.style === "graphic"));
    keepOpenForPick(windowsInUse().filter(isTarget));
  }, signal);
}

const page = /* @__PURE__ */ programState(
  () => ({
    listening: undefined as { to: object; lifetime: AbortController } | undefined,
  }),
  stopListening,
);

function stopListening(): void {
  page.listening?.lifetime.abort();
  page.listening = undefined;
}

/** Starts listening, unless it has already. */
export function listenToPage(): void {
  if (page.listening?.to === graphicInput()) return;
  stopListening();
  page.listening = { to: graphicInput(), lifetime: new AbortController() };
  const { signal } = page.listening.lifetime;
  useStyles(styles);
  interceptMouse(signal);
  showProgress(signal);
  keepTargetsOpen(signal);
  // An open menu or dialog has the first claim to Escape.
  const escape = (event: KeyboardEvent): void => {
    const isInOverlay = event.composedPath().includes(screen().overlays);
    if (event.key === "Escape" && !isInOverlay) receiveEscape();
  };
  document.addEventListener("keydown", escape, { capture: true, signal });
}
