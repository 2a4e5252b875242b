/**
 * The places where a line may be broken. Writers mark them with control characters, which users' text never holds, and
 * `wrap` decides once the indentation is known. Without the marks, a group is its text on one line.
 */

/** A `chain` is operands and their operators; a `template` is the words of a template literal. */
export const OPENERS = {
  arguments: "\u0010",
  literal: "\u0011",
  union: "\u0012",
  chain: "\u0013",
  template: "\u0014",
} as const;
export type GroupKind = keyof typeof OPENERS;

export const BREAK = "\u0015";
export const END = "\u0016";
/** Comes before a comment at the end of a line, which is never a reason to break it. */
export const REMARK = "\u0017";

export const GROUP_MARK = /[\u0010-\u0017]/g; // oxlint-disable-line no-control-regex

/** `parts` hold their own separators. What spans lines already is no group. */
export function group(kind: GroupKind, parts: readonly string[]): string {
  const isGroup = parts.length > 0 && !parts.some((part) => part.includes("\n"));
  return isGroup ? OPENERS[kind] + parts.join(BREAK) + END : parts.join("");
}

export function listed(kind: GroupKind, items: readonly string[], separator = ","): string {
  const last = items.length - 1;
  const parts = items.map((item, index) => (index < last ? `${item}${separator} ` : item));
  return group(kind, parts);
}

/** A type, with groups for its unions of names and for the parameters of a function type. */
export function breakableType(type: string): string {
  if (type.length < 60) return type;
  return type
    .replace(/"[^"]*"(?: \| "[^"]*")+/g, (names) => listed("union", names.split(" | "), " |"))
    .replace(/(?<=\()[^()]+(?=\) =>)/g, (parameters) => listed("arguments", parameters.split(/, (?=\w+\??: )/)));
}
