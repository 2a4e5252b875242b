import type { DiagnosticCode } from "./codes.js";

export type Severity = "error" | "warning" | "note";

/** A finding about one place in a Fire file. Lines and columns count from 1; the end is exclusive. */
export interface Diagnostic {
  code: DiagnosticCode;
  severity: Severity;
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  message: string;
  /** The command, function or switch that the finding is about, where there is one. */
  name?: string;
}

/** Whether a diagnostic leaves its file with no module. */
export function isFatal({ code }: Pick<Diagnostic, "code">): boolean {
  return code === "syntax-error" || code === "limit-exceeded";
}
