/** `.create`, which becomes the constructor of its class where nothing could tell. */
import type { FireType } from "../catalog/fire-type.js";
import { isGraphicClass } from "./classes.js";
import type { Context } from "./context.js";
import type { ClassDefinition, Expr, Stmt } from "./tree/nodes.js";
import { classId } from "./tree/tables.js";

export function noteConstructor(context: Context, type: FireType): void {
  context.facts.mark("constructed", type);
  context.file.tableEffects.constructorUses.push(type);
}

/** Whether no object of the class can have been declared yet. */
function isJustDefined({ at, file }: Context, { info }: ClassDefinition): boolean {
  if (at.steps !== file.root.steps) return false;
  const defined = at.steps.findLastIndex((step) => step.kind === "defines" && step.id === classId(info));
  return defined >= 0 && at.steps.slice(defined).every(({ kind }) => kind === "defines" || kind === "handsOn");
}

/** `setting` assigns the callback to the `.create` of the class. */
export function asConstructorOr(context: Context, type: FireType, callback: Expr, setting: Stmt): Stmt {
  const model = context.file.classes.findLast(({ info }) => info.type === type);
  if (!model || !isJustDefined(context, model)) return setting;
  context.facts.mark("alwaysConstructed", type);
  if (callback.kind !== "closure" || !callback.signature || isGraphicClass(context, type)) return setting;
  const { parameters, result } = callback.signature;
  const takesObject = parameters.length === 0 || parameters[0].type === type;
  if (!takesObject || result !== "void") return setting;
  model.create = callback.frame;
  const question = { kind: "hasConstructor", id: classId(model.info) } as const;
  return context.eitherStatement(question, { kind: "function", frame: callback.frame }, setting);
}
