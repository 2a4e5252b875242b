/** Goes through the statements and expressions of one frame. */
import type { Expr, Stmt } from "./nodes.js";

/** A variable, a frame or a class, which would lead to the rest of the file. */
function leadsOut(part: object): boolean {
  return "uses" in part || "initializers" in part;
}

/** Calls `visit` once for each node under `root`, in both forms of an open question. A deep tree takes no stack. */
export function walkTree(root: Expr | Stmt | readonly (Expr | Stmt)[], visit: (node: Expr | Stmt) => void): void {
  const parts = new Set<object>([root]);
  for (const part of parts) {
    if ("kind" in part) visit(part as Expr | Stmt);
    for (const [key, inner] of Object.entries(part) as [string, unknown][])
      if (typeof inner === "object" && inner && !leadsOut(inner) && key !== "question" && key !== "external")
        parts.add(inner);
  }
}
