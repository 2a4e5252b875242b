import type { Span } from "../../parse/expression-nodes.js";
import type { Line } from "../../parse/statement-nodes.js";
import { helper, literal, statement } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import type { Expr } from "../tree/nodes.js";

/** Analyses a part of a statement or of its block. If that has a fault, the statement goes without it, after a run-time error. */
export function unlessFaulty<T>(context: Context, span: Span, analyze: () => T): T | undefined {
  const { panelNames } = context.at;
  const namesBefore = panelNames.length;
  try {
    return analyze();
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    context.report(thrown.span, thrown.message);
    // The window's type must not promise a panel that is never made.
    panelNames.length = namesBefore;
    const text = ` FIRE2TS: not converted: ${context.source(span).split("\n")[0].slice(0, 200)}`;
    context.at.prelude.push({
      ...statement(helper("fail", [literal(thrown.message.text)], "void")),
      at: (context.includedAt ?? span).start,
      commentsBefore: [{ text, blankLineBefore: false }],
    });
    return undefined;
  }
}

/** The lines of a panel or menu block, each counted as a statement. */
export function bindLines<Item extends Line>(context: Context, lines: Item[], analyze: (line: Item) => Expr): Expr[] {
  return lines.flatMap((line) => {
    const value = context.findings.counting(() => unlessFaulty(context, line, () => analyze(line)));
    return value ? [context.annotated(value, line)] : [];
  });
}
