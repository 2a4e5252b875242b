/** Walking, listing, renaming and deleting identifiers. */
import { fail } from "../core/errors.js";
import { member } from "../core/members.js";
import { host } from "../core/settings.js";
import { ensuring } from "../core/task.js";
import { textOf } from "../core/text.js";
import { itemsOf } from "../core/values.js";
import { match } from "../data/wild.js";
import { ATABLE, type Table } from "./atable.js";
import type { Identifier } from "./identifier.js";
import { isClass } from "./reflection.js";
import { membersOf, Structure } from "./structure.js";
import { existingTables, findTable, identifierBehind } from "./tables.js";

export interface Selection {
  /** In Fire's spelling. */
  type?: string;
  /** Also objects of the classes derived from `type`. */
  subclasses?: boolean;
  /** Also functions and class definitions. */
  definitions?: boolean;
}

/** System identifiers that are kept among the locals. */
const OF_THE_FRAME = /^(?:funcval|ident|tracking|on_interrupt)$/;

function isSelected(identifier: Identifier, { type, subclasses, definitions }: Selection): boolean {
  if (identifier.table.name === "local" && OF_THE_FRAME.test(identifier.name)) return false;
  if (!definitions && typeof identifier.value === "function") return false;
  if (!type || identifier.type.toLowerCase() === type.toLowerCase()) return true;
  return Boolean(subclasses) && identifier.type.startsWith("~") && isClass(identifier.value, type);
}

/** The identifiers that fit a wild pattern, in declaration order. A string in place of the table is a pattern too. */
export function identifiersIn(names: Table | string, pattern = "*", selection: Selection = {}): Identifier[] {
  const fits = (name: string, wild: string): boolean => match(name.toLowerCase(), wild.toLowerCase());
  const tables = typeof names === "string" ? existingTables().filter(({ name }) => fits(name, names)) : [names[ATABLE]];
  if (tables[0]?.exists === false) fail(tables[0].absence);
  const all = tables.flatMap((each) => [...each.identifiers.values()]);
  return all.filter((each) => fits(each.name, pattern) && isSelected(each, selection));
}

/** The turns of an `identloop`: an identifier that an earlier turn has deleted is passed over. */
export function* stillDeclared<T = unknown>(identifiers: Identifier[]): Generator<Identifier<T>> {
  for (const each of new Set(identifiers)) if (each.table.own(each.name, true)) yield each as Identifier<T>;
}

/** @lasting An entry goes with its object. */
const beingDestroyed = /* @__PURE__ */ new WeakSet<Structure>();

/** `delid` on an identifier, or on the object that a parameter stands for. A destructor runs in place of the deletion. */
export function remove(subject: object): void | Promise<void> {
  const identifier = identifierBehind(subject);
  const value = identifier ? identifier.value : subject;
  if (identifier?.refuses()) return;
  const destructor = value instanceof Structure && (value.constructor as typeof Structure).delete;
  if (destructor && !beingDestroyed.has(value)) {
    beingDestroyed.add(value);
    return ensuring(
      () => destructor(value),
      () => beingDestroyed.delete(value),
    ) as void | Promise<void>;
  }
  if (identifier?.isCalledDirectly) identifier.warnOfDirectCalls();
  identifier?.release();
  identifier?.forget();
}

/** `delid name` */
export function delid(names: Table, name: string): void | Promise<void> {
  const within = names[ATABLE];
  const identifier = within.resolve(name);
  if (identifier) return remove(identifier);
  const named = findTable(name);
  if (named) return deleteTable(named.names);
  within.reportMissing(name);
}

export function deleteTable(names: Table): void {
  const table = names[ATABLE];
  if (!table.exists) return fail(table.absence);
  if (table.name === "global" || table.name === "local") return fail(`The ${table.name} table cannot be deleted`);
  table.clear(true);
  table.exists = false;
}

function heading(identifier: Identifier): string {
  const { ident_name, is_proc, declaredType, type, value } = identifier;
  const { length } = itemsOf(value);
  return `${ident_name}${Array.isArray(value) || length > 1 ? `[${length}]` : ""} ${is_proc ? declaredType : type}`;
}

/** `idir`: a line for each identifier, with its type. */
export function idir(identifiers: Identifier[]): void {
  for (const identifier of identifiers) host().print(heading(identifier));
}

const EXCEPTION_MEMBERS = ["code", "severity", "style", "text", "system", "trace"];

function listedMembers({ type, value }: Identifier): string[] {
  if (type === "exception") return EXCEPTION_MEMBERS;
  const types = value instanceof Structure ? membersOf(value) : {};
  return Object.keys(types).filter((name) => !types[name].endsWith("_function"));
}

/** `list`: each identifier with its value, and an object member by member. */
export function listValues(identifiers: Identifier[]): void {
  for (const identifier of identifiers) {
    const { value } = identifier;
    const names = listedMembers(identifier);
    const isShown = names.length === 0 && typeof value !== "function";
    host().print(isShown ? `${heading(identifier)} = ${textOf(value)}` : heading(identifier));
    for (const name of names) host().print(`    ${name} = ${textOf(member(value, name))}`);
  }
}
