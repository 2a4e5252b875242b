/** Externals whose types are known. Each is wrapped once, so that a call is plain and still follows Fire's rules. */
import { failWith } from "./errors.js";
import {
  asFireValue,
  callHandler,
  handlerFailed,
  notSupplied,
  ownArray,
  supplyOf,
  type CommandCall,
  type Supply,
} from "./externals.js";
import { itemsOfType, ofType, toNumber, toText } from "./generic.js";
import { p0 } from "./point.js";
import { truthy } from "./values.js";

/** By Fire's name for its type, what a macro gets from an external. */
interface Results {
  void: undefined;
  generic: unknown;
  boolean: boolean;
  numeric: number;
  string: string;
  point: typeof p0;
  "numeric[]": number[];
  "string[]": string[];
  "point[]": (typeof p0)[];
}

export type ResultType = keyof Results;

type Handler<This, Args extends unknown[], Result> = (this: This, ...args: Args) => Result;
type Given<Type extends ResultType> = Type extends "void" ? void : Results[Type];
type Declared<Type extends ResultType> = Type extends "void" | "generic" ? unknown : Readonly<Results[Type]>;

const NULLS: Record<string, unknown> = { numeric: 0, string: "", point: p0 };

/** Types can be wrong, as that of a missing item is, and a wrong value must not get into the macro's variables. */
function checkerOf(type: ResultType): (result: unknown) => unknown {
  if (type === "void") return () => undefined;
  if (type === "generic") return asFireValue;
  if (type === "boolean") return truthy;
  if (type === "numeric") return toNumber;
  if (type === "string") return toText;
  const item = type.replace("[]", "");
  if (item !== type) return (result) => itemsOfType(result, item, NULLS[item]);
  return (result) => ofType(result, item, NULLS[item]);
}

/** An app that defines the name again, as a test may, replaces the handler for every caller. */
function callLatest(name: string, supply: Supply, handler: unknown, call: unknown, args: unknown[]): unknown {
  const latest = supply.latest ?? handler;
  if (typeof latest !== "function") return notSupplied(name);
  return Reflect.apply(latest, call ?? ({ name, text: "", switches: {} } satisfies CommandCall), args.map(ownArray));
}

/**
 * The handler as macros call it: it gets copies of arrays, and what it throws is an error of the calling line, which
 * goes on with the null of `type`. `passing` tells code made at run time of its `Ref` and boolean parameters.
 */
export function external<Type extends ResultType, This, Args extends unknown[]>(
  name: string,
  type: Type,
  handler: Handler<This, Args, Declared<Type>> | undefined,
  passing?: Record<number, string>,
): Handler<This, Args, Given<Type>> {
  const [supply, checked] = [Object.assign(supplyOf(name), { passing }), checkerOf(type)];
  return function (...args) {
    let result: unknown;
    try {
      result = callLatest(name, supply, handler, this, args);
    } catch (thrown) {
      result = handlerFailed(name, thrown);
    }
    if (result instanceof Promise) result = failWith(null, `${name} gave a promise, which its type does not allow`);
    return checked(result) as Given<Type>;
  };
}

/** The same for a handler that gives a promise. */
export function waitingExternal<Type extends ResultType, This, Args extends unknown[]>(
  name: string,
  type: Type,
  handler: Handler<This, Args, Declared<Type> | Promise<Declared<Type>>> | undefined,
  passing?: Record<number, string>,
): Handler<This, Args, Promise<Given<Type>>> {
  const [supply, checked] = [Object.assign(supplyOf(name), { passing }), checkerOf(type)];
  return async function (...args) {
    return checked(await callHandler(name, () => callLatest(name, supply, handler, this, args))) as Given<Type>;
  };
}
