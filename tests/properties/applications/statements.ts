// Random statements that declare, change, delete and look at the names of an application.
import fc from "fast-check";
import { attempt, braced, branch, combine, jump, lazily, repeat } from "../control.js";
import { sequence, statement, throwing, weighted } from "../control.js";
import { exact, List, Unspecified } from "../model.js";
import { deletion, objectStatements } from "./classes.js";
import { Activation, nameOf } from "./names.js";
import { caretStatements, stanzaStatements } from "./texts.js";
import { calls, conditions, digits, existence, functionsBelow, membersOfT, names } from "./values.js";
import { numbers, oneOf, read, scalars } from "./values.js";

class FixedList extends List {
  write(index, value) {
    if (this.has(index)) super.write(index, value);
    else this.machine.fail();
  }
}

export const tell = (value) => statement(`tell ${value.text}`, (f) => f.machine.log.push(String(value.run(f))));

export const numberDeclaration = (name, value) =>
  statement(`numeric ${name.text}${value ? ` = ${value.text}` : ""}`, (frame) =>
    frame.declare(name, "numeric", value?.run(frame) ?? 0),
  );

export const listDeclaration = (name) =>
  statement(`numeric ${name.text}[] = <4,5>`, (frame) =>
    frame.declare(name, "numeric", new List(frame.machine, [4, 5])),
  );

export const pairDeclaration = (name) =>
  statement(`numeric ${name.text}[2]`, (frame) => frame.declare(name, "numeric", new FixedList(frame.machine, [0, 0])));

export const setScope = (table) =>
  statement(`scope = ${table}`, (frame) => {
    frame.scope = frame.machine.tables[table];
    if (frame.scope?.exists === false) throw new Unspecified();
  });

export const setPath = statement("t.search_path = lib", ({ machine: { tables } }) => {
  if (!tables.t.exists || !tables.lib.exists) throw new Unspecified();
  tables.t.searched = [tables.lib];
});

export const createTable = (name, overwrites) =>
  statement(`atable ${name}${overwrites ? ", -ov" : ""}`, ({ machine }) => {
    const table = machine.tables[name];
    if (table.exists && !overwrites) return machine.fail();
    table.clear();
    table.exists = true;
  });

const deleteTable = statement("delid t", ({ machine }) => {
  if (!machine.tables.t.exists) return machine.fail();
  machine.tables.t.clear();
  machine.tables.t.exists = false;
});

export function exec(name, shares) {
  return statement(`exec ${name}${shares ? ", -sc" : ""}`, (caller) => {
    const { machine, scope } = caller;
    const frame = shares ? caller : new Activation(machine);
    frame.scope = undefined;
    try {
      machine.macros[name].run(frame);
    } finally {
      caller.scope = scope;
    }
  });
}

/** Each says who it is, so that a call of the wrong one shows. */
export function functionDefinitions(where, name) {
  const rank = Number(name.name[1]);
  const inside = { ...where, rank, isMain: false, inLoop: false, seesTable: name.table === "t" || where.seesTable };
  return combine([fc.nat(99), blocks(inside, 1), numbers(inside)], (mark, steps, value) => {
    const body = sequence([
      statement(`tell '${name.name} ${mark}'`, (frame) => frame.machine.log.push(`${name.name} ${mark}`)),
      steps,
      statement(`funcval = ${value.text}`, (frame) => (frame.result = value.run(frame))),
    ]);
    return statement(`function ${name.text} ${braced({ text: `args x=numeric\n${body.text}` })}`, (frame) => {
      // Direct calls of it work all the same, which is a known difference.
      if (!frame.tableFor(name).exists) throw new Unspecified();
      frame.declare(name, "numeric_function", frame.closure(body, frame.tableFor(name)));
    });
  });
}

function assign(frame, name, value) {
  const entry = frame.find(name);
  if (entry) entry.value = exact(value);
  else frame.declare(name, "numeric", value);
}

function assignments(where) {
  const [arrays, pure] = [membersOfT(where, "list", "pair"), numbers({ ...where, rank: 0 }, 0)];
  return [
    combine([scalars(where), numbers(where)], (name, value) =>
      statement(`${name.text} = ${value.text}`, (frame) => assign(frame, name, value.run(frame))),
    ),
    combine([scalars(where), numbers(where)], (name, value) =>
      statement(`${name.text} += ${value.text}`, (frame) => assign(frame, name, read(frame, name) + value.run(frame))),
    ),
    combine([arrays, oneOf(1, 2, 3), pure], (name, index, value) =>
      statement(`${name.text}[${index}] = ${value.text}`, (frame) => frame.need(name).write(index, value.run(frame))),
    ),
    combine([arrays, digits], (name, value) =>
      statement(`${name.text}[${name.text}.alength + 1] = ${value.text}`, (frame) =>
        frame.need(name).write(frame.need(name).items.length + 1, value.run(frame)),
      ),
    ),
  ];
}

function declarations(where) {
  const others = [...where.uses("globals", "~global.n", "n"), ...where.uses("paths", "~lib.m")];
  return [
    combine(
      [names("~t.n", "~t.m", "~t.late", ...others), fc.option(numbers({ ...where, rank: 0 }))],
      numberDeclaration,
    ),
    oneOf(listDeclaration(nameOf("~t.list")), pairDeclaration(nameOf("~t.pair"))),
  ];
}

function listing(table, format) {
  return (frame) => {
    const { name, exists, entries } = table ? frame.machine.tables[table] : frame.locals;
    if (!exists) frame.machine.fail();
    // An object goes by the name that its caller has for it, which the model does not follow.
    if (!table && entries.has("me")) throw new Unspecified();
    for (const [key, entry] of entries) frame.machine.log.push(...format(`~${name}.${key}`, entry));
  };
}

const isDefinition = ({ type }) => type === "structure" || type.endsWith("_function");
const nameLine = (name, entry) => (isDefinition(entry) ? [] : [name]);

function directoryLine(name, { type, value }) {
  if (!(value instanceof List)) return [`${name} ${type}`];
  // An empty array of objects does not know its class.
  return [`${name}[${value.items.length}] ${value.items.length === 0 ? "generic" : type}`];
}

export const LISTINGS = [
  statement("idir ~t.*", listing("t", directoryLine)),
  statement("identloop ~t.* { tell ident.ident_name }", listing("t", nameLine)),
  statement(
    "identloop ~global.*, -ty=numeric { tell ident.ident_name }",
    listing("global", (name, { type }) => (type === "numeric" ? [name] : [])),
  ),
];

function looks(where) {
  const looked = names(
    "n",
    "m",
    "f0",
    "o",
    "spare",
    "~t.n",
    "~t.late",
    "~t.list",
    "~t.f0",
    "~t.f2",
    "~t.item",
    "~t.kept",
  );
  const locals = statement("identloop { tell ident.ident_name }", listing(undefined, nameLine));
  return [
    ...where.uses("exist", weighted(2, looked.map(existence).map(tell))),
    ...where.uses("listings", oneOf(...LISTINGS, locals)),
  ];
}

function deletions(where) {
  const members = ["~t.n", "~t.m", "~t.list", "~t.f0", "~t.f1", ...where.uses("classes", "~t.kept", "~t.item")];
  return fc.oneof(weighted(3, names(...members).map(deletion)), ...where.uses("globals", names("n").map(deletion)));
}

/** Statements that undo or repeat what the application has set up. */
function upheavals(where) {
  const tables = [...where.uses("globals", "global"), ...where.uses("paths", "lib"), "t", "t"];
  const redefinition = combine([oneOf(...tables), oneOf(...functionsBelow(where.rank))], (table, name) =>
    nameOf(`~${table}.${name}`),
  ).chain((name) => functionDefinitions({ ...where, seesTable: false }, name));
  const setUpAgain = (first) => fc.subarray([exec("setup"), exec("library")]).map((rest) => sequence([first, ...rest]));
  return [
    ...where.uses("redefinitions", redefinition),
    ...where.uses("deletions", deletions(where)),
    ...(where.isMain
      ? [
          ...where.uses("reruns", oneOf(exec("setup"), exec("library"))),
          ...where.uses("newTables", oneOf(deleteTable, createTable("t", true)).chain(setUpAgain)),
        ]
      : []),
  ];
}

function simpleStatements(where) {
  const spare = nameOf("spare");
  const shortLived = digits.map((value) => sequence([numberDeclaration(spare, value), deletion(spare)]));
  const scopes = ["t", "local", ...where.uses("globals", "global")].map(setScope);
  return fc.oneof(
    weighted(4, numbers(where).map(tell)),
    ...assignments(where),
    ...looks(where),
    ...where.uses("declarations", ...declarations(where)),
    ...where.uses("locals", shortLived),
    ...where.uses("scopes", oneOf(...scopes)),
    ...where.uses("waits", oneOf(statement("ifyes 'Wait' { null }", () => 0))),
    ...where.uses("stanzas", ...stanzaStatements(where, assign)),
    ...where.uses("carets", ...caretStatements(where, assign)),
    ...(where.rank > 0 ? [calls(where).map(({ text, run }) => statement(text, run))] : []),
    ...(where.rank > 1 ? [...upheavals(where), ...where.uses("classes", ...objectStatements(where))] : []),
    ...(where.isMain ? [fc.boolean().map((shares) => exec("step", shares && where.has("sharing")))] : []),
  );
}

function countedLoop(counter, body) {
  return {
    text: `for ${counter}=1,2 ${braced(body)}`,
    run: (frame) => repeat(frame, body, 2, (turn) => frame.locals.declare(counter, "numeric", turn + 1)),
  };
}

function compoundStatements(where, depth) {
  const inner = blocks(where, depth - 1);
  const exits = oneOf(jump("return"), ...where.uses("tries", throwing));
  return fc.oneof(
    combine([conditions(where), inner], branch),
    combine([fc.constant(`i${depth}`), blocks({ ...where, inLoop: true }, depth - 1)], countedLoop),
    ...(where.isMain ? [] : [combine([conditions(where), exits], branch)]),
    ...where.uses(
      "tries",
      combine([inner, fc.boolean(), inner], (body, throws, handler) =>
        attempt(throws ? sequence([body, throwing]) : body, handler),
      ),
    ),
  );
}

export function blocks(where, depth, maxLength = depth + 1) {
  return lazily(() => {
    const simple = simpleStatements(where);
    const any = depth === 0 ? simple : fc.oneof(weighted(3, simple), compoundStatements(where, depth));
    return fc.array(any, { minLength: 1, maxLength, size: "max" }).map(sequence);
  });
}
