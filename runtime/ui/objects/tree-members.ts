import type { NodeTraits } from "./branch.js";
import type { TreeNodeClass } from "./node-class.js";
import type { TreeNode } from "./node.js";

/** The members that a window has when it holds a tree. */
export interface TreeWindowMembers {
  /** The nodes at the top level. */
  readonly nodes: TreeNode[];
  readonly node_count: number;
  /** The node that was under the pointer at the last right click. */
  readonly context_node: TreeNode;
  selected_node: TreeNode;
  /** Adds a node after the last at the top level. */
  add_node(nodeClass: TreeNodeClass | string, ...traits: NodeTraits): TreeNode;
}

export const treeMemberTypes: Record<keyof TreeWindowMembers, string> = {
  nodes: "treenode[]",
  node_count: "numeric",
  context_node: "treenode",
  selected_node: "treenode",
  add_node: "treenode()",
};
