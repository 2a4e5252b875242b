/** Decides which classes get a constructor in JavaScript's sense, so that `new` runs it. */
import type { FireType } from "../catalog/fire-type.js";
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { ClassDefinition, Frame } from "../resolve/tree/nodes.js";
import type { ConstructorPlan } from "./decisions.js";
import type { Placement } from "./placement.js";

/** One that is given an object or an address cannot be left to its defaults, as `super()` would. */
export function requiredArguments({ parameters }: Frame): number {
  return Math.max(
    0,
    parameters.findLastIndex(({ aliasOf }) => aliasOf),
  );
}

/** `timesNamed` counts the lines of the whole program that name the `.create` of a class. */
export function constructorsOf(
  { classes }: ResolvedFile,
  { atModuleLevel }: Placement,
  timesNamed: (type: FireType) => number,
  trueNodes: ReadonlySet<NodeId>,
): Map<ClassDefinition, ConstructorPlan> {
  const plans = new Map<ClassDefinition, ConstructorPlan>();
  const byType = new Map(classes.map((each) => [each.info.type, each]));
  const parents = new Set(classes.map(({ info }) => info.parent));
  for (const definition of classes.filter((each) => atModuleLevel.has(each))) {
    const { create, info } = definition;
    const parent = info.parent && byType.get(info.parent);
    const inherited = parent && plans.get(parent);
    if (inherited && timesNamed(info.type) === 0) plans.set(definition, { frame: inherited.frame, isInherited: true });
    if (!create || timesNamed(info.type) > 1 || !atModuleLevel.has(create) || trueNodes.has(create.id)) continue;
    if (requiredArguments(create) === 0 || !parents.has(info.type))
      plans.set(definition, { frame: create, isInherited: false });
  }
  return plans;
}
