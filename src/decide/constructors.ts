/** Decides which classes get a constructor in JavaScript's sense, so that `new` runs it. */
import { groupBy } from "../group-by.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { Frame } from "../resolve/tree/nodes.js";
import { classId, type TableEffects } from "../resolve/tree/tables.js";
import type { ConstructorPlan } from "./decisions.js";
import type { PlacedFile } from "./parents.js";

/** One that is given an object or an address cannot be left to its defaults, as `super()` would. */
export function requiredArguments({ parameters }: Frame): number {
  return Math.max(
    0,
    parameters.findLastIndex(({ aliasOf }) => aliasOf),
  );
}

/** `uses` has the class of each line that names a `.create`. */
export function constructorsOf(
  placed: readonly PlacedFile[],
  uses: TableEffects["constructorUses"],
  trueNodes: ReadonlySet<NodeId>,
): Map<NodeId, ConstructorPlan> {
  const plans = new Map<NodeId, ConstructorPlan>();
  const timesNamed = groupBy(uses, (type) => type);
  if (timesNamed.has("*")) return plans;
  const heirs: [id: NodeId, parent: NodeId][] = [];
  for (const {
    file,
    placement: { atModuleLevel },
  } of placed) {
    const parents = new Set(file.classes.map(({ info }) => info.parent));
    for (const { create, info } of file.classes.filter((each) => atModuleLevel.has(each))) {
      const [named, parent] = [timesNamed.get(info.type)?.length, info.parent && file.structures.get(info.parent)];
      if (parent && !named) heirs.push([classId(info), classId(parent)]);
      if (!create || named !== 1 || !atModuleLevel.has(create) || trueNodes.has(create.id)) continue;
      if (requiredArguments(create) === 0 || !parents.has(info.type))
        plans.set(classId(info), { frame: create, isInherited: false });
    }
  }
  const heirsOf = groupBy(heirs, ([, parent]) => parent);
  for (const [id, { frame }] of plans)
    for (const [heir] of heirsOf.get(id) ?? []) plans.set(heir, { frame, isInherited: true });
  return plans;
}
