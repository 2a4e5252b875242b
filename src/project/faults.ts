import { getSystemErrorMap } from "node:util";
import type { DiagnosticCode } from "../diagnostics/codes.js";
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.js";
import type { Position } from "../diagnostics/lines.js";

/** An option, argument or configuration file is wrong. The message is all that the user needs to see. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** A finding about a file as a whole. It has no width, so it is shown without a code frame. */
export function aboutFile(
  code: DiagnosticCode,
  file: string,
  message: string,
  severity: Severity = "error",
): Diagnostic {
  return { code, severity, file, line: 1, column: 1, endLine: 1, endColumn: 1, message };
}

export function aboutPlace(
  code: DiagnosticCode,
  file: string,
  { line, column }: Position,
  message: string,
  severity: Severity = "error",
): Diagnostic {
  return { code, severity, file, line, column, endLine: line, endColumn: column + 1, message };
}

/** Why a step failed, without the code and the path that Node puts in its messages. */
export function causeOf(thrown: unknown): string {
  const { errno = 0, message } = thrown as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** A fault in fire2ts itself, which must not stop the other files. */
export function conversionFailure(file: string, thrown: unknown): Diagnostic {
  if (thrown instanceof RangeError)
    return aboutFile("limit-exceeded", file, "This file is too large or too deeply nested to convert. Split it up");
  return aboutFile(
    "write-failed",
    file,
    `fire2ts failed on this file (${String(thrown)}). Please report it, with the file`,
  );
}
