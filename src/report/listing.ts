/** One file of the report's page: its Fire lines, with their findings, beside the generated TypeScript. */
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { basename } from "pathe";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { groupBy } from "../group-by.js";
import type { AnalyzedFile } from "../program.js";
import { conversionFailure } from "../project/faults.js";
import type { Specifiers } from "../project/layout.js";
import { moduleStem } from "../project/paths.js";
import { highlighted, type Language } from "./highlight.js";
import { html, type Markup } from "./html.js";

interface Listing {
  /** Its lines have the ids `<id>-<line>`. */
  id: string;
  file: AnalyzedFile;
  diagnostics: Diagnostic[];
  coloured: boolean;
  specifiers: Specifiers;
}

type Remark = Pick<Diagnostic, "line" | "severity" | "message"> & { code: string };

export function listing({ id, file, diagnostics, coloured, specifiers }: Listing): Markup {
  const shown = (text: string, language: Language): (Markup | string)[] =>
    coloured ? highlighted(text, language) : [text];
  const remarks = groupBy(remarksOn(file, diagnostics), ({ line }) => String(line));
  const lines = file.text.replace(/\n$/, "").split("\n");
  while (diagnostics.some(({ line }) => line > lines.length)) lines.push("");
  const fire = lines.map((text, index) => {
    const found = remarks.get(String(index + 1)) ?? [];
    const worst = ["error", "warning", "note"].find((severity) => found.some((remark) => remark.severity === severity));
    const notes = found.map(
      ({ severity, code, message }) => html`<p class="${severity}"><b>${code}</b> ${message}</p>`,
    );
    return html`<div id="${id}-${index + 1}" class="${worst}"><code>${shown(text, "fire")}</code>${notes}</div>`;
  });
  const module = generated(file, specifiers);
  const typescript =
    typeof module === "string"
      ? html`<p class="absent">${module}</p>`
      : module.map(
          ({ text, origin }) => html`<div data-line="${origin}"><code>${shown(text, "typescript")}</code></div>`,
        );
  const name = basename(file.path);
  return html`<div class="panes">
    <div class="pane">
      <h4>Fire</h4>
      <div class="lines fire" tabindex="0" role="group" aria-label="${name}">${fire}</div>
    </div>
    <div class="pane">
      <h4>TypeScript</h4>
      <div class="lines typescript" tabindex="0" role="group" aria-label="${moduleStem(name)}.ts">${typescript}</div>
    </div>
  </div>`;
}

function remarksOn(file: AnalyzedFile, diagnostics: Diagnostic[]): Remark[] {
  const note = (code: string, line: number, message: string): Remark => ({ code, line, message, severity: "note" });
  const notes = [
    ...file.assumptions.map(({ line, name }) => note("assumed", line, `The manual does not say what "${name}" does`)),
    ...file.runTimeCode.map(({ line, name }) => note("run-time code", line, `Compiled when it runs: ${name}`)),
  ];
  return [...diagnostics, ...new Map(notes.map((remark) => [`${remark.line} ${remark.message}`, remark])).values()];
}

/** The lines of the module, each with the Fire line that it came from; or why there is no module. */
function generated(file: AnalyzedFile, specifiers: Specifiers): { text: string; origin?: number }[] | string {
  if (!file.hasModule) return "This file gets no module until its errors are mended.";
  try {
    const { code, map } = file.emit(specifiers);
    const origins: number[] = [];
    eachMapping(
      new TraceMap(map),
      ({ generatedLine, originalLine }) => originalLine && (origins[generatedLine - 1] ??= originalLine),
    );
    return code
      .trimEnd()
      .split("\n")
      .map((text, index) => ({ text, origin: origins[index] }));
  } catch (thrown) {
    return conversionFailure(file.path, thrown).message;
  }
}
