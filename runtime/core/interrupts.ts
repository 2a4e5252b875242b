import { onReset } from "../lifetime/state.js";
import type { Callback } from "./objects.js";
import { andThen } from "./task.js";

/** What an `on_interrupt` block gives, to do in the interrupted frame what it would do if it stood there. */
export const Jump = { break: -1, continue: -2, return: -3 } as const;

let pending = 0;
/** The jump of a handler that ran during a wait, which its frame has yet to take. */
let heldJump = 0;
const listeners = /* @__PURE__ */ new Set<() => void>();

function forgetInterrupt(): void {
  pending = heldJump = 0;
}

export const interrupts = {
  get interrupted(): number {
    return pending;
  },
  set interrupted(value: number) {
    onReset(forgetInterrupt);
    pending = value;
    if (value) for (const listener of listeners) listener();
  },
};

/** Acts as the interrupt key. */
export function interrupt(): void {
  interrupts.interrupted = 1;
}

/** For a wait that an interrupt should cut short. Gives the function that stops the listening. */
export function onInterrupt(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Runs a frame's handler if an interrupt is pending, and gives its `Jump`, or 0. */
export function handleInterrupt(handler: Callback | null): number | Promise<number> {
  const held = heldJump;
  heldJump = 0;
  if (held || !pending || !handler) return held;
  pending = 0;
  return andThen(handler(), (jump) => jump ?? 0);
}

/** Runs the handler in the middle of a wait, which is to end if it jumps. The next `handleInterrupt` gives the jump. */
export async function jumpsOutOfWait(handler: Callback | null): Promise<boolean> {
  heldJump = await handleInterrupt(handler);
  return heldJump !== 0;
}
