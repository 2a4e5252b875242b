/** Calls of `fire2ts/dynamic`, which compiles code as the macro runs. */
import type { Span } from "../parse/expression-nodes.js";
import { call, exported } from "./build.js";
import type { Context } from "./context.js";
import { noteCallByName } from "./table-effects.js";
import type { Expr } from "./tree/nodes.js";
import type { DynamicName } from "./tree/runtime-names.js";
import { exposeAll } from "./usage.js";

/** `isConsequence`: it is left to run time only because of other such code, so it must not count as a cause in turn. */
export function noteRunTimeCode(context: Context, span: Span, reason: string, isConsequence = false): void {
  if (!isConsequence && context.expanding.names.length === 0) context.facts.mark("makesCode");
  noteCallByName(context);
  context.findings.runTimeCode.push({ name: reason, ...context.placeOf(span) });
}

/** Such code can name anything that the frame can, and may wait. */
export function callDynamic(
  context: Context,
  name: DynamicName,
  args: Expr[],
  span: Span,
  reason: string,
  isConsequence = false,
): Expr {
  noteRunTimeCode(context, span, reason, isConsequence);
  const { frame } = context;
  if (frame.parent && !name.startsWith("load")) {
    context.facts.mark("needsResult", frame.id);
    if (context.facts.has("makesResultArray", "*")) context.facts.mark("givesArray", frame.id);
  }
  context.facts.mark("runsCode");
  return context.awaited(call(exported("dynamic", name), [exposeAll(context), ...args], "generic"));
}

/**
 * Whether this is a whole file that is compiled as the program runs. A word that it does not know may be a stanza by
 * the time its line is reached, so that line is compiled only then.
 */
export function isReadAtRunTime({ atRunTime, file }: Context): boolean {
  return atRunTime && file.root.kind !== "runTimeCode";
}
