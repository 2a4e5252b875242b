/** Lists of statements as they will be written, and how they end. */
import type { Expr, Stmt, StmtOf } from "../resolve/tree/nodes.js";
import type { Lowering } from "./lowering.js";

export type Flat = Exclude<Stmt, { kind: "sequence" | "either" }>;

/** Takes the way that has been decided on, and gives the comments of a sequence to its first and last statements. */
function flatten(lowering: Lowering, statement: Stmt, into: Flat[]): void {
  if (statement.kind !== "sequence" && statement.kind !== "either") return void into.push(statement);
  const { at, blankLineBefore, commentsBefore, commentAfter } = statement;
  const start = into.length;
  if (statement.kind === "sequence") for (const each of statement.body) flatten(lowering, each, into);
  else flatten(lowering, lowering.decisions.affirmed.has(statement.question) ? statement.yes : statement.no, into);
  if (into.length === start) into.push({ kind: "empty" });
  if (at === undefined && !commentsBefore && !commentAfter && !blankLineBefore) return;

  let last = start;
  for (let index = start; index < into.length; index++) {
    if (into[index].at === undefined) into[index] = { ...into[index], at };
    if (into[index].kind !== "empty") last = index;
  }
  if (commentsBefore || blankLineBefore !== undefined) {
    const first = into[start];
    const comments = commentsBefore ? [...commentsBefore, ...(first.commentsBefore ?? [])] : first.commentsBefore;
    into[start] = { ...first, blankLineBefore: first.blankLineBefore ?? blankLineBefore, commentsBefore: comments };
  }
  if (commentAfter && !into[last].commentAfter) into[last] = { ...into[last], commentAfter };
}

export function flattened(lowering: Lowering, body: readonly Stmt[]): Flat[] {
  const flat: Flat[] = [];
  for (const statement of body) flatten(lowering, statement, flat);
  return flat;
}

/** The last statement that does anything. */
export function lastOf(lowering: Lowering, body: readonly Stmt[]): Flat | undefined {
  for (let index = body.length - 1; index >= 0; index--) {
    const last = flattened(lowering, [body[index]]).findLast(({ kind }) => kind !== "empty");
    if (last) return last;
  }
  return undefined;
}

export function alwaysLeaves(lowering: Lowering, body: readonly Stmt[]): boolean {
  const last = lastOf(lowering, body);
  if (last?.kind === "switch")
    return (
      last.arms.some(({ labels }) => labels.length === 0) && last.arms.every((arm) => alwaysLeaves(lowering, arm.body))
    );
  if (last?.kind !== "if") return last?.kind === "return" || last?.kind === "break" || last?.kind === "continue";
  return (
    last.otherwise !== undefined &&
    [last.otherwise, ...last.branches.map((each) => each.body)].every((each) => alwaysLeaves(lowering, each))
  );
}

export function alwaysReturns(lowering: Lowering, body: readonly Stmt[]): boolean {
  const last = lastOf(lowering, body);
  if (last?.kind !== "if" || !last.otherwise) return last?.kind === "return";
  return [last.otherwise, ...last.branches.map((each) => each.body)].every((each) => alwaysReturns(lowering, each));
}

/** What a `return` gives. */
export function returnedBy({ at }: Lowering, { value, givesResult }: StmtOf<"return">): Expr | undefined {
  return value ?? (givesResult ? at.returned : undefined);
}

/** A `throw` that ends a procedure has nothing left to skip: `if (raise(x)) return;` is `raise(x);` there. */
function withoutLastJump(lowering: Lowering, statement: Flat): Flat {
  if (statement.kind !== "if" || statement.otherwise || statement.branches.length > 1) return statement;
  const [{ test, body }] = statement.branches;
  const [only] = body;
  const returnsNothing = body.length === 1 && only.kind === "return" && !returnedBy(lowering, only);
  return returnsNothing && test.kind === "call" ? { ...statement, kind: "expression", expression: test } : statement;
}

/** The statements without the `return` that ends every frame, where it gives nothing or cannot be reached. */
export function withoutImpliedReturn(lowering: Lowering, flat: Flat[]): Flat[] {
  const last = flat.at(-1);
  if (last?.kind !== "return" || !last.isImplied) return flat;
  const others = flat.slice(0, -1);
  if (returnedBy(lowering, last) && !alwaysLeaves(lowering, others)) return flat;
  const final = others.pop();
  if (final?.kind === "return" && !returnedBy(lowering, final)) return [...others, { ...final, kind: "empty" }];
  return final ? [...others, withoutLastJump(lowering, final)] : others;
}
