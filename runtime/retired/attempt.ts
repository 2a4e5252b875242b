import { caught, enterTry, leaveTry } from "../core/catching.js";
import type { FireException } from "../core/exception.js";

/** @deprecated What `beginTry` gives. */
export interface Attempt {
  /** Ends it and gives the exception. `exit` goes on through. */
  caught(thrown: unknown): FireException;
  end(): void;
}

/** @deprecated Use `enterTry`, `caught` and `leaveTry`. */
export function beginTry(level?: number): Attempt {
  let isRunning = true;
  function end(): void {
    if (isRunning) leaveTry();
    isRunning = false;
  }
  enterTry(level);
  return {
    end,
    caught(thrown) {
      try {
        return caught(thrown);
      } finally {
        end();
      }
    },
  };
}
