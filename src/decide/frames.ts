/** Which frames wait, and which have a table of their names. */
import type { NodeId } from "../resolve/tree/graph.js";
import type { Frame, Variable } from "../resolve/tree/nodes.js";
import { isStructure, itemType } from "../resolve/tree/types.js";
import { hasTable, isSeenByName } from "../resolve/tree/variables.js";
import type { FramePlan } from "./decisions.js";
import { waitsRecursively } from "./spread.js";

/** `'blob:scan'`, `'blob:page.scan'` */
function mayBeInBlobName(variable: Variable): boolean {
  const type = itemType(variable.type);
  return (type === "blob" || isStructure(type)) && isSeenByName(variable);
}

export function planFrames(root: Frame, trueNodes: ReadonlySet<NodeId>): Map<Frame, FramePlan> {
  const plans = new Map<Frame, FramePlan>();
  function plan(frame: Frame, outerTable: Frame | undefined, seesBlobs: boolean): void {
    // A callback may look a blob up by its name at any time, so it needs a frame that leads to the one that has it.
    const isTabled = hasTable(frame) || (seesBlobs && frame.kind === "callback");
    const [waits, checksRecursion] = [trueNodes.has(frame.id), trueNodes.has(waitsRecursively(frame.id))];
    plans.set(frame, { waits, checksRecursion, hasTable: isTabled, outerTable });
    const showsBlobs = seesBlobs || (isTabled && frame.variables.some(mayBeInBlobName));
    for (const child of frame.children) plan(child, isTabled ? frame : outerTable, showsBlobs);
  }
  plan(root, undefined, false);
  return plans;
}
