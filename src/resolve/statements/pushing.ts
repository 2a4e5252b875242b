/** `a[a.alength+1] = value`, which is Fire's way to add an item. */
import type { Expression, IndexAccess } from "../../parse/expression-nodes.js";
import { helper, literal, retyped, statement } from "../build.js";
import type { Context } from "../context.js";
import { bindOperand } from "../expressions/bind.js";
import { convert } from "../expressions/conversion.js";
import { valueOperand, type Operand } from "../expressions/operand.js";
import { classOf } from "../expressions/values.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { isArray, isFixed, isOneOf, isStructure, itemType } from "../tree/types.js";

function isPastEnd(context: Context, { object, subscripts: [index, ...others] }: IndexAccess): boolean {
  if (others.length > 0 || index.kind !== "binary" || index.operator.text !== "+") return false;
  const { left, right } = index;
  if (left.kind !== "member" || left.name.text.toLowerCase() !== "alength" || context.source(right) !== "1")
    return false;
  return context.source(left.object) === context.source(object);
}

/** Undefined for any other assignment, and where a call could change the array's length meanwhile. */
export function bindPush(
  context: Context,
  target: Expression,
  source: Expression,
  bindSource: (item: Operand) => Expr,
): Stmt | undefined {
  if (target.kind !== "index" || !isPastEnd(context, target)) return undefined;
  return context.attempt(() => {
    const { effects } = context;
    const { type, changing, isLibraryMember } = bindOperand(context, target.object);
    const item = itemType(type);
    const isPlain = isStructure(item) || isOneOf(item, "numeric", "string", "point", "time");
    if (!changing || isLibraryMember || !isPlain || !isArray(type) || isFixed(type)) return undefined;
    const value = convert(context, bindSource(valueOperand(retyped(literal(null), item))), item, source);
    if (context.effects !== effects) return undefined;
    const list = changing(true);
    return statement(
      isStructure(item)
        ? helper("pushObject", [list, value, classOf(context, item)], "void")
        : helper("push", [list, value], "void"),
    );
  });
}
