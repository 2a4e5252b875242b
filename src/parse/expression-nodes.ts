/** Offsets into the file's text; the end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A node's `text` is always the source at its span. */
export interface Word extends Span {
  text: string;
}

export interface Name extends Word {
  kind: "name";
}

/** `~table.name` */
export interface QualifiedName extends Span {
  kind: "qualified";
  table: Name;
  name: Name;
}

export type Identifier = Name | QualifiedName;

export interface NumberLiteral extends Word {
  kind: "number";
}

/** With its quotes, escapes and carets as written. */
export interface StringLiteral extends Word {
  kind: "string";
}

/** Text that is no expression: a file name, a pattern, something with a caret, or a mistake. */
export interface BareText extends Word {
  kind: "bare";
}

export interface MemberAccess extends Span {
  kind: "member";
  object: Expression;
  name: Name;
}

export interface IndexAccess extends Span {
  kind: "index";
  object: Expression;
  subscripts: Expression[];
}

export interface Call extends Span {
  kind: "call";
  callee: Expression;
  arguments: Expression[];
}

export interface Unary extends Span {
  kind: "unary";
  operator: Word;
  operand: Expression;
}

export interface Binary extends Span {
  kind: "binary";
  operator: Word;
  left: Expression;
  right: Expression;
}

/** `2k` in the distance of a point phrase. */
export interface Scaled extends Span {
  kind: "scaled";
  factor: NumberLiteral;
  operand: Expression;
}

export interface Parenthesized extends Span {
  kind: "group";
  inner: Expression;
}

export interface PointLiteral extends Span {
  kind: "point";
  coordinates: Expression[];
}

export interface ListLiteral extends Span {
  kind: "list";
  items: Expression[];
}

/** `from:to`; no `to` is `*`. */
export interface Range extends Span {
  kind: "range";
  from: Expression;
  to: Expression | undefined;
}

export interface PhraseMove extends Span {
  direction: Name;
  distance: Expression;
}

/** `e:40&n:30`, or `corner&u:5`. */
export interface Moves extends Span {
  kind: "moves";
  base: Expression | undefined;
  moves: PhraseMove[];
}

export type Expression =
  | Identifier
  | NumberLiteral
  | StringLiteral
  | BareText
  | MemberAccess
  | IndexAccess
  | Call
  | Unary
  | Binary
  | Scaled
  | Parenthesized
  | PointLiteral
  | ListLiteral
  | Range
  | Moves;
