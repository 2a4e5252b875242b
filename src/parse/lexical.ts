/** The one place that knows where strings and carets are. */
import { limits } from "../limits.js";

const SINGLE_QUOTES = "'‘’";
const DOUBLE_QUOTES = '"“”';
/** As they may be written. The scanner makes those plain that open or close a string. */
export const QUOTES = SINGLE_QUOTES + DOUBLE_QUOTES;
export const CONTINUATION = /\\[^\S\n]*(?:\n|$)/y;

const ANY_QUOTE = new RegExp(`[${QUOTES}]`);
const LETTER_AND_QUOTE = /\p{L}['’]/uy;
const SERVER_STRING = /(['"])(?:\\[^\S\n]*\n|.)*?\1/y;
/** The label of a popup entry ends at the quote before its action, whatever quotes it holds. */
const POPUP_LABEL = new RegExp(String.raw`[${QUOTES}].*?[${QUOTES}](?=\s*(?:[:>&#]|$))`, "y");

/** Where a sticky pattern ends if it matches at an offset, or else -1. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function plainQuote(written: string): string {
  return SINGLE_QUOTES.includes(written) ? "'" : '"';
}

/** Only the plain ones. */
export function isQuote(character: string): boolean {
  return character === "'" || character === '"';
}

/** The offset after the `)` of the `^(` at `start`, or -1 if it is not closed on its line. */
export function caretEnd(text: string, start: number, limit = text.length): number {
  if (text[start] !== "^" || text[start + 1] !== "(") return -1;
  // Bounding the search keeps a line of unclosed carets from taking quadratic time.
  const bound = Math.min(limit, start + limits.caretCharacters);
  let depth = 0;
  let quote = "";
  for (let at = start + 1; at < bound && depth <= limits.bracketDepth && text[at] !== "\n"; at++) {
    const character = text[at];
    if (quote) {
      if (character === quote) quote = "";
    } else if (isQuote(character)) quote = character;
    else if (character === "(") depth++;
    else if (character === ")" && --depth === 0) return at + 1;
  }
  return -1;
}

/** The offset after the string that opens at `start`, or -1 if it is not closed on its line. */
export function stringEnd(text: string, start: number, limit: number, quote: string, closers = quote): number {
  for (let at = start + 1; at < limit && text[at] !== "\n"; at++) {
    const character = text[at];
    if (character === quote && text[at + 1] === quote && at + 1 < limit) at++;
    else if (closers.includes(character) && !isApostrophe(text, at)) return at + 1;
    else if (character === "\\" && quote === '"' && text[at + 1] !== "\n") at++;
    else if (character === "^") at = Math.max(at, caretEnd(text, at, limit) - 1);
  }
  return -1;
}

/** The same in source text. After a plain quote, a typographic one is text unless nothing else closes the string. */
export function writtenStringEnd(text: string, start: number, limit: number): number {
  const quote = plainQuote(text[start]);
  const end = text[start] === quote ? stringEnd(text, start, limit, quote) : -1;
  return end > 0 ? end : stringEnd(text, start, limit, quote, quote === "'" ? SINGLE_QUOTES : DOUBLE_QUOTES);
}

/** The same in SQL, where a backslash escapes nothing but may continue the line. */
export function serverStringEnd(text: string, start: number): number {
  return endOfMatch(SERVER_STRING, text, start);
}

export function popupLabelEnd(line: string, start: number): number {
  return endOfMatch(POPUP_LABEL, line, start);
}

/** The quote of `O'Neil`. */
export function mayBeApostrophe(text: string, at: number): boolean {
  return endOfMatch(LETTER_AND_QUOTE, text, at - 1) > 0;
}

/** The text up to its first string, which need not be closed. */
export function beforeStrings(text: string): string {
  const quote = text.search(ANY_QUOTE);
  return quote < 0 ? text : text.slice(0, quote);
}

/** A statement with its strings left out, as far as they are closed. */
export function withoutStrings(text: string): string {
  let code = "";
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isQuote(text[at])) continue;
    const end = stringEnd(text, at, text.length, text[at]);
    if (end < 0) break;
    code += text.slice(from, at);
    from = end;
    at = end - 1;
  }
  return code + text.slice(from);
}

/** The `’` of `‘it’s’` closes nothing. */
function isApostrophe(text: string, at: number): boolean {
  return text[at] === "’" && /\p{L}/u.test(text[at + 1] ?? "");
}

/** The spans of the carets in a text. With `skipStrings`, those inside quotes are passed over. */
export function caretsIn(text: string, skipStrings: boolean): { start: number; end: number }[] {
  const carets = [];
  for (let at = 0; at < text.length; at++) {
    const end = skipStrings && isQuote(text[at]) ? stringEnd(text, at, text.length, text[at]) : caretEnd(text, at);
    if (end < 0) continue;
    if (text[at] === "^") carets.push({ start: at, end });
    at = end - 1;
  }
  return carets;
}

const escapes: Record<string, string> = { n: "\n", t: "\t", "\\": "\\", '"': '"', $: "$" };

/** The value of a stretch of a string literal that holds no caret. */
export function unescape(text: string, quote: string): string {
  if (quote === "'") return text.replaceAll("''", "'");
  return text.replace(/""|\\(.)/g, (match, letter?: string) => (letter ? (escapes[letter] ?? match) : '"'));
}
