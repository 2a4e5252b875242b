/** Commands and functions that the app supplies, for names that fire2ts does not have. */
import { ProgramExit } from "../lifetime/exit.js";
import { invoke, valueOf, type Procedure } from "./calls.js";
import { fail, failBecause, INVALID_COMMAND } from "./errors.js";
import { FireException } from "./exception.js";
import { checkDepthNowAndThen } from "./limits.js";
import { findNamed, nameLookup } from "./objects.js";
import { wait } from "./task.js";
import { copyOf } from "./values.js";

/** What a command's handler has as `this`. */
export interface CommandCall {
  name: string;
  /** The parameters as written, with carets substituted. */
  text: string;
  /** By name, without the dash. A switch with no value is true, and `-no_name` makes `name` false. */
  switches: Record<string, unknown>;
}

export type CommandHandler = (this: CommandCall, ...parameters: never[]) => unknown;

/** @lasting They are the app's. */
const commands = /* @__PURE__ */ new Map<string, CommandHandler>();
/** @lasting They are the app's. */
const functions = /* @__PURE__ */ new Map<string, Procedure>();

/** Supplies a command. The handler gets the values of its parameters, with a bare word as a string, and may be async. */
export function defineCommand(name: string, handler: CommandHandler): void {
  commands.set(name.toLowerCase(), handler);
}

/** Supplies a function, which may be async. A macro can call it with no parentheses if it takes no arguments. */
export function defineFunction(name: string, handler: Procedure): void {
  functions.set(name.toLowerCase(), handler);
}

/** The name of something that Fire has and fire2ts does not. If nothing supplies it, the macro is not to blame. */
interface UnsupportedName {
  readonly name: string;
}

export function unsupported(name: string): UnsupportedName {
  return { name };
}

function nameOf(called: string | UnsupportedName): string {
  return typeof called === "string" ? called : called.name;
}

function notSupplied(called: string | UnsupportedName): null {
  const isUnknown = typeof called === "string";
  fail(isUnknown ? `Invalid command: ${called}` : `"${called.name}" is not supported`, INVALID_COMMAND);
  return null;
}

/** An array is passed by value, so a handler may do as it likes with it. */
function ownArray(value: unknown): unknown {
  return Array.isArray(value) ? copyOf(value) : value;
}

/** What a handler throws is an error of the Fire line that called it. */
async function callHandler(name: string, call: () => unknown): Promise<unknown> {
  checkDepthNowAndThen();
  try {
    const pending = call();
    const result = pending instanceof Promise ? await wait(pending) : pending;
    return typeof result === "boolean" ? Number(result) : result;
  } catch (thrown) {
    if (thrown instanceof FireException || thrown instanceof ProgramExit) throw thrown;
    failBecause(`${name} failed`, thrown);
    return null;
  }
}

export async function callCommand(
  called: string | UnsupportedName,
  text = "",
  parameters: unknown[] = [],
  switches: Record<string, unknown> = {},
): Promise<unknown> {
  const name = nameOf(called);
  const handler = commands.get(name.toLowerCase()) ?? functions.get(name.toLowerCase());
  if (handler)
    return await callHandler(name, () => Reflect.apply(handler, { name, text, switches }, parameters.map(ownArray)));
  const declared = findNamed(name);
  if (typeof declared?.value === "function") return await invoke(declared.value, ...parameters);
  if (declared?.declaredType === "stanza" && nameLookup.runStanza) {
    const jump = await nameLookup.runStanza(String(declared.value), text);
    if (jump)
      fail(
        `The stanza ${name} cannot break, continue or return here: it was not declared when this line was converted`,
      );
    return jump;
  }
  return notSupplied(called);
}

/** Calls, or reads, a name that was not known when compiling: a later declaration of it, else an external. */
export async function callFunction(called: string | UnsupportedName, ...args: unknown[]): Promise<unknown> {
  const name = nameOf(called);
  const declared = findNamed(name);
  if (typeof declared?.value === "function") return await invoke(declared.value, ...args);
  if (declared && args.length === 0) return declared.value;
  const handler = functions.get(name.toLowerCase()) ?? commands.get(name.toLowerCase());
  const call: CommandCall = { name, text: "", switches: {} };
  if (handler) return await callHandler(name, () => Reflect.apply(handler, call, args.map(valueOf).map(ownArray)));
  return notSupplied(called);
}
