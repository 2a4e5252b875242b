import fc from "fast-check";
import { ERROR_LINE } from "./model.js";

/** What a program prints, with a line for each error. `run` is `runFire` or `runFireDynamically`. */
export async function logOf(run, files) {
  const log = [];
  const host = { print: (line) => log.push(line), printError: () => log.push(ERROR_LINE), confirm: async () => true };
  await run(files, { host });
  return log;
}

/** Has a failure show the program as Fire, not as an object. */
export function listed(program) {
  const text = Object.entries(program.files).map(([name, source]) => `\n--- ${name}\n${source}`);
  return { ...program, [fc.toStringMethod]: () => text.join("") };
}
