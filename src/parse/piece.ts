import type { Span } from "./expression-nodes.js";
import type { Problem } from "./problems.js";
import type { Comment, Line, Opaque } from "./statement-nodes.js";

/** What the scanner cuts a text into: one statement without its block, a line of text, or a brace. */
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

/** Gives a node the comments and marks of its piece. */
export function asLine<T extends Line>(node: T, piece: Piece): T {
  if (piece.commentsBefore.length > 0) node.commentsBefore = piece.commentsBefore;
  if (piece.blankLineBefore) node.blankLineBefore = true;
  if (piece.early) node.early = true;
  if (piece.hasCaret) node.hasCaret = true;
  return node;
}

export function opaque(kind: Opaque["kind"], { start, end }: Piece): Opaque {
  return { kind, start, end };
}
