/** What the head of a counted loop can leave out. */
import type { Counting, Expr, LoopEffects, Variable } from "../resolve/tree/nodes.js";
import { isPrivate, isSeenByName } from "../resolve/tree/variables.js";
import type { LoopPlan } from "./decisions.js";
import { storageKindOf } from "./storage.js";

/** Whether a loop leaves a variable alone. */
export function isSteady(variable: Variable, loop: LoopEffects): boolean {
  return !loop.changed.has(variable) && (isPrivate(variable) || !loop.reachesOutside);
}

/** Whether evaluating it on every turn gives what evaluating it once does. */
function isInvariant(value: Expr, counting: Counting): boolean {
  switch (value.kind) {
    case "literal":
      return true;
    case "variable":
      return value.variable !== counting.counter && isSteady(value.variable, counting.effects);
    case "property":
      return value.name === "length" && isInvariant(value.object, counting);
    case "binary":
      return isInvariant(value.left, counting) && isInvariant(value.right, counting);
    default:
      return false;
  }
}

export function planLoop(counting: Counting): LoopPlan {
  const { counter, last, step, isCounterNew } = counting;
  const isPlain = storageKindOf(counter) !== "box" && !isSeenByName(counter) && !counter.uses.outsideDeclaration;
  return {
    declaresCounter: isCounterNew && isPlain,
    keptBounds: [last, step].filter(({ value }) => !isInvariant(value, counting)),
  };
}
