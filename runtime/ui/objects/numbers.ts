import { warn } from "../../core/errors.js";
import { parseNumber } from "../../data/values-from-text.js";

/** A text as a number. An empty one is 0, and any other that is no number is 0 with a warning. */
export function numberOf(text: string): number {
  const value = parseNumber(text);
  if (value === undefined && text.trim()) warn(`'${text}' is not a number`);
  return value ?? 0;
}
