/**
 * Few whole statements share a shape, but their parts do. Folding has each value between brackets and commas parsed
 * by itself, innermost first, and leaves a hole in its place: `a=a(a+1,1)*1` becomes `a=a(h,h)*1`, and then `a=h`.
 * A list of any length becomes `<h,h,h,h>`. A part that is no value by itself stays as it is.
 *
 * Folding only guesses where values are. Where it is wrong, a hole is out of place or ends up in bare text, and
 * the statement is parsed unfolded.
 */
import { limits } from "../limits.js";
import type { Expression } from "./expression-nodes.js";
import { opensList } from "./lists.js";
import { LimitExceeded } from "./problems.js";
import { isName, isWord, Letter, type Token } from "./tokens.js";

export type PartRule = "WholeExpression" | "WholeListItem" | "WholeValue";
export type ParsePart = (rule: PartRule, tokens: Token[]) => Expression | undefined;

/** What is folded outside all brackets: nothing, the values after `=` and among parameters, or every item as a point. */
export type FoldedOutside = "nothing" | "values" | "points";

/** An open bracket, or the statement itself. */
interface OpenBracket {
  closer: string;
  /** The index of the token that starts the present part, or -1 if it is not to be folded. */
  partStart: number;
  /** The present part has brackets with something unfolded in them. */
  isMixed: boolean;
  /** It was opened by a `<` that may well be a comparison, and no first item has folded to bear out a list. */
  isInDoubt: boolean;
  parts: number;
  holesInRow: number;
  /** How deep the tree can be: each sign of the present part adds one to the deepest of its brackets. */
  signs: number;
  deepestBrackets: number;
  deepestPart: number;
}

/** One more than a point has coordinates, so that the grammar can still tell that there are too many. */
const MOST_HOLES_IN_ROW = 4;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "<": ">" };
const OPERATOR_SIGNS = "+-*/%|&<>=!";

/** `a + 1` is `a+1`, but `a - -1` and `a b` keep their blanks. */
function withoutIdleBlanks(part: Token[]): Token[] {
  return part.filter(
    ({ letter }, at) =>
      letter !== " " || OPERATOR_SIGNS.includes(part[at - 1].letter) === OPERATOR_SIGNS.includes(part[at + 1].letter),
  );
}

function openedAt(partStart: number, closer: string, isInDoubt = false): OpenBracket {
  return {
    closer,
    partStart,
    isMixed: false,
    isInDoubt,
    parts: 1,
    holesInRow: 0,
    signs: 0,
    deepestBrackets: 0,
    deepestPart: 0,
  };
}

class Folder {
  private readonly folded: Token[] = [];
  private readonly enclosing: OpenBracket[] = [];
  private bracket: OpenBracket;

  constructor(
    private readonly outside: FoldedOutside,
    private readonly parsePart: ParsePart,
    private readonly isCautious: boolean,
  ) {
    this.bracket = openedAt(outside === "points" ? 0 : -1, "");
  }

  fold(tokens: Token[]): Token[] {
    /** The last letter but for blanks, with `)` for any closing bracket. */
    let previous = ",";
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const { letter } = token;
      const closes = letter === this.bracket.closer;
      if (letter === " " || isWord(letter)) this.folded.push(token);
      else if (closes) this.close(token);
      else if (letter === ",") this.separate(token, tokens[tokens[at + 1]?.letter === " " ? at + 2 : at + 1]);
      else if (letter === "(" || letter === "[" || (letter === "<" && this.opensList(previous)))
        this.open(token, previous);
      else this.addSign(token, tokens[at + 1]);
      if (letter !== " ") previous = closes ? ")" : letter;
    }
    if (this.isOutside) this.endPart();
    return this.folded;
  }

  private get isOutside(): boolean {
    return this.enclosing.length === 0;
  }

  /** A name can be a command only outside all brackets, and before a `<` it most likely is one. */
  private opensList(previous: string): boolean {
    const answer = opensList(previous, this.isOutside && this.folded.length <= 2);
    return answer === "maybe" ? this.isOutside && !this.isCautious : answer === "yes";
  }

  private checkDepth({ start }: Token): void {
    if (this.bracket.signs + this.bracket.deepestBrackets <= limits.chainedOperators) return;
    throw new LimitExceeded(start, `This expression has more than ${limits.chainedOperators} operators in a row`);
  }

  private addSign(token: Token, next: Token | undefined): void {
    const previous = this.folded.at(-1);
    this.folded.push(token);
    this.bracket.signs++;
    this.checkDepth(token);
    if (token.letter !== "=" || !this.isOutside || this.outside !== "values") return;
    const isOperator = (previous && "=<>!|".includes(previous.letter)) || (next && "=%|&>".includes(next.letter));
    if (!isOperator) this.bracket.partStart = this.folded.length;
  }

  private open(token: Token, previous: string): void {
    this.addSign(token, undefined);
    if (this.enclosing.push(this.bracket) > limits.bracketDepth) {
      throw new LimitExceeded(token.start, `Brackets are nested more than ${limits.bracketDepth} deep`);
    }
    this.bracket = openedAt(this.folded.length, CLOSERS[token.letter], token.letter === "<" && isName(previous));
  }

  private close(token: Token): void {
    this.endPart();
    const { deepestPart } = this.bracket;
    this.bracket = this.enclosing.pop() as OpenBracket;
    this.bracket.deepestBrackets = Math.max(this.bracket.deepestBrackets, deepestPart);
    this.checkDepth(token);
    this.folded.push(token);
  }

  private separate(comma: Token, next: Token | undefined): void {
    this.endPart();
    this.folded.push(comma);
    if (++this.bracket.parts > limits.listItems) {
      throw new LimitExceeded(comma.start, `This list has more than ${limits.listItems} items`);
    }
    this.bracket.partStart = this.foldsPartFrom(next) ? this.folded.length : -1;
  }

  private foldsPartFrom(first: Token | undefined): boolean {
    if (!this.isOutside) return !this.bracket.isInDoubt;
    // FoldedOutside all brackets, a name may be one that is being declared, and a minus may start a switch.
    return this.outside === "values" ? first !== undefined && "1s(<".includes(first.letter) : this.outside === "points";
  }

  private endPart(): void {
    const { bracket, folded } = this;
    const hole = bracket.partStart < 0 ? undefined : this.holeForPart();
    bracket.deepestPart = Math.max(bracket.deepestPart, bracket.signs + bracket.deepestBrackets);
    bracket.signs = bracket.deepestBrackets = 0;
    bracket.isMixed = false;
    bracket.isInDoubt &&= !hole;
    if (!hole) {
      bracket.holesInRow = 0;
      if (folded.length > bracket.partStart) for (const outer of this.enclosing) outer.isMixed = true;
    } else if (++bracket.holesInRow <= MOST_HOLES_IN_ROW || this.isOutside) {
      folded.length = bracket.partStart;
      folded.push(hole);
    } else {
      // The comma goes too, and the hole before it stands for one more value.
      folded.length = bracket.partStart - 1;
      const last = folded[folded.length - 1];
      last.values?.push(...hole.values);
      last.end = hole.end;
    }
  }

  private holeForPart(): (Token & { values: Expression[] }) | undefined {
    const { bracket, folded } = this;
    const start = bracket.partStart + Number(folded[bracket.partStart]?.letter === " ");
    const end = folded.length - Number(folded.at(-1)?.letter === " ");
    if (start >= end) return undefined;
    const part = folded.slice(start, end);
    const isPoint = this.isOutside && this.outside === "points";
    const rule = bracket.closer === ">" ? "WholeListItem" : isPoint ? "WholeValue" : "WholeExpression";
    // What is unfolded may be a file name, in which every blank counts.
    const value = this.parsePart(rule, bracket.isMixed || part.length < 3 ? part : withoutIdleBlanks(part));
    return value && { letter: Letter.hole, start: part[0].start, end: part[part.length - 1].end, values: [value] };
  }
}

/** Also holds the statement to the limits on nesting. If it is cautious, `<` after a name but the first compares. */
export function fold(tokens: Token[], outside: FoldedOutside, parsePart: ParsePart, isCautious = false): Token[] {
  return new Folder(outside, parsePart, isCautious).fold(tokens);
}
