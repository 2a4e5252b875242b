import { hasMember, member } from "./members.js";
import { findNamed } from "./objects.js";
import { arrayOf } from "./values.js";

/** The value of a name with its items and members, such as `r.scans[i]`, or undefined if there is none. */
export function valueAtPath(path: string): unknown {
  const [, name, steps] = /^((?:~[^.]+\.)?[^.[]*)(.*)$/s.exec(path.replace(/\s+/g, "")) ?? [];
  let value = findNamed(name)?.value;
  for (const [, key, index] of steps.matchAll(/\.([^.[]+)|\[([^\]]+)\]|./gs)) {
    if (key) value = hasMember(value, key) ? member(value, key) : undefined;
    else value = index && arrayOf(value)[Number(/^\d/.test(index) ? index : findNamed(index)?.value) - 1];
  }
  return arrayOf(value)[0];
}

/** Whether a subscript is more than `valueAtPath` can work out: `a[i-1]`, `a[r.k]`. */
export function hasComputedSubscript(path: string): boolean {
  return /\[(?!\s*(?:~[^.\]]+\.)?[\p{L}\d_]+\s*\])/u.test(path);
}
