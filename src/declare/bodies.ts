/** The frames of a file, as far as their text tells. */
import type { Span } from "../parse/expression-nodes.js";
import { caretsIn } from "../parse/lexical.js";
import type { Args, Command, Statement, StatementBlock } from "../parse/statement-nodes.js";

/** The block of a macro, function, method or callback. */
export interface Body extends Span {
  /** `args width=numeric`: the lines that open it. */
  readonly args: readonly Args[];
  /** The rest of it. */
  readonly statements: Pick<StatementBlock, "items" | "comments">;
  /** `funcval = 1`, in it or in a callback inside it. */
  readonly namesResult: boolean;
  /** `pulldown tools`, as one of its own statements or in an `if`. */
  readonly opensMenu: boolean;
  /** `/tell '^(row)'`: the carets that are substituted when it is defined. */
  readonly earlyCarets: readonly Span[];
}

/** For a definition whose block is lost to a syntax error. */
export const NO_BODY: Body = {
  start: 0,
  end: 0,
  args: [],
  statements: { items: [], comments: [] },
  namesResult: false,
  opensMenu: false,
  earlyCarets: [],
};

export function isPulldown(statement: Statement): statement is Command {
  return statement.kind === "command" && statement.name.text.toLowerCase() === "pulldown";
}

function statementsIn(blocks: Statement["block"][]): Statement[] {
  return blocks.flatMap((block) => (block?.kind === "statements" ? block.items : []));
}

function branchesOf(statement: Statement): Statement["block"][] {
  return statement.kind === "if" ? [...statement.branches.map(({ block }) => block), statement.otherwise] : [];
}

function hasPulldown(statements: Statement[]): boolean {
  return statements.some(
    (each) => isPulldown(each) || (each.kind === "if" && hasPulldown(statementsIn(branchesOf(each)))),
  );
}

/** The statements inside one that belong to the same frame. */
function nestedStatements(statement: Statement): Statement[] {
  const isFrame = ["function", "assignment", "invocation"].includes(statement.kind);
  const blocks = [isFrame ? undefined : statement.block, ...branchesOf(statement)];
  if (statement.kind === "choice") blocks.push(...statement.cases.map(({ block }) => block));
  if (statement.kind === "try") blocks.push(statement.handler?.block);
  if (statement.kind === "creation") blocks.push(statement.command.block);
  return statementsIn(blocks);
}

function earlyCaretsIn(block: StatementBlock, text: string): Span[] {
  const statements = [...block.items];
  for (const statement of statements) for (const inner of nestedStatements(statement)) statements.push(inner);
  return statements
    .filter(({ early }) => early)
    .flatMap(({ start, end }) => {
      const [line] = text.slice(start, end).split("\n", 1);
      return caretsIn(line, false).map((caret) => ({ start: start + caret.start, end: start + caret.end }));
    });
}

/** Whether one of the offsets, which are in order, is in the span. */
function hasOffsetIn(offsets: number[], { start, end }: Span): boolean {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return offsets[low] < end;
}

export function bodyOf(block: StatementBlock, text: string, resultUses: number[]): Body {
  const { start, end, items, comments } = block;
  const args: Args[] = [];
  for (const item of items) {
    if (item.kind !== "args") break;
    args.push(item);
  }
  return {
    start,
    end,
    args,
    statements: { items: items.slice(args.length), comments },
    namesResult: hasOffsetIn(resultUses, block),
    opensMenu: hasPulldown(items),
    earlyCarets: text.slice(start, end).includes("^(") ? earlyCaretsIn(block, text) : [],
  };
}
