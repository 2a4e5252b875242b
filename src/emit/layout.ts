/** Lines, indentation and comments. */
import { UNPRINTABLE } from "../lower/quoting.js";
import type { Comment } from "../parse/statement-nodes.js";
import { GROUP_MARK, REMARK } from "./groups.js";

export const MARK = /\u0001(-?\d+)\u0002/g; // oxlint-disable-line no-control-regex

/** Stands in the text for an offset in the Fire file, until the source map is lifted out. */
export function mark(offset: number | undefined): string {
  return offset === undefined ? "" : `\u0001${offset}\u0002`;
}

export const LINE_WIDTH = 120;

const UNSEEN = new RegExp(`${MARK.source}|${GROUP_MARK.source}`, "g");

export function widthOf(text: string): number {
  return text.replace(UNSEEN, "").length;
}

export function fits(text: string, width: number): boolean {
  return !text.includes("\n") && (text.length <= width || (text.length < width * 3 && widthOf(text) <= width));
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function braced(body: string): string {
  return body === "" ? "{}" : `{\n${indented(body)}\n}`;
}

/** Many short items share their lines; longer ones get one each. */
export function sharesLines(items: readonly string[]): boolean {
  return items.length >= 8 && items.every((item) => fits(item, 24));
}

export function broken(open: string, items: string[], close: string): string {
  if (!sharesLines(items)) return `${open}\n${indented(items.map((item) => `${item},`).join("\n"))}\n${close}`;
  const lines = [""];
  for (const item of items) {
    if (widthOf(lines[lines.length - 1] + item) > LINE_WIDTH - 8) lines.push("");
    lines[lines.length - 1] += `${item}, `;
  }
  return `${open}\n${indented(lines.map((line) => line.trimEnd()).join("\n"))}\n${close}`;
}

/** A comment's text can neither end the comment nor give orders to a compiler or bundler. */
function harmless(text: string): string {
  return text
    .replace(UNPRINTABLE, " ")
    .replace(/@(?=ts-|jsx|license|preserve|internal)|[@#](?=__[A-Z_]+__|\s*source(?:Mapping)?URL)/g, "$&.")
    .trimEnd();
}

export function lineComment({ text }: Comment): string {
  return `// ${harmless(text).replace(/^ /, "")}`.trimEnd();
}

/** What follows the code on a line: nothing, if there is no comment. */
export function trailingComment(comment: Comment | undefined): string {
  return comment ? `${REMARK} ${lineComment(comment)}` : "";
}

export function lineComments(comments: readonly Comment[]): string[] {
  return comments.flatMap((comment) => (comment.blankLineBefore ? ["", lineComment(comment)] : [lineComment(comment)]));
}

/** The comments that touch a definition become its documentation; those further up stay as they are. */
export function documentation(comments: readonly Comment[]): string[] {
  if (comments.length === 0) return [];
  const first = Math.max(
    0,
    comments.findLastIndex(({ blankLineBefore }) => blankLineBefore),
  );

  const lines = comments.slice(first).map(({ text }) => harmless(text).replace(/^ /, "").replaceAll("*/", "*\\/"));
  const block =
    lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
  return [...lineComments(comments.slice(0, first)), ...(comments[first].blankLineBefore ? [""] : []), ...block];
}

/** The text below its comments, without a blank line to start with. */
export function under(heading: string[], text: string): string {
  return [...heading, text].join("\n").trimStart();
}
