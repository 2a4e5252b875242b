import { failWith } from "../../core/errors.js";
import { listOf, type OneOrMany } from "../../core/lists.js";
import { findNamed, isFireObject } from "../../core/objects.js";
import { ns } from "../../core/text.js";
import { nameOfFile, readText, type FileName } from "../../data/files.js";
import { resolveColor, type ColorLike } from "../../paint/color.js";
import type { Size } from "../geometry.js";
import { Branch } from "../objects/branch.js";
import { tn0, type FireWindow } from "../objects/fire-window.js";
import { NodeImages, resolveNodeClass, TreeNodeClass } from "../objects/node-class.js";
import { nodeWithHandle } from "../objects/node-handles.js";
import type { TreeNode } from "../objects/node.js";
import { Tree, type TreeLooks } from "../objects/tree.js";
import { openWindow, type WindowOptions } from "../window/open.js";
import { readTreeData, type NodeData } from "./data.js";
import { createTreeView } from "./view.js";

export interface TreeOptions extends WindowOptions {
  background?: ColorLike;
  checkBoxes?: boolean;
  /** What the image numbers of a simple tree's data count in, from 1. */
  images?: OneOrMany<FileName>;
  /** The width and height to which all images are scaled. Default: 16 by 16. */
  imageSize?: readonly number[];
}

type ClassLike = TreeNodeClass | string;
type TreeData = readonly string[] | FileName;

const IMAGE_SIZE: Size = { width: 16, height: 16 };

function imageSizeOf([width = IMAGE_SIZE.width, second]: readonly number[] = []): Size {
  const height = second || width;
  if (width >= 1 && height >= 1) return { width, height };
  return failWith(IMAGE_SIZE, `-pix must be 1 or more pixels each way, not ${ns(width)} by ${ns(height)}`);
}

function openTree(options: TreeOptions, checkBoxes: TreeLooks["checkBoxes"], fill: (tree: Tree) => void): FireWindow {
  const looks = { checkBoxes: options.checkBoxes ?? checkBoxes, imageSize: imageSizeOf(options.imageSize) };
  const background = resolveColor(options.background);
  return openWindow(options, (model) => {
    if (background) model.update({ background });
    const tree = new Tree(model, looks, createTreeView);
    fill(tree);
    return tree;
  });
}

function nodesIn(data: TreeData, imageCount: number): NodeData[] {
  if (typeof data !== "string" && !isFireObject(data))
    return readTreeData(data as readonly string[], imageCount, "the block of wtree");
  const file = data as FileName;
  return readTreeData(readText(file)?.split("\n") ?? [], imageCount, nameOfFile(file));
}

function simpleTree(type: ClassLike, data: TreeData, options: TreeOptions): FireWindow {
  const nodeClass = resolveNodeClass(type);
  const images = listOf(options.images).map((file) => new NodeImages(file));
  const roots = nodesIn(data, images.length);
  return openTree(options, false, (tree) => {
    if (!nodeClass) return;
    const pending: [Branch | undefined, NodeData[]][] = [[undefined, roots]];
    for (const [parent, nodes] of pending) {
      for (const { label, image, children } of nodes) {
        const branch = new Branch(tree, parent, nodeClass, [children ? 0 : 1, 1], images[image - 1]);
        branch.label = label;
        branch.siblings.push(branch);
        if (children) pending.push([branch, children]);
      }
    }
  });
}

function treeOfClasses(classes: readonly ClassLike[], options: TreeOptions): FireWindow {
  const kinds = classes.map(resolveNodeClass);
  return openTree(options, kinds.length > 0 && "byClass", (tree) => {
    for (const kind of kinds) if (kind) tree.add(undefined, tree.roots.length, kind, []);
  });
}

/** Opens a simple tree: its nodes, all of one class, come from `label,image number` lines or from a file of them. */
export function wtree(type: ClassLike, data: TreeData, options?: TreeOptions): FireWindow;
/** Opens a tree for `add_node` to fill. Each class that is given makes a class node at the top level. */
export function wtree(classes?: readonly ClassLike[], options?: TreeOptions): FireWindow;
export function wtree(
  classes: OneOrMany<ClassLike> = [],
  second: TreeData | TreeOptions = {},
  options: TreeOptions = {},
): FireWindow {
  const given = listOf(classes).flat();
  if (typeof second !== "string" && !Array.isArray(second) && !isFireObject(second))
    return treeOfClasses(given, second as TreeOptions);
  // Only now can a computed name be told from that of a file.
  if (typeof second === "string" && findNamed(second)?.value instanceof TreeNodeClass)
    return treeOfClasses([...given, second], options);
  return simpleTree(given[0] ?? "", second as TreeData, options);
}

/** The node that prints as `tn<hex>`, or null if there is none. */
export function tn(hex: string | number): TreeNode {
  return nodeWithHandle(String(hex).toLowerCase()) ?? tn0;
}
