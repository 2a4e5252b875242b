import { addSegment, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { LineIndex } from "../diagnostics/lines.js";
import { NOWHERE } from "../lower/tree.js";
import type { EmittedModule } from "../program.js";
import { MARK } from "./layout.js";

/** Takes the position marks out of the text and makes the map of them. A line with none goes with the last mark. */
export function liftMarks(marked: string, source: string, sourceName: string): EmittedModule {
  const lines = new LineIndex(source);
  const map = new GenMapping();
  setSourceContent(map, sourceName, source);
  let latest: { line: number; column: number } | undefined;
  const code = marked.split("\n").map((line, row) => {
    const add = (column: number): void =>
      latest
        ? addSegment(map, row, column, sourceName, latest.line - 1, latest.column - 1)
        : addSegment(map, row, column);
    const indent = line.length - line.trimStart().length;
    if (line[indent] !== "\u0001" && line !== "" && latest) add(indent);
    let removed = 0;
    return line.replace(MARK, (found, offset: string, column: number) => {
      latest = Number(offset) === NOWHERE ? undefined : lines.positionOf(Number(offset));
      if (line[column + found.length] !== "\u0001") add(column - removed);
      removed += found.length;
      return "";
    });
  });
  return {
    code: code.join("\n"),
    map: {
      version: 3,
      sources: [sourceName],
      sourcesContent: [source],
      names: [],
      mappings: toEncodedMap(map).mappings,
    },
  };
}
