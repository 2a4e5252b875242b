import type { SourceLine } from "../../../runtime/index.js";

/** Where each Fire line lies in a bundle. A span lasts until the next one; one with no file is not Fire code. */
export interface LineTable {
  files: string[];
  /** For each of these, how much every span differs from the one before, which compresses well. No file is -1. */
  steps: [lines: number[], columns: number[], files: number[], fireLines: number[]];
}

function runningTotals(steps: number[]): number[] {
  let total = 0;
  return steps.map((step) => (total += step));
}

/** The host's `locate` for a bundle that stack traces name as `script`. */
export function locator(script: string, table: () => LineTable): (stack: string) => SourceLine[] {
  let lineAt: ReturnType<typeof finder> | undefined;
  return (stack) =>
    stack
      .split(`${script}:`)
      .slice(1)
      .flatMap((frame) => {
        const [, line, column] = /^(\d+):(\d+)/.exec(frame) ?? [];
        return (lineAt ??= finder(table()))(Number(line), Number(column) - 1);
      });
}

function finder({ files, steps }: LineTable): (line: number, column: number) => SourceLine[] {
  const [lines, columns, fileNumbers, fireLines] = steps.map(runningTotals);
  return (line, column) => {
    let [low, high] = [0, lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((lines[middle] - line || columns[middle] - column) <= 0) low = middle + 1;
      else high = middle;
    }
    const file = files[fileNumbers[low - 1]];
    return file === undefined ? [] : [{ file, line: fireLines[low - 1] }];
  };
}
