import { dirname, join, relative } from "pathe";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { AnalyzedFile, EmittedModule } from "../program.js";
import { declarationFile } from "./declarations.js";
import { statOf } from "./disk-tree.js";
import { externalDeclarations } from "./external-declarations.js";
import { mayCallExternals, registrationCode } from "./externals.js";
import { conversionFailure } from "./faults.js";
import { awkwardImports, layOut } from "./layout.js";
import { codeFile, codeFileWithMap, OutputWriter, type OutputFile } from "./output.js";
import { commonFolder, importPath, urlPath } from "./paths.js";
import type { Analysis, Progress } from "./project.js";

export interface BuildOptions {
  /** Absolute. */
  out: string;
  force?: boolean;
  declarations?: boolean;
}

export interface BuildResult {
  /** Those of the analysis, and then those of writing. */
  diagnostics: Diagnostic[];
  /** How many modules are up to date in the output folder. */
  modules: number;
  /** How many files were written or removed. */
  changes: number;
  /** The file that declares the missing externals, if any is missing. */
  missingExternals?: string;
}

/** What a module's text depends on, besides its own file. */
interface BuildSetting {
  stems: Map<string, string>;
  externals?: string;
}

const MISSING_EXTERNALS = "missing-externals.d.ts";
const REGISTRATION = "externals.register";

/** Writes the modules of a program. Building again writes only what changed, and removes what is no longer made. */
export class Builder {
  /** By source path: what the files on disk were made from. */
  private readonly built = new Map<string, { file: AnalyzedFile; outputs: string[] }>();
  private setting?: BuildSetting;
  private outputs = new Set<string>();

  constructor(private readonly options: BuildOptions) {}

  build(analysis: Analysis, externals?: string, progress?: Progress): BuildResult {
    const writer = new OutputWriter(this.options.force);
    const { stems, conflicts } = layOut([...analysis.files.keys()], analysis.inputFolders);
    const refused = new Set(conflicts.map(({ file }) => file));
    const files = [...analysis.files.values()].filter((file) => file.hasModule && !refused.has(file.path));
    const diagnostics = [
      ...analysis.diagnostics,
      ...conflicts,
      ...files.flatMap((file) => awkwardImports(file, stems)),
    ];

    // Imports spell out where the other modules are, so one that moves can affect any.
    const hasMoved = ([path, stem]: [string, string]): boolean => (stems.get(path) ?? stem) !== stem;
    if (this.setting?.externals !== externals || [...(this.setting?.stems ?? [])].some(hasMoved)) this.built.clear();
    this.setting = { stems, externals };

    let modules = 0;
    for (const [index, file] of files.entries()) {
      progress?.("Writing", index + 1, files.length);
      const faults = this.buildModule(file, this.setting, writer);
      diagnostics.push(...faults);
      if (faults.length === 0) modules++;
    }

    const missing = this.missingExternals(files, analysis);
    const registration = externals ? [this.registration(externals, analysis)] : [];
    // The modules work without these declarations, so a user's file in their place is no reason to fail.
    const lenient = (fault: Diagnostic): Diagnostic =>
      fault.code === "output-conflict" ? { ...fault, severity: "warning" } : fault;
    const missingFaults = writer.write(missing).map(lenient);
    diagnostics.push(...missingFaults, ...writer.write(registration));

    const kept = files.flatMap((file) => this.built.get(file.path)?.outputs ?? []);
    this.removeAllBut(new Set([...kept, ...[...missing, ...registration].map(({ path }) => path)]), writer);
    const missingExternals = missingFaults.length === 0 ? missing[0]?.path : undefined;
    return { diagnostics, modules, changes: writer.changes, missingExternals };
  }

  private buildModule(file: AnalyzedFile, setting: BuildSetting, writer: OutputWriter): Diagnostic[] {
    const before = this.built.get(file.path);
    if (before?.file === file && before.outputs.every(statOf)) return [];
    let outputs: OutputFile[];
    try {
      outputs = this.moduleFiles(file, setting);
    } catch (thrown) {
      return [conversionFailure(file.path, thrown)];
    }
    const faults = writer.write(outputs);
    if (faults.length === 0) this.built.set(file.path, { file, outputs: outputs.map(({ path }) => path) });
    return faults;
  }

  private moduleFiles(file: AnalyzedFile, { stems, externals }: BuildSetting): OutputFile[] {
    const { out, declarations } = this.options;
    const path = join(out, `${stems.get(file.path)}.ts`);
    const specifierOfStem = (stem?: string): string => importPath(dirname(path), join(out, `${stem}.js`));
    const module = file.emit({
      specifierOf: (other) => specifierOfStem(stems.get(other)),
      sourceName: urlPath(relative(dirname(path), file.path)),
    });
    const { code, map } =
      externals && mayCallExternals(file) ? withImport(module, specifierOfStem(REGISTRATION)) : module;
    return [...codeFileWithMap(path, code, map), ...(declarations ? [declarationFile(file)] : [])];
  }

  private missingExternals(files: AnalyzedFile[], { supplied, inputFolders }: Analysis): OutputFile[] {
    const base = commonFolder(inputFolders);
    const uses = files.flatMap(({ path, externals }) =>
      externals.filter((use) => !supplied.has(use)).map((use) => ({ ...use, file: relative(base, path) })),
    );
    return uses.length > 0 ? [codeFile(join(this.options.out, MISSING_EXTERNALS), externalDeclarations(uses))] : [];
  }

  private registration(externals: string, { supplied }: Analysis): OutputFile {
    const { out } = this.options;
    const specifier = importPath(out, externals).replace(/\.([cm]?)tsx?$/, ".$1js");
    const code = supplied.hasExports
      ? registrationCode(specifier, { typed: true, isJavaScript: /\.[cm]?jsx?$/.test(externals) })
      : `import ${JSON.stringify(specifier)};\n`;
    const header = "// Generated by fire2ts. The modules that may call an external import this one.\n";
    return codeFile(join(out, `${REGISTRATION}.ts`), header + code);
  }

  /** Only this builder's own earlier outputs go, and the list of missing externals once none is missing. */
  private removeAllBut(outputs: Set<string>, writer: OutputWriter): void {
    const { out } = this.options;
    for (const path of [...this.outputs, join(out, MISSING_EXTERNALS)])
      if (!outputs.has(path)) writer.remove(path, out);
    this.outputs = outputs;
  }
}

/** Adds an import below the first line, which names the generator. */
function withImport({ code, map }: EmittedModule, specifier: string): EmittedModule {
  return {
    code: code.replace("\n", () => `\nimport ${JSON.stringify(specifier)};\n`),
    map: { ...map, mappings: map.mappings.replace(";", ";;") },
  };
}
