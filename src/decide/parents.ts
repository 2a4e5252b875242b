/**
 * Places all files. A class is evaluated when its module loads, so it can extend that of another module only if no
 * chain of imports leads back from there.
 */
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { StructureInfo } from "../resolve/tree/signature.js";
import { classId } from "../resolve/tree/tables.js";
import { planFrames } from "./frames.js";
import { place, type Placement } from "./placement.js";

export interface PlacedFile {
  file: ResolvedFile;
  placement: Placement;
  /** The classes of other files that its own can extend at the top of the module. */
  parents: readonly StructureInfo[];
}

/** For each file, by the parents that it could import. */
const placements = new WeakMap<ResolvedFile, Map<string, Placement>>();

function placed(file: ResolvedFile, parents: readonly StructureInfo[]): PlacedFile {
  const types = parents.map(({ type }) => type);
  const known = placements.get(file) ?? new Map<string, Placement>();
  const placement = known.get(types.join()) ?? place(file, planFrames(file.root, new Set()), types);
  placements.set(file, known.set(types.join(), placement));
  return { file, placement, parents };
}

export function foreignParentsOf({ classes, structures, path }: ResolvedFile): StructureInfo[] {
  const parents = classes.flatMap(({ info }) => (info.parent && structures.get(info.parent)) || []);
  return [...new Set(parents)].filter(({ file }) => file !== path);
}

/** Gives the files that a file's module may import, directly or through others. */
function importsAmong(files: readonly ResolvedFile[]): (path: string) => ReadonlySet<string> {
  const homes = new Map<NodeId, string>();
  for (const { path, root, classes } of files)
    for (const id of [...root.children.map((each) => each.id), ...classes.map(({ info }) => classId(info))])
      homes.set(id, path);
  const direct = new Map(
    files.map((file) => [
      file.path,
      [
        ...file.remarks.references.flatMap(({ path }) => path ?? []),
        ...file.questions.flatMap((each) => (each.kind === "isDirect" && homes.get(each.id)) || []),
        ...foreignParentsOf(file).map((parent) => parent.file),
      ],
    ]),
  );
  const known = new Map<string, Set<string>>();
  return (path) => {
    const reached = known.get(path) ?? new Set([path]);
    if (!known.has(path)) for (const each of reached) for (const next of direct.get(each) ?? []) reached.add(next);
    known.set(path, reached);
    return reached;
  };
}

/** `isDeclaredOnce` tells that nothing defines a class again or takes it away. */
export function placeAll(
  files: readonly ResolvedFile[],
  isDeclaredOnce: (info: StructureInfo) => boolean,
): PlacedFile[] {
  const all = new Map(files.map((file) => [file.path, placed(file, [])]));
  const heirs = files.filter((file) => foreignParentsOf(file).length > 0);
  const importsOf = importsAmong(heirs.length > 0 ? files : []);

  function isExported(info: StructureInfo): boolean {
    const home = all.get(info.file);
    const definition = home?.file.classes.find((each) => each.info.type === info.type);
    return (
      definition !== undefined && !definition.isConditional && home?.placement.atModuleLevel.has(definition) === true
    );
  }

  // Each round can move one more generation.
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    for (const file of heirs) {
      const parents = foreignParentsOf(file).filter(
        (each) => isExported(each) && isDeclaredOnce(each) && !importsOf(each.file).has(file.path),
      );
      if (parents.length === all.get(file.path)?.parents.length) continue;
      all.set(file.path, placed(file, parents));
      hasMoved = true;
    }
  }
  return [...all.values()];
}
