/** What there is to say of macros whose modules have been ejected. */
import { createRequire } from "node:module";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { AnalyzedFile } from "../program.js";
import { checksumOf } from "./checksum.js";
import { statOf } from "./disk-tree.js";
import { aboutFile } from "./faults.js";
import { FIRST_RELEASE } from "./first-release.js";
import { comparableCode } from "./layout.js";
import type { OwnedMacro } from "./options.js";
import { displayPath } from "./paths.js";
import type { Analysis } from "./project.js";

/** Stands in a stamp for code that is not what the macro would be given now. */
const OUTDATED = "outdated";

function release(): string {
  return (createRequire(import.meta.url)("fire2ts/package.json") as { version: string }).version;
}

function checksumOfAll({ files }: Analysis): string {
  return checksumOf([...files.values()].map(({ text }) => text).join("\0"));
}

/** Checksums of the Fire, of its code and of the whole program, and the release, since another may write other code. */
export function stampOf(macro: string, text: string, analysis: Analysis, { isOutdated = false } = {}): string {
  const file = analysis.files.get(macro);
  if (!file?.hasModule) return checksumOf(text);
  const code = isOutdated ? OUTDATED : checksumOf(comparableCode(file));
  const origin = analysis.firstRelease.has(macro) ? [FIRST_RELEASE] : [];
  return [checksumOf(text), code, release(), checksumOfAll(analysis), ...origin].join(" ");
}

function ownedFiles({ files, settings: { owned = [] } }: Analysis): [OwnedMacro, AnalyzedFile][] {
  return owned.flatMap((each) => (files.has(each.macro) ? [[each, files.get(each.macro)!]] : []));
}

function warning({ macro }: OwnedMacro, message: string): Diagnostic {
  return aboutFile("owned-macro", macro, message, "warning");
}

/** Warns of each owned module that its macro has left behind. Only the whole program can tell of its `neighbours`. */
export function driftWarnings(analysis: Analysis, { neighbours = false } = {}): Diagnostic[] {
  return ownedFiles(analysis).flatMap(([owned, file]) => {
    const [text, code, ejectedBy, program] = owned.stamp.split(" ");
    const module = displayPath(owned.module);
    const cure = "then eject the macro again, which keeps your text";
    const check = `Check ${module} against the other modules, ${cure}`;
    if (text !== checksumOf(file.text))
      return warning(owned, `This macro has been edited since it was ejected. Make the change in ${module}, ${cure}`);
    if (code === OUTDATED)
      return warning(owned, `Your edits began from other code than fire2ts writes for this macro now. ${check}`);
    if (!neighbours || !code || !file.hasModule || code === checksumOf(comparableCode(file))) return [];
    if (ejectedBy === release())
      return warning(
        owned,
        `Other macros have changed in a way that affects this one, such as a callee that has come to wait. ${check}`,
      );
    // Modules of different releases work together, so other code is by itself no cause for a warning.
    if (program === checksumOfAll(analysis)) return [];
    return warning(owned, `Other macros have changed since fire2ts ${ejectedBy} ejected this one. ${check}`);
  });
}

/** For whatever runs Fire files themselves, and so passes over the modules that took their place. */
export function standInWarnings(analysis: Analysis): Diagnostic[] {
  return ownedFiles(analysis).map(([owned]) =>
    warning(
      owned,
      `This macro has been ejected, yet it is what runs here: changes to ${displayPath(owned.module)} are left out`,
    ),
  );
}

/** The analysis's diagnostics, less those of lines whose code is no longer ours to write. */
export function diagnosticsOfGenerated(analysis: Analysis): Diagnostic[] {
  const owned = new Map(ownedFiles(analysis).map(([{ macro }, file]) => [macro, file]));
  return analysis.diagnostics.flatMap((found): Diagnostic[] => {
    if (!owned.has(found.file)) return [found];
    return owned.get(found.file)!.hasModule ? [] : [{ ...found, severity: "warning" }];
  });
}

/** Reports each owned module that is not at the place that this build has for it. Generated code imports `imported`. */
export function misplacedModules(
  analysis: Analysis,
  imported: Set<string>,
  placeOf: (macro: string) => string,
): Diagnostic[] {
  return ownedFiles(analysis).flatMap(([{ macro, module }]) => {
    const place = placeOf(macro);
    const isElsewhere = place !== module && statOf(module);
    if (statOf(place) && !isElsewhere) return [];
    const message = isElsewhere
      ? `This macro was ejected as ${displayPath(module)}, and this build needs it as ${displayPath(place)}. Build with the inputs and the output folder that it had then`
      : `This macro has been ejected, and ${displayPath(place)} is missing. Restore it, or take the macro out of "owned" to have it generated again`;
    return aboutFile("owned-macro", macro, message, imported.has(macro) ? "error" : "warning");
  });
}
