/** Parses the text of one statement, or of a part of one, by a rule of the grammar. */
import { limits } from "../limits.js";
import { describeFailure } from "./expected.js";
import { fold, type FoldedOutside } from "./fold.js";
import { LimitExceeded, syntaxError, type Problem } from "./problems.js";
import type { Rule, Rules } from "./rules.js";
import { Letter, shapeOf, tokenize, type Token } from "./tokens.js";
import { instantiate } from "./templates.js";
import { failureOf, templateOf } from "./trees.js";

export type { Rule, Rules };
export { forgetShapes } from "./trees.js";

const FOLDED_OUTSIDE: Partial<Record<Rule, FoldedOutside>> = {
  Statement: "values",
  Command: "values",
  Declaration: "values",
  PanelItem: "values",
  Case: "values",
  PointLine: "points",
};
/** Parsing a longer statement unfolded is slow, so it is first folded again, with fewer guesses. */
const MOST_UNFOLDED_TOKENS = 4000;

/** The node, or else the tokens that show best why there is none. */
function read<R extends Rule>(rule: R, text: string, start: number): { node?: Rules[R]; tokens: Token[] } {
  let hasHoleInText = false;
  function parse<Start extends Rule>(startRule: Start, tokens: Token[]): Rules[Start] | undefined {
    if (tokens.length > limits.statementWords) {
      throw new LimitExceeded(start, `This statement has more than ${limits.statementWords} words and signs`);
    }
    const template = templateOf(startRule, shapeOf(tokens));
    hasHoleInText ||= template?.hasHoleInText ?? false;
    return template ? (instantiate(template.tree, tokens, text, start) as Rules[Start]) : undefined;
  }
  const tokens = tokenize(text, start);
  const outside = FOLDED_OUTSIDE[rule] ?? "nothing";
  const folded = fold(tokens, outside, parse);
  const node = parse(rule, folded);
  if (node && !hasHoleInText) return { node, tokens: folded };
  if (tokens.length > MOST_UNFOLDED_TOKENS) {
    hasHoleInText = false;
    const cautious = fold(tokens, outside, parse, true);
    const second = parse(rule, cautious);
    if (!hasHoleInText || tokens.length > limits.statementWords) return { node: second, tokens: cautious };
  }
  return { node: parse(rule, tokens), tokens };
}

/** Parses text that starts at the offset `start` of its file. Undefined if it does not match. */
export function match<R extends Rule>(rule: R, text: string, start: number): Rules[R] | undefined {
  return read(rule, text, start).node;
}

/** Says where and why text does not match a rule. */
export function explain(rule: Rule, text: string, start: number): Problem {
  const { tokens } = read(rule, text, start);
  const { position, expected } = failureOf(rule, shapeOf(tokens));
  const found: Token | undefined = tokens[position];
  const at = found ? found.start - start : text.trimEnd().length;
  const length = found && found.letter !== Letter.hole ? found.end - found.start : Math.min(1, text.length - at);
  const message = describeFailure({ rule, expected, text, at, length });
  return syntaxError({ start: start + at, end: start + at + Math.max(length, 1) }, message);
}
