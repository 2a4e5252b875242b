/** Calls of the macro's own functions and of the library's. */
import type { FunctionEntry } from "../../catalog/entries.js";
import type { FireType } from "../../catalog/fire-type.js";
import type { Located } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Identifier, Span } from "../../parse/expression-nodes.js";
import { binary, call, fresh, helper, literal, numberIn } from "../build.js";
import { bindLibraryCall } from "../commands/library-call.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { bareName, type Resolution } from "../scope.js";
import { bindExist } from "../statements/identifiers.js";
import { noteCallByName } from "../table-effects.js";
import type { Expr } from "../tree/nodes.js";
import { isCallOf } from "../tree/parts.js";
import type { Signature } from "../tree/signature.js";
import { isOneOf, spelled, valueTypeOf } from "../tree/types.js";
import { bindArguments, bindGeneralArguments, checkingArguments } from "./arguments.js";
import { guarded } from "./bind.js";
import { convert } from "./conversion.js";
import { noteCall } from "./direct-calls.js";
import { callableOf, procedureValue, type Callable } from "./procedures.js";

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
  if (callee.type !== "callback") noteCallByName(context);
  const result = context.awaited(
    helper(callee.type === "callback" ? "invokeCallback" : "invoke", [callee, ...args], "generic"),
  );
  const types = new Set<FireType>(definitions?.map((each) => valueTypeOf(each.result)) ?? ["numeric"]);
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
  const picked = context.picks.get(bareName(name).text);
  const { signature, definitions = [] }: Callable = picked ?? callableOf(resolution) ?? {};
  const callee = picked?.operand.value() ?? procedureValue(context, resolution, name);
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

/** `mod(i,7)` is `i % 7`. With fractions, the runtime's function is the quicker of the two. */
function withPlainRemainder(context: Context, value: Expr): Expr {
  if (!isCallOf(value, "mod") || !numberIn(value.args[1])) return value;
  return context.either(
    { kind: "areWhole", sides: value.args },
    binary(value.args[0], "%", value.args[1], "numeric"),
    value,
  );
}

export function callLibraryFunction(
  context: Context,
  entry: Located<FunctionEntry>,
  args: Expression[],
  span: Span,
): Expr {
  const bind = (): Expr =>
    withPlainRemainder(context, bindLibraryCall(context, entry, { parameters: args, span }).value);
  if (entry.name !== "exist") return entry.result ? guarded(context, entry.result, bind) : bind();
  if (args.length !== 1) throw new Fault(span, messages.argumentCount("exist", 1, args.length));
  return bindExist(context, args[0]);
}

/** Calls a value: a callback, or something generic. `name` is that of the variable that holds it. */
export function callValue(
  context: Context,
  callee: Expr,
  args: Expression[],
  asStatement: boolean,
  span: Span,
  name?: string,
): Expr {
  if (!isOneOf(callee.type, "callback", "generic", "procedure"))
    throw new Fault(span, messages.notCallable(spelled(callee.type)));
  const definitions = callee.type === "callback" ? undefined : [];
  const values = bindGeneralArguments(context, args, definitions);
  if (name && callee.type === "callback") noteCall(context, name, values);
  else context.facts.mark("calledAnyhow", "*");
  return callGenerally(context, callee, values, definitions, asStatement, span);
}
