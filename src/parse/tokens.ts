/**
 * The tokens of a statement. Each is one letter of the statement's shape (`total += legs[i]` has the shape
 * `a += a[a]`), and shapes are what grammar.ohm describes. Ohm parses a shape once, for all the statements that have it.
 */
import type { Span } from "./expression-nodes.js";
import { caretEnd, endOfMatch, isQuote, QUOTES, stringEnd } from "./lexical.js";

/** A word, a sign or a run of blanks, with the one character that it is in a shape. */
export interface Token extends Span {
  letter: string;
  /** What a hole stands for. */
  values: Span[] | undefined;
}

export const Letter = {
  name: "a",
  direction: "n",
  modifier: "m",
  number: "1",
  string: "s",
  caret: "c",
  hole: "h",
  operand: "o",
};

/** `depth`, `größe`, `_2` */
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
/** `7`, `5.`, `.5`, `1.e3`, `0xFF`. In `1.east`, the dot starts a member. */
const NUMBER = /0x[\da-f]+|(?:\d+(?:\.(?:(?=e[+-]?\d+(?![\p{L}\w]))|(?![\p{L}_])\d*))?|\.\d+)(?:e[+-]?\d+)?/iuy;
const BLANKS = /\s+/y;
const DIRECTION = /[ewnsud]\s*:/iy;
const MODIFIER = /(?:static|heritage|heritable)\b/iy;
const PLAIN_SIGNS = ",()[]<>=+-*/|&:";

export function isName(letter: string): boolean {
  return letter === Letter.name || letter === Letter.direction || letter === Letter.modifier;
}

/** Whether it is a name, a number, a string or a caret. */
export function isWord(letter: string): boolean {
  return "anm1sc".includes(letter);
}

/** The letter of a token as far as its last character tells, for text that has not been split into tokens. */
export function letterEndingIn(character: string): string {
  if (QUOTES.includes(character)) return Letter.string;
  return /[\p{ID_Continue}.]/u.test(character) ? Letter.name : character;
}

/** A `.` straight after one of these starts a member, not a number. */
function takesMember(previous: Token | undefined): boolean {
  return previous !== undefined && "anm1)]".includes(previous.letter);
}

/** The tokens of a text that starts at the offset `base` of its file. */
export function tokenize(text: string, base: number): Token[] {
  const tokens: Token[] = [];
  for (let at = 0, end; at < text.length; at = end) {
    let letter = text[at];
    if (PLAIN_SIGNS.includes(letter)) end = at + 1;
    else if ((end = endOfMatch(BLANKS, text, at)) > 0) letter = " ";
    else if ((end = endOfMatch(NAME, text, at)) > 0) {
      if (end === at + 1) letter = endOfMatch(DIRECTION, text, at) > 0 ? Letter.direction : Letter.name;
      else letter = endOfMatch(MODIFIER, text, at) === end ? Letter.modifier : Letter.name;
    } else if (!(letter === "." && takesMember(tokens.at(-1))) && (end = endOfMatch(NUMBER, text, at)) > 0) {
      letter = Letter.number;
    } else if (isQuote(letter) && (end = stringEnd(text, at, text.length, letter)) > 0) letter = Letter.string;
    else if ((end = caretEnd(text, at)) > 0) letter = Letter.caret;
    else end = at + 1;
    tokens.push({ letter, start: base + at, end: base + end, values: undefined });
  }
  return tokens;
}

export function shapeOf(tokens: Token[]): string {
  let shape = "";
  for (const { letter } of tokens) shape += letter;
  return shape;
}
