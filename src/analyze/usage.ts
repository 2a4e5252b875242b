/** Keeps track of how each variable is used, which decides where and how JavaScript holds it. */
import type { Context } from "./context.js";
import type { Frame } from "./model/frame.js";
import type { Expr } from "./model/ir.js";
import { spelled } from "./model/types.js";
import type { Variable } from "./model/variable.js";
import { frameTable } from "./tables.js";

/** Makes a variable's name available at run time. */
export function named(variable: Variable): Variable {
  variable.isNamed = true;
  variable.frame.wantsTable = true;
  return variable;
}

/** For code that may name any variable: every frame that it can see keeps all of them in its table. */
export function exposeAll(context: Context): Expr {
  for (const frame of context.frame.withAncestors()) {
    frame.exposesAll = true;
    frame.lendsNames = true;
  }
  return frameTable(context.frame);
}

/** The table of the running frame or of one around it. */
export function tableOfFrame(context: Context, frame: Frame): Expr {
  for (let inner: Frame | undefined = context.frame; inner && inner !== frame; inner = inner.parent)
    inner.usesOuterTable = true;
  return frameTable(frame);
}

/** Puts both meanings of a name in tables, where the inner one is found only once its declaration has run. */
function resolveAtRunTime(context: Context, inner: Variable, outer: NonNullable<Variable["hides"]>): void {
  named(inner);
  if (outer.variable) named(use(context, outer.variable));
  if (spelled(outer.type) !== spelled(inner.type)) context.hints.add("changesType", inner);
}

/** Notes that the present line uses a variable, which decides where JavaScript has to declare it. */
export function use(context: Context, variable: Variable): Variable {
  const { frame } = context;
  const isOutsideItsBlock = variable.frame === frame ? !variable.region?.isOpen : (variable.region?.depth ?? 0) > 0;
  // Which of the declarations is in force here shows only at run time, so they have to be one variable.
  if (variable.hasSiblings && (isOutsideItsBlock || variable.frame !== frame))
    context.hints.add("isOneVariable", variable);
  if (isOutsideItsBlock && variable.region) variable.isHoisted = true;
  if (isOutsideItsBlock && variable.hides) resolveAtRunTime(context, variable, variable.hides);
  return capture(context, variable);
}

/** Notes the use in each frame between this one and the variable's. */
export function capture(context: Context, variable: Variable): Variable {
  for (let inner: Frame | undefined = context.frame; inner && inner !== variable.frame; inner = inner.parent) {
    inner.captures.add(variable);
    variable.isCaptured = true;
    // The function could run between its own definition and the variable's.
    if (inner.parent === variable.frame && inner.offset < variable.offset && variable.callsBefore > 0)
      variable.isHoisted = true;
  }
  return variable;
}

/** Notes that a variable gets a new value, or an array a new length. */
export function noteChange(context: Context, variable: Variable): void {
  if (variable.frame !== context.frame) variable.isChangedElsewhere = true;
  if (variable.frame !== context.frame || variable.isIndirect || variable.isBorrowed) context.noteOutsideChange();
  for (const loop of context.loops) loop.changed.add(variable);
}
