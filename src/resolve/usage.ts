/** Keeps track of how each variable is used, which decides where and how JavaScript holds it. */
import type { Context } from "./context.js";
import { localKey } from "./facts/kinds.js";
import type { OpenFrame, OpenVariable, OuterMeaning } from "./open-frames.js";
import { frameTable, tableExpr, tableOf } from "./tables.js";
import type { Expr, Variable } from "./tree/nodes.js";
import { spelled } from "./tree/types.js";
import { isTemporary, withAncestors } from "./tree/variables.js";

/** Makes a variable's name available at run time. */
export function named(variable: OpenVariable): OpenVariable {
  variable.uses.byName = true;
  variable.frame.uses.table = true;
  return variable;
}

/** For code that may name any variable: every frame that it can see keeps all of them in its table. */
export function exposeAll(context: Context): Expr {
  context.seesAllLocals = true;
  for (const frame of withAncestors(context.frame)) {
    frame.uses.allNames = true;
    frame.uses.foreignCode = true;
  }
  return frameTable(context.frame);
}

/** A frame's own callbacks, which a macro that shares its locals can set. */
const ALWAYS_SHARED = ["tracking", "on_interrupt"];

/** For a macro or menu that runs with this frame's locals: only those that it names are kept in tables. */
export function exposeTo(context: Context, path: string): Expr {
  const declared = context.facts.all("leftLocals", path).flat();
  const names = [...context.facts.all("needsLocals", path).flat(), ...declared.map(({ name }) => name.toLowerCase())];
  if (names.includes("*")) return exposeAll(context);
  // It takes from our own caller what it does not find here.
  for (const name of names) context.freeNames.add(name);
  for (const frame of withAncestors(context.frame)) {
    frame.uses.foreignCode = true;
    for (const name of [...names, ...ALWAYS_SHARED]) frame.sharedNames.add(name);
    nameSharedLocals(frame);
  }
  return frameTable(context.frame);
}

/** Again when the frame is done, since a callback of the other file can see a local that is declared later. */
export function nameSharedLocals({ variables, sharedNames }: OpenFrame): void {
  if (sharedNames.size === 0) return;
  for (const each of variables)
    if (!isTemporary(each) && each.role !== "tableFunction" && sharedNames.has(each.name.toLowerCase())) named(each);
}

/** The table of the running frame or of one around it. */
export function tableOfFrame(context: Context, frame: OpenFrame): Expr {
  for (let inner: OpenFrame | undefined = context.frame; inner && inner !== frame; inner = inner.parent)
    inner.uses.outerTable = true;
  return frameTable(frame);
}

/** Puts both meanings of a name in tables, where the inner one is found only once its declaration has run. */
function resolveAtRunTime(context: Context, inner: OpenVariable, outer: OuterMeaning): void {
  named(inner);
  if (outer.variable) named(use(context, outer.variable));
  if (spelled(outer.type) !== spelled(inner.type)) context.facts.mark("changesType", localKey(inner));
}

export function isCounting({ at }: Context, variable: Variable): boolean {
  return at.enclosing.some((each) => each.kind === "loop" && each.counted === variable);
}

/** Notes that the present line uses a variable, which decides where JavaScript has to declare it. */
export function use(context: Context, variable: OpenVariable): OpenVariable {
  const { frame } = context;
  variable.uses.outsideItsLoops ||= !isCounting(context, variable);
  const isOutsideItsBlock = variable.frame === frame ? !variable.region?.isOpen : (variable.region?.depth ?? 0) > 0;
  // Which of the declarations is in force here shows only at run time, so they have to be one variable.
  if (variable.namesake && (isOutsideItsBlock || variable.frame !== frame))
    context.facts.mark("isOneVariable", localKey(variable));
  if (isOutsideItsBlock && variable.region) variable.uses.outsideDeclaration = true;
  if (isOutsideItsBlock && variable.outerMeaning) resolveAtRunTime(context, variable, variable.outerMeaning);
  return capture(context, variable);
}

/** Notes the use in each frame between this one and the variable's. */
export function capture(context: Context, variable: OpenVariable): OpenVariable {
  for (let inner: OpenFrame | undefined = context.frame; inner && inner !== variable.frame; inner = inner.parent) {
    inner.captures.add(variable);
    variable.uses.fromInnerFrame = true;
    // The function could run between its own definition and the variable's.
    if (inner.parent === variable.frame && inner.offset < variable.offset && variable.callsBefore > 0)
      variable.uses.outsideDeclaration = true;
  }
  return variable;
}

/** Notes that a variable gets a new value, or an array a new length. */
export function noteChange(context: Context, variable: OpenVariable): void {
  if (variable.frame !== context.frame) variable.uses.changedFromInnerFrame = true;
  // Where `scope` is followed at run time, a local that is known by name may be in a table.
  if (variable.aliasOf || variable.uses.byName) context.noteOutsideChange(variable.aliasOf ? "*" : variable.name);
  else if (variable.frame !== context.frame) context.noteOutsideChange(null);
  for (const loop of context.loops) loop.changed.add(variable);
}

/** The table from which the running program looks for a name that the analysis has not found. */
export function searchStart(context: Context): Expr {
  const { frame } = context;
  const outer = tableExpr(context, frame.scope.table ?? frame.tables[0] ?? "global");
  // Whether the frame has a table may only turn out further down.
  return context.either({ kind: "hasTable", frame }, tableOf(frame), outer);
}
