/** Walks the scanner's pieces: one piece of look-ahead, braces, comments, and the syntax errors found so far. */
import { limits } from "../limits.js";
import type { Edit } from "./edits.js";
import type { Span, Word } from "./expression-nodes.js";
import { explain, match, type Rule, type Rules } from "./match.js";
import { checkBlockDepth, LimitExceeded, syntaxError, type Problem } from "./problems.js";
import { likelyBlockEnd } from "./recovery.js";
import type { Piece } from "./piece.js";
import { Scanner, type ScanMode } from "./scanner.js";
import type { Comment, Statement } from "./statement-nodes.js";

/** In a point block, and the loops and branches inside it, a line can be a list of points. */
export type Dialect = "statements" | "points" | "popup";

/** What all readers of one file add to. */
export interface ParseLog {
  problems: Problem[];
  edits: Edit[];
}

export interface BlockContents<Item> extends Span {
  items: Item[];
  comments: Comment[];
}

/** Notes a syntax error, and stops at too many. */
export function report({ problems }: ParseLog, problem: Problem): void {
  if (problems.push(problem) < limits.syntaxErrors) return;
  throw new LimitExceeded(
    problem.start,
    `After ${limits.syntaxErrors} syntax errors, the rest of the file is not read`,
  );
}

type ReadItem<Item> = (piece: Piece) => Item | undefined;

export class Reader {
  private readonly scanner: Scanner;
  private mode: ScanMode = "statements";
  private ahead: Piece | undefined;
  private nesting = 0;
  /** Where the last piece taken ends. */
  end: number;

  constructor(
    private readonly source: string,
    private readonly log: ParseLog,
    /** Statements hold blocks, which hold statements: this is the way back up. */
    private readonly readStatement: (reader: Reader, dialect: Dialect) => Statement,
    span: Span = { start: 0, end: source.length },
  ) {
    this.scanner = new Scanner(source, log.edits, span.start, span.end);
    this.end = span.start;
  }

  /** Takes the next statement, with its block. */
  statement(dialect: Dialect): Statement {
    return this.readStatement(this, dialect);
  }

  peek(): Piece {
    return (this.ahead ??= this.scanner.next(this.mode));
  }

  take(): Piece {
    const piece = this.peek();
    this.ahead = undefined;
    if (piece.kind !== "end") this.end = piece.end;
    return piece;
  }

  /** Reads the end of the last statement again, as one of its own. */
  resumeAt(offset: number): void {
    this.scanner.resumeAt(offset);
  }

  wordAt(start: number, end: number): Word {
    return { start, end, text: this.source.slice(start, end) };
  }

  /** Call it before looking at the next piece. */
  commentAfter(): Comment | undefined {
    return this.ahead ? undefined : this.scanner.commentAfter();
  }

  report(problem: Problem): void {
    report(this.log, problem);
  }

  error(span: Span, message: string): void {
    this.report(syntaxError(span, message));
  }

  /** Reports a piece that ends too soon. */
  missing({ end }: Span, expected: string): void {
    this.error({ start: end, end: end + 1 }, `Expected ${expected}, but the statement ends here`);
  }

  attempt<R extends Rule>(rule: R, piece: Piece): Rules[R] | undefined {
    return piece.problem ? undefined : match(rule, piece.text, piece.start);
  }

  /** Reports a piece that does not match. */
  expect<R extends Rule>(rule: R, piece: Piece): Rules[R] | undefined {
    const node = this.attempt(rule, piece);
    if (!node) this.report(piece.problem ?? explain(rule, piece.text, piece.start));
    return node;
  }

  nested<T>(span: Span, read: () => T): T {
    checkBlockDepth(++this.nesting, span.start);
    const result = read();
    this.nesting--;
    return result;
  }

  /** Reads a block in which a line that starts with `*` is for a server. */
  inSession<T>(read: () => T): T {
    this.scanner.sessions++;
    const result = read();
    this.scanner.sessions--;
    return result;
  }

  /** Reads `{ ... }`; the next piece is its opening brace. */
  block<Item extends Span>(mode: ScanMode, readItem: ReadItem<Item>): BlockContents<Item> {
    const open = this.take();
    this.scanner.depth++;
    const block = this.nested(open, () => this.items(mode, readItem));
    this.scanner.depth--;
    if (this.take().kind === "end") {
      if (mode !== "statements") this.forgetFrom(likelyBlockEnd(this.source, open.start), block);
      this.error(open, 'This block is not closed: expected "}" before the end of the file');
    }
    return { ...block, start: open.start, end: this.end };
  }

  /** Statements that were misread as the lines of an unclosed block have no errors of their own. */
  private forgetFrom(offset: number, block: BlockContents<Span>): void {
    this.log.problems = this.log.problems.filter(({ start }) => start < offset);
    block.items = block.items.filter(({ start }) => start < offset);
  }

  /** Reads to the end of the text, as a block with no braces. */
  whole<Item>(mode: ScanMode, readItem: ReadItem<Item>): BlockContents<Item> {
    const whole = this.items(mode, readItem);
    for (let piece = this.take(); piece.kind === "close"; piece = this.take()) {
      this.error(piece, 'This "}" closes no block');
      for (const item of this.items(mode, readItem).items) whole.items.push(item);
    }
    return whole;
  }

  /** Passes over a block whose syntax we do not know. */
  skipBlock(): Span {
    const skip = (piece: Piece): undefined => void (piece.kind === "open" ? this.skipBlock() : this.take());
    return this.block("unknown", skip);
  }

  /** `readItem` is shown the next piece, and takes it and whatever belongs to it. */
  private items<Item>(mode: ScanMode, readItem: ReadItem<Item>): BlockContents<Item> {
    const [outerMode, start] = [this.mode, this.end];
    this.mode = mode;
    const items: Item[] = [];
    let piece = this.peek();
    for (; piece.kind !== "close" && piece.kind !== "end"; piece = this.peek()) {
      const item = readItem(piece);
      if (item) items.push(item);
    }
    this.mode = outerMode;
    return { start, end: this.end, items, comments: piece.commentsBefore };
  }
}
