/** The migration report for a terminal. Long lists are cut; the JSON and the page have them whole. */
import picocolors from "picocolors";
import { printable } from "../diagnostics/render.js";
import { groupBy } from "../group-by.js";
import {
  FINDING_KINDS,
  leastConvertedFirst,
  type MacroRun,
  type MigrationReport,
  type RankedName,
} from "./migration.js";
import { counted, figure, percent } from "./words.js";

const ROWS_SHOWN = 20;

export function renderSummary(report: MigrationReport, color: boolean): string {
  const paint = picocolors.createColors(color);
  const section = (title: string, rows: string[][]): string[] => {
    if (rows.length === 0) return [];
    const more =
      rows.length > ROWS_SHOWN
        ? [paint.dim(`  and ${figure(rows.length - ROWS_SHOWN)} more, listed by --json and --html`)]
        : [];
    return [paint.bold(title), ...columns(rows.slice(0, ROWS_SHOWN)), ...more, ""];
  };
  const { files, statements, errors, warnings } = report.summary;
  const converted = `${figure(statements.converted)} of ${counted(statements.total, "statement")} convert (${percent(statements.share)})`;
  const tint = errors > 0 ? paint.red : warnings > 0 ? paint.yellow : paint.green;
  return [
    ...section("Files, least converted first", fileRows(report)),
    ...FINDING_KINDS.flatMap(({ key, title }) => section(title, report[key].map(nameRow))),
    ...section("Calls", callRows(report.calls)),
    `${counted(files, "file")}: ${converted}. ${tint(`${counted(errors, "error")}, ${counted(warnings, "warning")}.`)}`,
  ].join("\n");
}

function fileRows({ files }: MigrationReport): string[][] {
  return leastConvertedFirst(files).map(
    ({ file, hasModule, statements: { share, converted, total }, errors, warnings }) => [
      file,
      percent(share).padStart(5),
      `${figure(converted)} of ${figure(total)}`,
      [errors && counted(errors, "error"), warnings && counted(warnings, "warning"), !hasModule && "no module"]
        .filter(Boolean)
        .join(", "),
    ],
  );
}

function nameRow({ name, uses, places: [{ file, line }] }: RankedName): string[] {
  return [name, counted(uses, "use"), `${file}:${line}${uses > 1 ? ", ..." : ""}`];
}

function callRows(calls: MacroRun[]): string[][] {
  const targetOf = ({ target, name, computed }: MacroRun): string =>
    target === null
      ? `${name} (${computed ? "named at run time" : "not found"})`
      : computed
        ? `${target} (perhaps)`
        : target;
  return [...groupBy(calls, ({ file }) => file)].map(([file, made]) => [
    file,
    `-> ${[...new Set(made.map(targetOf))].join(", ")}`,
  ]);
}

function columns(rows: string[][]): string[] {
  const widths = rows[0].map((_, at) => Math.min(60, Math.max(...rows.map((row) => row[at].length))));
  return rows.map((row) => printable(`  ${row.map((cell, at) => cell.padEnd(widths[at])).join("  ")}`.trimEnd()));
}
