// Random applications of four macros around one table, each with the lines that it must print.
import fc from "fast-check";
import { branch, combine, constant, jump, sequence, weighted, withSomeOf } from "../control.js";
import { Unspecified } from "../model.js";
import { classDefinitions } from "./classes.js";
import { Activation, Application, nameOf } from "./names.js";
import { blocks, createTable, exec, functionDefinitions, listDeclaration, LISTINGS } from "./statements.js";
import { numberDeclaration, pairDeclaration, setPath, setScope, tell } from "./statements.js";
import { textDeclarations } from "./texts.js";
import { callOf, conditions, functionsBelow, oneOf, valueOf } from "./values.js";

const FEATURES = [
  ["scopedSetup", "scopedLibrary", "scopes", "globals", "paths", "declarations", "locals", "sharing"],
  ["earlyUses", "branches", "redefinitions", "reruns", "deletions", "newTables"],
  ["classes", "destructors", "stanzas", "carets", "newTexts", "exist", "listings", "tries", "waits"],
].flat();

const number = (name, value) => numberDeclaration(nameOf(name), constant(value));
const OPENING = number("x", 1);

/** A definition as it is, or where it may not run, or after something that may use it. */
function unsettled(where, definition) {
  const test = fc.oneof(oneOf(constant(0), constant(1)), conditions({ ...where, rank: 0 }));
  return fc.oneof(
    weighted(12, fc.constant(definition)),
    ...where.uses(
      "branches",
      test.map((each) => branch(each, definition)),
      test.map((each) => sequence([branch(each, jump("return")), definition])),
    ),
    ...where.uses(
      "earlyUses",
      blocks(where, 0).map((use) => sequence([use, definition])),
    ),
  );
}

const allUnsettled = (where, definitions) => fc.tuple(...definitions.map((each) => unsettled(where, each)));

function setups(where) {
  const isScoped = where.has("scopedSetup");
  const place = (name) => nameOf(isScoped ? name : `~t.${name}`);
  const declarations = [
    ...Object.entries({ n: 1, m: 2, cost_a: 3 }).map(([name, value]) => number(place(name).text, value)),
    numberDeclaration(place("cost_b")),
    listDeclaration(place("list")),
    pairDeclaration(place("pair")),
    ...textDeclarations(where, place),
  ];
  const overwrites = where.has("reruns") || where.has("newTables") ? fc.boolean() : fc.constant(false);
  return combine([overwrites, allUnsettled({ ...where, seesTable: isScoped }, declarations)], (overwrite, rest) => [
    createTable("t", overwrite),
    ...where.uses("globals", number("~global.n", 50)),
    ...where.uses("paths", createTable("lib", true), number("~lib.m", 60), setPath),
    ...where.uses("scopedSetup", setScope("t")),
    ...rest,
    ...where.uses("scopedSetup", setScope("local")),
  ]);
}

function libraries(outside, classes) {
  const where = { ...outside, seesTable: outside.has("scopedLibrary") };
  const names = functionsBelow(3).map((name) => nameOf(where.seesTable ? name : `~t.${name}`));
  const functions = fc.tuple(...names.map((name) => functionDefinitions(where, name)));
  return functions
    .chain(([first, ...others]) => fc.constantFrom([first, ...classes, ...others], [...others, first, ...classes]))
    .chain((definitions) => allUnsettled(where, definitions))
    .map((definitions) => [...where.uses("scopedLibrary", setScope("t")), ...definitions]);
}

function mains(where) {
  const early = where.has("earlyUses") ? fc.option(blocks(where, 0), { freq: 2 }) : fc.constant(null);
  const closing = [
    tell(callOf(nameOf("~t.f2"), constant(1))),
    ...["~t.n", "~t.m", "~t.cost_a", "~t.cost_b", "x"].map(nameOf).map(valueOf).map(tell),
    ...where.uses("listings", ...LISTINGS),
  ];
  return combine([early, blocks({ ...where, isMain: true }, 2, 8)], (use, body) => [
    exec("setup"),
    ...(use ? [use] : []),
    exec("library"),
    body,
    ...closing,
  ]);
}

/** If the program comes to something that is left open, `printed` holds the lines up to there. */
function outcomeOf(macros) {
  const machine = new Application(macros);
  try {
    macros.main.run(new Activation(machine));
    return { printed: machine.log, isComplete: true };
  } catch (thrown) {
    if (thrown instanceof Unspecified) return { printed: machine.log, isComplete: false };
    throw thrown;
  }
}

function applicationOf(parts) {
  const macros = Object.entries(parts).map(([name, statements]) => [name, sequence([OPENING, statements].flat())]);
  const files = Object.fromEntries(macros.map(([name, { text }]) => [`${name}.cmd`, text]));
  return { files, ...outcomeOf(Object.fromEntries(macros)) };
}

export const applications = withSomeOf(FEATURES, (features) => {
  const classes = features.has("classes")
    ? classDefinitions(features, blocks({ ...features, rank: 1 }, 0))
    : fc.constant({ definitions: [] });
  return classes.chain(({ definitions, hasConstructor }) => {
    const where = { ...features, rank: 3, hasConstructor };
    const parts = { main: mains(where), setup: setups(where), library: libraries(where, definitions) };
    return fc.record({ ...parts, step: blocks(where, 1) }).map(applicationOf);
  });
});
