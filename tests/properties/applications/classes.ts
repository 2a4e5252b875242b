// The class ~t.item, ~t.part that derives from it, and what a program does with their objects.
import fc from "fast-check";
import { braced, combine, sequence, statement, weighted } from "../control.js";
import { exact, List, Unspecified } from "../model.js";
import { nameOf, numeric } from "./names.js";
import { argumentValues, membersOfT, names, numbers, oneOf } from "./values.js";

const [ITEM, PART, ITEMS, KEPT, ME] = ["~t.item", "~t.part", "~t.items", "~t.kept", "me"].map(nameOf);

class Definition {
  constructor(type, parent, own) {
    Object.assign(this, { type, parent, own });
  }

  /** What becomes of the objects of a class that has been deleted or defined again is left open. */
  retire() {
    this.isRetired = true;
  }

  holderOf(member) {
    if (this.isRetired) throw new Unspecified();
    const inherited = this.parent?.holderOf(member);
    return member in this.own ? this.own : inherited;
  }

  instance() {
    return { definition: this, id: this.holderOf("id").id, marks: [] };
  }
}

const entryFor = (object) => ({ type: object.definition.type, value: object });
const hookOf = (object, name) => object.definition.holderOf(name)?.[name];
const copyInto = (object, { id, marks }) => Object.assign(object, { id, marks: [...marks] });

/** A class can be used before its definition has run, to an effect that is left open. */
function classIn(frame, name) {
  if (!frame.holderOf(name)) throw new Unspecified();
  return frame.need(name);
}

function objectIn(frame, name) {
  const object = frame.need(name);
  object.definition.holderOf("id");
  return object;
}

function itemsIn(frame) {
  const items = frame.need(ITEMS);
  items.makeNull();
  return items;
}

const show = (title, name) =>
  statement(`tell <'${title}', ${name.text}.id, ${name.text}.made, ${name.text}.marks>`, (frame) => {
    const object = objectIn(frame, name);
    frame.machine.log.push([title, object.id, hookOf(object, "made"), ...object.marks].join(" "));
  });

const takeNumber = statement("me.made += 1\nme.id = me.made + x", (frame) => {
  const me = objectIn(frame, ME);
  me.id = exact(++me.definition.holderOf("made").made + frame.need(nameOf("x")));
});

const giveId = statement("funcval = me.id + x", (f) => (f.result = exact(objectIn(f, ME).id + f.need(nameOf("x")))));

export const deletion = (name) =>
  statement(`delid ${name.text}`, (frame) => {
    const entry = frame.find(name);
    if (!entry) return frame.machine.fail();
    const [holder, { value }] = [frame.holderOf(name), entry];
    const destructor = value.definition && hookOf(value, "delete");
    const forget = () => holder.entries.get(name.name) === entry && holder.remove(name.name);
    if (destructor) destructor({ me: entryFor(Object.assign(value, { forget })) });
    else forget();
  });

/** Its constructor, its method and its destructor, each of which may be left out. */
function routines(where, bodies, owner) {
  const routine = (name, parameters, ...steps) => {
    const body = sequence(steps);
    return { name, body, text: `${name} = ${braced({ text: `args me=${owner.text}${parameters}\n${body.text}` })}` };
  };
  const more = fc.oneof(fc.constant(sequence([])), bodies);
  const finish = oneOf(
    statement("delid me", (frame) => frame.need(ME).forget()),
    sequence([]),
  );
  return fc.record({
    create: fc.option(more.map((body) => routine("create", ", x=numeric", takeNumber, show("create", ME), body))),
    worth: more.map((body) => routine("worth", ", x=numeric", giveId, body)),
    destroy: where.has("destructors")
      ? fc.option(finish.map((last) => routine("delete", "", show("delete", ME), last)))
      : fc.constant(null),
  });
}

function hookAssignment(owner, { name, text, body }) {
  return statement(`${owner.text}.${text}`, (frame) => (classIn(frame, owner).own[name] = frame.closure(body)));
}

function classDefinition(owner, parent, fields, own, inside) {
  const lines = [fields, ...inside.map(({ name, text }) => (name === "worth" ? `function ${text}` : text))];
  const head = `class ${[owner, parent ?? []].flat().map(({ text }) => text)}`;
  return statement(`${head} ${braced({ text: lines.join("\n") })}`, (frame) => {
    const closures = inside.map(({ name, body }) => [
      name,
      frame.closure(body, name === "worth" ? frame.machine.tables.t : undefined),
    ]);
    const members = { ...own, ...Object.fromEntries(closures) };
    if (!frame.machine.tables.t.exists) frame.machine.failAndStop();
    frame.declare(owner, "structure", new Definition(owner.text, parent && classIn(frame, parent), members));
  });
}

function construction(type, name, argument) {
  return {
    text: `${type.text} ${name.text}${argument ? `(${argument.text})` : ""}`,
    run(frame) {
      const object = classIn(frame, type).instance();
      const create = hookOf(object, "create");
      if ((argument && !create) || !frame.tableFor(name).exists) throw new Unspecified();
      const x = argument?.run(frame) ?? 0;
      frame.declare(name, object.definition.type, object);
      if (frame.need(name) !== object) throw new Unspecified();
      create?.({ me: entryFor(object), x: numeric(x) });
    },
  };
}

/** Gives the definitions in order, and whether a declaration can pass an argument. `bodies` are of rank 1. */
export function classDefinitions(where, bodies) {
  const parts = [routines(where, bodies, ITEM), routines(where, bodies, PART), fc.boolean(), fc.boolean()];
  return combine(parts, (item, part, setsHooksLater, overrides) => {
    const hooksOf = ({ create, destroy }) => [create ?? [], destroy ?? []].flat();
    const [itemHooks, partHooks] = [hooksOf(item), overrides ? hooksOf(part) : []];
    const inside = (hooks) => (setsHooksLater ? [] : hooks);
    const later = (owner, hooks) => (setsHooksLater ? hooks.map((hook) => hookAssignment(owner, hook)) : []);
    const fields = "static numeric made = 10\nnumeric id = 5, marks[]";
    const definitions = [
      classDefinition(ITEM, undefined, fields, { made: 10, id: 5 }, [item.worth, ...inside(itemHooks)]),
      classDefinition(PART, ITEM, "numeric size = 2", {}, [...(overrides ? [part.worth] : []), ...inside(partHooks)]),
      statement("~t.item ~t.items[]", (frame) => {
        const definition = classIn(frame, ITEM);
        frame.declare(ITEMS, "~t.item", new List(frame.machine, [], () => definition.instance()));
      }),
      construction(ITEM, KEPT),
      ...later(ITEM, itemHooks),
      ...later(PART, partHooks),
    ];
    return { definitions, hasConstructor: Boolean(item.create) };
  });
}

function usesOf(where, objects) {
  const [positions, number] = [oneOf(1, 2, 3), numbers({ ...where, rank: 0 }, 0)];
  return fc.oneof(
    objects.map((name) => show("object", name)),
    combine([objects, argumentValues], (name, x) =>
      statement(`tell ${name.text}.worth(${x.text})`, (frame) => {
        const object = objectIn(frame, name);
        frame.machine.log.push(String(hookOf(object, "worth")({ me: entryFor(object), x: numeric(x.run(frame)) })));
      }),
    ),
    combine([objects, number], (name, value) =>
      statement(`${name.text}.id = ${value.text} + 1`, (frame) => (objectIn(frame, name).id = value.run(frame) + 1)),
    ),
    objects.map((name) => statement(`${name.text}.marks := 7`, (frame) => objectIn(frame, name).marks.push(7))),
    oneOf(ITEM, PART).map((type) =>
      statement(`${type.text}.made += 100`, (f) => (classIn(f, type).holderOf("made").made += 100)),
    ),
    objects.map((from) => statement(`~t.kept = ${from.text}`, (f) => copyInto(objectIn(f, KEPT), objectIn(f, from)))),
    objects.map((from) =>
      statement(`~t.items[~t.items.alength + 1] = ${from.text}`, (frame) => {
        const [items, object] = [itemsIn(frame), objectIn(frame, from)];
        items.write(items.items.length + 1, copyInto(items.makeNull(), object));
      }),
    ),
    positions.map((length) => statement(`~t.items.alength = ${length}`, (frame) => itemsIn(frame).resize(length))),
    positions.map((index) =>
      statement(`~t.items[${index}].id += 1`, (frame) => {
        const items = itemsIn(frame);
        if (!items.has(index)) items.resize(index);
        items.read(index).id += 1;
      }),
    ),
    positions.map((index) =>
      statement(`tell ~t.items[${index}].id`, (frame) => {
        const items = itemsIn(frame);
        frame.machine.log.push(String((items.read(index) || items.makeNull()).id));
      }),
    ),
  );
}

export function objectStatements(where) {
  const [local, twin] = ["o", "twin"].map(nameOf);
  const argument = where.hasConstructor ? fc.option(argumentValues) : fc.constant(null);
  const copy = statement("~t.item twin = o", (frame) => {
    construction(ITEM, twin).run(frame);
    copyInto(frame.tableFor(twin).entries.get("twin").value, objectIn(frame, local));
  });
  const lifetime = [
    combine([membersOfT(where, "item", "part"), fc.constant(local), argument], construction),
    fc.array(usesOf(where, names("o", "o", "~t.kept")), { maxLength: 3 }).map(sequence),
    fc.subarray([sequence([copy, show("twin", twin)]), ...where.uses("destructors", deletion(local))]).map(sequence),
  ];
  return [
    weighted(3, fc.tuple(...lifetime).map(sequence)),
    weighted(3, usesOf(where, fc.constant(KEPT))),
    combine([fc.constant(ITEM), fc.constant(KEPT), argument], construction),
  ];
}
