/**
 * Fire runs one constructor on an object, and none on a copy. JavaScript runs that of every class in the lineage, so a
 * generated constructor starts by asking whether it is the one.
 */
import { making, type ClassOf } from "../core/blank.js";
import { invokeCallback, parameterCount } from "../core/calls.js";
import type { Callback } from "../core/objects.js";
import { andThen } from "../core/task.js";
import { programState } from "../lifetime/state.js";
import { fieldsOf, Structure } from "./structure.js";

interface Rerun {
  object: Structure;
  definition: object;
  /** The members as they were, which the class's fields overwrite. */
  members: object;
}

const running = /* @__PURE__ */ programState(() => ({
  rerun: undefined as Rerun | undefined,
  /** The object of a rerun, until the base class has taken it up. */
  reused: undefined as Structure | undefined,
}));

/** The base of a class that has a constructor, or whose subclass has. Objects of the others are quicker to make. */
export abstract class Constructible extends Structure {
  constructor() {
    super();
    const { reused } = running;
    running.reused = undefined;
    if (reused) return reused;
  }
}

/** The same for a class whose parent is in another module, which may know nothing of it. `super()` takes no arguments. */
export function constructible<Parent extends ClassOf<Structure>>(
  parent: Parent,
): Omit<Parent, "prototype"> & (new () => InstanceType<Parent>) {
  const between = class extends (parent as unknown as typeof Constructible) {
    constructor() {
      const { reused } = running;
      // The parent's fields may be objects in turn, which must not be taken for this one.
      running.reused = undefined;
      super();
      if (reused) return reused;
    }
  };
  return between as never;
}

/** The constructor of a class as its `.create`, which is given the object. */
export function constructorOf(definition: ClassOf<Structure>): Callback {
  return (object: Structure, ...args: unknown[]) => {
    running.rerun = { object, definition, members: { ...object } };
    running.reused = object;
    try {
      Reflect.construct(
        definition,
        args.map((each) => each ?? undefined),
      );
    } finally {
      running.rerun = running.reused = undefined;
    }
  };
}

function isMadeWithNew(object: Structure, definition: object): boolean {
  return object.constructor === definition && making.blank !== definition;
}

/** Whether the constructor of this class has to leave the object alone: it is a copy, or of a derived class. */
export function isBlank(object: Structure, definition: ClassOf<Structure>): boolean {
  if (!Object.hasOwn(definition, "create")) fieldsOf(definition).create = constructorOf(definition);
  const { rerun } = running;
  if (rerun?.object !== object) return !isMadeWithNew(object, definition);
  if (rerun.definition !== definition) return true;
  running.rerun = undefined;
  Object.assign(object, rerun.members);
  return false;
}

/** The constructor of a class that has none of its own: it runs its parent's, once every member has its first value. */
export function constructAsParent(object: Structure, definition: ClassOf<Structure>, args: unknown[]): void {
  if (running.rerun?.object !== object && isMadeWithNew(object, definition)) void construct(object, ...args);
}

/** Runs the class's constructor on a newly declared object. Arguments that are left out are null. */
export function construct(object: Structure, ...args: unknown[]): void | Promise<void> {
  const { create } = object.constructor as typeof Structure;
  const all = [object, ...args];
  while (all.length < (parameterCount(create) ?? 0)) all.push(null);
  return andThen(invokeCallback(create, ...all), () => undefined);
}
