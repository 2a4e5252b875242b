/** Finds the numbers that are sure to be whole, and so need no tolerance when they are compared. */
import type { Expr, Variable } from "../resolve/tree/nodes.js";
import { isArray } from "../resolve/tree/types.js";
import { isSeenByName } from "../resolve/tree/variables.js";

const ROUNDING = new Set(["Math.trunc", "Math.floor", "Math.ceil", "Math.sign", "nint"]);
/** Whole if their arguments are. */
const KEEPING = new Set(["Math.abs", "Math.min", "Math.max", "mod", "remainder"]);
/** Beyond this, a variable that rests on a chain of others is not followed. */
const DEEPEST = 200;

/** Gives the test for one file. It remembers what it has found. */
export function wholeness(): (value: Expr) => boolean {
  const known = new Map<Variable, boolean>();

  /** Whole unless something that it is given, directly or through other variables, is not. */
  function isWholeVariable(start: Variable): boolean {
    const reached = new Set([start]);
    const follow = (variable: Variable): boolean => known.get(variable) ?? Boolean(reached.add(variable));
    for (const each of reached) {
      const isOwn = each.role !== "parameter" && each.type === "numeric" && !each.aliasOf && !isSeenByName(each);
      const { values } = each;
      if (
        !isOwn ||
        reached.size > DEEPEST ||
        values.length === 0 ||
        !values.every((value) => value && test(value, follow))
      ) {
        known.set(start, false);
        return false;
      }
    }
    for (const each of reached) known.set(each, true);
    return true;
  }

  return (value) => test(value, (variable) => known.get(variable) ?? isWholeVariable(variable));
}

function test(value: Expr, ofVariable: (variable: Variable) => boolean): boolean {
  const isWhole = (part: Expr): boolean => test(part, ofVariable);
  switch (value.kind) {
    case "literal":
      return Number.isInteger(value.value);
    case "variable":
      return ofVariable(value.variable);
    case "property":
      return isArray(value.object.type) || (value.object.type === "exception" && value.name === "code");
    case "unary":
      return isWhole(value.operand);
    case "binary":
      return "+-*%".includes(value.operator) && isWhole(value.left) && isWhole(value.right);
    case "either":
      return isWhole(value.no);
    case "conditional":
      return isWhole(value.whenTrue) && isWhole(value.whenFalse);
    case "call": {
      const name = value.callee.kind === "runtime" || value.callee.kind === "global" ? value.callee.name : "";
      return ROUNDING.has(name) || (KEEPING.has(name) && value.args.every(isWhole));
    }
    default:
      return false;
  }
}
