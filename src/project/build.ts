import { basename, dirname, join, relative } from "pathe";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { AnalyzedFile, EmittedModule } from "../program.js";
import { AbsentMacros } from "./absent-macros.js";
import { originOf } from "./checksum.js";
import { declarationFile } from "./declarations.js";
import { statOf } from "./disk-tree.js";
import { earlierModules, textAt } from "./earlier-modules.js";
import { mayCallExternals } from "./externals.js";
import { conversionFailure } from "./faults.js";
import { awkwardImports, layOut } from "./layout.js";
import { codeFileWithMap, OutputWriter, type OutputFile } from "./output.js";
import { diagnosticsOfGenerated, driftWarnings, misplacedModules } from "./owned.js";
import { ownedIn } from "./owned-inputs.js";
import { commonFolder, displayPath, importPath, urlPath } from "./paths.js";
import type { Analysis, Progress } from "./project.js";
import { MISSING_EXTERNALS, REGISTRATION, SETTINGS, sharedFiles } from "./shared-files.js";

export interface BuildOptions {
  /** Absolute. */
  out: string;
  force?: boolean;
  declarations?: boolean;
  /** Leaves the settings module as an earlier build wrote it, which knew its inputs better. */
  keepsSettings?: boolean;
}

export interface BuildResult {
  /** Those of the analysis, and then those of writing. */
  diagnostics: Diagnostic[];
  /** How many generated modules are up to date in the output folder. */
  modules: number;
  /** The Fire files of those modules. */
  current: Set<string>;
  /** How many modules are the user's. */
  owned: number;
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

/** Writes the modules of a program. Building again writes only what changed, and removes what is no longer made. */
export class Builder {
  /** By source path: what the files on disk were made from. */
  private readonly built = new Map<string, { file: AnalyzedFile; outputs: string[] }>();
  private setting: BuildSetting = { stems: new Map() };
  private outputs = new Set<string>();

  constructor(private readonly options: BuildOptions) {}

  build(analysis: Analysis, progress?: Progress): BuildResult {
    const { out, force } = this.options;
    const { externals, owned = [] } = analysis.settings;
    const writer = new OutputWriter(force, new Set(owned.map(({ module }) => module)));
    const { stems, conflicts } = layOut([...analysis.files.keys()], analysis.inputFolders);
    const passedOver = new Set([...conflicts.map(({ file }) => file), ...owned.map(({ macro }) => macro)]);
    const files = [...analysis.files.values()].filter((file) => file.hasModule && !passedOver.has(file.path));

    // Imports spell out where the other modules are, so one that moves can affect any.
    const hasMoved = ([path, stem]: [string, string]): boolean => (stems.get(path) ?? stem) !== stem;
    if (this.setting.externals !== externals || [...this.setting.stems].some(hasMoved)) this.built.clear();
    this.setting = { stems, externals };

    const diagnostics = [
      ...diagnosticsOfGenerated(analysis),
      ...conflicts,
      ...files.flatMap((file) => awkwardImports(file, stems)),
      ...driftWarnings(analysis, { neighbours: true }),
      ...misplacedModules(analysis, (macro) => this.placeOf(macro)),
    ];
    const absent = this.absentMacros(analysis);
    const current = new Set<string>();
    for (const [index, file] of files.entries()) {
      progress?.("Writing", index + 1, files.length);
      if (this.buildModule(file, absent, writer, diagnostics)) current.add(file.path);
    }
    diagnostics.push(...absent.refusals());

    const shared = sharedFiles(analysis, out);
    const ownedHere = ownedIn(out, analysis.settings).length;
    const written = shared.filter((file) => this.writeShared(file, ownedHere > 0, writer, diagnostics));
    this.removeAllBut(writer, absent, [
      ...files.flatMap((file) => this.built.get(file.path)?.outputs ?? []),
      ...shared.map(({ path }) => path),
    ]);
    const missingExternals = written.find(({ path }) => basename(path) === MISSING_EXTERNALS)?.path;
    return { diagnostics, modules: current.size, current, owned: ownedHere, changes: writer.changes, missingExternals };
  }

  private placeOf(macro: string): string {
    return join(this.options.out, `${this.setting.stems.get(macro)}.ts`);
  }

  /** The modules that will remain in the output folder with no macro in the program. */
  private absentMacros(analysis: Analysis): AbsentMacros {
    const { out } = this.options;
    const { files, inputFolders, settings } = analysis;
    const owned = ownedIn(out, settings);
    const known = new Set([
      ...[...files.keys()].map((path) => this.placeOf(path)),
      ...owned.map(({ module }) => module),
    ]);
    const willBeRemoved = (path: string): boolean =>
      this.outputs.has(path) && originOf(textAt(path) ?? "") === "generated";
    const retired = earlierModules(out, commonFolder(inputFolders), known).filter(
      ({ macro, module }) => !files.has(macro) && !willBeRemoved(module),
    );
    const lost = owned.filter(({ macro, module }) => !files.get(macro)?.hasModule && statOf(module));
    return new AbsentMacros([...lost, ...retired], analysis);
  }

  /** Gives whether the module is up to date. */
  private buildModule(file: AnalyzedFile, absent: AbsentMacros, writer: OutputWriter, faults: Diagnostic[]): boolean {
    const before = this.built.get(file.path);
    if (before?.file === file && before.outputs.every(statOf)) return true;
    let outputs: OutputFile[];
    try {
      outputs = this.moduleFiles(file);
      const [{ path, text }] = outputs;
      if (textAt(path)?.replaceAll("\r\n", "\n") !== text && absent.holdsBack(file, path)) return false;
    } catch (thrown) {
      faults.push(conversionFailure(file.path, thrown));
      return false;
    }
    const refusals = writer.write(outputs);
    const isOfModule = ({ code, file: path }: Diagnostic): boolean =>
      code === "output-conflict" && path === outputs[0].path;
    const hint = `. To take it over, eject ${displayPath(file.path)}`;
    faults.push(...refusals.map((fault) => (isOfModule(fault) ? { ...fault, message: fault.message + hint } : fault)));
    if (refusals.length === 0) this.built.set(file.path, { file, outputs: outputs.map(({ path }) => path) });
    return refusals.length === 0;
  }

  private moduleFiles(file: AnalyzedFile): OutputFile[] {
    const { out, declarations } = this.options;
    const path = this.placeOf(file.path);
    const specifierOf = (module: string): string => importPath(dirname(path), module.replace(/\.ts$/, ".js"));
    const module = file.emit({
      specifierOf: (other) => specifierOf(this.placeOf(other)),
      sourceName: urlPath(relative(dirname(path), file.path)),
    });
    const { code, map } =
      this.setting.externals && mayCallExternals(file)
        ? withImport(module, specifierOf(join(out, REGISTRATION)))
        : module;
    return [...codeFileWithMap(path, code, map), ...(declarations ? [declarationFile(file)] : [])];
  }

  /** Gives whether the file is up to date. */
  private writeShared(file: OutputFile, hasOwned: boolean, writer: OutputWriter, faults: Diagnostic[]): boolean {
    const [name, present] = [basename(file.path), textAt(file.path)];
    const wasEjected = hasOwned && present !== undefined && originOf(present) === "foreign";
    if (wasEjected || (this.options.keepsSettings && name === SETTINGS && present !== undefined)) return false;
    const refusals = writer.write([file]);
    // The modules import no other of these, so a user's file in its place is no reason to fail.
    const isLenient = ({ code }: Diagnostic): boolean => code === "output-conflict" && name !== REGISTRATION;
    faults.push(...refusals.map((fault): Diagnostic => (isLenient(fault) ? { ...fault, severity: "warning" } : fault)));
    return refusals.length === 0;
  }

  /** Only this builder's own earlier outputs go, and the list of missing externals once none is missing. */
  private removeAllBut(writer: OutputWriter, absent: AbsentMacros, kept: string[]): void {
    const { out } = this.options;
    const outputs = new Set(kept);
    // The map of a module that remains has the only text of its macro.
    const maps = new Set(absent.modules.map(({ module }) => `${module}.map`));
    for (const path of [...this.outputs, join(out, MISSING_EXTERNALS)])
      if (!outputs.has(path) && !maps.has(path)) writer.remove(path, out);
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
