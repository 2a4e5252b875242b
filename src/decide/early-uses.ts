/** Finds the lines of macros that are sure to call a function before a later line defines it. */
import type { NodeId } from "../resolve/tree/graph.js";
import type { Frame } from "../resolve/tree/nodes.js";
import type { NamedSpan, Step } from "../resolve/tree/tables.js";
import { withDescendants } from "../resolve/tree/variables.js";
import { flatSteps, remembering } from "./definition-order.js";

/** By the macro that has them. */
export function earlyUses(roots: readonly Frame[], bits: ReadonlyMap<NodeId, bigint>): Map<Frame, NamedSpan[]> {
  const macros = new Map(roots.map((root) => [root.id, root]));
  const mayDefine = remembering(-1n, (macro) =>
    withDescendants(macro).reduce((all, { steps }) => all | addedBy(steps), 0n),
  );
  function addedBy(steps: readonly Step[]): bigint {
    return flatSteps(steps).reduce((all, step) => {
      const callee = step.kind === "calls" ? macros.get(step.id) : undefined;
      return all | (callee ? mayDefine(callee) : (step.kind === "defines" && bits.get(step.id)) || 0n);
    }, 0n);
  }

  const calledBy = (frames: Frame[]): NodeId[] =>
    frames.flatMap(({ steps }) => flatSteps(steps)).flatMap((step) => (step.kind === "calls" ? step.id : []));
  const called = new Set(calledBy(roots.flatMap(withDescendants)));
  // A function can run its macro at any time.
  const atAnyTime = addedBy(
    calledBy(roots.flatMap((root) => withDescendants(root).slice(1))).map((id) => ({ kind: "calls", id })),
  );
  const found = new Map<Frame, NamedSpan[]>();
  const followed = new Set<Frame>();

  /** Follows the lines that always run, on their first run. What no macro of that run defines may come from another. */
  function follow(macro: Frame, before: bigint, later: bigint): void {
    let defined = before;
    for (const step of macro.steps) {
      const callee = step.kind === "calls" ? macros.get(step.id) : undefined;
      if (callee && !followed.has(callee)) {
        followed.add(callee);
        follow(callee, defined, later);
      }
      if (step.kind === "uses" && step.place && (later & ~defined & (bits.get(step.id) ?? 0n)) !== 0n)
        found.set(macro, [...(found.get(macro) ?? []), step.place]);
      if (flatSteps([step]).some(({ kind }) => kind === "returns")) return;
      defined |= addedBy([step]);
    }
  }

  for (const root of roots) if (!called.has(root.id)) follow(root, atAnyTime, mayDefine(root));
  return found;
}
