/** `funcval = x` as the last thing that a function does is `return x`. */
import type { Decisions } from "../decide/decisions.js";
import type { Expr, Frame, Stmt, Variable } from "../resolve/tree/nodes.js";
import { isPrivate } from "../resolve/tree/variables.js";

export interface SimplifiedBody {
  body: readonly Stmt[];
  /** What a `return` gives. */
  returned: Expr | undefined;
  /** How many assignments of `funcval` are left. */
  resultWrites: number;
}

function assignedTo(result: Variable, statement: Stmt): Expr | undefined {
  const expression = statement.kind === "expression" ? statement.expression : undefined;
  const isPlain = expression?.kind === "binary" && expression.operator === "=";
  return isPlain && expression.left.kind === "variable" && expression.left.variable === result
    ? expression.right
    : undefined;
}

/** `let funcval = 0; funcval = x` is `let funcval = x`, if nothing between the two could need it. */
function declaredAtFirstAssignment(body: Stmt[], result: Variable): Stmt[] | undefined {
  const declaration = body.findIndex((each) => each.kind === "declare" && each.variable === result);
  const first = body.findIndex(
    (each, index) => index > declaration && each.kind !== "declare" && each.kind !== "empty",
  );
  const value = result.uses.writtenBeforeRead && first >= 0 ? assignedTo(result, body[first]) : undefined;
  return (
    value &&
    body
      .with(first, { ...body[first], kind: "declare", variable: result, value, isFirst: true })
      .toSpliced(declaration, 1)
  );
}

interface Turning {
  result: Variable;
  affirmed: Decisions["affirmed"];
  turned: Stmt[];
}

/** Turns each assignment of the result that a `return` follows into a `return` of its own, and adds it to `turned`. */
function returningEarly(turning: Turning, body: readonly Stmt[], endsInReturn: boolean): Stmt[] {
  const { result, affirmed, turned } = turning;
  const rewritten = [...body];
  let isLastThing = endsInReturn;
  /** The index of the `return` that follows, if that is in this very list. */
  let following: number | undefined;
  const inner = (block: readonly Stmt[]): Stmt[] => returningEarly(turning, block, isLastThing);
  for (let index = body.length - 1; index >= 0; index--) {
    const statement = body[index];
    if (statement.kind === "empty") continue;
    const value = isLastThing ? assignedTo(result, statement) : undefined;
    if (value) {
      turned.push(statement);
      rewritten[index] = { ...statement, kind: "return", value };
      if (following !== undefined) rewritten[following] = { ...body[following], kind: "empty" };
    } else if (statement.kind === "if") {
      const branches = statement.branches.map((branch) => ({ ...branch, body: inner(branch.body) }));
      rewritten[index] = { ...statement, branches, otherwise: statement.otherwise && inner(statement.otherwise) };
    } else if (statement.kind === "switch") {
      rewritten[index] = { ...statement, arms: statement.arms.map((arm) => ({ ...arm, body: inner(arm.body) })) };
    } else if (statement.kind === "sequence" || statement.kind === "block") {
      rewritten[index] = { ...statement, body: inner(statement.body) };
    } else if (statement.kind === "either") {
      // Only the way that is taken may count.
      const [taken] = inner([affirmed.has(statement.question) ? statement.yes : statement.no]);
      rewritten[index] = { ...statement, yes: taken, no: taken };
    } else if (
      statement.kind === "while" ||
      statement.kind === "do" ||
      statement.kind === "for" ||
      statement.kind === "forOf"
    ) {
      rewritten[index] = { ...statement, body: returningEarly(turning, statement.body, false) };
    }
    isLastThing = statement.kind === "return" && statement.givesResult === true;
    following = isLastThing ? index : undefined;
  }
  return rewritten;
}

export function simplifiedBody(
  { body: written, result: { type, variable, value, none } }: Frame,
  affirmed: Decisions["affirmed"],
): SimplifiedBody {
  if (!variable || !isPrivate(variable) || variable.uses.fromInnerFrame || variable.type !== type)
    return { body: written, returned: value, resultWrites: variable?.uses.writes ?? 0 };
  const turned: Stmt[] = [];
  const body = returningEarly({ result: variable, affirmed, turned }, written, false);
  const resultWrites = variable.uses.writes - turned.length;
  if (resultWrites === 0 && variable.uses.reads === 0)
    return {
      body: body.filter((each) => each.kind !== "declare" || each.variable !== variable),
      returned: none,
      resultWrites,
    };
  const shorter = declaredAtFirstAssignment(body, variable);
  return { body: shorter ?? body, returned: value, resultWrites: shorter ? resultWrites - 1 : resultWrites };
}
