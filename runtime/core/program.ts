import { ProgramExit } from "../lifetime/exit.js";
import { asException, logException } from "./errors.js";
import { startTask } from "./task.js";

/**
 * Runs Fire code from outside Fire (a macro from an app, a callback from an event) on a task of its own. `exit` ends
 * it quietly, and what nothing catches is logged. It runs at once, up to its first wait, and never rejects.
 */
export async function run<T>(code: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await startTask(code);
  } catch (thrown) {
    if (!(thrown instanceof ProgramExit)) logException(asException(thrown));
    return undefined;
  }
}
