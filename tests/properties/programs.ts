// Random well-typed programs of loops, arrays and calls, each with the lines that it must print.
import fc from "fast-check";
import { combine, withSomeOf } from "./control.js";
import { COUNTERS, PARAMETERS } from "./expressions.js";
import { box, cell, Frame, List, Machine, printed, Unspecified } from "./model.js";
import { blocks } from "./statements.js";

const FEATURES = ["inert", "items", "records", "counters", "fractions", "throws"];

const OPENING = `atable t
structure ~t.box { numeric n, list[] }
numeric ~t.n = 1, ~t.list[] = <2>
string ~t.nothing
~t.box ~t.boxes[]
~t.boxes.alength = 3
numeric x = 1, y = 2, a[] = <1,2,3>, b[] = <3,1>
~t.box o`;
const SHARED = "numeric gx = 3, k = 2, ga[] = <2,0>\n~t.box go";
const CLOSING = `tell <x, y, gx, k, ~t.n, o.n, go.n>, <a>, <b>, <ga>, <~t.list>, <o.list>, <go.list>
for last=1,~t.boxes.alength { tell ~t.boxes[last].n }`;

const lines = (...texts) => texts.join("\n");
const inTable = (table, text) => text.replace(/\b(?:gx|k|ga|go|f\d)\b/g, `~${table}.$&`);
const definedIn = (table, text) => text.replace(/^function /gm, `$&~${table}.`);

/** Where the functions live, with the variables that they share. What the program prints is the same. */
const LAYOUTS = [
  (opening, functions, body) => ({ "main.cmd": lines(opening, SHARED, functions, body) }),
  (opening, functions, body) => ({ "main.cmd": lines(opening, "scope = t", SHARED, functions, body) }),
  ...["t", "global"].map((table) => (opening, functions, body) => ({
    "main.cmd": lines(opening, "exec library", inTable(table, body)),
    "library.cmd": lines(inTable(table, SHARED), definedIn(table, functions)),
  })),
  (opening, functions, body) => ({
    "main.cmd": lines(opening, "exec state", "exec library", inTable("t", body)),
    "state.cmd": lines("scope = t", SHARED),
    "library.cmd": definedIn("t", functions),
  }),
];

function linesPrintedBy(functions, body) {
  const machine = new Machine();
  const macro = new Frame(machine);
  const scalars = Object.entries({ x: 1, y: 2, gx: 3, k: 2, "~t.n": 1 }).map(([name, value]) => [name, cell(value)]);
  const lists = Object.entries({ a: [1, 2, 3], b: [3, 1], ga: [2, 0], "~t.list": [2] }).map(([name, items]) => [
    name,
    new List(machine, items),
  ]);
  const boxes = [box(machine), box(machine)];
  const records = new List(machine, [], () => box(machine));
  records.resize(3);
  macro.names = new Map([...scalars, ...lists, ["o", boxes[0]], ["go", boxes[1]], ["~t.boxes", records]]);
  for (const name of COUNTERS) macro.names.set(name, cell(0));
  Object.assign(machine, { functions, macro });
  try {
    body.run(macro);
  } catch (thrown) {
    if (thrown instanceof Unspecified) return undefined;
    throw thrown;
  }
  return [
    ...machine.log,
    printed([...scalars.map(([, each]) => each), ...boxes.map(({ n }) => n)].map((each) => each.get())),
    ...[...lists.map(([, each]) => each), ...boxes.map(({ list }) => list)].map(({ items }) => printed(items)),
    ...records.items.map(({ n }) => printed([n.get()])),
  ];
}

export const programs = withSomeOf(FEATURES, (features) => {
  const bodyOf = (functions, hasResult) => blocks({ ...features, functions, hasResult, counters: [] }, 2);
  const counters = features.uses("counters", `numeric ${COUNTERS.join(", ")}`);
  const definitionOf = ({ text }, index) => lines(`function f${index} {`, PARAMETERS, ...counters, text, "}");
  // A function calls only those before it, so every program ends.
  const definitions = fc.tuple(bodyOf(0, "scalar"), bodyOf(1, "array"), bodyOf(2, "scalar"));
  return combine([fc.constantFrom(...LAYOUTS), definitions, bodyOf(3)], (layOut, functions, body) => ({
    files: layOut(lines(OPENING, ...counters), lines(...functions.map(definitionOf)), lines(body.text, CLOSING)),
    printed: linesPrintedBy(functions, body),
  })).filter((program) => program.printed);
});
