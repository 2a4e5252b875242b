/** Finds the statements, comments and braces of a text. What is inside a statement is left to the grammar. */
import { limits } from "../limits.js";
import { edited, type Edit } from "./edits.js";
import { caretEnd, CONTINUATION, mayBeApostrophe, plainQuote, QUOTES, writtenStringEnd } from "./lexical.js";
import { opensList } from "./lists.js";
import type { Piece } from "./piece.js";
import { LimitExceeded, syntaxError } from "./problems.js";
import { serverLineEnd, textEnd, treeLineEnd } from "./raw-text.js";
import { startsStatement, unclosedStringEnd } from "./recovery.js";
import { isUnknownCommand } from "./start-rules.js";
import type { Comment } from "./statement-nodes.js";
import { letterEndingIn } from "./tokens.js";

/**
 * Only `statements` have keywords. They and `definitions` go on after a trailing comma, and `data` only does inside
 * brackets. `text` is read by the line, and so are `lines`, which can have blocks. `unknown` is the block of a command that we do not know.
 */
export type ScanMode = "statements" | "definitions" | "data" | "text" | "lines" | "unknown";

const SPECIAL = new RegExp(String.raw`[\n;{}#\\^()[\]<>:!${QUOTES}]`, "g");
const KEYWORD = /[a-z_]\w*(?![\p{L}\w.[]|\^\(|[^\S\n]*(?:[-+*/:]?=|\+\+|--[^\S\n]*(?:[\n;}#]|$)))/iuy;
const BLANKS = /[^\S\n]*/y;
const TRAILING_COMMENT = /[^\S\n]*(?:;[^\S\n]*)?#([^\n]*)/y;
/** What follows the first colon in `case 1:5: ...`, which therefore does not end the label. */
const RANGE_END_OF_CASE = /[^\S\n]*-?[\d.]+[^\S\n]*[:,]|[-+*/\w.[\](),:]{1,100}?:(?!\S)/y;
const POINT_LINE = /[(@$]|[ewnsud]:(?!\s)|(?:p0|gc)\s*,/iy;
const TEXT_START = /\s![^=]/y;
const CONDITIONALS = new Set(["if", "unless", "while", "until"]);
const CASE_WORDS = new Set(["case", "default", "other"]);
/** A `!text` can follow these with no condition in parentheses to mark where they end. */
const HEADS = new Set(["for", "loop", "ifyes", "ifno", "identloop"]);

export class Scanner {
  /** How many blocks are open. A `}` ends a `!text` only inside one. */
  depth = 0;
  /** How many of them talk to a server. */
  sessions = 0;
  private at: number;
  /** The changes to the piece being read, each as long as what it replaces. */
  private edits: Edit[] = [];

  constructor(
    private readonly source: string,
    private readonly allEdits: Edit[],
    start = 0,
    private readonly limit = source.length,
  ) {
    this.at = start;
  }

  /** Goes back to read the rest of a statement as one of its own. */
  resumeAt(offset: number): void {
    this.at = offset;
  }

  /** Takes the comment that ends the present line, if nothing else comes first. */
  commentAfter(): Comment | undefined {
    const found = this.matchAt(TRAILING_COMMENT, this.at);
    if (!found || this.at >= this.limit) return undefined;
    this.at += found[0].length;
    return { text: found[1], blankLineBefore: false };
  }

  next(mode: ScanMode): Piece {
    const piece = this.skipToPiece();
    const first = this.source[piece.start];
    if (piece.start >= this.limit) return piece;
    this.edits = [];
    if (first === "}" || (first === "{" && mode !== "text")) {
      piece.kind = first === "{" ? "open" : "close";
      this.at++;
    } else if (mode === "text") this.readText(piece, "text", false);
    else if (mode === "lines") this.takeText(piece, "text", treeLineEnd(this.source, this.at, this.limit));
    else if (first === "*" && mode === "statements" && this.sessions > 0) this.readServerLine(piece);
    else this.readPrefixed(piece, mode);

    piece.text = edited(this.source, this.edits, piece.start, this.at).trimEnd();
    for (const edit of this.edits) this.allEdits.push(edit);
    piece.end = piece.start + piece.text.length;
    return piece;
  }

  private matchAt(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.source);
  }

  private afterBlanks(offset: number): number {
    return Math.min(this.limit, offset + (this.matchAt(BLANKS, offset)?.[0].length ?? 0));
  }

  private lineEnd(offset: number): number {
    const end = this.source.indexOf("\n", offset);
    return end < 0 || end > this.limit ? this.limit : end;
  }

  private skipToPiece(): Piece {
    const commentsBefore: Comment[] = [];
    let lineBreaks = 0;
    for (; (this.at = this.afterBlanks(this.at)) < this.limit; this.at++) {
      const character = this.source[this.at];
      if (character === "\n") lineBreaks++;
      else if (character === "#") {
        const end = this.lineEnd(this.at);
        commentsBefore.push({ text: this.source.slice(this.at + 1, end), blankLineBefore: lineBreaks > 1 });
        lineBreaks = 0;
        this.at = end - 1;
      } else if (character !== ";" && !this.matchAt(CONTINUATION, this.at)) break;
    }
    return {
      kind: "end",
      start: this.at,
      end: this.at,
      text: "",
      keyword: "",
      startsLine: lineBreaks > 0,
      blankLineBefore: lineBreaks > 1,
      commentsBefore,
      early: false,
      barred: false,
      hasCaret: false,
    };
  }

  private readPrefixed(piece: Piece, mode: ScanMode): void {
    const takePrefix = (prefix: string): boolean => {
      const found = this.source[this.at] === prefix && this.at < this.limit;
      if (found) piece.start = this.at = this.afterBlanks(this.at + 1);
      return found;
    };
    piece.early = takePrefix("/");
    piece.barred = takePrefix("|");
    if (takePrefix("!")) this.readText(piece, "text", true);
    else if (takePrefix(":")) this.readText(piece, "shell", false);
    else this.readStatement(piece, mode);
  }

  private takeText(piece: Piece, kind: Piece["kind"], end: number): void {
    piece.kind = kind;
    this.at = end;
  }

  private readText(piece: Piece, kind: Piece["kind"], endsAtSemicolon: boolean): void {
    this.takeText(piece, kind, textEnd(this.source, this.at, this.limit, endsAtSemicolon, this.depth > 0));
  }

  private readServerLine(piece: Piece): void {
    this.takeText(piece, "server", serverLineEnd(this.source, this.at, this.limit, this.edits));
  }

  private readStatement(piece: Piece, mode: ScanMode): void {
    const { source } = this;
    const keyword = (mode === "statements" && this.matchAt(KEYWORD, this.at)?.[0].toLowerCase()) || "";
    piece.kind = "statement";
    piece.keyword = keyword;
    this.at += keyword.length;
    if (keyword === "else" || keyword === "do") return;

    let depth = 0;
    let isInList = false;
    for (;;) {
      SPECIAL.lastIndex = this.at;
      const at = (this.at = SPECIAL.test(source) ? Math.min(SPECIAL.lastIndex - 1, this.limit) : this.limit);
      const character = at < this.limit ? source[at] : "";
      if (at - piece.start > limits.lineCharacters) {
        throw new LimitExceeded(piece.start, `This statement is longer than ${limits.lineCharacters} characters`);
      }
      if (character === "\n" || (character === "#" && /\s/.test(source[at - 1]))) {
        if (!this.continuesAfterComma(piece, mode, depth > 0 || isInList)) return;
      } else if (character === "" || character === ";" || character === "{" || character === "}") return;
      else if (QUOTES.includes(character)) this.readString(piece, mode);
      else if (character === "^") this.readCaret(piece);
      else if (character === "\\" && this.matchAt(CONTINUATION, at))
        this.blank(Math.min(this.lineEnd(at) + 1, this.limit));
      else if (character === "!" && depth === 0 && HEADS.has(keyword) && this.matchAt(TEXT_START, at - 1)) return;
      else {
        this.at++;
        if (character === "<" || character === ">") isInList = character === "<" && this.opensList(piece, at);
        else if (character === "(" || character === "[") depth++;
        else if ((character === ")" || character === "]") && --depth === 0 && CONDITIONALS.has(keyword)) return;
        else if (
          character === ":" &&
          depth === 0 &&
          CASE_WORDS.has(keyword) &&
          !this.matchAt(RANGE_END_OF_CASE, at + 1)
        ) {
          return;
        }
      }
    }
  }

  /** The offset of the last character of a piece before `offset`, but for blanks. */
  private lastBefore({ start }: Piece, offset: number): number {
    let last = offset - 1;
    while (last > start && /[^\S\n]/.test(this.source[last])) last--;
    return last;
  }

  private opensList(piece: Piece, offset: number): boolean {
    const last = this.lastBefore(piece, offset);
    const isAtStart = last < piece.start + piece.keyword.length;
    return opensList(letterEndingIn(this.source[last]), isAtStart) === "yes";
  }

  private continuesAfterComma(piece: Piece, mode: ScanMode, isInBrackets: boolean): boolean {
    if (this.source[this.lastBefore(piece, this.at)] !== ",") return false;
    if (!isInBrackets && (mode === "data" || mode === "unknown" || this.matchAt(POINT_LINE, piece.start))) return false;
    let next = this.lineEnd(this.at);
    while (next < this.limit && this.source[this.afterBlanks(next + 1)] === "#") next = this.lineEnd(next + 1);
    if (next >= this.limit || startsStatement(this.source, this.afterBlanks(next + 1), isInBrackets)) return false;
    this.blank(next + 1);
    return true;
  }

  private blank(end: number): void {
    this.edits.push([this.at, " ".repeat(end - this.at)]);
    this.at = end;
  }

  private readCaret(piece: Piece): void {
    const end = caretEnd(this.source, this.at, this.limit);
    if (end > 0) piece.hasCaret = true;
    this.at = Math.max(end, this.at + 1);
  }

  /** In raw text, the quote of `O'Neil` opens no string. */
  private isApostrophe({ start, keyword, barred }: Piece, mode: ScanMode): boolean {
    const followsWord = this.at > start + keyword.length && mayBeApostrophe(this.source, this.at);
    if (!followsWord || barred) return followsWord;
    return isUnknownCommand(mode === "unknown" ? (this.matchAt(KEYWORD, start)?.[0].toLowerCase() ?? "") : keyword);
  }

  private readString(piece: Piece, mode: ScanMode): void {
    const { source, at, limit } = this;
    if (this.isApostrophe(piece, mode)) return void this.at++;
    const quote = plainQuote(source[at]);
    const end = writtenStringEnd(source, at, limit);
    if (end < 0) {
      const message = `This string is not closed: expected ${quote} before the end of the line`;
      piece.problem ??= syntaxError({ start: at, end: this.lineEnd(at) }, message);
    } else if (source[at] !== quote || source[end - 1] !== quote) this.edits.push([at, quote], [end - 1, quote]);
    this.at = end < 0 ? unclosedStringEnd(source, piece.start, at, this.lineEnd(at)) : end;
  }
}
