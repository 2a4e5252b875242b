/** What one pass over a file has to tell its user: diagnostics, and the material of the migration report. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { LineIndex, Position } from "../diagnostics/lines.js";
import type { Message } from "../diagnostics/messages.js";
import type { Span } from "../parse/expression-nodes.js";
import type { AssetReference, ExternalUse, FileReference, NamedPlace } from "../program.js";
import type { Remarks } from "./tree/file.js";

const NOT_CONVERTED = new Set(["unsupported", "unknown-name", "unknown-switch", "unknown-member"]);

/** Gives a function that cuts the lists back to the lengths that they have now. */
export function truncating(lists: unknown[][]): () => void {
  const lengths = lists.map(({ length }) => length);
  return () => {
    for (const [index, list] of lists.entries()) list.length = lengths[index];
  };
}

export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  readonly references: FileReference[] = [];
  readonly assets: AssetReference[] = [];
  readonly externals: ExternalUse[] = [];
  readonly assumptions: NamedPlace[] = [];
  readonly runTimeCode: NamedPlace[] = [];
  statements = { total: 0, converted: 0 };
  /** Whether the statement being analysed has something that did not convert. */
  private hasGap = false;

  constructor(
    private readonly file: string,
    private readonly lines: LineIndex,
  ) {}

  get remarks(): Remarks {
    const { diagnostics, references, assets, externals, assumptions, runTimeCode, statements } = this;
    return { diagnostics, references, assets, externals, assumptions, runTimeCode, statements };
  }

  positionOf({ start }: Span): Position {
    return this.lines.positionOf(start);
  }

  report(span: Span, { code, severity, text, name }: Message): void {
    const end = this.lines.positionOf(Math.max(span.start, span.end));
    const place = { file: this.file, ...this.positionOf(span), endLine: end.line, endColumn: end.column };
    this.diagnostics.push({ code, severity, ...place, message: text, ...(name && { name }) });
    this.hasGap ||= severity === "error" || NOT_CONVERTED.has(code);
  }

  /** Counts one statement, apart from those inside it. */
  counting<T>(analyze: () => T): T {
    const outer = this.hasGap;
    this.hasGap = false;
    try {
      return analyze();
    } finally {
      this.statements.total++;
      if (!this.hasGap) this.statements.converted++;
      this.hasGap = outer;
    }
  }

  /** Gives a function that takes back all that is found from now on, for a reading that is only being tried. */
  checkpoint(): () => void {
    const lists = [this.diagnostics, this.references, this.assets, this.externals, this.assumptions, this.runTimeCode];
    const truncate = truncating(lists);
    const { total, converted } = this.statements;
    const { hasGap } = this;
    return () => {
      truncate();
      this.statements = { total, converted };
      this.hasGap = hasGap;
    };
  }
}
