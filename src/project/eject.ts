/** Hands modules over to the user for good. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "pathe";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { appFolders, gatherAssets } from "./assets.js";
import { Builder, type BuildResult } from "./build.js";
import { originOf } from "./checksum.js";
import { statOf } from "./disk-tree.js";
import { inputFoldersOf, lastRecord, textAt, type EarlierModule } from "./earlier-modules.js";
import { aboutFile, aboutPlace, causeOf, isError } from "./faults.js";
import { editedSinceFirstRelease } from "./first-release.js";
import { mirror } from "./layout.js";
import type { OwnedMacro, ProjectOptions } from "./options.js";
import { OutputWriter, withoutMarks, type OutputFile } from "./output.js";
import { withOwned } from "./owned-inputs.js";
import { driftWarnings, stampOf } from "./owned.js";
import { displayPath, isFireFile, isInside } from "./paths.js";
import { formatted } from "./prettier.js";
import type { Analysis, Project } from "./project.js";
import { configRecording } from "./record-owned.js";
import { scan } from "./scan.js";
import { settingsCode } from "./settings-module.js";
import { checkSameOptions, SETTINGS, sharedPaths } from "./shared-files.js";
import { tableModulesIn } from "./table-modules.js";

export interface EjectRequest {
  /** Files and folders. None means every module of `out`. */
  inputs: string[];
  out: string;
  /** The folder that `out` mirrors. */
  base: string;
  earlier: EarlierModule[];
  configFile: string;
  /** Those of the command line, and of the last build. */
  options: ProjectOptions;
}

export interface EjectResult {
  analysis: Analysis;
  diagnostics: Diagnostic[];
  /** The modules that were asked for. None if there is an error. */
  modules: string[];
  /** No module of `out` is generated any more. */
  isComplete: boolean;
  /** The app would miss the file of some macro, as a warning says. */
  needsMacros: boolean;
}

export async function eject(project: Project, request: EjectRequest): Promise<EjectResult> {
  const { inputs, out, earlier, configFile } = request;
  const named = inputs.length > 0 ? scan(inputs, project.tree) : undefined;
  const analysis = analyzeProgram(project, request, named?.files ?? []);
  const failure = (diagnostics: Diagnostic[]): EjectResult => ({
    analysis,
    diagnostics,
    modules: [],
    isComplete: false,
    needsMacros: false,
  });
  if (named?.diagnostics.some(isError)) return failure(named.diagnostics);

  const { owned = [] } = project.settings;
  const stems = mirror([...analysis.files.keys()], analysis.inputFolders);
  const laidOut = [...stems]
    .filter(([macro]) => analysis.files.get(macro)!.hasModule || named?.files.includes(macro))
    .map(([macro, stem]) => ({ macro, module: join(out, `${stem}.ts`) }));
  const ownedHere = owned.filter(({ module }) => isInside(out, module));
  const all = new Map<string, EarlierModule>([...laidOut, ...earlier, ...ownedHere].map((each) => [each.macro, each]));
  const isOwned = (macro: string): boolean => owned.some((each) => each.macro === macro);
  const targets = named?.files.map((macro) => owned.find((each) => each.macro === macro) ?? all.get(macro)!) ?? [
    ...all.values(),
  ];
  const generated = [...all.values()].filter(({ macro }) => !isOwned(macro));
  const fresh = generated.filter((each) => targets.includes(each));

  const unfit = [...targets.flatMap(encodingFault), ...(fresh.length > 0 ? brokenSince(generated, analysis) : [])];
  if (unfit.length > 0) return failure(unfit);
  const isComplete = fresh.length === generated.length;
  const built = fresh.length > 0 ? buildAgain(analysis, request) : undefined;
  const faults = built ? obstacles(fresh, out, built) : [];
  if (faults.length > 0) return failure(faults);

  const records = new Map(owned.map((each) => [each.macro, each]));
  // Naming a macro again says that its module has caught up with it.
  for (const target of named ? targets : fresh) records.set(target.macro, recordOf(target, analysis, built));
  const modules = targets.map(({ module }) => module);
  const settingsPath = join(out, SETTINGS);
  const hasSettings = originOf(textAt(settingsPath) ?? "") === "generated";
  const looked = isComplete ? macrosNamedAsFiles(project, analysis) : [];
  const standIns = [...new Set(looked.flatMap(({ path, isOnlyAsked }) => (hasSettings && isOnlyAsked ? path : [])))];
  const needed = looked.flatMap(({ path, warning }) => (standIns.includes(path) ? [] : warning));
  const withStandIns =
    standIns.length > 0 ? settingsCode(analysis.settings, analysis.inputFolders, out, standIns) : undefined;
  const diagnostics = [
    ...driftWarnings({ ...analysis, settings: { ...analysis.settings, owned: [...records.values()] } }),
    ...(isComplete ? leftOut(project, request.base, new Set([...all.keys(), ...records.keys()])) : []),
    ...needed,
  ];
  const files: OutputFile[] = [];
  for (const path of new Set([...modules, ...(isComplete ? [...sharedPaths(out), ...tableModulesIn(out)] : [])]))
    files.push(...(await lastVersion(path, diagnostics, path === settingsPath ? withStandIns : undefined)));

  // The record goes first: should the rest not follow, `build` leaves the modules alone and ejecting again ends the job.
  const writer = new OutputWriter(true);
  const unwritten = writer.write([configRecording([...records.values()], configFile), ...files]);
  if (unwritten.length > 0) return failure(unwritten);
  for (const module of modules) writer.remove(`${module}.map`, out);
  return { analysis, diagnostics, modules, isComplete, needsMacros: needed.length > 0 };
}

/** The program that `out` was built from. If nothing was, a macro's callers may be anywhere in its folder. */
function analyzeProgram(project: Project, { out, base, earlier }: EjectRequest, named: string[]): Analysis {
  const isBuilt = earlier.length > 0 || project.settings.owned?.some(({ module }) => isInside(out, module));
  const built = isBuilt ? earlier.map(({ macro }) => macro).filter(statOf) : scan([base], project.tree).files;
  const inputFolders = earlier.length > 0 ? inputFoldersOf(earlier, base) : [base];
  const firstRelease = new Set(editedSinceFirstRelease(earlier).map(({ macro }) => macro));
  const found = { files: [...built, ...named], inputFolders, folders: [], diagnostics: [] };
  const analysis = project.analyzeScan({ ...withOwned(found, project.settings, out), firstRelease });
  const gone = earlier.filter(({ macro, text }) => text !== undefined && !statOf(macro));
  return gone.length > 0 ? analysis.including(gone) : analysis;
}

/** The errors of macros that had a module and would get none now. The others' code would be written without them. */
function brokenSince(generated: EarlierModule[], { files }: Analysis): Diagnostic[] {
  return generated.flatMap(({ macro }) => (files.get(macro)?.hasModule === false ? files.get(macro)!.diagnostics : []));
}

/** What is handed over must fit what later builds write, so it is never taken from an older text, setting or release. */
function buildAgain(analysis: Analysis, { out, earlier, options }: EjectRequest): BuildResult {
  if (!lastRecord(earlier)) checkSameOptions(analysis.settings, out);
  return new Builder({ out, options, fixed: earlier }).build(analysis);
}

/** The errors of a build that has left out of date one of `targets`, or a table's module. */
function obstacles(targets: EarlierModule[], out: string, built: BuildResult): Diagnostic[] {
  const { program, diagnostics, current, outdated, held } = built;
  const { files } = program.analysis;
  const isSettled = ({ macro, module, text }: EarlierModule): boolean =>
    current.has(macro) ||
    !files.has(macro) ||
    isUsersText(module) ||
    (held.includes(module) && files.get(macro)!.text === text);
  const tables = [...program.layout.tables.values()].map((stem) => join(out, `${stem}.ts`));
  const areTablesSettled = tables.every((path) => !outdated.has(path) || held.includes(path));
  return targets.every(isSettled) && areTablesSettled ? [] : diagnostics.filter(isError);
}

function isUsersText(path: string): boolean {
  const text = textAt(path);
  return text !== undefined && originOf(text) !== "generated";
}

function recordOf({ macro, module, text }: EarlierModule, analysis: Analysis, built?: BuildResult): OwnedMacro {
  // An edited module was not built again, so it may stand for an older text.
  const source = (isUsersText(module) ? text : undefined) ?? analysis.files.get(macro)?.text ?? text ?? "";
  return { macro, module, stamp: stampOf(macro, source, analysis, { isOutdated: built?.outdated.has(module) }) };
}

function encodingFault({ module }: EarlierModule): Diagnostic[] {
  if (textAt(module) === undefined || isUtf8(readFileSync(module))) return [];
  return [aboutFile("unreadable-file", module, "This module is not in UTF-8. Save it so, and eject it again")];
}

/** Only what fire2ts wrote is formatted. The user's text loses the marks and nothing else. */
async function lastVersion(path: string, warnings: Diagnostic[], present = textAt(path)): Promise<OutputFile[]> {
  if (present === undefined) return [];
  const text = withoutMarks(present);
  try {
    return [{ path, text: isUsersText(path) ? text : await formatted(text, path) }];
  } catch (thrown) {
    const message = `Prettier failed, so this module is left unformatted: ${causeOf(thrown)}`;
    warnings.push(aboutFile("write-failed", path, message, "warning"));
    return [{ path, text }];
  }
}

/** The user is about to delete the macros, and these have no TypeScript. */
function leftOut({ tree }: Project, base: string, converted: Set<string>): Diagnostic[] {
  const message = `This file is in ${displayPath(base)} but was never built, so it has no module to eject`;
  return scan([base], tree)
    .files.filter((path) => !converted.has(path))
    .map((path) => aboutFile("skipped-file", path, message, "warning"));
}

interface NamedMacro {
  path: string;
  /** Its module runs in its place, and nothing reads its text. */
  isOnlyAsked: boolean;
  warning: Diagnostic;
}

/** `if (fexist(site.cmd)) exec site` calls a module, yet asks the disk whether to. */
function macrosNamedAsFiles(project: Project, { files, inputFolders, settings }: Analysis): NamedMacro[] {
  const isRead = (path: string): boolean =>
    [...files.values()].some(
      ({ references, assets }) =>
        references.some((each) => each.computed && each.path === path) ||
        assets.some(({ name, isAsked }) => !isAsked && basename(name).toLowerCase() === basename(path).toLowerCase()),
    );
  return [...files.values()].flatMap((file) => {
    const folders = [...inputFolders, ...appFolders(dirname(file.path), settings)];
    const search = { project, folders, environment: settings.environment };
    return file.assets.flatMap((use) => {
      const [found] = isFireFile(use.name) ? gatherAssets({ ...file, assets: [use] }, search).assets : [];
      if (!found) return [];
      const message = `The module of this macro looks for ${displayPath(found.path)} when it runs. Keep that file, or change the module before you delete it`;
      const warning = aboutPlace("owned-macro", file.path, use, message, "warning");
      return { path: found.path, isOnlyAsked: files.has(found.path) && !isRead(found.path), warning };
    });
  });
}
