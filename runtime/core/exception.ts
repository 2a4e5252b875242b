import type { SourceLine } from "../host/host.js";
import { host } from "./settings.js";

interface RunTimeSource {
  file: string;
  /** The Fire line of each line of its code. */
  lines: number[];
}

/** @lasting An exception that the app keeps still needs its lines. */
const runTimeSources: RunTimeSource[] = [];

/** @lasting Set with the first of those, so that other bundles leave it out. */
let locateAtRunTime: ((stack: string) => SourceLine[]) | undefined;

function locateByFrame(stack: string): SourceLine[] {
  return stack.split("\n").flatMap((frame) => {
    const [, index, row] = /fire-source-(\d+):(\d+)/.exec(frame) ?? [];
    const source: RunTimeSource | undefined = runTimeSources[Number(index)];
    if (!source) return host().locate(`\n${frame}`);
    const line = source.lines[Number(row) - 1];
    return line ? [{ file: source.file, line }] : [];
  });
}

/** Notes a file that was compiled at run time, and gives the name that its code must have in a stack. */
export function nameRunTimeSource(file: string, lines: number[]): string {
  locateAtRunTime = locateByFrame;
  const known = runTimeSources.findIndex((source) => source.file === file && `${source.lines}` === `${lines}`);
  return `fire-source-${known < 0 ? runTimeSources.push({ file, lines }) - 1 : known}`;
}

export class FireException extends Error {
  override readonly name = "FireException";
  readonly fireType = "exception";

  constructor(
    public text = "",
    public code = 0,
    public severity = 0,
    public style = "",
    readonly system = 0,
  ) {
    super(text);
  }

  get isNull(): boolean {
    return this.code === 0 && this.text === "";
  }

  get trace(): string[] {
    return this.lines().map(({ file, line }) => `${file}(${line})`);
  }

  lines(): SourceLine[] {
    if (this.isNull) return [];
    const stack = this.stack ?? "";
    return locateAtRunTime?.(stack) ?? host().locate(stack);
  }

  copy(): FireException {
    const copy = new FireException(this.text, this.code, this.severity, this.style, this.system);
    copy.stack = this.stack;
    if ("cause" in this) copy.cause = this.cause;
    return copy;
  }

  nullValue(): FireException {
    return new FireException();
  }

  override toString(): string {
    return this.text;
  }
}
