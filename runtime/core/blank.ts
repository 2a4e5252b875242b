/** Objects of a macro's class on which its constructor has not run: copies, nulls, and the items that fill a gap. */
import { programState } from "../lifetime/state.js";

/** Any class of a macro, whatever its constructor takes. */
export type ClassOf<T> = new (...args: never[]) => T;

export const making = /* @__PURE__ */ programState(() => ({ blank: undefined as object | undefined }));

/** An object whose members have their first values. */
export function blank<T>(definition: ClassOf<T>): T {
  const outer = making.blank;
  making.blank = definition;
  try {
    return new definition();
  } finally {
    making.blank = outer;
  }
}
