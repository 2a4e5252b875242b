/** `a[i].x + a[i].y`: an object that a statement takes from an array several times is taken once, ahead of it. */
import type { Expr, ExprOf } from "../resolve/tree/nodes.js";
import { isCallOf, operandsOf } from "../resolve/tree/parts.js";
import { isArray, isStructure } from "../resolve/tree/types.js";
import type { Flat } from "./flow.js";
import type { Lowering } from "./lowering.js";
import { constNode, groupNode } from "./nodes.js";
import type { JsStatement } from "./tree.js";

/** The same for two expressions that give the same value, unless something is changed between them. */
function keyOf(lowering: Lowering, given: Expr): string | undefined {
  const expr = lowering.chosen(given);
  const within = (head: string): string | undefined => {
    const keys = operandsOf(expr).map((each) => keyOf(lowering, each));
    return keys.includes(undefined) ? undefined : `${head}(${keys.join()})`;
  };
  switch (expr.kind) {
    case "literal":
      return JSON.stringify(expr.value);
    case "variable":
      return lowering.names.of(expr.variable);
    case "table":
    case "runtime":
      return `${expr.kind} ${expr.name}`;
    case "class":
    case "exported":
      return "class";
    case "tableMember":
      return within(expr.declared.name);
    case "property":
      return isStructure(expr.object.type) || isArray(expr.object.type) ? within(expr.name) : undefined;
    case "element":
      return within("[]");
    case "binary":
      return expr.operator === "+" || expr.operator === "-" ? within(expr.operator) : undefined;
    default:
      return isCallOf(expr, "at") ? within("at") : undefined;
  }
}

/** Whether an array, or what says where to look in it, may be different afterwards. */
function mayChangeData(expr: Expr): boolean {
  if (expr.kind === "binary") return expr.operator === "," || /^[-+*/%]?=$/.test(expr.operator);
  if (expr.kind === "call") return expr.waitsIf !== undefined || expr.type === "void" || isCallOf(expr, "reach");
  return expr.kind === "postfix" || (expr.kind === "new" && expr.args !== undefined);
}

/** Each with all its occurrences, inner ones first. The first of them is evaluated whichever way the statement goes. */
function repeatedItems(lowering: Lowering, whole: Expr): ExprOf<"call">[][] {
  const found = new Map<string, ExprOf<"call">[]>();
  let isOver = false;
  function visit(given: Expr, isSure: boolean): void {
    const expr = lowering.chosen(given);
    const key = isCallOf(expr, "at") && isStructure(expr.type) && !isOver ? keyOf(lowering, expr) : undefined;
    if (key && expr.kind === "call" && found.get(key)?.push(expr)) return;
    const branches = expr.kind === "conditional" || (expr.kind === "binary" && ["&&", "||"].includes(expr.operator));
    for (const [index, each] of operandsOf(expr).entries()) visit(each, isSure && !(branches && index > 0));
    if (key && isSure && expr.kind === "call") found.set(key, [expr]);
    isOver ||= mayChangeData(expr);
  }
  visit(whole, true);
  return [...found.values()].filter(({ length }) => length > 1);
}

/** `trees` gives `tree`. */
function stemFor(list: Expr): string {
  const name =
    list.kind === "tableMember"
      ? list.declared.name
      : list.kind === "variable"
        ? list.variable.name
        : list.kind === "property"
          ? list.name
          : "";
  return /^[a-z]\w+[^aeisu]s$/i.test(name) || /^[a-z]\w+[^hisx]es$/i.test(name) ? name.slice(0, -1) : "item";
}

function evaluatedFirst(statement: Flat): Expr | undefined {
  switch (statement.kind) {
    case "expression":
      return statement.expression;
    case "declare":
    case "return":
      return statement.value;
    default:
      return statement.kind === "if" ? statement.branches[0].test : undefined;
  }
}

/** Lowers a statement, after the constants that hold such objects. */
export function withItemsReadOnce(lowering: Lowering, statement: Flat, lower: () => JsStatement): JsStatement {
  const whole = lowering.file.structures.size > 0 ? evaluatedFirst(statement) : undefined;
  const repeated = whole ? repeatedItems(lowering, whole) : [];
  if (repeated.length === 0) return lower();
  const constants = repeated.map((all) => {
    const value = lowering.expression(all[0]);
    const name = lowering.names.temporary(lowering.at.frame, stemFor(all[0].args[0]));
    for (const each of all) lowering.heldItems.set(each, name);
    return constNode(name, value);
  });
  const lowered = lower();
  for (const each of repeated.flat()) lowering.heldItems.delete(each);
  return groupNode([...constants, lowered]);
}
