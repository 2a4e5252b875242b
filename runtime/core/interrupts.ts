import { programState } from "../lifetime/state.js";
import type { Callback } from "./objects.js";
import { andThen } from "./task.js";

/** What an `on_interrupt` block gives, to do in the interrupted frame what it would do if it stood there. */
export const Jump = { break: -1, continue: -2, return: -3 } as const;

const state = /* @__PURE__ */ programState(() => ({
  pending: 0,
  /** The jump of a handler that ran during a wait, which its frame has yet to take. */
  heldJump: 0,
  listeners: new Set<() => void>(),
}));

export const interrupts = {
  get interrupted(): number {
    return state.pending;
  },
  set interrupted(value: number) {
    state.pending = value;
    if (value) for (const listener of state.listeners) listener();
  },
};

/** Acts as the interrupt key. */
export function interrupt(): void {
  interrupts.interrupted = 1;
}

/** For a wait that an interrupt should cut short. Gives the function that stops the listening. */
export function onInterrupt(listener: () => void): () => void {
  state.listeners.add(listener);
  return () => void state.listeners.delete(listener);
}

/** Runs a frame's handler if an interrupt is pending, and gives its `Jump`, or 0. */
export function handleInterrupt(handler: Callback | null): number | Promise<number> {
  const held = state.heldJump;
  state.heldJump = 0;
  if (held || !state.pending || !handler) return held;
  state.pending = 0;
  return andThen(handler(), (jump) => jump ?? 0);
}

/** Runs the handler in the middle of a wait, which is to end if it jumps. The next `handleInterrupt` gives the jump. */
export async function jumpsOutOfWait(handler: Callback | null): Promise<boolean> {
  state.heldJump = await handleInterrupt(handler);
  return state.heldJump !== 0;
}
