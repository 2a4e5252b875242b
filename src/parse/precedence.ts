import type { Expression, Word } from "./expression-nodes.js";

/** An operand with its signs still apart, since `**` binds tighter than they do. */
export interface SignedOperand {
  prefixes: Word[];
  value: Expression;
}

const Precedence = { or: 1, and: 2, joinedOr: 3, joinedAnd: 4, comparison: 5, join: 6, sum: 7, product: 8 };

const levels: Record<string, number> = {
  "||": Precedence.or,
  "&&": Precedence.and,
  "|": Precedence.join,
  "&": Precedence.join,
  "+": Precedence.sum,
  "-": Precedence.sum,
  "*": Precedence.product,
  "/": Precedence.product,
  "%": Precedence.product,
};

function binary(operator: Word, left: Expression, right: Expression): Expression {
  return { kind: "binary", start: left.start, end: right.end, operator, left, right };
}

function signed({ prefixes, value }: SignedOperand): Expression {
  return prefixes.reduceRight<Expression>(
    (operand, operator) => ({ kind: "unary", start: operator.start, end: operand.end, operator, operand }),
    value,
  );
}

/** Comparisons do not chain: in `a == 1 | b == 2`, the last `|` or `&` between two of them joins them. */
function levelsOf(operators: Word[]): number[] {
  const result = operators.map(({ text }) => levels[text] ?? Precedence.comparison);
  let afterComparison = false;
  let lastJoin = -1;
  result.forEach((level, index) => {
    if (level === Precedence.join) lastJoin = index;
    if (level > Precedence.comparison) return;
    if (level === Precedence.comparison && afterComparison && lastJoin >= 0) {
      result[lastJoin] = operators[lastJoin].text === "|" ? Precedence.joinedOr : Precedence.joinedAnd;
    }
    afterComparison = level === Precedence.comparison;
    lastJoin = -1;
  });
  return result;
}

/** Nests a flat chain of operands and operators. Every level is read from left to right. */
export function nest(chain: SignedOperand[], chainOperators: Word[]): Expression {
  const operands = [chain[0]];
  const operators: Word[] = [];
  chainOperators.forEach((operator, index) => {
    const last = operands[operands.length - 1];
    if (operator.text === "**") {
      last.value = binary(operator, last.value, signed(chain[index + 1]));
    } else {
      operators.push(operator);
      operands.push(chain[index + 1]);
    }
  });

  const levelAt = levelsOf(operators);
  let next = 0;
  function readAbove(floor: number): Expression {
    let left = signed(operands[next]);
    while (next < operators.length && levelAt[next] > floor) {
      const index = next++;
      left = binary(operators[index], left, readAbove(levelAt[index]));
    }
    return left;
  }
  return readAbove(0);
}
