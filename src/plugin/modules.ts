/** What the plugin does in every bundler: Fire files in, JavaScript modules out. */
import { isDeepStrictEqual } from "node:util";
import { transformSync } from "esbuild";
import { basename, dirname, extname, resolve } from "pathe";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { AnalyzedFile, SourceMap } from "../program.js";
import { appFolders, gatherAssets, preloadCode } from "../project/assets.js";
import { loadSettings } from "../project/config.js";
import { declarationFile, emitInPlace } from "../project/declarations.js";
import { mayCallExternals, registrationCode } from "../project/externals.js";
import { aboutFile, conversionFailure } from "../project/faults.js";
import { groupBy } from "../project/group-by.js";
import { withInlineMap } from "../project/map-comments.js";
import { OutputWriter } from "../project/output.js";
import { standInWarnings } from "../project/owned.js";
import { importPath, isFireFile, isInside } from "../project/paths.js";
import { Project, type Analysis } from "../project/project.js";
import { scan } from "../project/scan.js";
import { fireImportsOf, namesIn } from "./app-imports.js";
import type { PluginOptions } from "./options.js";

export interface FireModule {
  /** JavaScript. None after a syntax error. */
  code?: string;
  map?: SourceMap;
  diagnostics: Diagnostic[];
  /** The file itself, and the files that it names. */
  files: string[];
}

interface ConvertedFile {
  code: string;
  map: SourceMap;
  warnings: Diagnostic[];
}

interface Current {
  project: Project;
  analysis: Analysis;
  diagnostics: Map<string, Diagnostic[]>;
  referenced: Set<string | undefined>;
  isWatched?: boolean;
}

/**
 * A module's code can depend on its callers, and on files that declare its tables, which the bundler may not have
 * reached yet. So the program is the files in and above the folder of each file that the app
 * imports, the roots, and all they lead to.
 */
export class FireModules {
  /** The bundler's own root, from which the paths in the options start. */
  root = resolve();
  /** The bundler's entries, in whatever form it has them. */
  entries: unknown;
  /** An import has added to the program since the loaded modules were last compared with it. */
  hasGrown = false;
  private project?: Project;
  private current?: Current;
  private readonly imported = new Set<string>();
  private readonly loaded = new Map<string, FireModule>();
  private readonly compiled = new WeakMap<AnalyzedFile, ConvertedFile>();

  constructor(private readonly options: PluginOptions) {}

  /** A macro can also `exec` a file with some other extension. */
  handles(path: string): boolean {
    return isFireFile(path) || (this.current?.analysis.files.has(path) ?? this.loaded.has(path));
  }

  /** Something may have changed on disk. */
  invalidate(): void {
    this.current = undefined;
  }

  startBuild(): void {
    this.invalidate();
    this.loaded.clear();
    this.hasGrown = false;
  }

  load(path: string): FireModule {
    if (this.current?.project.tree.hasChanged(path)) this.invalidate();
    if (this.loaded.size === 0) this.lookAhead();
    if (!this.imported.has(path) && (this.imported.size === 0 || !this.analyzed().referenced.has(path))) {
      const isCovered =
        this.current?.analysis.files.has(path) && this.current.analysis.inputFolders.includes(dirname(path));
      this.imported.add(path);
      if (!isCovered) this.invalidate();
      this.hasGrown ||= !isCovered && this.loaded.size > 0;
    }
    const module = this.moduleOf(path);
    this.loaded.set(path, module);
    return module;
  }

  /** The loaded modules that would now come out differently. Each is reported once. */
  takeOutdated(): string[] {
    this.hasGrown = false;
    const outdated = [...this.loaded].filter(([path, before]) => {
      const now = this.moduleOf(path);
      return (
        now.code !== before.code ||
        now.map?.mappings !== before.map?.mappings ||
        !isDeepStrictEqual(now.diagnostics, before.diagnostics)
      );
    });
    for (const [path] of outdated) this.loaded.delete(path);
    return outdated.map(([path]) => path);
  }

  /** The files that the program rests on, and those whose appearing would answer a name that was not found. */
  watched(): { files: string[]; missing: string[] } {
    if (!this.current) return { files: [], missing: [] };
    const { project, analysis } = this.current;
    const folders = [...project.settings.roots, ...analysis.inputFolders];
    const missing = [...analysis.files.values()].flatMap((file) =>
      file.references
        .filter(({ path, computed }) => !path && !computed)
        .map(({ name, kind }) => (extname(name) ? name : name + (kind === "menu" ? ".men" : ".cmd")))
        .flatMap((name) => [dirname(file.path), ...folders].map((folder) => resolve(folder, name))),
    );
    const files = project.dependencies().files.filter((path) => project.tree.contentOf(path) !== undefined);
    return { files: [...files, ...[...this.loaded.values()].flatMap((module) => module.files)], missing };
  }

  /** What `watched` gives, but only once for each analysis. */
  takeUnwatched(): string[] {
    if (!this.current || this.current.isWatched) return [];
    this.current.isWatched = true;
    return Object.values(this.watched()).flat();
  }

  /** Whether a change to this file could change a loaded module. */
  restsOn(path: string): boolean {
    if (this.imported.size === 0) return false;
    return (
      this.handles(path) ||
      path === this.project?.settings.configFile ||
      Object.values(this.watched()).flat().includes(path)
    );
  }

  linesOf(path: string): string[] | undefined {
    return this.analyzed().analysis.linesOf(path);
  }

  private lookAhead(): void {
    const known = this.imported.size;
    for (const path of fireImportsOf(namesIn(this.entries), this.root)) this.imported.add(path);
    if (this.imported.size > known) this.invalidate();
  }

  private analyzed(): Current {
    if (this.current) return this.current;
    const inputFolders = [...new Set([...this.imported].map(dirname))].sort();
    const settings = loadSettings(this.options, [this.root, ...inputFolders], this.root);
    if (JSON.stringify(settings) !== JSON.stringify(this.project?.settings)) this.project = new Project(settings);
    const project = this.project!;
    project.tree.refresh();
    const scans = [
      scan(
        inputFolders.flatMap((folder) => this.upToRoot(folder)),
        project.tree,
        { deep: false },
      ),
      scan(settings.roots, project.tree),
    ];
    const imported = [...this.imported].filter((path) => project.tree.contentOf(path) !== undefined);
    const files = [...new Set([...imported, ...scans.flatMap((found) => found.files)])].sort();
    const analysis = project.analyzeScan({
      files,
      inputFolders,
      folders: scans.flatMap((found) => found.folders),
      diagnostics: [],
    });
    const referenced = new Set([...analysis.files.values()].flatMap((file) => file.references.map(({ path }) => path)));
    return (this.current = {
      project,
      analysis,
      referenced,
      diagnostics: groupBy([...analysis.diagnostics, ...standInWarnings(analysis)], ({ file }) => file),
    });
  }

  private upToRoot(folder: string): string[] {
    return folder !== this.root && isInside(this.root, folder) ? [folder, ...this.upToRoot(dirname(folder))] : [folder];
  }

  private moduleOf(path: string): FireModule {
    const { project, analysis, diagnostics: byFile } = this.analyzed();
    const file = analysis.files.get(path);
    if (!file) return { diagnostics: [aboutFile("unreadable-file", path, "There is no such file")], files: [path] };
    const named = [
      ...new Set(file.references.flatMap((reference) => (reference.computed ? [] : (reference.path ?? [])))),
    ];
    // The bundler never asks for a file that has no module, so its caller speaks for it.
    const spokenFor = named.filter((other) => other !== path && !analysis.files.get(other)?.hasModule);
    const diagnostics = [path, ...spokenFor].flatMap((other) => byFile.get(other) ?? []);
    if (!file.hasModule) return { diagnostics, files: [path, ...named] };
    try {
      const { code, map, warnings } = this.compile(file, analysis);
      const folders = [...analysis.inputFolders, ...appFolders(dirname(path), project.settings, this.root)];
      const { assets, diagnostics: ofAssets } = gatherAssets(file, {
        project,
        folders,
        environment: project.settings.environment,
      });
      return {
        code: code + setupCode(file, project) + preloadCode(assets),
        map,
        diagnostics: [...diagnostics, ...warnings, ...ofAssets],
        files: [path, ...named, ...assets.map((asset) => asset.path)],
      };
    } catch (thrown) {
      return { diagnostics: [...diagnostics, conversionFailure(path, thrown)], files: [path] };
    }
  }

  private compile(file: AnalyzedFile, analysis: Analysis): ConvertedFile {
    const known = this.compiled.get(file);
    if (known) return known;
    const emitted = emitInPlace(file);
    const source = withInlineMap(emitted.code, { ...emitted.map, sources: ["fire"] });
    const { code, map } = transformSync(source, {
      loader: "ts",
      format: "esm",
      target: "es2022",
      charset: "utf8",
      sourcemap: "external",
    });
    const compiled: ConvertedFile = { code, map: { ...JSON.parse(map), sources: [basename(file.path)] }, warnings: [] };
    this.compiled.set(file, compiled);

    if (this.options.declarations && !file.path.includes("/node_modules/")) {
      const faults = new OutputWriter().write([declarationFile(file, emitted.code)]);
      compiled.warnings = faults.map((fault) => ({ ...fault, severity: "warning" }));
      // The bundler never asks for a module that lends only its types.
      for (const path of emitted.imports) this.compile(analysis.files.get(path)!, analysis);
    }
    return compiled;
  }
}

/** Hands the configuration to the runtime, so that the app has no need to repeat it. */
function setupCode(file: AnalyzedFile, { settings: { externals, encoding, environment } }: Project): string {
  const changes = [
    encoding && `encoding: ${JSON.stringify(encoding)}`,
    Object.keys(environment).length > 0 &&
      `environment: { ...globalThis.process?.env, ...${JSON.stringify(environment)} }`,
  ].filter(Boolean);
  // Once only, or a module that is loaded late would undo what the app has configured since.
  const configuration = `import { configure as fireConfigure } from "fire2ts/runtime";
fireConfigure.applied ??= (fireConfigure({ ${changes.join(", ")} }), true);\n`;
  const registration =
    externals && mayCallExternals(file) ? registrationCode(importPath(dirname(file.path), externals)) : "";
  return (changes.length > 0 ? configuration : "") + registration;
}
