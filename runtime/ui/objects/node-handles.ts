import { onReset } from "../../lifetime/state.js";
import type { TreeNode } from "./node.js";

const living = new Map<string, TreeNode>();
let made = 0;

function forgetHandles(): void {
  living.clear();
  made = 0;
}

/** The hexadecimal part of a new `tn<hex>`. It starts with a digit, so that names such as `tna` stay free. */
export function newHandle(node: TreeNode): string {
  onReset(forgetHandles);
  const handle = `1${(++made).toString(16).padStart(3, "0")}`;
  living.set(handle, node);
  return handle;
}

export function releaseHandle(handle: string): void {
  living.delete(handle);
}

export function nodeWithHandle(handle: string): TreeNode | undefined {
  return living.get(handle);
}
