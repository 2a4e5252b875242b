/** Lines that start with `/`, whose carets are substituted when their function is defined. */
import { caretsIn } from "../../parse/lexical.js";
import type { Statement, StatementBlock } from "../../parse/statement-nodes.js";
import type { Context } from "../context.js";
import { bindCaret } from "../expressions/strings.js";
import type { Variable } from "../model/variable.js";

function nestedStatements(statement: Statement): Statement[] {
  const isFrame = ["function", "assignment", "invocation"].includes(statement.kind);
  const blocks = [isFrame ? undefined : statement.block];
  if (statement.kind === "if") blocks.push(...statement.branches.map(({ block }) => block), statement.otherwise);
  if (statement.kind === "choice") blocks.push(...statement.cases.map(({ block }) => block));
  if (statement.kind === "try") blocks.push(statement.handler?.block);
  if (statement.kind === "creation") blocks.push(statement.command.block);
  return blocks.flatMap((block) => (block?.kind === "statements" ? block.items : []));
}

/** The carets of the `/` lines of a function are evaluated where the function is defined. */
export function captureEarlyCarets(context: Context, block: StatementBlock): Map<number, Variable> {
  const values = new Map<number, Variable>();
  if (!context.source(block).includes("^(")) return values;
  const pending = [...block.items];
  for (const statement of pending) {
    for (const inner of nestedStatements(statement)) pending.push(inner);
    if (!statement.early) continue;
    const [line] = context.source(statement).split("\n");
    for (const caret of caretsIn(line, false)) {
      const span = { start: statement.start + caret.start, end: statement.start + caret.end };
      const stem = /^\^\(\s*([a-z_]\w*)/i.exec(context.source(span))?.[1] ?? "value";
      const value = context.reporting(() => context.ahead(`${stem}WhenDefined`, bindCaret(context, span)));
      if (value?.kind === "variable") values.set(span.start, value.variable);
    }
  }
  return values;
}
