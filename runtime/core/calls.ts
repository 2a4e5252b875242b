/** The general form of a call, for a callee that is not known when compiling. */
import { sharedItem } from "./arrays.js";
import { failWith } from "./errors.js";
import { isOfType } from "./generic.js";
import { checkRecursion } from "./limits.js";
import type { Callback, Ref } from "./objects.js";
import { arrayOf, typeOf } from "./values.js";

/** Any function that a macro defines. */
export type Procedure = (...args: never[]) => unknown;

/** @lasting An entry goes with its function. */
const signatures = /* @__PURE__ */ new WeakMap<Procedure, string[]>();

/**
 * The callbacks that `asCallback` has made, which pass addresses on as they come.
 * @lasting An entry goes with its function.
 */
const adapters = /* @__PURE__ */ new WeakSet<object>();

/** Notes a function's parameters in Fire's spelling (`numeric`, `&string`, `point[]`), for `invoke` to check. */
export function taking<F extends Procedure>(parameters: string[], procedure: F): F {
  signatures.set(procedure, parameters);
  return procedure;
}

/** A variable as an argument of the general form: the callee decides whether it gets the address or the value. */
class Address {
  constructor(readonly target: Ref<unknown>) {}
}

export function address(target: Ref<unknown>): Address {
  return new Address(target);
}

export function valueOf(argument: unknown): unknown {
  return argument instanceof Address ? argument.target.value : argument;
}

const MISMATCH = /* @__PURE__ */ Symbol();
const PLAIN_NULLS: Record<string, unknown> = { numeric: 0, string: "", point: { x: 0, y: 0, z: 0 } };

function passed(argument: unknown, parameter: string): unknown {
  const [, byAddress, type, isArray] = /^(&?)([^[]*)(\[?)/.exec(parameter) ?? [];
  const value = valueOf(argument) ?? (isArray ? [] : (PLAIN_NULLS[type] ?? null));
  if (type !== "generic") {
    if (!arrayOf(value).every((item) => isOfType(item, type))) return MISMATCH;
    if (isArray && byAddress && argument instanceof Address && !Array.isArray(value))
      return sharedItem(argument.target);
    if (isArray) return arrayOf(value);
    if (!byAddress || type.startsWith("~")) return arrayOf(value)[0] ?? MISMATCH;
  }
  return argument instanceof Address ? argument.target : { value };
}

/** A mismatch in the number or type of the arguments is an error, and the callee does not run. */
export function invoke(callee: unknown, ...args: unknown[]): unknown {
  return invokeOn(undefined, callee, args);
}

/** A null callback does nothing. */
export function invokeCallback(callback: unknown, ...args: unknown[]): unknown {
  return callback ? invokeOn(undefined, callback, args) : null;
}

export function invokeOn(receiver: unknown, callee: unknown, args: unknown[]): unknown {
  if (typeof callee !== "function") return failWith(null, "The procedure to call is not defined");
  checkRecursion();
  const parameters = signatures.get(callee as Procedure);
  if (!parameters) return callee.apply(receiver, adapters.has(callee) ? args : args.map(valueOf));
  if (parameters.length !== args.length) {
    return failWith(null, `The number of arguments is ${args.length}, where ${parameters.length} are needed`);
  }
  const values = args.map((argument, index) => passed(argument, parameters[index]));
  const wrong = values.indexOf(MISMATCH);
  if (wrong < 0) return callee.apply(receiver, values);
  return failWith(
    null,
    `Argument ${wrong + 1} is a ${typeOf(valueOf(args[wrong]))}, not a ${parameters[wrong].replace("&", "")}`,
  );
}

/** A function that takes addresses, or gives something other than a number, made fit to be a callback. */
export function asCallback(procedure: unknown): Callback | null {
  if (typeof procedure !== "function")
    return procedure ? failWith(null, `A ${typeOf(procedure)} is no procedure`) : null;
  const parameters = signatures.get(procedure as Procedure);
  if (!parameters) return procedure as Callback;
  const adapter: Callback = (...args) =>
    invoke(procedure, ...parameters.map((_type, index) => args[index])) as ReturnType<Callback>;
  adapters.add(adapter);
  return adapter;
}
