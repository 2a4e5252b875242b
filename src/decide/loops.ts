/** What the head of a counted loop can leave out. */
import type { Counting, Expr, LoopEffects, Variable } from "../resolve/tree/nodes.js";
import { isPrivate, isSeenByName } from "../resolve/tree/variables.js";
import type { LoopPlan } from "./decisions.js";
import { onlyCounts, storageKindOf } from "./storage.js";

/** Whether a loop leaves a variable alone. */
export function isSteady(variable: Variable, loop: LoopEffects): boolean {
  return !loop.changed.has(variable) && (isPrivate(variable) || !loop.reachesOutside);
}

/** Whether evaluating it on every turn gives what evaluating it once does. */
function isInvariant(value: Expr, counting: Counting, keepsMembers: boolean): boolean {
  switch (value.kind) {
    case "literal":
      return true;
    case "variable":
      return value.variable !== counting.counter && isSteady(value.variable, counting.effects);
    case "tableMember":
      return keepsMembers && value.table.kind === "table";
    case "property":
      return value.name === "length" && isInvariant(value.object, counting, keepsMembers);
    case "binary":
      return isInvariant(value.left, counting, keepsMembers) && isInvariant(value.right, counting, keepsMembers);
    default:
      return false;
  }
}

/** With `keepsMembers`, the loop is known to leave alone the members of tables that its bounds name. */
export function planLoop(counting: Counting, keepsMembers: boolean): LoopPlan {
  const { counter, last, step, isCounterNew } = counting;
  const isPlain = storageKindOf(counter) !== "box" && !isSeenByName(counter) && !counter.uses.outsideDeclaration;
  return {
    declaresCounter: (isCounterNew && isPlain) || onlyCounts(counter),
    keptBounds: [last, step].filter(({ value }) => !isInvariant(value, counting, keepsMembers)),
  };
}
