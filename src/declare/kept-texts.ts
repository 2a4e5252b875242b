/**
 * A string that a macro keeps may later serve as code, or as the name of a macro, an image or a blob. One that it only
 * prints never can.
 */
import { catalog } from "../catalog/index.js";
import type { Binary, Expression } from "../parse/expression-nodes.js";
import { caretsIn, unescape } from "../parse/lexical.js";
import type { Command } from "../parse/statement-nodes.js";
import type { SyntaxNode } from "./syntax.js";

/** Stands in a text for a part that is known only at run time. It reads as a name. */
export const HOLE = "ℵ";

export function isJoin(expression: SyntaxNode): expression is Binary & { operator: { text: "|" | "&" } } {
  return expression.kind === "binary" && (expression.operator.text === "|" || expression.operator.text === "&");
}

export function withHoles(text: string, decode = (part: string): string => part): string {
  let [filled, from] = ["", 0];
  for (const { start, end } of caretsIn(text, false))
    [filled, from] = [filled + decode(text.slice(from, start)) + HOLE, end];
  return filled + decode(text.slice(from));
}

/** The parameters of `tell` and its like that are shown to the user. What `write` puts in a file may be run. */
export function messagesOf({ name, parameters }: Command): Expression[] {
  const entries = catalog.command(name.text)?.parameters ?? [];
  const isMessage = (index: number): boolean => (entries[index] ?? entries.at(-1))?.type === "message";
  return parameters.filter((each) => each.kind !== "switch").filter((_, index) => isMessage(index));
}

/** The string, or the strings and joins that a message is made of. */
export function printedPartsOf(message: Expression): Expression[] {
  if (message.kind === "list") return message.items.flatMap(printedPartsOf);
  if (message.kind === "group") return printedPartsOf(message.inner);
  if (isJoin(message)) return [message, ...printedPartsOf(message.left), ...printedPartsOf(message.right)];
  return message.kind === "string" ? [message] : [];
}

/** The text that an expression makes: `'blob:' | name` is `blob:ℵ`. Its strings and joins are added to `parts`. */
export function joinedText(expression: Expression, parts: Set<SyntaxNode>): string {
  parts.add(expression);
  if (expression.kind === "string")
    return withHoles(expression.text.slice(1, -1), (part) => unescape(part, expression.text[0]));
  if (expression.kind === "group") return joinedText(expression.inner, parts);
  if (!isJoin(expression)) return HOLE;
  const between = expression.operator.text === "&" ? " " : "";
  return joinedText(expression.left, parts) + between + joinedText(expression.right, parts);
}

export function macroNameIn(text: string): string[] {
  return /^([\w./-]+?)(?:\.cmd)?$/.exec(text)?.slice(1) ?? [];
}

export function expressionStartOf(text: string): string[] {
  return /^(\w+)\s*[-+*/[.(,|&;<>=]/.exec(text.toLowerCase())?.slice(1) ?? [];
}

/** `blob:r.scans[i]` needs `r` and `i` by name. Where the first name is computed, it could be any: `*`. */
export function blobNamesIn(text: string): string[] {
  if (!text.includes(":")) return [];
  return [...text.toLowerCase().matchAll(/blob:\s*(?:~[^.\s]+\.)?([^\s'"]*)/g)].flatMap(([, path]) => {
    const [first] = path.split(/[.[]/);
    const indexes = [...path.matchAll(/\[(\p{L}[^\]]*)\]/gu)].map(([, index]) => index);
    return [first === "" || first.includes(HOLE) || first.includes("^") ? "*" : first, ...indexes];
  });
}
