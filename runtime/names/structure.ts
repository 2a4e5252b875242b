import { put, reaching, replaceItems } from "../core/arrays.js";
import { invokeCallback, parameterCount } from "../core/calls.js";
import { fail, INVALID_COMMAND } from "../core/errors.js";
import { propertyFor } from "../core/members.js";
import type { Callback, FireObject } from "../core/objects.js";
import { andThen } from "../core/task.js";
import { line } from "../core/text.js";
import { copyOf, nullOf, typeOf } from "../core/values.js";
import { ATABLE, type Table } from "./atable.js";
import { findInFrame } from "./tables.js";

/** The members that a derived class adds, which this file can reach only by name. */
function fieldsOf(object: object): Record<string, unknown> {
  return object as Record<string, unknown>;
}

/** The class that a `structure` or `class` becomes. */
export interface StructureClass<Instance> {
  new (): Instance;
  readonly prototype: Instance;
  fireName: string;
  members: Record<string, string>;
  create: Callback | null;
  delete: Callback | null;
}

function lineage(definition: { members: Record<string, string> }): (typeof Structure)[] {
  const classes = [];
  for (let each = definition; each !== Structure; each = Object.getPrototypeOf(each)) classes.push(each);
  return classes as (typeof Structure)[];
}

/** The base of every class that a `structure` or `class` becomes. */
export abstract class Structure implements FireObject {
  /**
   * The definition's full name: `~shop.item`.
   * @lasting `defineStructure` sets it.
   */
  static fireName = "";
  /**
   * The members that this class adds, with their Fire types, in order. Methods and statics are marked as such.
   * @lasting It never changes.
   */
  static members: Record<string, string> = {};
  /**
   * The constructor and destructor that a macro has set.
   * @lasting `defineStructure` clears it.
   */
  static create: Callback | null = null;
  /** @lasting `defineStructure` clears it. */
  static delete: Callback | null = null;

  get fireType(): string {
    return (this.constructor as typeof Structure).fireName;
  }

  /** Its class and all that it derives from. */
  get fireClasses(): string[] {
    const named = lineage(this.constructor as typeof Structure).filter((each) => Object.hasOwn(each, "fireName"));
    return named.map(({ fireName }) => fireName);
  }

  /** Copies the other's members into this object, so that whoever has its address sees them. */
  assign(other: Structure): void {
    // A procedure that was assigned to the other object alone comes along too.
    for (const [key, value] of Object.entries(other)) if (typeof value === "function") fieldsOf(this)[key] = value;
    for (const key of storedKeys(this)) {
      const [present, value] = [fieldsOf(this)[key], copyOf(fieldsOf(other)[key])];
      if (value === undefined) continue;
      if (present instanceof Structure || typeOf(present) === "group")
        (present as Structure).assign(value as Structure);
      else if (Array.isArray(present)) replaceItems(present, value as unknown[]);
      else fieldsOf(this)[key] = value;
    }
  }

  copy(): this {
    const copy = new (this.constructor as new () => this)();
    copy.assign(this);
    return copy;
  }

  /** An object of the same class with every member null. */
  nullValue(): this {
    const blank = new (this.constructor as new () => this)();
    const types = membersOf(this);
    for (const name of Object.keys(types).filter((each) => isStored(types[each]))) {
      const value = fieldsOf(blank)[propertyFor(name)];
      const isFixedArray = Array.isArray(value) && !types[name].endsWith("[]");
      fieldsOf(blank)[propertyFor(name)] = isFixedArray ? value.map(nullOf) : nullOf(value);
    }
    return blank;
  }

  toString(): string {
    return line(...storedKeys(this).map((key) => fieldsOf(this)[key]));
  }
}

function isStored(type: string): boolean {
  return !type.startsWith("static ") && !type.endsWith("_function");
}

/** @lasting An entry goes with its class. */
const keysByClass = /* @__PURE__ */ new WeakMap<object, string[]>();

function storedKeys(object: Structure): string[] {
  let keys = keysByClass.get(object.constructor);
  if (!keys) {
    const types = membersOf(object);
    keys = Object.keys(types).flatMap((name) => (isStored(types[name]) ? [propertyFor(name)] : []));
    keysByClass.set(object.constructor, keys);
  }
  return keys;
}

/** The members of an object or a class, inherited ones first, with their types. */
export function membersOf(subject: unknown): Record<string, string> {
  const definition = subject instanceof Structure ? subject.constructor : subject;
  if (typeof definition !== "function" || !(definition.prototype instanceof Structure)) return {};
  const classes = lineage(definition as typeof Structure).reverse();
  return Object.fromEntries(classes.flatMap((each) => Object.entries(each.members)));
}

/** Puts a class in its table. `kind` is the command that defined it. */
export function defineStructure(
  names: Table,
  name: string,
  definition: StructureClass<Structure>,
  kind = "structure",
): void {
  const { name: tableName } = names[ATABLE];
  definition.fireName = `~${tableName}.${name}`;
  // A class outlives a run of its macro; the hooks and procedures that an earlier run gave it must not.
  for (const hook of ["create", "delete"]) Reflect.deleteProperty(definition, hook);
  for (const assigned of Object.keys(definition.prototype)) Reflect.deleteProperty(definition.prototype, assigned);
  // A procedure with no body has no field, so this is what makes it a member that can be found by name.
  for (const [member, type] of Object.entries(definition.members)) {
    const key = propertyFor(member);
    if (type.endsWith("_function") && !(key in definition.prototype)) fieldsOf(definition.prototype)[key] = null;
  }
  names[ATABLE].declare(name, kind, definition);
}

/** Assigns an item of an array of structures. The value is copied first, since it may contain that very array. */
export function putObject<T extends Structure>(
  array: T[],
  index: number,
  value: Structure,
  definition: new () => T,
): void {
  const copy = filledFrom(new definition(), value);
  if (array[index - 1]) array[index - 1].assign(copy);
  else put(reaching(array, index - 1, new definition()), index, copy);
}

/** A new object with the members that it shares with another, which may be of a derived class. */
export function filledFrom<T extends Structure>(object: T, other: Structure): T {
  object.assign(other);
  return object;
}

/** Runs the class's constructor on a newly declared object. Arguments that are left out are null. */
export function construct(object: Structure, ...args: unknown[]): void | Promise<void> {
  const { create } = object.constructor as typeof Structure;
  const all = [object, ...args];
  while (all.length < (parameterCount(create) ?? 0)) all.push(null);
  return andThen(invokeCallback(create, ...all), () => undefined);
}

/** Stands in for a class that no macro has defined. */
class UndefinedClass extends Structure {
  static override readonly fireName = "missing class";
}

/** A class that was not in sight when compiling. */
export function classNamed(name: string): StructureClass<Structure> {
  const definition = findInFrame(name)?.value;
  if (typeof definition === "function" && definition.prototype instanceof Structure)
    return definition as typeof UndefinedClass;
  fail(`Invalid command: ${name}`, INVALID_COMMAND);
  return UndefinedClass;
}
