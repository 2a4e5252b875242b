/** Reads each kind of `{ }`, line by line, with the start rule that it calls for. */
import { LINE_NAMES } from "./expected.js";
import type { Word } from "./expression-nodes.js";
import type { Rule, Rules } from "./rules.js";
import { checkMenuItem, checkPanelItem } from "./parameters.js";
import type { Problem } from "./problems.js";
import type { Dialect, BlockContents, Reader } from "./reader.js";
import { asLine, type Piece } from "./piece.js";
import { blockKindOf, type BlockKind } from "./start-rules.js";
import type { AnyBlock, Command, Line, MemberLine, MenuItem, StatementBlock } from "./statement-nodes.js";

export function readStatementBlock(reader: Reader, dialect: Dialect): StatementBlock {
  const comments = reader.peek().commentsBefore;
  const block = reader.block("statements", () => reader.statement(dialect));
  const [first] = block.items;
  if (first && comments.length > 0) first.commentsBefore = [...comments, ...(first.commentsBefore ?? [])];
  return { kind: "statements", ...block };
}

/** How the lines of a special block are read. */
interface LineKind<Node> {
  /** The block that a line may have in turn. There is no node for a line with a syntax error. */
  innerBlock(line: Node | undefined, piece: Piece): BlockKind | undefined;
  check?(line: Node, piece: Piece): Problem | undefined;
}

function readLine<R extends Rule>(reader: Reader, rule: R, kind: LineKind<Rules[R]>): (Rules[R] & Line) | undefined {
  const piece = reader.peek();
  if (piece.kind !== "statement") {
    const found = piece.kind === "open" ? '"{"' : "a command";
    reader.error(piece, `Expected ${LINE_NAMES[rule]}, but found ${found}`);
    if (piece.kind === "open") reader.skipBlock();
    else reader.take();
    return undefined;
  }
  const line: (Rules[R] & Line) | undefined = reader.expect(rule, reader.take());
  const problem = line && kind.check?.(line, piece);
  if (problem) reader.report(problem);
  const commentAfter = reader.commentAfter();
  const inner = kind.innerBlock(line, piece);
  const block = inner && reader.peek().kind === "open" ? readBlock(reader, inner, "statements") : undefined;
  if (line && !block && piece.text.endsWith("=") && !problem) reader.missing(piece, "a value");
  else if (line && !problem) {
    return asLine(Object.assign(line, { block, commentAfter: commentAfter ?? reader.commentAfter() }), piece);
  }
  return undefined;
}

const panelItems: LineKind<Command> = {
  innerBlock: (item) => (item ? blockKindOf(item.name.text, true) : "panels"),
  check: checkPanelItem,
};
const menuItems: LineKind<MenuItem> = { innerBlock: () => "statements", check: checkMenuItem };
const members: LineKind<unknown> = {
  innerBlock: (_line, { text }) => (/^filter\s/i.test(text) ? "conditions" : "statements"),
};
const settings: LineKind<unknown> = { innerBlock: () => "statements" };
const conditions: LineKind<unknown> = { innerBlock: () => undefined };

export function readPanelItem(reader: Reader): Command | undefined {
  return readLine(reader, "PanelItem", panelItems);
}

export function readMenuItem(reader: Reader): MenuItem | undefined {
  return readLine(reader, "MenuItem", menuItems);
}

/** The members in `xml attribute { }` are members of the class like any other. */
function readAttributes(reader: Reader): BlockContents<MemberLine> | undefined {
  const head = reader.take();
  if (reader.peek().kind !== "open") return void reader.missing(head, '"{"');
  const block = readMembers(reader);
  const xmlAttribute = { start: head.start, end: head.end };
  for (const line of block.items) if (line.kind === "memberDeclaration") line.xmlAttribute = xmlAttribute;
  const [first] = block.items;
  if (first) first.commentsBefore = [...head.commentsBefore, ...(first.commentsBefore ?? [])];
  return block;
}

function readMembers(reader: Reader): BlockContents<MemberLine> {
  const block = reader.block("definitions", ({ text }) =>
    /^xml\s+attribute$/i.test(text) ? readAttributes(reader) : readLine(reader, "Member", members),
  );
  return { ...block, items: block.items.flatMap((item) => ("items" in item ? item.items : [item])) };
}

function readTextLine(reader: Reader): Word {
  const { start, end, text } = reader.take();
  return { start, end, text };
}

/** A line with the lines under it, flat: its own ends in its `{`, and its `}` is the last. */
function readTreeNode(reader: Reader): BlockContents<Word> | undefined {
  const piece = reader.peek();
  if (piece.kind === "open") {
    reader.error(piece, 'Expected a label before "{", on the same line');
    return void readNestedLines(reader);
  }
  const line = readTextLine(reader);
  const next = reader.peek();
  if (next.kind !== "open" || reader.wordAt(line.end, next.start).text.includes("\n")) {
    return { start: line.start, end: line.end, items: [line], comments: [] };
  }
  const { items, end } = readNestedLines(reader);
  const [head, tail] = [reader.wordAt(line.start, next.end), reader.wordAt(end - 1, end)];
  return { start: line.start, end, items: [head, ...items, tail], comments: [] };
}

function readNestedLines(reader: Reader): BlockContents<Word> {
  const block = reader.block("lines", () => readTreeNode(reader));
  return { ...block, items: block.items.flatMap(({ items }) => items) };
}

export function readBlock(reader: Reader, kind: BlockKind, dialect: Dialect): AnyBlock {
  switch (kind) {
    case "statements":
    case "conditional":
      return readStatementBlock(reader, dialect);
    case "session":
      return { ...reader.inSession(() => readStatementBlock(reader, dialect)), isSession: true };
    case "points":
      return readStatementBlock(reader, "points");
    case "panels":
      return { kind, ...reader.block("definitions", () => readPanelItem(reader)) };
    case "menu":
      return { kind, ...reader.block("definitions", () => readMenuItem(reader)) };
    case "members":
      return { kind, ...readMembers(reader) };
    case "settings":
      return { kind, ...reader.block("data", () => readLine(reader, "Settings", settings)) };
    case "conditions":
      return { kind, ...reader.block("data", () => readLine(reader, "FilterLine", conditions)) };
    case "lines":
      return { kind, ...readNestedLines(reader) };
    case "text":
      return { kind: "lines", ...reader.block("text", () => readTextLine(reader)) };
    case "skipped":
      return { ...reader.skipBlock(), kind: "lines", items: [], comments: [] };
  }
}
