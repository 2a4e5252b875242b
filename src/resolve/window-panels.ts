/** A window's type lists its panels if all that is assigned to it has the same ones, in whichever file. */
import type { FireType } from "../catalog/fire-type.js";
import type { Context } from "./context.js";
import type { Expr } from "./tree/nodes.js";
import { panelsOf, spelled } from "./tree/types.js";

/** `key` is the `localKey` or `memberKey` of a name of that type. With no `value`, it could be given anything. */
export function noteWindowWrite(context: Context, key: string, type: FireType, value?: Expr): void {
  if (spelled(type) !== "window") return;
  const isNew = value?.kind === "call" && value.callee.kind === "runtime";
  const given = isNew && panelsOf(value.type).length > 0 ? value.type : "window";
  context.facts.publish("assignedWindow", key, given, given);
}

export function mayGetOtherPanels(context: Context, key: string, type: FireType): boolean {
  return panelsOf(type).length > 0 && context.facts.all("assignedWindow", key).some((each) => each !== type);
}

/** The type of a window that is declared with no value. */
export function windowToCome(context: Context, key: string): FireType {
  const [first = "window"] = context.atRunTime ? [] : context.facts.all("assignedWindow", key);
  return mayGetOtherPanels(context, key, first) ? "window" : first;
}
