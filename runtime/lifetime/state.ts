const resetters = new Set<() => void>();

/** Registers a clean-up for every `reset`. Call it when state is first made, so that importing runs nothing. */
export function onReset(cleanUp: () => void): void {
  resetters.add(cleanUp);
}

/** Forgets all that macros have done: tables, windows, channels, settings. The host and the externals stay. */
export function reset(): void {
  for (const cleanUp of [...resetters].reverse()) cleanUp();
}
