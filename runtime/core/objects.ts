/** What a macro can attach to an event or a hook. All are numeric functions; most give no result. */
// The arguments differ from one event to the next, and a block declares only those that it uses.
// oxlint-disable-next-line typescript/no-explicit-any
export type Callback = (...args: any[]) => number | void | Promise<number | void>;

/** A variable passed by address. */
export interface Ref<T> {
  value: T;
}

/** A name in a table, as objects that are tied to their name see it. */
export interface Named extends Ref<unknown> {
  readonly name: string;
  /** With its table: `~shop.total`. */
  readonly ident_name: string;
  /** As declared: `entity`, `numeric[]`. */
  readonly declaredType: string;
  rename(name: string): void;
  /** Takes the name out of its table, without releasing the value. */
  forget(): void;
}

/** Every value that is not a number, string, point, array or callback. Members keep Fire's spelling. */
export interface FireObject {
  /** Its Fire type: `window`, `blob`, `~shop.item`. */
  readonly fireType: string;
  /** For an object of a macro's own class: that class and all that it derives from. */
  readonly fireClasses?: string[];
  /** A null handle is an object too, whose members report an error. It is false in a condition, and equals null. */
  readonly isNull?: boolean;
  /** How `tell` prints it. */
  toString(): string;
  /** What assigning `null` gives. */
  nullValue(): unknown;
  /** Only for types that assignment copies. */
  copy?(): unknown;
  /** Only for types that can be assigned a string. */
  fromText?(text: string): unknown;
  /** The null that a command gave on failing. Assigning it leaves an entity or style as it was. */
  readonly failed?: boolean;
  /** Only where two objects can be equal without being the same. */
  equals?(other: unknown): boolean;
  /** Only for a style that a macro can subscript. */
  allStrands?(): FireObject[];
  /** A member that is not a property: a named sub-panel, an ancestor's `node_name`. */
  findMember?(name: string): unknown;
  /** The object whose members it reaches besides its own. */
  readonly pointedAt?: FireObject;
  /** What a callback of its own gets when a macro calls it with these. By default the object is put first. */
  callbackArguments?(name: string, given: unknown[]): unknown[];
  /** It is now the value (or item `index`, from 1) of an identifier declared with its own type. */
  attach?(identifier: Named, index?: number): void;
  /** That identifier was deleted, declared again or given another value. */
  release?(): void;
  /** That identifier was declared again: take on the new definition, so that all its users see it. */
  redefine?(definition: never): void;
}

export function isFireObject(value: unknown): value is FireObject {
  return typeof value === "object" && value !== null && "fireType" in value;
}

/** Whether it is an object of a macro's class that derives from `entity`. */
export function hasGraphics(value: unknown): value is FireObject & { entity: FireObject } {
  return isFireObject(value) && value.fireType.startsWith("~") && "entity" in value;
}

/**
 * The tables fill this in when they are first used, so that a macro with none does not bundle them.
 * @lasting It holds code, and nothing of a program.
 */
export const nameLookup: {
  find?(name: string): Named | undefined;
  runStanza?(stanza: string, parameters: string): Promise<unknown>;
} = {};

/** Resolves a name held in a string (`b` of `'blob:b'`, a style, `~app.node_t`) as the running frame would. */
export function findNamed(name: string): Named | undefined {
  return nameLookup.find?.(name);
}
