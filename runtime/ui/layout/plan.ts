import { failWith } from "../../core/errors.js";
import { lookOf, type Direction, type GroupOptions, type PanelItem, type Surroundings } from "../panels/items.js";
import { checkNames, lettersOf, prepare, type Prepared } from "../panels/prepare.js";
import type { FlowGroup, FlowNode, Leaf } from "./flow.js";

const PADDING = 16;
const GAP = 8;

/** A sub-panel's place in the layout. */
export interface PlannedPanel extends Leaf {
  prepared: Prepared;
  /** The direction of its row or column. */
  direction: Direction;
  /** The sub-panel just before it in that row or column. */
  previous?: PlannedPanel;
}

export interface Plan {
  root: FlowGroup;
  /** In the order of the block. */
  panels: PlannedPanel[];
}

function distance(what: string, pixels: number): number {
  return pixels >= 0 ? pixels : failWith(0, `${what} must be 0 or more pixels, not ${pixels}`);
}

function planPanel(prepared: Prepared, direction: Direction): PlannedPanel {
  const { x, y, corner, extendRight, extendBottom } = prepared.definition.options;
  return {
    kind: "leaf",
    size: { width: 0, height: 0 },
    justify: prepared.justify,
    stretches: { width: extendRight, height: extendBottom },
    ...{ x, y, corner: corner?.toUpperCase(), prepared, direction },
  };
}

function planGroup(
  items: readonly PanelItem[],
  options: GroupOptions,
  parent: { surroundings: Surroundings; gap: number; panels: PlannedPanel[] },
  direction: Direction,
): FlowGroup {
  const { panels } = parent;
  const gap = distance("-g", options.gap ?? parent.gap);
  const image = options.image ?? parent.surroundings.image;
  const surroundings = { look: lookOf(options, parent.surroundings.look), direction, image };
  const children: FlowNode[] = [];
  let gapBefore: number | undefined;
  let previous: PlannedPanel | undefined;
  for (const item of items) {
    if (item.kind === "gap") {
      gapBefore = (gapBefore ?? 0) + distance("A gap", item.pixels);
      continue;
    }
    if (item.kind === "panel") {
      previous = { ...planPanel(prepare(item, surroundings), direction), gapBefore, previous };
      panels.push(previous);
      children.push(previous);
    } else {
      previous = undefined;
      children.push({ ...planGroup(item.items, item.options, { surroundings, gap, panels }, item.kind), gapBefore });
    }
    gapBefore = undefined;
  }
  // A gap with nothing after it still takes its room.
  if (gapBefore)
    children.push({ kind: "column", children: [], gap, padding: 0, justify: "M", stretches: {}, gapBefore });
  const stretches = { [parent.surroundings.direction === "row" ? "height" : "width"]: options.full };
  const justify = lettersOf("-j", options.justify, "M");
  return { kind: direction, children, gap, padding: 0, equal: options.equal, justify, stretches };
}

/** Checks a panel block and reads its images, before any window is touched. */
export function planBlock(items: readonly PanelItem[]): Plan {
  const panels: PlannedPanel[] = [];
  const root = planGroup(items, {}, { surroundings: { look: {}, direction: "column" }, gap: GAP, panels }, "column");
  checkNames(panels.map((panel) => panel.prepared));
  return { root: { ...root, padding: PADDING }, panels };
}
