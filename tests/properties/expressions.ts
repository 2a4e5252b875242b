// Random expressions for the programs of programs.ts.
// `where` says what can be used: { functions: how many can be called, counters: their names, hasResult, has, uses }.
import fc from "fast-check";
import { combine, constant, lazily, weighted } from "./control.js";
import { cell, equal, exact, Frame, List, Unspecified } from "./model.js";

const named = (text) => ({ text, run: (frame) => frame.find(text) });
const valueIn = (place) => ({ text: place.text, run: (frame) => place.run(frame).get() });
const memberOf = (owner, name) => ({ text: `${owner.text}.${name}`, run: (frame) => owner.run(frame)[name] });

// Every frame has x, y, a, b and o; a function has them as parameters. Names that start with g are the macro's.
export const objects = fc.constantFrom(...["o", "go"].map(named));

export function variables() {
  return fc.oneof(
    weighted(4, fc.constantFrom(...["x", "y", "gx", "k", "~t.n"].map(named))),
    objects.map((owner) => memberOf(owner, "n")),
  );
}

export function arrayVariables({ hasResult }) {
  const names = ["a", "b", "ga", "~t.list", ...(hasResult === "array" ? ["funcval"] : [])];
  return fc.oneof(
    weighted(4, fc.constantFrom(...names.map(named))),
    objects.map((owner) => memberOf(owner, "list")),
  );
}

/** A program may declare these first, and then read them outside their loops. */
export const COUNTERS = ["i1", "i2"];

export const records = named("~t.boxes");

export const lengthOf = (array) => ({ text: `${array.text}.alength`, run: (frame) => array.run(frame).items.length });

/** The shapes of index and bound that a compiler is tempted to leave unchecked. */
export const indexes = (where) => lazily(() => anyIndex(where));

function anyIndex(where) {
  const counters = where.counters.map((name) => weighted(4, fc.constant(valueIn(named(name)))));
  const base = fc.oneof(
    weighted(2, fc.constantFrom(1, 2, 3).map(constant)),
    arrayVariables(where).map(lengthOf),
    variables().map(valueIn),
    ...where.uses("records", fc.constant(lengthOf(records))),
    ...counters,
    ...where.uses("counters", fc.constantFrom(...COUNTERS.map(named).map(valueIn))),
  );
  return combine([base, fc.constantFrom(0, 0, 0, 1, -1)], (from, shift) => ({
    text: shift ? `${from.text} ${shift > 0 ? "+" : "-"} 1` : from.text,
    run: (frame) => from.run(frame) + shift,
  }));
}

const OPERATORS = {
  "+": (left, right) => left + right(),
  "-": (left, right) => left - right(),
  "*": (left, right) => left * right(),
  "%": (left, right, machine) => ((divisor) => (divisor ? left % divisor : machine.fail()))(right()),
  "==": (left, right) => equal(left, right()),
  "!=": (left, right) => !equal(left, right()),
  "<": (left, right) => left < right(),
  ">=": (left, right) => ((other) => left > other || equal(left, other))(right()),
  "&&": (left, right) => Boolean(left && right()),
  "||": (left, right) => Boolean(left || right()),
};

function operation(left, operator, right) {
  return {
    text: `(${left.text} ${operator} ${right.text})`,
    run: (frame) => exact(Number(OPERATORS[operator](left.run(frame), () => right.run(frame), frame.machine))),
  };
}

function elementOf(array, index) {
  return { text: `${array.text}[${index.text}]`, run: (frame) => array.run(frame).read(index.run(frame)) };
}

function fieldOf(index) {
  return { text: `~t.boxes[${index.text}].n`, run: (f) => records.run(f).read(index.run(f))?.n?.get() ?? 0 };
}

function items(where) {
  const element = combine([arrayVariables(where), indexes(where)], elementOf);
  return fc.oneof(element, ...where.uses("records", indexes(where).map(fieldOf)));
}

function firstValue(values) {
  if (values.length === 0) throw new Unspecified();
  return values[0];
}

export const numbers = (where, depth = 2) => lazily(() => anyNumber(where, depth));

function anyNumber(where, depth) {
  const leaves = [
    fc.nat(4).map(constant),
    indexes(where),
    items(where),
    // These are equal to whole numbers for Fire, and not for JavaScript.
    ...where.uses("fractions", fc.constantFrom(1.00001, 1.99999).map(constant)),
    ...(where.hasResult === "scalar" ? [fc.constant({ text: "funcval", run: (f) => f.find("funcval").read(1) })] : []),
  ].map((leaf) => leaf.map((each) => (/ [+-] 1$/.test(each.text) ? { ...each, text: `(${each.text})` } : each)));
  if (depth === 0) return fc.oneof(...leaves);
  const inner = numbers(where, depth - 1);
  const firstOf = (call) => ({ ...call, call, run: (frame) => firstValue(call.run(frame)) });
  return fc.oneof(
    ...leaves,
    weighted(2, combine([inner, fc.constantFrom(...Object.keys(OPERATORS)), inner], operation)),
    // What stands between two readings of one item may change it.
    combine([items(where), inner], (item, between) => operation(operation(item, "+", between), "+", item)),
    inner.map((operand) => ({ text: `(!${operand.text})`, run: (frame) => Number(!operand.run(frame)) })),
    ...(where.functions > 0 ? [calls(where, depth - 1).map(firstOf)] : []),
  );
}

/** For places where a call by itself would stand for all of its values. */
export function singleNumbers(where, depth) {
  return numbers(where, depth).map((each) => (each.call ? operation(each, "+", constant(0)) : each));
}

/** These give a fresh JavaScript array. */
export function arrays(where, depth = 1) {
  const whole = arrayVariables(where).map(({ text, run }) => ({ text, run: (frame) => [...run(frame).items] }));
  const item = fc.oneof(numbers(where, depth), whole);
  const listed = fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => ({
    text: `<${items.map(({ text }) => text).join(", ")}>`,
    // In a list, a call gives all of its values.
    run: (frame) => items.flatMap((each) => (each.call ?? each).run(frame)),
  }));
  return fc.oneof(whole, listed, ...(where.functions > 0 && depth > 0 ? [calls(where, 0)] : []));
}

export const PARAMETERS = "args x=numeric, y=&numeric, a=numeric[], b=&numeric[], o=~t.box";

export function calls(where, depth) {
  const firstElement = arrayVariables(where).map((array) => ({
    text: `${array.text}[1]`,
    run: (frame) => array.run(frame).element(1),
  }));
  const address = fc.oneof(weighted(4, variables()), firstElement);
  const parts = [numbers(where, depth), address, arrays(where, 0), arrayVariables(where), objects];
  return combine([fc.nat(where.functions - 1), ...parts], (which, ...args) => ({
    text: `f${which}(${args.map(({ text }) => text).join(", ")})`,
    run(caller) {
      const { machine } = caller;
      const [x, y, a, b, o] = args.map((each) => each.run(caller));
      const frame = new Frame(machine, machine.macro);
      const funcval = new List(machine, [0]);
      frame.names = new Map(Object.entries({ x: cell(x), y, a: new List(machine, a), b, o, funcval }));
      if (where.has("counters")) for (const name of COUNTERS) frame.names.set(name, cell(0));
      machine.functions[which].run(frame);
      return funcval.items;
    },
  }));
}
