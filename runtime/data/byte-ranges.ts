import type { Range } from "../core/arrays.js";
import { failWith } from "../core/errors.js";
import { ns } from "../core/text.js";

/** Offsets from 0; `end` is not included. */
export interface ByteSpan {
  start: number;
  end: number;
}

function rangeText(range: Range): string {
  return [range]
    .flat()
    .map((position) => (position === Infinity ? "*" : ns(position)))
    .join(":");
}

/** The spans that ranges name in `size` bytes, or undefined after an error. No range at all means every byte. */
export function spansOf(ranges: Range[], size: number, action: string, width = 1): ByteSpan[] | undefined {
  const spans: ByteSpan[] = [];
  for (const range of ranges.length > 0 ? ranges : [[1, Infinity] satisfies Range]) {
    const [first, last] = typeof range === "number" ? [range, range] : range;
    const start = (first === Infinity ? size : Math.trunc(first)) - 1;
    const end = last === Infinity ? size : Math.trunc(last);
    const allOfNothing = size === 0 && first === 1 && last === Infinity;
    let fault: string | undefined;
    if (!allOfNothing && !(start >= 0 && start < size && end >= 1 && end <= size))
      fault = `is outside the blob, which has ${size} byte${size === 1 ? "" : "s"}`;
    else if (!allOfNothing && end <= start) fault = "is reversed";
    else if ((end - start) % width !== 0) fault = `has a length of ${end - start}, which is no multiple of ${width}`;
    if (fault)
      return failWith(
        undefined,
        `${action}: ${ranges.length > 0 ? `the range ${rangeText(range)}` : "the blob"} ${fault}`,
      );
    spans.push({ start, end });
  }
  return spans;
}
