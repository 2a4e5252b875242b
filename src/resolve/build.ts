/** Short ways to make nodes. */
import type { FireType } from "../catalog/fire-type.js";
import type { Writable } from "./open-frames.js";
import type { Expr, ExprOf, Property, Stmt, Variable } from "./tree/nodes.js";
import type { CoreName, Import, RuntimeNames } from "./tree/runtime-names.js";

export function literal(value: ExprOf<"literal">["value"]): Expr {
  if (value === null || value === undefined) return { kind: "literal", value, type: "null" };
  return {
    kind: "literal",
    value,
    type: typeof value === "number" ? "numeric" : typeof value === "string" ? "string" : "boolean",
  };
}

export function numberIn(expr: Expr): number | undefined {
  return expr.kind === "literal" && typeof expr.value === "number" ? expr.value : undefined;
}

export function textIn(expr: Expr): string | undefined {
  return expr.kind === "literal" && typeof expr.value === "string" ? expr.value : undefined;
}

/** An export of the runtime. */
export function exported<From extends Import>(from: From, name: RuntimeNames[From], type: FireType = "generic"): Expr {
  return { kind: "runtime", from, name, type };
}

/** An export, or a global such as `Math.abs`, that a catalog entry names. The catalog's own test checks those. */
export function fromCatalog(name: string, type: FireType, from: Import): Expr {
  return /^(?:Math\.|Number$)/.test(name) ? { kind: "global", name, type } : { kind: "runtime", from, name, type };
}

export function infinity(): Expr {
  return { kind: "global", name: "Infinity", type: "numeric" };
}

export function call(callee: Expr, args: readonly Expr[], type: FireType): ExprOf<"call"> {
  return { kind: "call", callee, args, type };
}

/** A call of the core runtime. */
export function helper(name: CoreName, args: readonly Expr[], type: FireType): ExprOf<"call"> {
  return call(exported("core", name), args, type);
}

export function isCallOf(expr: Expr, name: RuntimeNames[Import]): boolean {
  return expr.kind === "call" && expr.callee.kind === "runtime" && expr.callee.name === name;
}

export function fresh<T extends Expr>(expr: T): T {
  (expr as Writable<Expr>).fresh = true;
  return expr;
}

export function pure(expr: ExprOf<"call">): ExprOf<"call"> {
  (expr as Writable<typeof expr>).isPure = true;
  return expr;
}

export function checking(expr: ExprOf<"call">): ExprOf<"call"> {
  (expr as Writable<typeof expr>).checksType = true;
  return expr;
}

export function retyped(expr: Expr, type: FireType): Expr {
  return expr.type === type ? expr : { ...expr, type };
}

export function property(object: Expr, name: string, type: FireType = "generic"): Expr {
  return { kind: "property", object, name, type };
}

/** `object[offset]`, from 0 and with no check. */
export function element(object: Expr, offset: Expr, type: FireType = "generic"): Expr {
  return { kind: "element", object, offset, type };
}

export function conditional(test: Expr, whenTrue: Expr, whenFalse: Expr, type: FireType): Expr {
  return { kind: "conditional", test, whenTrue, whenFalse, type };
}

export function unary(operator: string, operand: Expr, type: FireType): Expr {
  return { kind: "unary", operator, operand, type };
}

export function method(object: Expr, name: string, args: readonly Expr[], type: FireType): ExprOf<"call"> {
  return call(property(object, name), args, type);
}

export function binary(left: Expr, operator: string, right: Expr, type: FireType): ExprOf<"binary"> {
  return { kind: "binary", operator, left, right, type };
}

export function assignment(target: Expr, value: Expr, operator = "="): Expr {
  return binary(target, operator, value, "void");
}

const OPPOSITES: Record<string, string> = { "===": "!==", "!==": "===", "<": ">=", ">=": "<", ">": "<=", "<=": ">" };

export function not(test: Expr): Expr {
  if (test.kind === "literal") return literal(!test.value);
  if (test.kind === "either") return { ...test, yes: not(test.yes), no: not(test.no) };
  if (test.kind === "unary" && test.operator === "!" && test.operand.type === "boolean") return test.operand;
  if (test.kind === "binary" && OPPOSITES[test.operator] && !test.mayBeUnordered)
    return { ...test, operator: OPPOSITES[test.operator] };
  return unary("!", test, "boolean");
}

export function array(items: readonly Expr[], type: FireType = "generic[]"): ExprOf<"array"> {
  return { kind: "array", items, type };
}

export function spread(operand: Expr): Expr {
  return { kind: "spread", operand, type: operand.type };
}

export function objectOf(entries: Property[]): ExprOf<"object"> {
  return { kind: "object", entries, type: "generic" };
}

/** Entries with no value are left out. */
export function object(entries: Record<string, Expr | undefined>): ExprOf<"object"> {
  const present = Object.entries(entries).flatMap(([key, value]) => (value ? [{ key, value }] : []));
  return objectOf(present);
}

/** Options as a last argument, which is left out if there are none. */
export function unlessEmpty(options: ExprOf<"object">): Expr[] {
  return options.entries.length > 0 ? [options] : [];
}

export function arrow(body: Expr | Stmt[], parameters: Variable[] = []): ExprOf<"arrow"> {
  return { kind: "arrow", parameters, body, type: "callback" };
}

export function read(variable: Variable): Expr {
  return { kind: "variable", variable, type: variable.type };
}

export function statement(expression: Expr): Stmt {
  return { kind: "expression", expression };
}

export function sequence(body: readonly Stmt[]): Stmt {
  return body.length === 1 ? body[0] : { kind: "sequence", body };
}

export function when(test: Expr, body: readonly Stmt[]): Stmt {
  return { kind: "if", branches: [{ test, body }] };
}

export function empty(): Stmt {
  return { kind: "empty" };
}

/** `index + shift`, with literals folded and opposite shifts cancelled. */
export function shifted(index: Expr, shift: number): Expr {
  const value = numberIn(index);
  if (value !== undefined) return literal(value + shift);
  const [base, offset] = withoutShift(index);
  const total = offset + shift;
  return total === 0 ? base : binary(base, total > 0 ? "+" : "-", literal(Math.abs(total)), "numeric");
}

/** `i + 2` is `i` and 2. */
function withoutShift(index: Expr): [base: Expr, shift: number] {
  if (index.kind !== "binary" || (index.operator !== "+" && index.operator !== "-")) return [index, 0];
  const amount = numberIn(index.right);
  return amount !== undefined && Number.isInteger(amount)
    ? [index.left, index.operator === "+" ? amount : -amount]
    : [index, 0];
}
