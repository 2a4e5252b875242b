/** Guesses at what broken text was meant to be, so that one fault gives one error, on its own line. */
import { QUOTES } from "./lexical.js";

const COMMAND_AND_PARAMETER = new RegExp(
  String.raw`[a-z_]\w*[^\S\n]+[\w${QUOTES}~]|(?:if|unless|while|until|tell)[^\S\n]*[(<]|!\w+ \w`,
  "iy",
);
const ASSIGNMENT = /[a-z_][\w.[\]]*[^\S\n]*[-+*/:]?=(?![=%|&])/iy;
const COMMENT_OR_CONTINUATION = /[\s;]#|\\\s*$/;

/** Whether a line is a statement of its own, though the one before it ends in a comma. */
export function startsStatement(source: string, start: number, isInBrackets: boolean): boolean {
  COMMAND_AND_PARAMETER.lastIndex = ASSIGNMENT.lastIndex = start;
  return COMMAND_AND_PARAMETER.test(source) || (isInBrackets && ASSIGNMENT.test(source));
}

/**
 * Where to go on after the string that opens at `quote` and is not closed: at a brace that pairs with one on
 * another line or before the statement, so that the blocks around the error stay whole.
 */
export function unclosedStringEnd(source: string, statementStart: number, quote: number, lineEnd: number): number {
  const ending = source.slice(quote, lineEnd).search(COMMENT_OR_CONTINUATION);
  const end = ending < 0 ? lineEnd : quote + ending;
  const opened: number[] = [];
  for (let at = Math.max(statementStart, source.lastIndexOf("\n", quote)); at < end; at++) {
    if (source[at] === "{") opened.push(at);
    else if (source[at] === "}" && opened.pop() === undefined && at > quote) return at;
  }
  return opened.find((at) => at > quote) ?? end;
}

function indentationAt(source: string, lineStart: number): number {
  const blanks = /[^\S\n]*/y;
  blanks.lastIndex = lineStart;
  blanks.test(source);
  return blanks.lastIndex - lineStart;
}

/** Where a block that is never closed seems to end: at the first line that is indented no more than its brace's. */
export function likelyBlockEnd(source: string, brace: number): number {
  const outer = indentationAt(source, source.lastIndexOf("\n", brace) + 1);
  for (let start = source.indexOf("\n", brace) + 1; start > 0; start = source.indexOf("\n", start) + 1) {
    const indentation = indentationAt(source, start);
    if (indentation <= outer && !"#\n".includes(source[start + indentation])) return start;
  }
  return source.length;
}
