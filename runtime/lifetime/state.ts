/** What a program leaves behind it, and `reset`. */

/** @lasting Every closer, and then every renewal. */
const resetSteps: (() => void)[] = [];

/**
 * Declares state of the running program. `reset` calls `close`, for what has to be taken down, and then gives the same
 * object what `fresh` gives. Mark the call as pure: a bundle then has the state only if it has code that uses it.
 */
export function programState<State extends object>(fresh: () => State, close?: () => void): State {
  const state = fresh();
  // A module is loaded after those that it imports, and so is closed while they still work.
  if (close) resetSteps.unshift(close);
  resetSteps.push(() => {
    const initial = fresh();
    for (const key in state) state[key] = initial[key];
  });
  return state;
}

/** Forgets all that macros have done: tables, windows, channels, settings. The host and the externals stay. */
export function reset(): void {
  for (const step of resetSteps) step();
}
