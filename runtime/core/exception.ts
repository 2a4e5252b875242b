import type { SourceLine } from "../host/host.js";
import { host } from "./settings.js";

/** For each file that was compiled at run time, by the name that its code has in a stack: the Fire line of each line. */
export const runTimeSources = /* @__PURE__ */ new Map<string, { file: string; lines: number[] }>();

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
    if (runTimeSources.size === 0) return host().locate(stack);
    return stack.split("\n").flatMap((frame) => {
      const [, name, row] = /(fire-source-\d+):(\d+)/.exec(frame) ?? [];
      const source = runTimeSources.get(name);
      if (!source) return host().locate(`\n${frame}`);
      const line = source.lines[Number(row) - 1];
      return line ? [{ file: source.file, line }] : [];
    });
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
