import { fail, INVALID_COMMAND } from "../core/errors.js";
import type { Ref } from "../core/objects.js";
import { typeOf } from "../core/values.js";
import { ATABLE, type Table } from "./atable.js";

function isAlike(value: unknown, none: unknown): boolean {
  return Array.isArray(none) ? Array.isArray(value) : !Array.isArray(value) && typeOf(value) === typeOf(none);
}

/**
 * `cost_^(work)`: the identifier whose name a caret completes. Assigning one that does not exist declares it. `none` is
 * the null of the type that it has to have, and what it gives after an error.
 */
export function byName(names: Table, text: string): Ref<unknown>;
export function byName<T>(names: Table, text: string, none: T): Ref<T>;
export function byName(names: Table, text: string, none: unknown = null): Ref<unknown> {
  const [within, name] = [names[ATABLE], text.trim()];
  const found = within.resolve(name);
  if (found && (none === null || isAlike(found.value, none))) return found;
  if (found) fail(`${name} is of another type than the names that this line was converted for`);
  else if (/^[\p{L}_][\p{L}\d_]*$/u.test(name)) return undeclared(names, name, none);
  else
    fail(
      `"${name}" is not a name. For a caret to give more than that, put the whole word in it: ^('a_' | b)`,
      INVALID_COMMAND,
    );
  return { value: none };
}

function undeclared(names: Table, name: string, none: unknown): Ref<unknown> {
  const within = names[ATABLE];
  let hasFailed = false;
  return {
    get value() {
      hasFailed = true;
      within.reportMissing(name);
      return none;
    },
    set value(value) {
      if (!hasFailed) within.names[name] = value;
    },
  };
}
