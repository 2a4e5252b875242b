import { grownTo, put, replaceItems } from "../core/arrays.js";
import { blank, type ClassOf } from "../core/blank.js";
import { propertyFor } from "../core/members.js";
import type { Callback, FireObject } from "../core/objects.js";
import { line } from "../core/text.js";
import { copyOf, nullOf, typeOf } from "../core/values.js";

/** The members that a derived class adds, which this file can reach only by name. */
export function fieldsOf(object: object): Record<string, unknown> {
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
   * The members that this class adds, with their Fire types, in order, if the program needs to be told them.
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
    for (const key of storedKeys(this.constructor)) {
      const [present, value] = [fieldsOf(this)[key], copyOf(fieldsOf(other)[key])];
      if (value === undefined) continue;
      if (present instanceof Structure || typeOf(present) === "group")
        (present as Structure).assign(value as Structure);
      else if (Array.isArray(present)) replaceItems(present, value as unknown[]);
      else fieldsOf(this)[key] = value;
    }
  }

  copy(): this {
    const copy = blank(this.constructor as ClassOf<this>);
    copy.assign(this);
    return copy;
  }

  /** An object of the same class with every member null. */
  nullValue(): this {
    const none = blank(this.constructor as ClassOf<this>);
    const listed = lineage(this.constructor as typeof Structure).flatMap(({ members }) => Object.entries(members));
    for (const [key, value] of Object.entries(none)) {
      const isFixedArray = /\[\w/.test(listed.find(([name]) => propertyFor(name) === key)?.[1] ?? "");
      fieldsOf(none)[key] = isFixedArray && Array.isArray(value) ? value.map(nullOf) : nullOf(value);
    }
    return none;
  }

  toString(): string {
    return line(...storedKeys(this.constructor).map((key) => fieldsOf(this)[key]));
  }
}

/** @lasting An entry goes with its class. */
const keysByClass = /* @__PURE__ */ new WeakMap<object, string[]>();

/** Every field, also one that has been added to the class by hand. */
function storedKeys(definition: object): string[] {
  let keys = keysByClass.get(definition);
  if (!keys) {
    keys = Object.keys(blank(definition as ClassOf<object>));
    keysByClass.set(definition, keys);
  }
  return keys;
}

/** A class lists its members only where its fields and methods would not tell all that the program asks. */
function ownMembersOf(definition: typeof Structure): Record<string, string> {
  if (Object.hasOwn(definition, "members")) return definition.members;
  const sample = fieldsOf(blank(definition as unknown as ClassOf<object>));
  const parent: unknown = Object.getPrototypeOf(definition);
  const inherited = parent === Structure ? [] : storedKeys(parent as object);
  const onPrototype = Object.entries(Object.getOwnPropertyDescriptors(definition.prototype));
  const spelt = (value: unknown): string => typeOf(value) + (Array.isArray(value) ? "[]" : "");
  return Object.fromEntries([
    ...onPrototype.flatMap(([key, { get }]) => (get ? [[key, `static ${spelt(sample[key])}`]] : [])),
    ...Object.entries(sample).flatMap(([key, value]) => (inherited.includes(key) ? [] : [[key, spelt(value)]])),
    ...onPrototype.flatMap(([key, { get }]) => (get || key === "constructor" ? [] : [[key, "numeric_function"]])),
  ]);
}

function isMacrosOwn(definition: typeof Structure): boolean {
  return Object.hasOwn(definition, "members") || Object.hasOwn(definition, "fireName");
}

/** The members of an object or a class, inherited ones first, with their types. */
export function membersOf(subject: unknown): Record<string, string> {
  const definition = subject instanceof Structure ? subject.constructor : subject;
  if (typeof definition !== "function" || !(definition.prototype instanceof Structure)) return {};
  const classes = lineage(definition as typeof Structure).filter(isMacrosOwn);
  return Object.fromEntries(classes.reverse().flatMap((each) => Object.entries(ownMembersOf(each))));
}

/** Assigns an item of an array of structures. The value is copied first, since it may contain that very array. */
export function putObject<T extends Structure>(
  array: T[],
  index: number,
  value: Structure,
  definition: ClassOf<T>,
): void {
  const copy = filledFrom(blank(definition), value);
  if (array[index - 1]) array[index - 1].assign(copy);
  else put(grownTo(array, index - 1, blank(definition)), index, copy);
}

/** Adds a copy of an object to an array of that class. */
export function pushObject<T extends Structure>(array: T[], value: Structure, definition: ClassOf<T>): void {
  putObject(array, array.length + 1, value, definition);
}

/** A new object with the members that it shares with another, which may be of a derived class. */
export function filledFrom<T extends Structure>(object: T, other: Structure): T {
  object.assign(other);
  return object;
}
