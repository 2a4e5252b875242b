/** Finds the statements, comments and braces of a text. What is inside a statement is left to the grammar. */
import { limits } from "../limits.js";
import { edited, type Edit } from "./edits.js";
import type { Span } from "./expression-nodes.js";
import { caretEnd, stringEnd } from "./lexical.js";
import { LimitExceeded, syntaxError, type Problem } from "./problems.js";
import { startsStatement, unclosedStringEnd } from "./recovery.js";
import { isUnknownCommand } from "./start-rules.js";
import type { Comment } from "./statement-nodes.js";

export interface Piece extends Span {
  kind: "statement" | "text" | "shell" | "server" | "open" | "close" | "end";
  /** As long as the source: continuations are blanked, and typographic quotes made plain. */
  text: string;
  /** The first word, in lower case, unless what follows makes it a variable. */
  keyword: string;
  startsLine: boolean;
  blankLineBefore: boolean;
  commentsBefore: Comment[];
  /** It began with `/`. */
  early: boolean;
  /** It began with `|`. */
  barred: boolean;
  hasCaret: boolean;
  problem?: Problem;
}

/**
 * Only `statements` have keywords. They and `definitions` go on after a trailing comma, and `data` only does inside
 * brackets. `text` is read by the line, and so are `lines`, which can have blocks. `unknown` is the block of a command that we do not know.
 */
export type ScanMode = "statements" | "definitions" | "data" | "text" | "lines" | "unknown";

const QUOTES: Record<string, { plain: string; closers: string }> = {
  "'": { plain: "'", closers: "'‘’" },
  "‘": { plain: "'", closers: "'‘’" },
  "’": { plain: "'", closers: "'‘’" },
  '"': { plain: '"', closers: '"“”' },
  "“": { plain: '"', closers: '"“”' },
  "”": { plain: '"', closers: '"“”' },
};
const SPECIAL = /[\n;{}#\\^()[\]<>:!'"‘’“”]/g;
const KEYWORD = /[a-z_]\w*(?![\p{L}\w.[]|\^\(|[^\S\n]*(?:[-+*/:]?=|\+\+|--[^\S\n]*(?:[\n;}#]|$)))/iuy;
const BLANKS = /[^\S\n]*/y;
const CONTINUATION = /\\[^\S\n]*(?:\n|$)/y;
const TRAILING_COMMENT = /[^\S\n]*(?:;[^\S\n]*)?#([^\n]*)/y;
/** What follows the first colon in `case 1:5: ...`, which therefore does not end the label. */
const RANGE_END_OF_CASE = /[^\S\n]*-?[\d.]+[^\S\n]*[:,]|[-+*/\w.[\](),:]{1,100}?:(?!\S)/y;
const POINT_LINE = /[(@$]|[ewnsud]:(?!\s)|(?:p0|gc)\s*,/iy;
const TEXT_START = /\s![^=]/y;
const LETTER_AND_QUOTE = /\p{L}['’]/uy;
/** The image number that ends a line of a tree. */
const END_OF_LABEL = /,[^\S\n]*\d+(?=[^\S\n]*[;#])/y;
/** Braces that close before the comma of such a line belong to its label. */
const BRACES_IN_LABEL = /\{[^{},\n]*\}(?=[^{},\n]*[,{])/y;
/** Quotes of SQL: a backslash escapes nothing, but may continue the line. */
const SERVER_STRING = /(['"])(?:\\[^\S\n]*\n|.)*?\1/y;
/** A `#` with text straight after it can start the name of a table. */
const SERVER_COMMENT = /(?<=\s)#(?!\w)|;[^\S\n]*#/y;
/** SQL that has semicolons of its own. */
const SERVER_PROGRAM =
  /\*\s*(?:declare|begin(?!\s*(?:work|tran|;))|create[\s\w]*?\b(?:procedure|function|trigger))\b/iy;
const CONDITIONALS = new Set(["if", "unless", "while", "until"]);
const LABELS = new Set(["case", "default", "other"]);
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
    else if (mode === "lines") this.readLabel(piece);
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

  private readText(piece: Piece, kind: Piece["kind"], endsAtSemicolon: boolean): void {
    let braces = 0;
    let { at } = this;
    for (; at < this.limit && this.source[at] !== "\n"; at++) {
      const character = this.source[at];
      if (character === ";" && endsAtSemicolon) break;
      if (character === "{") braces++;
      else if (character === "}" && braces > 0) braces--;
      else if (character === "}" && this.depth > 0) break;
      else if (character === "^") at = Math.max(at, caretEnd(this.source, at, this.limit) - 1);
    }
    piece.kind = kind;
    this.at = at;
  }

  /** A line of a tree: bare text, up to a brace or the end of the line. */
  private readLabel(piece: Piece): void {
    piece.kind = "text";
    while (this.at < this.limit) {
      const character = this.source[this.at];
      const ending = this.matchAt(END_OF_LABEL, this.at);
      if (ending) return void (this.at += ending[0].length);
      const braces = this.matchAt(BRACES_IN_LABEL, this.at);
      if (!braces && "{}\n".includes(character)) return;
      this.at = Math.max(this.at + (braces?.[0].length ?? 1), caretEnd(this.source, this.at, this.limit));
    }
  }

  /** `*select ...`: raw text, up to a `;`, a comment, the `}` of its block or the end of the line. */
  private readServerLine(piece: Piece): void {
    piece.kind = "server";
    const endings = this.matchAt(SERVER_PROGRAM, this.at) ? "\n" : "\n;";
    let braces = 0;
    while (this.at < this.limit) {
      const { at } = this;
      const character = this.source[at];
      if (endings.includes(character) || this.matchAt(SERVER_COMMENT, at)) return;
      if (character === "{") braces++;
      else if (character === "}" && braces-- === 0) return;
      if (this.matchAt(CONTINUATION, at)) this.blank(Math.min(this.lineEnd(at) + 1, this.limit));
      else this.at = Math.min(at + (this.matchAt(SERVER_STRING, at)?.[0].length ?? 1), this.limit);
    }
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
      else if (character in QUOTES) this.readString(piece, mode);
      else if (character === "^") this.readCaret(piece);
      else if (character === "\\" && this.matchAt(CONTINUATION, at))
        this.blank(Math.min(this.lineEnd(at) + 1, this.limit));
      else if (character === "!" && depth === 0 && HEADS.has(keyword) && this.matchAt(TEXT_START, at - 1)) return;
      else {
        this.at++;
        if (character === "<" || character === ">") isInList = character === "<" && this.opensList(piece, at);
        else if (character === "(" || character === "[") depth++;
        else if ((character === ")" || character === "]") && --depth === 0 && CONDITIONALS.has(keyword)) return;
        else if (character === ":" && depth === 0 && LABELS.has(keyword) && !this.matchAt(RANGE_END_OF_CASE, at + 1)) {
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
    return last < piece.start + piece.keyword.length || "=,(<".includes(this.source[last]);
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
    const followsWord = this.at > start + keyword.length && this.matchAt(LETTER_AND_QUOTE, this.at - 1) !== null;
    if (!followsWord || barred) return followsWord;
    return isUnknownCommand(mode === "unknown" ? (this.matchAt(KEYWORD, start)?.[0].toLowerCase() ?? "") : keyword);
  }

  private readString(piece: Piece, mode: ScanMode): void {
    const { source, at, limit } = this;
    if (this.isApostrophe(piece, mode)) return void this.at++;
    const { plain, closers } = QUOTES[source[at]];
    // After a plain quote, a typographic one is text unless nothing else closes the string.
    let end = source[at] === plain ? stringEnd(source, at, limit, plain) : -1;
    if (end < 0) {
      end = stringEnd(source, at, limit, plain, closers);
      if (end > 0) this.edits.push([at, plain], [end - 1, plain]);
    }
    if (end < 0) {
      const message = `This string is not closed: expected ${plain} before the end of the line`;
      piece.problem ??= syntaxError({ start: at, end: this.lineEnd(at) }, message);
      end = unclosedStringEnd(source, piece.start, at, this.lineEnd(at));
    }
    this.at = end;
  }
}
