/**
 * An output folder holds one program, whose modules import one another and share their tables' modules. So a build that
 * names only some macros takes in the others that have a module there, with the text and the options that they had.
 */
import { join } from "pathe";
import { withRecorded } from "./build-record.js";
import { loadSettings } from "./config.js";
import { statOf } from "./disk-tree.js";
import {
  earlierModules,
  inputFoldersOf,
  lastRecord,
  mirroredFolder,
  stemsOf,
  type EarlierModule,
} from "./earlier-modules.js";
import { layOut, mirror, type Layout } from "./layout.js";
import type { ProjectOptions } from "./options.js";
import { ownedIn } from "./owned-inputs.js";
import { commonFolder, isInside } from "./paths.js";
import type { Analysis } from "./project.js";

export interface FolderProgram {
  analysis: Analysis;
  layout: Layout;
  /** Those of the command line, with any that came from the earlier build. */
  options: ProjectOptions;
  /** The macros that the inputs do not lead to. */
  unnamed: Set<string>;
  /** The modules that will remain in the folder although their macros are gone. */
  orphans: EarlierModule[];
}

interface Folder {
  out: string;
  options: ProjectOptions;
  /** Modules that stay where they are, wherever the inputs would put them. */
  fixed?: EarlierModule[];
  willBeRemoved(module: string): boolean;
}

export function programOfFolder(named: Analysis, { out, options, fixed = [], willBeRemoved }: Folder): FolderProgram {
  const stems = new Map([...mirror([...named.files.keys()], named.inputFolders), ...stemsOf(fixed, out)]);
  const places = [...stems.values()].map((stem) => join(out, `${stem}.ts`));
  const known = new Set([...places, ...ownedIn(out, named.settings).map(({ module }) => module)]);
  const base = commonFolder(named.inputFolders);
  const earlier = earlierModules(out, base, known).filter(({ module }) => !willBeRemoved(module));
  const others = earlier.filter(({ macro }) => !named.files.has(macro) && statOf(macro));
  const orphans = [...earlier, ...fixed].filter(({ macro }) => !named.files.has(macro) && !statOf(macro));
  if (others.length === 0)
    return { analysis: named, layout: layOut(stems, named.tables), options, unnamed: new Set(), orphans };

  const elsewhere = earlier.filter(({ macro }) => named.files.has(macro));
  const above = places.some(statOf) ? undefined : mirroredFolder(out, elsewhere);
  const isSubfolder = above !== undefined && isInside(above, base);
  const mirrored = isSubfolder ? above : base;
  const before = inputFoldersOf(others, mirroredFolder(out, others) ?? base);
  const isWithin = isSubfolder || mirroredFolder(out, others) === base;
  const inputFolders = isWithin ? before : [...new Set([...before, ...named.inputFolders])];

  const joined = withRecorded(options, lastRecord(others));
  const settings = loadSettings({ ...joined, config: joined.config ?? named.settings.configFile ?? false }, []);
  const analysis = named.including(others, { settings, inputFolders });
  const kept = [...(isSubfolder ? elsewhere : []), ...others, ...fixed];
  const wholeStems = new Map([
    ...mirror([...analysis.files.keys()], [mirrored]),
    ...(isSubfolder ? [] : stems),
    ...stemsOf(kept, out),
  ]);
  return {
    analysis,
    layout: layOut(wholeStems, analysis.tables),
    options: joined,
    unnamed: new Set(others.map(({ macro }) => macro)),
    orphans,
  };
}
