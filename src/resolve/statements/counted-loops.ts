/** `for` and `loop`. */
import type { For, Loop } from "../../parse/statement-nodes.js";
import { helper, literal, method, not, numberIn, sequence, when } from "../build.js";
import type { Context } from "../context.js";
import { mayBeLocked } from "../expressions/variables.js";
import { ownVariable } from "../scope.js";
import { tableOf } from "../tables.js";
import type { Bound, Expr, LoopEffects, Stmt, Variable } from "../tree/nodes.js";
import { operandsOf } from "../tree/parts.js";
import { isCounting, use } from "../usage.js";
import type { LoopRecord } from "../whereabouts.js";
import { inRegion } from "./blocks.js";
import { bindBranchBody, bindHeadNumber } from "./branches.js";
import { declareLocal, localFor } from "./declaring.js";
import { inLoop, newLoop } from "./loops.js";

function membersIn(value: Expr): string[] {
  return value.kind === "tableMember" ? [value.declared.name.toLowerCase()] : operandsOf(value).flatMap(membersIn);
}

function countedLoop(
  context: Context,
  counter: Variable,
  [first, last, step]: Expr[],
  effects: LoopEffects,
  body: Stmt[],
  isCounterNew: boolean,
): Stmt {
  const bound = (name: string, value: Expr): Bound => ({ value, kept: context.temporary(name, "numeric") });
  const counting = {
    counter,
    first,
    last: bound("last", last),
    step: bound("step", step),
    effects,
    members: [first, last, step].flatMap(membersIn),
    isCounterNew,
  };
  context.file.countings.push(counting);
  return { kind: "for", counting, body };
}

/** A counter that is locked would never reach its end. */
function unlessLocked(context: Context, counter: Variable, loop: Stmt): Stmt {
  const identifier = helper("identifier", [tableOf(counter.frame), literal(counter.name)], "generic");
  const guardedLoop = when(not(method(identifier, "refuses", [], "boolean")), [loop]);
  return context.eitherStatement({ kind: "isInTable", variable: counter }, guardedLoop, loop);
}

function counting(variable: Variable, [first, last, step]: Expr[]): LoopRecord["counter"] {
  const amount = numberIn(step) ?? 0;
  if (variable.type !== "numeric" || !Number.isInteger(amount) || amount === 0) return undefined;
  const [low, high] = amount > 0 ? [first, last] : [last, first];
  return { variable, low, high };
}

export function bindFor(context: Context, { variable: name, first, last, step, block }: For): Stmt {
  const bounds = [
    bindHeadNumber(context, first),
    bindHeadNumber(context, last),
    step ? bindHeadNumber(context, step) : literal(1),
  ];
  return inRegion(context, () => {
    const existing = ownVariable(context.frame, name);
    const isKept = existing?.type === "numeric" && existing.region?.isOpen;
    // A loop inside another of the same counter changes that one's count.
    const isUsedElsewhere = existing && (existing.uses.outsideItsLoops || isCounting(context, existing));
    const counter = isKept
      ? use(context, existing)
      : localFor(context, existing?.type === "numeric" ? { ...name, text: existing.name } : name, "numeric");
    const declaration = declareLocal(context, counter, literal(0));
    const isNew = counter.uses.declarations === 1 && counter.role === "local";
    counter.constant = undefined;
    if (context.at.region.depth === 1) counter.outerMeaning = undefined;
    counter.uses.writes++;
    counter.values.push(bounds[0], bounds[2]);
    if (isKept) counter.uses.outsideItsLoops = Boolean(isUsedElsewhere);
    for (const outer of context.loops) outer.changed.add(counter);
    if (isKept) context.noteOutsideChange(counter.aliasOf ? "*" : counter.name);

    const loop = newLoop(counter, counting(counter, bounds));
    const body = inLoop(context, loop, () => bindBranchBody(context, block));
    const head = countedLoop(context, counter, bounds, loop, body, isNew);
    if (isKept) return mayBeLocked(context, counter.name) ? unlessLocked(context, counter, head) : head;
    // The head of the loop can declare only a plain "let". Any other variable is declared ahead of it.
    const both = [declaration, head];
    const unlisted = isNew
      ? context.eitherStatement({ kind: "isBoxedInPlace", variable: counter }, { kind: "block", body: both }, head)
      : head;
    return context.eitherStatement({ kind: "isListed", variable: counter }, sequence(both), unlisted);
  });
}

export function bindLoop(context: Context, { count, block }: Loop): Stmt {
  const bounds = [literal(1), bindHeadNumber(context, count), literal(1)];
  const counter = context.bound("turn", "numeric");
  const loop = newLoop();
  const body = inLoop(context, loop, () => bindBranchBody(context, block));
  return countedLoop(context, counter, bounds, loop, body, true);
}
