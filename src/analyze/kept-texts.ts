/**
 * A string that a macro keeps may later serve as code, or as the name of a macro, an image or a blob. One that it only
 * prints never can.
 */
import { catalog } from "../catalog/index.js";
import type { Expression } from "../parse/expression-nodes.js";
import { caretsIn, unescape } from "../parse/lexical.js";
import type { Command } from "../parse/statement-nodes.js";
import { walk, type SyntaxNode } from "./syntax.js";

/** Stands in a text for a part that is known only at run time. It reads as a name. */
export const HOLE = "ℵ";

export interface Texts {
  /** Each kept string, joined with those around it: `'blob:' | name` is `blob:ℵ`. So is each line that has a caret. */
  kept: string[];
  /** The offsets of the strings that are only printed. */
  printed: Set<number>;
}

function isJoin(expression: SyntaxNode): expression is Extract<Expression, { kind: "binary" }> {
  return expression.kind === "binary" && (expression.operator.text === "|" || expression.operator.text === "&");
}

function withHoles(text: string, decode = (part: string): string => part): string {
  let [filled, from] = ["", 0];
  for (const { start, end } of caretsIn(text, false))
    [filled, from] = [filled + decode(text.slice(from, start)) + HOLE, end];
  return filled + decode(text.slice(from));
}

/** The text that an expression makes. Its parts that are no strings are added to `others`. */
function joinedText(expression: Expression, others: Expression[]): string {
  if (expression.kind === "string")
    return withHoles(expression.text.slice(1, -1), (part) => unescape(part, expression.text[0]));
  if (expression.kind === "group") return joinedText(expression.inner, others);
  if (isJoin(expression)) {
    const between = expression.operator.text === "&" ? " " : "";
    return joinedText(expression.left, others) + between + joinedText(expression.right, others);
  }
  others.push(expression);
  return HOLE;
}

/** The parameters of `tell`, `write` and their like that end up as output. */
function messagesOf({ name, parameters }: Command): Expression[] {
  const entries = catalog.command(name.text)?.parameters ?? [];
  const isMessage = (index: number): boolean =>
    ["message", "fields"].includes((entries[index] ?? entries.at(-1))?.type ?? "");
  return parameters.filter((each) => each.kind !== "switch").filter((_, index) => isMessage(index));
}

/** The string, or the strings and joins that a message is made of. */
function partsOf(message: Expression): Expression[] {
  if (message.kind === "list") return message.items.flatMap(partsOf);
  if (message.kind === "group") return partsOf(message.inner);
  if (isJoin(message)) return [message, ...partsOf(message.left), ...partsOf(message.right)];
  return message.kind === "string" ? [message] : [];
}

export function textsIn(root: object, source: string): Texts {
  const texts: Texts = { kept: [], printed: new Set() };
  const printed = new Set<SyntaxNode>();
  function visit(node: SyntaxNode): boolean {
    if (node.kind === "command") for (const part of messagesOf(node).flatMap(partsOf)) printed.add(part);
    if ("hasCaret" in node && node.hasCaret) texts.kept.push(withHoles(source.slice(node.start, node.end)));
    if (node.kind !== "string" && !isJoin(node)) return true;
    if (printed.has(node)) {
      if (node.kind === "string") texts.printed.add(node.start);
      return true;
    }
    const others: Expression[] = [];
    texts.kept.push(joinedText(node, others));
    walk(others, visit);
    return false;
  }
  walk(root, visit);
  return texts;
}
