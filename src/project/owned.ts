/** What there is to say of macros whose modules have been ejected. */
import { createRequire } from "node:module";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { AnalyzedFile } from "../program.js";
import { checksumOf } from "./checksum.js";
import { statOf } from "./disk-tree.js";
import { aboutFile } from "./faults.js";
import type { OwnedMacro } from "./options.js";
import { displayPath } from "./paths.js";
import type { Analysis } from "./project.js";

/** The checksums of the Fire and of its code, and the release, since another one may write other code for the same. */
export function stampOf(text: string, file?: AnalyzedFile): string {
  const { version } = createRequire(import.meta.url)("fire2ts/package.json") as { version: string };
  return [checksumOf(text), ...(file?.hasModule ? [checksumOf(file.emit().code), version] : [])].join(" ");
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
    const [text, code, release] = owned.stamp.split(" ");
    const [textNow, codeNow, releaseNow] = stampOf(file.text, neighbours ? file : undefined).split(" ");
    const module = displayPath(owned.module);
    const cure = "then eject the macro again, which keeps your text";
    if (text !== textNow)
      return warning(owned, `This macro has been edited since it was ejected. Make the change in ${module}, ${cure}`);
    if (release !== releaseNow || code === codeNow) return [];
    const cause = "Other macros have changed in a way that affects this one, such as a callee that has come to wait";
    return warning(owned, `${cause}. Check ${module} against their modules, ${cure}`);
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

/** Reports each owned module that is not at the place that this build has for it. */
export function misplacedModules(analysis: Analysis, placeOf: (macro: string) => string): Diagnostic[] {
  const owned = ownedFiles(analysis);
  const generated = [...analysis.files.values()].filter((file) => !owned.some(([, other]) => other === file));
  const imported = new Set(generated.flatMap(({ references }) => references.map(({ path }) => path)));
  return owned.flatMap(([{ macro, module }]) => {
    const place = placeOf(macro);
    const isElsewhere = place !== module && statOf(module);
    if (statOf(place) && !isElsewhere) return [];
    const message = isElsewhere
      ? `This macro was ejected as ${displayPath(module)}, and this build needs it as ${displayPath(place)}. Build with the inputs and the output folder that it had then`
      : `This macro has been ejected, and ${displayPath(place)} is missing. Restore it, or take the macro out of "owned" to have it generated again`;
    return aboutFile("owned-macro", macro, message, imported.has(macro) ? "error" : "warning");
  });
}
