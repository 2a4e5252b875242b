// A model of Fire's tables and frames, in which every name is looked up each time that it is used.
import { Machine, Unspecified } from "../model.js";

/** A table, or the locals of a frame. An entry is `{ type, value }`; the value of an array is a `List`. */
export class Names {
  entries = new Map();
  searched = [];
  exists = true;

  constructor(name) {
    this.name = name;
  }

  clear() {
    for (const name of this.entries.keys()) this.remove(name);
    this.searched = [];
  }

  remove(name) {
    this.entries.get(name).value.retire?.();
    this.entries.delete(name);
  }

  /** A name that is declared again keeps its place in the order. */
  declare(name, type, value) {
    this.entries.get(name)?.value.retire?.();
    this.entries.set(name, { type, value });
  }
}

export class Application extends Machine {
  tables = { global: new Names("global"), t: new Names("t"), lib: new Names("lib") };

  constructor(macros) {
    super();
    this.macros = macros;
    this.tables.t.exists = this.tables.lib.exists = false;
  }

  /** An error after which it is left open how the macro goes on, as when a function, object or array is missing. */
  failAndStop() {
    this.fail();
    throw new Unspecified();
  }
}

/** `~t.n` is `{ table: "t", name: "n" }`. */
export function nameOf(text) {
  const [, table, name] = /^(?:~(\w+)\.)?(\w+)$/.exec(text);
  return { text, table, name };
}

export class Activation {
  locals = new Names("local");
  scope = undefined;
  result = 0;

  /** A function has the frame that defined it as its parent, and the table that holds it as its home. */
  constructor(machine, parent, home) {
    Object.assign(this, { machine, parent, home });
  }

  frames() {
    return [this, ...(this.parent?.frames() ?? [])];
  }

  searchOrder() {
    const frames = this.frames();
    const tables = frames.flatMap(({ scope, home }) => [scope ?? [], home ?? []].flat());
    const searched = tables.flatMap((table) => table.searched);
    return [...frames.map(({ locals }) => locals), ...tables, ...searched, this.machine.tables.global];
  }

  /** The table that has the name, if any does. */
  holderOf({ table, name }) {
    return (table ? [this.machine.tables[table]] : this.searchOrder()).find(({ entries }) => entries.has(name));
  }

  /** Gives undefined for a name that a table lacks. A plain name that nothing has is left open. */
  find(wanted) {
    const holder = this.holderOf(wanted);
    if (holder) return holder.entries.get(wanted.name);
    if (!wanted.table) throw new Unspecified();
    const { tables } = this.machine;
    if ([...tables[wanted.table].searched, tables.global].some(({ entries }) => entries.has(wanted.name)))
      throw new Unspecified();
    return undefined;
  }

  /** The value of a name that is no number. */
  need(wanted) {
    return (this.find(wanted) ?? this.machine.failAndStop()).value;
  }

  tableFor({ table }) {
    return table ? this.machine.tables[table] : (this.scope ?? this.locals);
  }

  declare(wanted, type, value) {
    const table = this.tableFor(wanted);
    if (table.exists) table.declare(wanted.name, type, value);
    else this.machine.fail();
  }

  /** Gives what runs the body in a new frame, with these locals, and gives its result. */
  closure(body, home) {
    return (locals) => {
      const frame = new Activation(this.machine, this, home === this.locals ? undefined : home);
      for (const [name, { type, value }] of Object.entries(locals)) frame.locals.declare(name, type, value);
      body.run(frame);
      return frame.result;
    };
  }

  noteCaught() {
    if (!this.holderOf({ name: "e" })) this.locals.declare("e", "exception", "");
  }
}

export const numeric = (value) => ({ type: "numeric", value });
