import { resize } from "./arrays.js";
import { fail } from "./errors.js";

function appendItem(array: unknown[], item: unknown): boolean {
  const { length } = array;
  return resize(array, length + 1, item).length > length;
}

/** `array := values`: adds a copy of one value, or of each of several. Anything but an open array is an error. */
export function appendTo<T>(array: T, values: unknown): T {
  if (!Array.isArray(array)) fail('":=" appends to an array, and this is not one');
  else if (Array.isArray(values)) values.every((item) => appendItem(array, item));
  else appendItem(array, values);
  return array;
}
