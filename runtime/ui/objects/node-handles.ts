import { programState } from "../../lifetime/state.js";
import type { TreeNode } from "./node.js";

const nodes = /* @__PURE__ */ programState(() => ({ living: new Map<string, TreeNode>(), made: 0 }));

/** The hexadecimal part of a new `tn<hex>`. It starts with a digit, so that names such as `tna` stay free. */
export function newHandle(node: TreeNode): string {
  const handle = `1${(++nodes.made).toString(16).padStart(3, "0")}`;
  nodes.living.set(handle, node);
  return handle;
}

export function releaseHandle(handle: string): void {
  nodes.living.delete(handle);
}

export function nodeWithHandle(handle: string): TreeNode | undefined {
  return nodes.living.get(handle);
}
