/** The other modules' code depends on a macro whose own has been ejected, so it stays an input. */
import { statOf } from "./disk-tree.js";
import { mirroredFolder } from "./earlier-modules.js";
import type { OwnedMacro, Settings } from "./options.js";
import { isInside } from "./paths.js";
import type { Scan } from "./scan.js";

/** One configuration can serve several output folders. A module that is not where it was may have moved with its folder. */
export function ownedIn(out: string | undefined, { owned = [] }: Settings): OwnedMacro[] {
  return owned.filter(({ module }) => !out || isInside(out, module) || !statOf(module));
}

/** Adds the owned macros to the inputs, and keeps the layout of `out` as it was while they were named. */
export function withOwned(found: Scan, settings: Settings, out?: string): Scan {
  const owned = ownedIn(out, settings);
  const base = out && mirroredFolder(out, owned);
  const deleted = owned.filter(({ macro }) => !statOf(macro));
  const present = owned.filter((each) => !deleted.includes(each)).map(({ macro }) => macro);
  return {
    ...found,
    files: [...new Set([...found.files, ...present])].sort(),
    inputFolders:
      base && !found.inputFolders.some((folder) => isInside(folder, base))
        ? [...found.inputFolders, base]
        : found.inputFolders,
    diagnostics: found.diagnostics.filter(({ file }) => !deleted.some(({ macro }) => isInside(file, macro))),
  };
}
