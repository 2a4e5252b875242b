/** `if` and `switch`. */
import type { Arm, Branch, Stmt, StmtOf } from "../resolve/tree/nodes.js";
import { alwaysLeaves, alwaysReturns, flattened } from "./flow.js";
import type { Lowering } from "./lowering.js";
import { groupNode } from "./nodes.js";
import type { JsBranch, JsCase, JsStatement } from "./tree.js";

/** Compilers and engines read an `else if` chain by recursion, so a longer one is written flat. */
const LONGEST_CHAIN = 100;

function lowerFlatChain(lowering: Lowering, { branches, otherwise }: StmtOf<"if">): JsStatement {
  const label = lowering.names.unique("choice");
  const body = branches.map(({ test: given, body: written, at, commentsBefore }): JsStatement => {
    const test = lowering.expression(given);
    const leaving: JsStatement[] = alwaysLeaves(lowering, written) ? [] : [{ kind: "break", label }];
    const branch = { test, at, body: [groupNode(lowering.statements(written)), ...leaving] };
    return { kind: "if", branches: [branch], needsBraces: true, commentsBefore };
  });
  if (otherwise) body.push({ kind: "block", body: lowering.statements(otherwise) });
  return { kind: "block", label, body };
}

function lowerBranch(lowering: Lowering, { test, body, at, commentsBefore }: Branch): JsBranch {
  const commented: readonly Stmt[] = commentsBefore?.length ? [{ kind: "empty", commentsBefore }, ...body] : body;
  return { at, test: lowering.expression(test), body: lowering.statements(commented) };
}

export function lowerIf(lowering: Lowering, statement: StmtOf<"if">): JsStatement {
  const { branches: written, otherwise } = statement;
  if (written.length > LONGEST_CHAIN) return lowerFlatChain(lowering, statement);
  const branches = written.map((branch) => lowerBranch(lowering, branch));
  if (branches.length === 1 && !otherwise) return { kind: "if", branches };
  // After a `return` there is no need for an `else`, unless what it declares needs its braces.
  const allReturn = written.every(({ body }) => alwaysReturns(lowering, body));
  if (allReturn && !flattened(lowering, otherwise ?? []).some(({ kind }) => kind === "declare" || kind === "for")) {
    const tests = branches.map((branch): JsStatement => ({ kind: "if", branches: [branch] }));
    return groupNode([...tests, groupNode(lowering.statements(otherwise ?? []))]);
  }
  return { kind: "if", branches, otherwise: otherwise && lowering.statements(otherwise) };
}

function lowerArm(lowering: Lowering, { labels, body, at, commentsBefore }: Arm): JsCase {
  return {
    at,
    commentsBefore,
    labels: labels.map((label) => lowering.expression(label)),
    body: lowering.statements(alwaysLeaves(lowering, body) ? body : [...body, { kind: "break" }]),
    needsBraces: flattened(lowering, body).some(({ kind }) => kind === "declare"),
  };
}

export function lowerSwitch(lowering: Lowering, { subject, arms }: StmtOf<"switch">): JsStatement {
  return { kind: "switch", subject: lowering.expression(subject), cases: arms.map((arm) => lowerArm(lowering, arm)) };
}
