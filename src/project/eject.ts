/** Hands modules over to the user for good. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { dirname, join } from "pathe";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Builder } from "./build.js";
import { originOf } from "./checksum.js";
import { statOf } from "./disk-tree.js";
import { textAt, type EarlierModule } from "./earlier-modules.js";
import { aboutFile, causeOf, isError } from "./faults.js";
import { layOut } from "./layout.js";
import type { OwnedMacro } from "./options.js";
import { OutputWriter, withoutMarks, type OutputFile } from "./output.js";
import { driftWarnings, stampOf } from "./owned.js";
import { withOwned } from "./owned-inputs.js";
import { displayPath, isInside } from "./paths.js";
import { formatted } from "./prettier.js";
import type { Analysis, Project } from "./project.js";
import { configRecording } from "./record-owned.js";
import { scan } from "./scan.js";
import { checkSameOptions, lacksRegistration, sharedPaths } from "./shared-files.js";

export interface EjectRequest {
  /** Files and folders. None means every module of `out`. */
  inputs: string[];
  out: string;
  /** The folder that `out` mirrors. */
  base: string;
  earlier: EarlierModule[];
  configFile: string;
}

export interface EjectResult {
  analysis: Analysis;
  diagnostics: Diagnostic[];
  /** The modules that were asked for. None if there is an error. */
  modules: string[];
  /** No module of `out` is generated any more. */
  isComplete: boolean;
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
  });
  if (named?.diagnostics.some(isError)) return failure(named.diagnostics);

  const { owned = [] } = project.settings;
  const { stems } = layOut([...analysis.files.keys()], analysis.inputFolders);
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

  const faults = [...targets.flatMap(encodingFault), ...bringUpToDate(fresh, generated, analysis, out)];
  if (faults.length > 0) return failure(faults);

  const records = new Map(owned.map((each) => [each.macro, each]));
  // Naming a macro again says that its module has caught up with it.
  for (const target of named ? targets : fresh) records.set(target.macro, recordOf(target, analysis));
  const isComplete = fresh.length === generated.length;
  const modules = targets.map(({ module }) => module);
  const diagnostics = [
    ...driftWarnings({ ...analysis, settings: { ...analysis.settings, owned: [...records.values()] } }),
    ...(isComplete ? leftOut(project, request.base, new Set([...all.keys(), ...records.keys()])) : []),
  ];
  const files: OutputFile[] = [];
  for (const path of [...modules, ...(isComplete ? sharedPaths(out) : [])])
    files.push(...(await lastVersion(path, diagnostics)));

  // The record goes first: should the rest not follow, `build` leaves the modules alone and ejecting again ends the job.
  const writer = new OutputWriter(true);
  const unwritten = writer.write([configRecording([...records.values()], configFile), ...files]);
  if (unwritten.length > 0) return failure(unwritten);
  for (const module of modules) writer.remove(`${module}.map`, out);
  return { analysis, diagnostics, modules, isComplete };
}

/** The program that `out` was built from. If nothing was, a macro's callers may be anywhere in its folder. */
function analyzeProgram(project: Project, { out, base, earlier }: EjectRequest, named: string[]): Analysis {
  const isBuilt = earlier.length > 0 || project.settings.owned?.some(({ module }) => isInside(out, module));
  const built = isBuilt ? earlier.map(({ macro }) => macro).filter(statOf) : scan([base], project.tree).files;
  // Where a build had several input folders, each was searched for names.
  const folders = [...new Set(built.map(dirname))].filter((folder) => isInside(base, folder));
  const tops = folders.filter((folder) => !folders.some((other) => other !== folder && isInside(other, folder)));
  const found = { files: [...built, ...named], inputFolders: [base, ...tops], folders: [], diagnostics: [] };
  return project.analyzeScan(withOwned(found, project.settings, out));
}

/** Builds again if the last build is out of date. Gives the errors that leave a target out of date. */
function bringUpToDate(
  targets: EarlierModule[],
  generated: EarlierModule[],
  analysis: Analysis,
  out: string,
): Diagnostic[] {
  const changed = generated.filter(({ macro, text }) => (analysis.files.get(macro)?.text ?? text) !== text);
  if (targets.length === 0 || (changed.length === 0 && !lacksRegistration(analysis.settings, out))) return [];
  const broken = changed.map(({ macro }) => analysis.files.get(macro)!).filter((file) => !file.hasModule);
  if (broken.length > 0) return broken.flatMap((file) => file.diagnostics);

  checkSameOptions(analysis.settings, out);
  const { diagnostics, current } = new Builder({ out, keepsSettings: true }).build(analysis);
  const isSettled = ({ macro, module }: EarlierModule): boolean =>
    current.has(macro) || !analysis.files.has(macro) || isUsersText(module);
  return targets.every(isSettled) ? [] : diagnostics.filter(isError);
}

function isUsersText(path: string): boolean {
  const text = textAt(path);
  return text !== undefined && originOf(text) !== "generated";
}

function recordOf({ macro, module, text }: EarlierModule, { files }: Analysis): OwnedMacro {
  const file = files.get(macro);
  // An edited module was not built again, so it may stand for an older text.
  const source = (isUsersText(module) ? text : undefined) ?? file?.text ?? text ?? "";
  return { macro, module, stamp: stampOf(source, file) };
}

function encodingFault({ module }: EarlierModule): Diagnostic[] {
  if (textAt(module) === undefined || isUtf8(readFileSync(module))) return [];
  return [aboutFile("unreadable-file", module, "This module is not in UTF-8. Save it so, and eject it again")];
}

/** Only what fire2ts wrote is formatted. The user's text loses the marks and nothing else. */
async function lastVersion(path: string, warnings: Diagnostic[]): Promise<OutputFile[]> {
  const present = textAt(path);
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
