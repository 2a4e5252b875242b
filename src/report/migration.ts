/** The migration report as data. `check --json` prints it as it is, so its fields are a promise. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { groupBy } from "../group-by.js";
import type { AnalyzedFile, NamedPlace } from "../program.js";
import { byText, displayPath } from "../project/paths.js";
import type { Analysis } from "../project/project.js";

export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface RankedName {
  name: string;
  uses: number;
  places: Place[];
}

export interface Tally {
  /** `share` runs from 0 to 1. */
  statements: { total: number; converted: number; share: number };
  errors: number;
  warnings: number;
}

export interface FileReport extends Tally {
  file: string;
  kind: AnalyzedFile["kind"];
  hasModule: boolean;
}

export interface MacroRun extends Place {
  kind: "macro" | "menu" | "panel";
  name: string;
  /** Null if the file was not found. */
  target: string | null;
  /** The name is made at run time, and the target is one that it could be. */
  computed: boolean;
}

export interface MigrationReport {
  version: 1;
  summary: Tally & { files: number; modules: number };
  files: FileReport[];
  diagnostics: Diagnostic[];
  unsupported: RankedName[];
  unknown: RankedName[];
  assumed: RankedName[];
  runTimeCode: RankedName[];
  calls: MacroRun[];
}

export const FINDING_KINDS = [
  {
    key: "unsupported",
    title: "Unsupported names",
    meaning: "Fire has these and fire2ts does not. Rewrite the lines, or supply externals.",
  },
  { key: "unknown", title: "Unknown names", meaning: "No such names are known. Correct them, or supply externals." },
  { key: "assumed", title: "Assumed behaviour", meaning: "The manual does not say what these do. Check the results." },
  {
    key: "runTimeCode",
    title: "Run-time compilation",
    meaning: "These lines work, but stay as Fire text and bring the compiler along.",
  },
] as const;

export function migrationReport(analysis: Analysis): MigrationReport {
  const files = [...analysis.files.values()];
  const diagnostics = analysis.diagnostics.map((diagnostic) => ({ ...diagnostic, file: displayPath(diagnostic.file) }));
  const byFile = groupBy(analysis.diagnostics, ({ file }) => file);
  const named = (code: string): RankedName[] =>
    ranked(
      diagnostics
        .filter((found) => found.code === code)
        .map((found) => ({ ...found, name: found.name ?? found.message })),
    );
  const listed = (placesOf: (file: AnalyzedFile) => NamedPlace[]): RankedName[] =>
    ranked(files.flatMap((file) => placesOf(file).map((place) => ({ ...place, file: displayPath(file.path) }))));
  return {
    version: 1,
    summary: {
      files: files.length,
      modules: files.filter((file) => file.hasModule).length,
      ...tally(files, diagnostics),
    },
    files: files.map((file) => ({
      file: displayPath(file.path),
      kind: file.kind,
      hasModule: file.hasModule,
      ...tally([file], byFile.get(file.path) ?? []),
    })),
    diagnostics,
    unsupported: named("unsupported"),
    unknown: named("unknown-name"),
    assumed: listed((file) => file.assumptions),
    runTimeCode: listed((file) => file.runTimeCode),
    calls: files.flatMap(callsOf),
  };
}

function tally(files: AnalyzedFile[], diagnostics: Diagnostic[]): Tally {
  const total = files.reduce((sum, file) => sum + file.statements.total, 0);
  const converted = files.reduce((sum, file) => sum + file.statements.converted, 0);
  const count = (severity: string): number => diagnostics.filter((found) => found.severity === severity).length;
  const share = total > 0 ? converted / total : Number(files.length > 0 && files.every((file) => file.hasModule));
  return { statements: { total, converted, share }, errors: count("error"), warnings: count("warning") };
}

function ranked(uses: (Place & { name: string })[]): RankedName[] {
  return [...groupBy(uses, ({ name }) => name.toLowerCase()).values()]
    .map((alike) => ({
      name: alike[0].name,
      uses: alike.length,
      places: alike.map(({ file, line, column }) => ({ file, line, column })),
    }))
    .sort((a, b) => b.uses - a.uses || byText(a.name, b.name));
}

function callsOf(file: AnalyzedFile): MacroRun[] {
  return file.references.map(({ line, column, kind, name, path, computed = false }) => {
    return {
      file: displayPath(file.path),
      line,
      column,
      kind,
      name,
      target: path ? displayPath(path) : null,
      computed,
    };
  });
}

export function leastConvertedFirst(files: FileReport[]): FileReport[] {
  return files.toSorted((a, b) => Number(a.hasModule) - Number(b.hasModule) || a.statements.share - b.statements.share);
}
