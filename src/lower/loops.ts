/** `for` and `for of`. */
import type { LoopPlan } from "../decide/decisions.js";
import type { Bound, StmtOf, Variable } from "../resolve/tree/nodes.js";
import { isPrivate } from "../resolve/tree/variables.js";
import type { Lowering } from "./lowering.js";
import { binaryNode, callNode, constNode, groupNode, literalNode, nameNode } from "./nodes.js";
import type { JsExpression, JsStatement } from "./tree.js";
import { lowerListing, lowerVariable } from "./variables.js";

/** A counter is generic if its name has another type elsewhere in the frame. */
function countOf(lowering: Lowering, counter: Variable): JsExpression {
  const value = lowerVariable(lowering, counter);
  return counter.type === "generic" ? callNode(lowering.helper("toNumber"), [value]) : value;
}

function advance(lowering: Lowering, counter: Variable, stride: JsExpression, amount: number): JsExpression {
  const target = lowerVariable(lowering, counter);
  if (counter.type === "generic") return binaryNode(target, "=", binaryNode(countOf(lowering, counter), "+", stride));
  if (Math.abs(amount) === 1) return { kind: "postfix", operator: amount > 0 ? "++" : "--", operand: target };
  return amount < 0 ? binaryNode(target, "-=", literalNode(-amount)) : binaryNode(target, "+=", stride);
}

export function lowerFor(lowering: Lowering, { counting, body }: StmtOf<"for">): JsStatement {
  const { counter, first, last, step: stride } = counting;
  const { declaresCounter: declares, keptBounds } = lowering.decisions.loops.get(counting) as LoopPlan;
  const kept = keptBounds.map((bound) => ({
    name: lowering.names.of(bound.kept, declares),
    value: lowering.expression(bound.value),
  }));
  const valueOf = (bound: Bound): JsExpression =>
    keptBounds.includes(bound) ? nameNode(lowering.names.of(bound.kept)) : lowering.expression(bound.value);

  const amount = stride.value.kind === "literal" ? Number(stride.value.value) : 0;
  const [count, end, by] = [countOf(lowering, counter), valueOf(last), valueOf(stride)];
  const isWhole = Number.isInteger(amount) && amount !== 0;
  const test = isWhole
    ? binaryNode(count, amount > 0 ? "<=" : ">=", end)
    : callNode(lowering.helper("notPast"), [count, end, by]);
  const step = advance(lowering, counter, by, amount);
  function loopFrom(value: JsExpression, others: JsExpression[] = []): JsStatement {
    const start = [binaryNode(lowerVariable(lowering, counter), "=", value), ...others];
    return { kind: "for", declares, start, test, step, body: lowering.statements(body) };
  }

  const initial = lowering.expression(first);
  if (declares || kept.length === 0)
    return loopFrom(
      initial,
      kept.map(({ name, value }) => binaryNode(nameNode(name), "=", value)),
    );
  // The bounds are evaluated in order, and all before the counter changes.
  const ahead = kept.map(({ name, value }) => constNode(name, value));
  if (first.kind === "literal" || (first.kind === "variable" && isPrivate(first.variable)))
    return groupNode([...ahead, loopFrom(initial)]);
  const name = lowering.names.temporary(counter.frame, "first");
  return groupNode([constNode(name, initial), ...ahead, loopFrom(nameNode(name))]);
}

export function lowerForOf(
  lowering: Lowering,
  { variable, items: given, body: written }: StmtOf<"forOf">,
): JsStatement {
  const [name, items] = [lowering.names.of(variable), lowering.expression(given)];
  if (!lowering.storageOf(variable).isListed) return { kind: "forOf", name, items, body: lowering.statements(written) };
  const body = [lowerListing(lowering, variable, nameNode(name)), groupNode(lowering.statements(written))];
  return { kind: "forOf", name, items, body };
}
