/** Calls of the macro's own functions and of the library's. */
import type { FunctionEntry } from "../../catalog/entries.js";
import { catalog, type Located } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Call, Expression, Identifier, Span } from "../../parse/expression-nodes.js";
import { binary, call, fresh, helper, literal, read } from "../build.js";
import { bindLibraryCall } from "../commands/library-call.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { bareName, declarationOf, isIdentifier, resolve, type Resolution } from "../scope.js";
import { bindExist } from "../statements/identifiers.js";
import { tableMember } from "../tables.js";
import type { Expr } from "../tree/nodes.js";
import type { Signature } from "../tree/signature.js";
import { spelled, valueTypeOf } from "../tree/types.js";
import { use } from "../usage.js";
import { bindArguments, bindGeneralArguments, checkingArguments } from "./arguments.js";
import { throughMenubar } from "./callbacks.js";
import { convert } from "./conversion.js";
import { callUnknown } from "./externals.js";
import { bindOperand, guarded } from "./index.js";
import { bindMember } from "./members.js";
import { operandOf } from "./names.js";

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
export function procedureValue(context: Context, resolution: Resolution): Expr {
  if (resolution.kind === "variable") return read(use(context, resolution.variable));
  return resolution.kind === "member" ? tableMember(context, resolution.table, resolution.declared) : literal(null);
}

/** A procedure is a numeric function, so one that never sets `funcval` gives 0. */
export function callDirectly(
  context: Context,
  callee: Expr,
  signature: Signature,
  args: Expr[],
  asStatement: boolean,
): Expr {
  const result = fresh(context.waitingOn(signature.id, call(callee, args, signature.result)));
  return signature.result === "void" && !asStatement ? binary(result, ",", literal(0), "numeric") : result;
}

/** The general form: awaited, and checked when it runs. */
export function callGenerally(
  context: Context,
  callee: Expr,
  args: Expr[],
  definitions: Signature[] | undefined,
  asStatement: boolean,
  span: Span,
): Expr {
  const result = context.awaited(
    helper(callee.type === "callback" ? "invokeCallback" : "invoke", [callee, ...args], "generic"),
  );
  const types = new Set(definitions?.map((each) => valueTypeOf(each.result)) ?? ["numeric"]);
  const [type] = types;
  return asStatement || types.size !== 1 ? result : convert(context, result, type, span);
}

export function callResolved(
  context: Context,
  resolution: Resolution,
  name: Identifier,
  args: Expression[],
  asStatement: boolean,
): Expr {
  const { signature, definitions = [] } = callableOf(resolution) ?? {};
  const callee = procedureValue(context, resolution);
  if (!signature) {
    const values = bindGeneralArguments(context, args, definitions);
    return callGenerally(context, callee, values, definitions, asStatement, name);
  }
  if (signature.opensMenu) context.report(name, messages.pulldownNotInCallback());
  function bind(known: Signature): Expr {
    const values = bindArguments(context, bareName(name).text, known, args, name);
    return callDirectly(context, checkingArguments(context, callee, known, values), known, values, asStatement);
  }
  return asStatement ? bind(signature) : guarded(context, valueTypeOf(signature.result), () => bind(signature));
}

export function callLibraryFunction(
  context: Context,
  entry: Located<FunctionEntry>,
  args: Expression[],
  span: Span,
): Expr {
  const bind = (): Expr => bindLibraryCall(context, entry, { parameters: args, span }).value;
  if (entry.name !== "exist") return entry.result ? guarded(context, entry.result, bind) : bind();
  if (args.length !== 1) throw new Fault(span, messages.argumentCount("exist", 1, args.length));
  return bindExist(context, args[0]);
}

/** Calls a value: a callback, or something generic. */
export function callValue(context: Context, callee: Expr, args: Expression[], asStatement: boolean, span: Span): Expr {
  if (!["callback", "generic", "procedure"].includes(callee.type))
    throw new Fault(span, messages.notCallable(spelled(callee.type)));
  const definitions = callee.type === "callback" ? undefined : [];
  const values = bindGeneralArguments(context, args, definitions);
  return callGenerally(context, callee, values, definitions, asStatement, span);
}

export function bindCall(context: Context, { callee: written, arguments: args }: Call, asStatement: boolean): Expr {
  const callee = throughMenubar(written);
  if (callee.kind === "member") return bindMember(context, callee, { args, asStatement }).value();
  if (!isIdentifier(callee)) return callValue(context, bindOperand(context, callee).value(), args, asStatement, callee);

  const resolution = resolve(context, callee);
  if (!resolution) return callUnknown(context, callee, args);
  if (callableOf(resolution)) return callResolved(context, resolution, callee, args, asStatement);
  if (resolution.kind === "function") return callLibraryFunction(context, resolution.entry, args, callee);
  const operand = operandOf(context, resolution, callee);
  // A variable does not hide the library's function of that name from a call: "numeric max = max(a,b)".
  const hidden = operand.type === "callback" ? undefined : catalog.function(bareName(callee).text);
  return hidden
    ? callLibraryFunction(context, hidden, args, callee)
    : callValue(context, operand.value(), args, asStatement, callee);
}
