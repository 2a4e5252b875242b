/** Reads the statements that span several pieces: branches, loops, `switch` and `try`. */
import { readBlock, readStatementBlock } from "./blocks.js";
import type { Span } from "./expression-nodes.js";
import { withoutStrings } from "./lexical.js";
import { checkCommand } from "./parameters.js";
import { checkBlockDepth } from "./problems.js";
import type { Dialect, Reader } from "./reader.js";
import { asLine, opaque, type Piece } from "./piece.js";
import type { Case, Command, Conditional, If, Statement, StatementBlock } from "./statement-nodes.js";

type ControlReader = (reader: Reader, piece: Piece, dialect: Dialect) => Statement;

/** A braced block, or the one statement that follows. */
function readBody(reader: Reader, head: Span, dialect: Dialect): StatementBlock {
  const next = reader.peek();
  if (next.kind === "open") return readStatementBlock(reader, dialect);
  const items: Statement[] = [];
  if (next.kind === "close" || next.kind === "end") {
    reader.error({ start: head.end, end: head.end + 1 }, "Expected a statement or a block after this");
  } else items.push(reader.nested(head, () => reader.statement(dialect)));
  return { kind: "statements", start: next.start, end: reader.end, items, comments: [] };
}

/** A statement whose syntax error has been reported. Its block is still read, for the errors in it. */
function broken(reader: Reader, piece: Piece, dialect: Dialect): Statement {
  const block = reader.peek().kind === "open" ? readStatementBlock(reader, dialect) : undefined;
  return { ...opaque("broken", piece), block };
}

function readBraces(reader: Reader, head: Piece, dialect: Dialect): StatementBlock | undefined {
  if (reader.peek().kind === "open") return readStatementBlock(reader, dialect);
  reader.error(head, `Expected "{" after "${head.keyword}"`);
  return undefined;
}

function readCondition(reader: Reader, piece: Piece): Conditional | undefined {
  const condition = reader.expect("Conditional", piece);
  return condition && asLine(condition, piece);
}

/** Without its closing parenthesis, a condition has run on to the end of its line and taken its body with it. */
function readBranch(reader: Reader, piece: Piece, dialect: Dialect): Conditional | undefined {
  const condition = readCondition(reader, piece);
  if (!condition && reader.peek().kind !== "open") return undefined;
  const block = readBody(reader, piece, dialect);
  return condition && Object.assign(condition, { block });
}

function takeElse(reader: Reader): Piece | undefined {
  return reader.peek().keyword === "else" ? reader.take() : undefined;
}

function readElse(reader: Reader, piece: Piece, dialect: Dialect): StatementBlock {
  const block = readBody(reader, piece, dialect);
  const [first] = block.items;
  if (first) first.commentsBefore = [...piece.commentsBefore, ...(first.commentsBefore ?? [])];
  else block.comments.unshift(...piece.commentsBefore);
  return block;
}

const readIf: ControlReader = (reader, first, dialect) => {
  const statement: If = { kind: "if", start: first.start, end: first.end, branches: [], otherwise: undefined };
  for (let piece = first; ; piece = reader.take()) {
    const branch = readBranch(reader, piece, dialect);
    if (branch) statement.branches.push(branch);
    statement.commentAfter = reader.commentAfter();
    const otherwise = takeElse(reader);
    if (!otherwise) break;
    const next = reader.peek();
    if (statement.commentAfter) branch?.block?.comments.push(statement.commentAfter);
    statement.commentAfter = undefined;
    if (next.keyword !== "if" && next.keyword !== "unless") {
      statement.otherwise = readElse(reader, otherwise, dialect);
      break;
    }
    next.commentsBefore.unshift(...otherwise.commentsBefore);
  }
  return statement;
};

/** The body of `ifyes`, `ifno` or `identloop`, and the `else` of the first two. */
export function readQuestion(reader: Reader, command: Command, dialect: Dialect): void {
  command.block = readBody(reader, command, dialect);
  const otherwise = command.name.text.toLowerCase() === "identloop" ? undefined : takeElse(reader);
  if (otherwise) command.otherwise = readElse(reader, otherwise, dialect);
}

const readWhile: ControlReader = (reader, piece, dialect) =>
  readBranch(reader, piece, dialect) ?? opaque("broken", piece);

/** In a popup item, `do file(a,@b)` is a spelling of `exec`. */
function readPopupDo(reader: Reader, piece: Piece): Statement {
  const rest = reader.peek().kind === "statement" ? reader.take() : { ...piece, start: piece.end, text: "" };
  const whole = { ...rest, start: piece.start, text: "do".padEnd(rest.start - piece.start) + rest.text };
  const command = reader.expect("Command", whole);
  const problem = command && checkCommand({ ...command, name: { ...command.name, text: "exec" } }, whole);
  if (problem) reader.report(problem);
  return command && !problem ? command : opaque("broken", piece);
}

const readDo: ControlReader = (reader, piece, dialect) => {
  if (dialect === "popup" && reader.peek().kind !== "open") return readPopupDo(reader, piece);
  const block = readBody(reader, piece, dialect);
  const next = reader.peek();
  if (next.keyword !== "while" && next.keyword !== "until") {
    reader.error(piece, 'Expected "while (...)" or "until (...)" after the body of this "do"');
    return { ...opaque("broken", piece), block };
  }
  block.comments.push(...next.commentsBefore);
  const condition = readCondition(reader, reader.take());
  return condition ? { kind: "do", start: piece.start, end: piece.end, block, condition } : opaque("broken", piece);
};

const readCountedLoop: ControlReader = (reader, piece, dialect) => {
  const rule = piece.keyword === "for" ? "For" : "Loop";
  // Each loop on a line has the rest of that line read again, so too many are refused before the first is parsed.
  const heads = withoutStrings(piece.text).match(/\b(?:loop|for)\s+[\w(]/gi) ?? [];
  checkBlockDepth(heads.length, piece.start);
  const loop = reader.attempt(rule, piece);
  if (!loop && piece.hasCaret && reader.peek().kind === "open") {
    return { ...opaque("unparsed", piece), block: readBlock(reader, "skipped", dialect) };
  }
  if (!loop) {
    reader.expect(rule, piece);
    return broken(reader, piece, dialect);
  }
  if (loop.rest.start < piece.end) reader.resumeAt(loop.rest.start);
  loop.block = readBody(reader, piece, dialect);
  return loop;
};

function isCaseLabel({ keyword, text }: Piece): boolean {
  return keyword === "case" || ((keyword === "default" || keyword === "other") && /^\w+\s*:$/.test(text));
}

function endsArm(piece: Piece): boolean {
  return piece.kind === "close" || piece.kind === "end" || piece.keyword === "default" || isCaseLabel(piece);
}

function readCase(reader: Reader, dialect: Dialect): Case | undefined {
  const piece = reader.peek();
  if (!endsArm(piece)) {
    reader.error(piece, 'Expected "case" or "default:"');
    reader.statement(dialect);
    return undefined;
  }
  reader.take();
  if (!isCaseLabel(piece)) reader.error(piece, 'Expected ":" after "default"');
  const { start, end } = piece;
  const arm: Case | undefined =
    piece.keyword === "case" ? reader.expect("Case", piece) : { kind: "case", start, end, values: [] };
  const opensBlock = reader.peek().kind === "open";
  const block: StatementBlock = opensBlock
    ? readStatementBlock(reader, dialect)
    : { kind: "statements", start: end, end, items: [], comments: [] };
  while (!endsArm(reader.peek())) block.items.push(reader.statement(dialect));
  return arm && asLine(Object.assign(arm, { block }), piece);
}

const readChoice: ControlReader = (reader, piece, dialect) => {
  const choice = reader.expect("Choice", piece);
  if (reader.peek().kind !== "open") {
    if (choice) reader.error(piece, 'Expected "{" after "switch"');
    return opaque("broken", piece);
  }
  const { items, comments } = reader.block("statements", () => readCase(reader, dialect));
  items.at(-1)?.block?.comments.push(...comments);
  return choice ? Object.assign(choice, { cases: items }) : opaque("broken", piece);
};

const readTry: ControlReader = (reader, piece, dialect) => {
  const attempt = reader.expect("Try", piece);
  const block = readBraces(reader, piece, dialect);
  if (attempt) attempt.block = block;
  if (reader.peek().keyword === "catch") {
    const catchPiece = reader.take();
    const handler = reader.expect("Catch", catchPiece);
    const handlerBlock = readBraces(reader, catchPiece, dialect);
    if (attempt && handler) attempt.handler = asLine(Object.assign(handler, { block: handlerBlock }), catchPiece);
  }
  return attempt ?? opaque("broken", piece);
};

const readStrayElse: ControlReader = (reader, piece, dialect) => ({
  ...opaque("stray", piece),
  block: readBody(reader, piece, dialect),
});

function misplaced(needs: string): ControlReader {
  return (reader, piece, dialect) => {
    reader.error(piece, `"${piece.keyword}" must ${needs}`);
    return broken(reader, piece, dialect);
  };
}

const readers = new Map<string, ControlReader>([
  ["if", readIf],
  ["unless", readIf],
  ["else", readStrayElse],
  ["while", readWhile],
  ["until", readWhile],
  ["do", readDo],
  ["for", readCountedLoop],
  ["loop", readCountedLoop],
  ["switch", readChoice],
  ["try", readTry],
  ["catch", misplaced('follow the block of a "try"')],
]);
const readStrayCase = misplaced('stand in the block of a "switch"');

/** Undefined, with nothing taken, if the piece starts no such statement. */
export function readControlFlow(reader: Reader, piece: Piece, dialect: Dialect): Statement | undefined {
  const read = readers.get(piece.keyword) ?? (isCaseLabel(piece) ? readStrayCase : undefined);
  return read?.(reader, reader.take(), dialect);
}
