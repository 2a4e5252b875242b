import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import type { SourceMap } from "../program.js";
import type { LineTable } from "./launch/lines.js";

/** esbuild drops the segments that say "no Fire line here", so they are pointed at a source that is no Fire file. */
export function withGapsKept(map: SourceMap): SourceMap {
  const kept = (segment: SourceMapSegment): SourceMapSegment =>
    segment.length === 1 ? [segment[0], 1, 0, 0] : segment;
  const mappings = encode(decode(map.mappings).map((line) => line.map(kept)));
  return {
    ...map,
    sources: [...map.sources, "fire2ts:generated"],
    sourcesContent: [...map.sourcesContent, ""],
    mappings,
  };
}

/** Cuts a bundle's source map down to what a run-time error needs. `names` has, for each of its sources, the Fire file. */
export function lineTableOf(map: { sources: string[] }, names: (string | undefined)[]): LineTable {
  const files = [...new Set(names.filter((name) => name !== undefined))];
  const numbers = new Map(files.map((name, index) => [name, index]));
  const spans: [line: number, column: number, file: number, fireLine: number][] = [];
  const numbered = { ...map, sources: names.map((name) => String(name === undefined ? "" : numbers.get(name))) };
  eachMapping(new TraceMap(numbered as never), ({ generatedLine, generatedColumn, source, originalLine }) => {
    const [, , lastFile = -1, lastLine = 0] = spans.at(-1) ?? [];
    const [file, fireLine] = source ? [Number(source), originalLine] : [-1, lastLine];
    if (file !== lastFile || fireLine !== lastLine) spans.push([generatedLine, generatedColumn, file, fireLine]);
  });
  const stepsOf = (field: number): number[] => spans.map((span, at) => span[field] - (spans[at - 1]?.[field] ?? 0));
  return { files, steps: [stepsOf(0), stepsOf(1), stepsOf(2), stepsOf(3)] };
}
