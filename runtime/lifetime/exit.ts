/** The end of the program, at `exit`. */

/** Thrown by `exit`, to leave every running frame. No `catch` in a macro sees it. */
export class ProgramExit extends Error {
  override readonly name = "ProgramExit";
}

/** @lasting They are functions of modules, and do nothing where nothing is open. */
const endListeners = new Set<() => void>();

/** Registers what to do at `exit`, such as closing windows and files. */
export function onProgramEnd(listener: () => void): void {
  endListeners.add(listener);
}

export function endProgram(): void {
  for (const listener of endListeners) listener();
}

export function exit(): void {
  endProgram();
  throw new ProgramExit("The macro ended the program");
}
