/** Calls of a built-in object's callbacks. The runtime puts the object first, unless the call has done so itself. */
import type { Expression, MemberAccess, Name } from "../../parse/expression-nodes.js";
import { helper, literal } from "../build.js";
import type { Context } from "../context.js";
import { lookUp, nameAt } from "../scope.js";
import type { Expr } from "../tree/nodes.js";
import { bindGeneralArguments } from "./arguments.js";
import { convert } from "./conversion.js";
import { noteCall } from "./direct-calls.js";
import type { MemberUse } from "./operand.js";

/** A callback member is called if it has arguments or stands alone. */
export function isCalled({ args, asStatement }: MemberUse): boolean {
  return Boolean(args || asStatement);
}

export function callCallback(context: Context, owner: Expr, name: Name, { args = [], asStatement }: MemberUse): Expr {
  const takesAddresses = context.facts.has("addressMethod", name.text.toLowerCase());
  const values = bindGeneralArguments(context, args, takesAddresses ? [] : undefined);
  noteCall(context, name.text, values);
  const result = context.awaited(helper("callMember", [owner, literal(name.text), ...values], "generic"));
  return asStatement ? result : convert(context, result, "numeric", name);
}

/**
 * `w.buttons[2]`, when it is called, is `w.menubar.panels[2].exec`, and so is `window.buttons[2](w)`. Any other callee
 * stays as it is.
 */
export function throughMenubar(context: Context, callee: Expression, args: Expression[] = []): Expression {
  if (callee.kind !== "index" || callee.object.kind !== "member") return callee;
  const buttons = callee.object;
  if (buttons.name.text.toLowerCase() !== "buttons") return callee;
  const isTypeName =
    buttons.object.kind === "name" &&
    buttons.object.text.toLowerCase() === "window" &&
    !lookUp(context, buttons.object);
  const window = isTypeName && args.length > 0 ? args[0] : buttons.object;
  const member = (object: Expression, name: string): MemberAccess => ({
    ...buttons,
    object,
    name: nameAt(name, buttons.name),
  });
  return member({ ...callee, object: member(member(window, "menubar"), "panels") }, "exec");
}
