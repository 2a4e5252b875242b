/** The tree of a shape is a template: its spans count tokens, and it is copied for each text with that shape. */
import type { Span } from "./expression-nodes.js";
import type { Token } from "./tokens.js";

export interface TemplateNode extends Span {
  kind?: string;
  text?: string;
  [field: string]: unknown;
}

/** Copies a template for these tokens, of a text that starts at the offset `base`, and fills its holes. */
export function instantiate(tree: TemplateNode, tokens: Token[], text: string, base: number): Span {
  function copyAll(templates: TemplateNode[]): Span[] {
    const nodes = [];
    for (const template of templates) {
      if (template.kind !== "hole") nodes.push(copy(template));
      else for (const value of tokens[template.start].values as Span[]) nodes.push(value);
    }
    return nodes;
  }

  function copy(template: TemplateNode): TemplateNode {
    const { kind } = template;
    if (kind === "hole") return tokens[template.start].values?.[0] as TemplateNode;
    const start = template.start < tokens.length ? tokens[template.start].start : base + text.length;
    const end = template.end > template.start ? tokens[template.end - 1].end : start;
    if (template.text !== undefined) {
      const written = text.slice(start - base, end - base);
      return kind ? { kind, start, end, text: written } : { start, end, text: written };
    }
    // The commonest nodes are worth spelling out: a loop over fields is several times slower.
    const parts = template as unknown as Record<string, TemplateNode & TemplateNode[]>;
    switch (kind) {
      case "binary":
        return { kind, start, end, operator: copy(parts.operator), left: copy(parts.left), right: copy(parts.right) };
      case "index":
        return { kind, start, end, object: copy(parts.object), subscripts: copyAll(parts.subscripts) };
      case "member":
        return { kind, start, end, object: copy(parts.object), name: copy(parts.name) };
      case "call":
        return { kind, start, end, callee: copy(parts.callee), arguments: copyAll(parts.arguments) };
      case "group":
        return { kind, start, end, inner: copy(parts.inner) };
    }
    const node: TemplateNode = {} as TemplateNode;
    for (const field in template) {
      const value = template[field];
      if (typeof value !== "object") node[field] = value;
      else node[field] = Array.isArray(value) ? copyAll(value) : copy(value as TemplateNode);
    }
    node.start = start;
    node.end = end;
    return node;
  }

  return copy(tree);
}

/** Whether a node or any below it passes a test. */
export function someNode(node: unknown, test: (node: TemplateNode) => boolean): boolean {
  if (typeof node !== "object" || node === null) return false;
  return test(node as TemplateNode) || Object.values(node).some((child) => someNode(child, test));
}
