/** Questions that the syntax tree alone can answer. */
import type { Expression, Span } from "../parse/expression-nodes.js";
import { caretsIn } from "../parse/lexical.js";
import type { Statement } from "../parse/statement-nodes.js";

export type SyntaxNode = Expression | Statement;

/** Calls `visit` for each node under `root`, parents first. What is inside a node is passed over if that gives false. */
export function walk(root: object, visit: (node: SyntaxNode) => boolean | void): void {
  const pending: object[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("kind" in node && visit(node as SyntaxNode) === false) continue;
    for (const child of Object.values(node).reverse()) if (typeof child === "object" && child) pending.push(child);
  }
}

/** The parts of a node that are code and have not been parsed yet: bare text, and the carets of a text. */
function unparsedCodeIn(node: SyntaxNode): string[] {
  if (node.kind === "bare") return [node.text];
  if (node.kind !== "string" && node.kind !== "text" && node.kind !== "shell") return [];
  return caretsIn(node.text, false).map(({ start, end }: Span) => node.text.slice(start, end));
}

/** Whether code under `root` uses a name, given in lower case. Comments and the words of a text are no code. */
export function mentions(root: object, name: string): boolean {
  let isFound = false;
  walk(root, (node) => {
    if (node.kind === "name") isFound ||= node.text.toLowerCase() === name;
    for (const code of unparsedCodeIn(node)) isFound ||= code.toLowerCase().split(/\W+/).includes(name);
    return !isFound;
  });
  return isFound;
}
