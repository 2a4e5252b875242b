/** Members that are looked up by name when the macro runs. */
import { invokeCallback, invokeOn, parameterCount, valueOf } from "./calls.js";
import { fail, failWith } from "./errors.js";
import { assignable } from "./generic.js";
import { isFireObject, type FireObject } from "./objects.js";
import { isPoint } from "./point.js";
import { arrayOf, typeOf } from "./values.js";

type Members = Record<string, unknown>;

/** What the runtime itself keeps on objects. A macro's member of such a name is stored with a `_` after it. */
const PLUMBING =
  /^(?:assign|attach|constructor|copy|entity|equals|failed|fireClasses|fireType|findMember|fromText|isNull|length|name|nullValue|order|prototype|redefine|release|then|toString|valueOf|create|delete|members|fireName|__proto__)_*$/;
const USABLE_ON_AN_INSTANCE = /^(?:name|length|prototype|create|delete|members|fireName)$/;

/** The property that holds a member of a structure. */
export function propertyFor(member: string, isStatic = false): string {
  return PLUMBING.test(member) && (isStatic || !USABLE_ON_AN_INSTANCE.test(member)) ? `${member}_` : member;
}

function keyOf(object: object, name: string): string | undefined {
  const lowered = name.toLowerCase();
  const isMember = (key: string): boolean => key in object && !(key in Object.prototype && !Object.hasOwn(object, key));
  return (
    [propertyFor(name), lowered].find(isMember) ?? Object.keys(object).find((key) => key.toLowerCase() === lowered)
  );
}

/** The object that has the member: the value itself, the window or entity that it also is, or what it points at. */
function findOwner(value: unknown, name: string): [Members, string] | undefined {
  const [object] = arrayOf(value);
  if (typeof object !== "object" || object === null) return undefined;
  const { entity, pointedAt } = object as Members;
  for (const owner of [object, entity, typeOf(object) === "panel" && (object as Members).window, pointedAt]) {
    const key = typeof owner === "object" && owner !== null ? keyOf(owner, name) : undefined;
    if (key) return [owner as Members, key];
  }
  return undefined;
}

/** A procedure that was assigned to a class, and so is enumerable, is a callback instead. */
function isMethod(owner: Members, key: string): boolean {
  const prototype = Object.getPrototypeOf(owner) as object | null;
  if (Object.hasOwn(owner, key) || !prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  return descriptor
    ? typeof descriptor.value === "function" && !descriptor.enumerable
    : isMethod(prototype as Members, key);
}

function noSuchMember(value: unknown, name: string): null {
  return failWith(null, `A ${typeOf(value)} has no member named ${name}`);
}

export function hasMember(value: unknown, name: string): boolean {
  return findOwner(value, name) !== undefined;
}

export function member(value: unknown, name: string): unknown {
  const found = findOwner(value, name);
  if (found) return isMethod(...found) ? callMember(value, name) : found[0][found[1]];
  const [object] = arrayOf(value);
  return (isFireObject(object) ? object.findMember?.(name) : undefined) ?? noSuchMember(value, name);
}

/** For a built-in owner, a call that starts with an object of its type has passed every argument itself. */
function argumentsOfCallback(owner: FireObject, name: string, callback: unknown, given: unknown[]): unknown[] {
  if (owner.fireType.startsWith("~")) return [owner, ...given];
  const first = valueOf(given[0]);
  const own = isFireObject(first) ? [first, ...given.slice(1)] : given;
  const all = owner.callbackArguments?.(name, own) ?? (typeOf(first) === owner.fireType ? given : [owner, ...given]);
  // As for an event, the callback declares only those that it uses.
  return all.slice(0, parameterCount(callback));
}

/** Calls a method, or a callback, which gets its object first. */
export function callMember(value: unknown, name: string, ...args: unknown[]): unknown {
  const [owner, key] = findOwner(value, name) ?? [];
  if (!owner || !key) return noSuchMember(value, name);
  const method = owner[key];
  if (isFireObject(owner) && (method === null || (typeof method === "function" && !isMethod(owner, key))))
    return invokeCallback(method, ...argumentsOfCallback(owner, key, method, args));
  return typeof method === "function" ? invokeOn(owner, method, args) : failWith(null, `${name} is not a procedure`);
}

/** Assigns a member, and gives the object: a new one for a point or a time, which never change. */
export function withMember(object: unknown, name: string, value: unknown): unknown {
  const [owner, key] = findOwner(object, name) ?? [];
  if (!owner || !key) return noSuchMember(object, name) ?? object;
  const present = owner[key];
  const takesAnything = isFireObject(present) && typeof value === "string" && !present.fromText;
  const next = takesAnything || typeof present === "function" ? value : assignable(present, value);
  if (isPoint(owner)) return { ...owner, [key]: next };
  if (typeOf(owner) === "time") return callMember(owner, "with", { [key]: next });
  if (!Reflect.set(owner, key, next)) fail(`The member ${name} cannot be assigned`);
  return object;
}

/** `.customize { ... }`: adds members to one built-in object. */
export function customize(subject: unknown, members: Members): void {
  const [object] = arrayOf(subject);
  if (!isFireObject(object)) return fail(`A ${typeOf(object)} cannot be customized`);
  if (object.isNull && object.fireType !== "blob")
    return fail(`This ${object.fireType} is undefined, so it cannot be customized`);
  for (const [name, value] of Object.entries(members)) {
    const key = propertyFor(name);
    if (key in object && !Object.hasOwn(object, key)) fail(`A ${object.fireType} already has a member named ${name}`);
    else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  }
}
