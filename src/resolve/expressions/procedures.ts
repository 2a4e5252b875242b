/** A named procedure as a value: itself, or adapted to be a callback. */
import type { Identifier, Span } from "../../parse/expression-nodes.js";
import { array, call, exported, helper, literal, read, retyped } from "../build.js";
import type { Context } from "../context.js";
import { declarationOf, resolve, type Resolution } from "../scope.js";
import { directOr, noteCallByName } from "../table-effects.js";
import { tableMember } from "../tables.js";
import { ALWAYS } from "../tree/graph.js";
import type { Expr } from "../tree/nodes.js";
import { parameterSpellings, type Signature } from "../tree/signature.js";
import { isOwnAddress } from "../tree/types.js";
import { use } from "../usage.js";

/** The function with its parameters noted, for the general form of a call. */
export function withSignature(procedure: Expr, signature: Signature): Expr {
  return helper("taking", [array(parameterSpellings(signature).map(literal)), procedure], "procedure");
}

export function takesRefs({ parameters }: Signature): boolean {
  return parameters.some(({ byAddress, type }) => byAddress && !isOwnAddress(type));
}

/** The runtime calls a callback with plain values and wants a number. */
export function servesAsCallback(signature: Signature): boolean {
  return !takesRefs(signature) && (signature.result === "void" || signature.result === "numeric");
}

/** A function as a callback, adapted if need be. */
export function callbackFrom(context: Context, procedure: Expr, signature: Signature): Expr {
  const callback = servesAsCallback(signature)
    ? retyped(procedure, "callback")
    : helper("asCallback", [withSignature(procedure, signature)], "callback");
  context.frame.calls++;
  context.at.steps.push({ kind: "handsOn", id: signature.id });
  const marked = signature.opensMenu ? call(exported("ui", "opensMenu", "callback"), [callback], "callback") : callback;
  return { ...marked, node: signature.id, signature };
}

export function procedureAsCallback(context: Context, name: Identifier): Expr | undefined {
  const resolution = resolve(context, name);
  const callable = resolution && callableOf(resolution);
  if (!callable) return undefined;
  const procedure = procedureValue(context, resolution);
  if (callable.signature) return callbackFrom(context, procedure, callable.signature);
  noteCallByName(context);
  return { ...helper("asCallback", [procedure], "callback"), node: ALWAYS };
}

export interface Callable {
  /** Set if it is known which function will be called. */
  signature?: Signature;
  /** Otherwise: those that it could be. */
  definitions?: Signature[];
}

export function callableOf(resolution: Resolution | undefined): Callable | undefined {
  const declared = declarationOf(resolution);
  return declared?.type === "procedure" ? declared : undefined;
}

/** The function itself, not a call of it. */
export function procedureValue(context: Context, resolution: Resolution, span?: Span): Expr {
  if (resolution.kind === "variable") return read(use(context, resolution.variable));
  if (resolution.kind !== "member") return literal(null);
  const { table, tableName, declared } = resolution;
  const member = tableMember(context, table, declared);
  return tableName && declared.signature ? directOr(context, declared.signature.id, member, span) : member;
}
