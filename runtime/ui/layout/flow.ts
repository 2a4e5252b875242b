/** Lays out rows and columns. It is plain geometry, so it gives the same rectangles with and without a screen. */
import type { Box, Size } from "../geometry.js";
import { cornerOffset } from "../objects/corners.js";

interface Placing {
  justify: string;
  /** The distance from the one before it, if not its group's. */
  gapBefore?: number;
  x?: number;
  y?: number;
  corner?: string;
  /** Along which sides it takes the spare room of its group. */
  stretches: Partial<Record<keyof Size, boolean>>;
}

export interface Leaf extends Placing {
  kind: "leaf";
  size: Size;
}

export interface FlowGroup extends Placing {
  /** In a stack all children get the same box. */
  kind: "row" | "column" | "stack";
  children: FlowNode[];
  gap: number;
  padding: number;
  equal?: boolean;
}

export type FlowNode = Leaf | FlowGroup;

const across = { start: "x", length: "width", first: "L", last: "R" } as const;
const down = { start: "y", length: "height", first: "T", last: "B" } as const;
type Axis = typeof across | typeof down;

function axesOf({ kind }: FlowGroup): [main: Axis, cross: Axis] {
  return kind === "row" ? [across, down] : [down, across];
}

/** Where an explicit `x` or `y` puts the child's top or left edge. */
function givenStart(child: FlowNode, size: Size, axis: Axis): number | undefined {
  const given = child[axis.start];
  return given === undefined ? undefined : given - cornerOffset(child.corner ?? "TL", size)[axis.start];
}

/** The children's boxes, relative to the group, when it has no room to spare. */
function pack(group: FlowGroup): Box[] {
  const [main, cross] = axesOf(group);
  let end: number | undefined;
  return group.children.map((child) => {
    const size = naturalSize(child);
    const gap = group.equal ? group.gap : (child.gapBefore ?? group.gap);
    const leading = group.padding + (group.equal ? 0 : (child.gapBefore ?? 0));
    const box = { x: 0, y: 0, ...size };
    box[main.start] = givenStart(child, size, main) ?? (end === undefined ? leading : end + gap);
    box[cross.start] = givenStart(child, size, cross) ?? group.padding;
    if (group.kind !== "stack") end = box[main.start] + size[main.length];
    return box;
  });
}

function reach(group: FlowGroup, boxes: readonly Box[], axis: Axis): number {
  return Math.max(group.padding, ...boxes.map((box) => box[axis.start] + box[axis.length])) + group.padding;
}

export function naturalSize(node: FlowNode): Size {
  if (node.kind === "leaf") return node.size;
  const boxes = pack(node);
  return { width: reach(node, boxes, across), height: reach(node, boxes, down) };
}

/** Shares out the spare length: to children that stretch, else evenly, else before those justified to the end. */
function spread(group: FlowGroup, boxes: Box[], spare: number): void {
  const [main] = axesOf(group);
  const { children } = group;
  const stretching = children.filter((child) => child.stretches[main.length]);
  const firstAtEnd = children.findIndex((child) => child.justify.includes(main.last));
  // With room enough the ends get the same space as the gaps; with less, all of it goes between the children.
  const evenGap = (spare + group.gap * (children.length - 1)) / (children.length + 1);
  const hasEvenEnds = evenGap >= group.gap || children.length === 1;
  let shift = 0;
  for (const [i, child] of children.entries()) {
    if (stretching.length === 0 && group.equal) {
      shift += hasEvenEnds ? evenGap - (i && group.gap) : i && spare / (children.length - 1);
    } else if (stretching.length === 0 && i === firstAtEnd) shift = spare;
    if (child[main.start] === undefined) boxes[i][main.start] += Math.round(shift);
    if (!stretching.includes(child)) continue;
    const share = Math.round(((stretching.indexOf(child) + 1) * spare) / stretching.length) - shift;
    boxes[i][main.length] += share;
    shift += share;
  }
}

/** A letter for the group's own direction is read across it, unless there is spare length for it to act on. */
function crossFraction(justify: string, [main, cross]: [Axis, Axis], hasSpareLength: boolean): number {
  for (const axis of hasSpareLength ? [cross] : [cross, main]) {
    if (justify.includes(axis.first)) return 0;
    if (justify.includes(axis.last)) return 1;
  }
  return 0.5;
}

/** Gives each leaf under a node its box. */
export function arrange(node: FlowNode, area: Box, visit: (leaf: Leaf, box: Box) => void): void {
  if (node.kind === "leaf") return visit(node, area);
  if (node.kind === "stack") return node.children.forEach((child) => arrange(child, area, visit));
  const [main, cross] = axesOf(node);
  const boxes = pack(node);
  const spare = Math.max(0, area[main.length] - reach(node, boxes, main));
  spread(node, boxes, spare);
  for (const [i, child] of node.children.entries()) {
    const box = boxes[i];
    const free = Math.max(0, area[cross.length] - node.padding - box[cross.start] - box[cross.length]);
    if (child.stretches[cross.length]) box[cross.length] += free;
    else if (child[cross.start] === undefined) {
      box[cross.start] += Math.round(free * crossFraction(child.justify, [main, cross], spare > 0));
    }
    arrange(child, { ...box, x: area.x + box.x, y: area.y + box.y }, visit);
  }
}

/** A box after its window has grown, with the edges that `-link` names following the window's. */
export function follow(box: Box, link: string, growth: Size): Box {
  const moved = { ...box };
  for (const { start, length, first, last } of [across, down]) {
    const [holdsFirst, holdsLast] = [link.includes(first), link.includes(last)];
    if (holdsFirst && holdsLast) moved[length] = Math.max(1, box[length] + growth[length]);
    else if (holdsLast) moved[start] += growth[length];
    else if (!holdsFirst && link.includes("M")) moved[start] += Math.round(growth[length] / 2);
  }
  return moved;
}
