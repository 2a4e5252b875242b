// Random statements for the programs of programs.ts.
import fc from "fast-check";
import { attempt, braced, branch, combine, constant, jump, lazily, repeat } from "./control.js";
import { sequence, statement, throwing, weighted } from "./control.js";
import { arrays, arrayVariables, calls, indexes, lengthOf, numbers } from "./expressions.js";
import { objects, records, singleNumbers, variables } from "./expressions.js";
import { cell, equal, exact, printed, Unspecified } from "./model.js";

function assignments(where) {
  const [number, array] = [numbers(where), arrayVariables(where)];
  return [
    combine([variables(), number], (to, value) =>
      statement(`${to.text} = ${value.text}`, (frame) => to.run(frame).set(value.run(frame))),
    ),
    combine([variables(), number], (to, value) =>
      statement(`${to.text} += ${value.text}`, (f) => to.run(f).set(exact(to.run(f).get() + value.run(f)))),
    ),
    combine([array, indexes(where), number], (to, index, value) =>
      statement(`${to.text}[${index.text}] = ${value.text}`, (f) => to.run(f).write(index.run(f), value.run(f))),
    ),
    combine([array, arrays(where)], (to, items) =>
      statement(`${to.text} = ${items.text}`, (frame) => to.run(frame).fill(items.run(frame))),
    ),
    combine([array, fc.integer({ min: 1, max: 4 })], (to, length) =>
      statement(`${to.text}.alength = ${length}`, (frame) => to.run(frame).resize(length)),
    ),
    combine([objects, objects], (to, from) =>
      statement(`${to.text} = ${from.text}`, (frame) => {
        to.run(frame).n.set(from.run(frame).n.get());
        to.run(frame).list.fill(from.run(frame).list.items);
      }),
    ),
    // A function reads the macro's k until it has declared its own.
    number.map((value) =>
      statement(`numeric k = ${value.text}`, (frame) => {
        const first = value.run(frame);
        if (frame.names.has("k")) frame.find("k").set(first);
        else frame.names.set("k", cell(first));
      }),
    ),
  ];
}

function itemChanges(where) {
  const [single, array, index] = [singleNumbers(where, 1), arrayVariables(where), indexes(where)];
  return [
    // The index is worked out first, so a value that changes the length does not go at the end.
    combine([array, single], (to, value) =>
      statement(`${to.text}[${to.text}.alength + 1] = ${value.text}`, (frame) =>
        to.run(frame).write(to.run(frame).items.length + 1, value.run(frame)),
      ),
    ),
    combine([array, index, single], (to, at, value) =>
      statement(`${to.text}[${at.text}] += ${value.text}`, (frame) => {
        const [list, position] = [to.run(frame), at.run(frame)];
        list.write(position, exact(list.read(position) + value.run(frame)));
      }),
    ),
    combine([array.filter(({ text }) => text !== "funcval"), index], (from, at) =>
      statement(`delid ${from.text}[${at.text}]`, (frame) => from.run(frame).remove(at.run(frame))),
    ),
  ];
}

function recordChanges(where) {
  return [
    fc.nat(4).map((length) => statement(`~t.boxes.alength = ${length}`, (f) => records.run(f).resize(length))),
    combine([fc.integer({ min: 1, max: 4 }), fc.nat(9)], (position, value) =>
      statement(`~t.boxes[${position}].n = ${value}`, (frame) => {
        const list = records.run(frame);
        if (!list.has(position)) list.resize(position);
        list.read(position).n.set(value);
      }),
    ),
    combine([indexes(where), singleNumbers(where, 1)], (at, value) =>
      statement(`~t.boxes[${at.text}].n += ${value.text}`, (frame) => {
        const place = records.run(frame).element(at.run(frame));
        const { n } = place.get();
        n.set(exact(n.get() + value.run(frame)));
        if (place.get().n !== n) throw new Unspecified();
      }),
    ),
    objects.map((from) =>
      statement(`~t.boxes[~t.boxes.alength + 1] = ${from.text}`, (frame) => {
        const list = records.run(frame);
        list.resize(list.items.length + 1);
        list.items.at(-1).n.set(from.run(frame).n.get());
      }),
    ),
  ];
}

/** Lines that do nothing, but make the compiler choose another form for the frame. */
const INERT = ["ifyes 'Wait' { null }", "identloop none* { null }", "^('null')", "^(~t.nothing)"].map((text) =>
  statement(text, () => 0),
);

function results(where) {
  const result = singleNumbers(where).map((value) =>
    statement(`funcval = ${value.text}`, (frame) => frame.find("funcval").write(1, value.run(frame))),
  );
  return [weighted(3, result), result.map((assignment) => sequence([assignment, jump("return")]))];
}

function simpleStatements(where) {
  const tell = arrays(where).map((items) =>
    statement(`tell <${items.text.replace(/^<(.*)>$/, "$1")}>`, (f) => f.machine.log.push(printed(items.run(f)))),
  );
  const call = () => calls(where, 1).map(({ text, run }) => statement(text, run));
  const jumps = [...(where.inLoop ? ["break", "continue"] : []), ...(where.hasResult ? ["return"] : [])];
  return fc.oneof(
    ...assignments(where),
    ...where.uses("items", ...itemChanges(where)),
    ...where.uses("records", ...recordChanges(where)),
    weighted(4, tell),
    ...(where.functions > 0 ? [weighted(3, call())] : []),
    ...(where.hasResult === "scalar" ? results(where) : []),
    ...(jumps.length > 0 ? [fc.constantFrom(...jumps.map(jump))] : []),
    ...(where.hasResult || where.inTry ? where.uses("throws", fc.constant(throwing)) : []),
    ...where.uses("inert", fc.constantFrom(...INERT)),
  );
}

function countedLoop(counter, first, last, isDown, body) {
  const [from, to, step] = isDown ? [last, first, -1] : [first, last, 1];
  return {
    text: `for ${counter}=${from.text},${to.text}${isDown ? ",-1" : ""} ${braced(body)}`,
    run(frame) {
      const [start, end] = [from.run(frame), to.run(frame)];
      if (!Number.isInteger(start)) throw new Unspecified();
      const count = (turn) => frame.names.set(counter, cell(start + turn * step));
      return repeat(frame, body, Math.floor((end - start) * step) + 1, count);
    },
  };
}

function compoundStatements(where, depth) {
  const counter = `i${depth}`;
  const [number, inner] = [numbers(where, 1), blocks(where, depth - 1)];
  const loopBody = blocks({ ...where, inLoop: true, counters: [...where.counters, counter] }, depth - 1);
  const first = fc.oneof(fc.constant(constant(1)), indexes(where));
  const counted = fc.oneof(arrayVariables(where), ...where.uses("records", fc.constant(records)));
  const last = fc.oneof(counted.map(lengthOf), indexes(where), number);
  return fc.oneof(
    combine([number, inner], branch),
    combine([number, inner, inner], (test, body, otherwise) => ({
      text: `unless (${test.text}) ${braced(body)}\nelse ${braced(otherwise)}`,
      run: (frame) => (test.run(frame) ? otherwise : body).run(frame),
    })),
    combine([number, singleNumbers(where, 1), inner, inner], (subject, value, arm, otherwise) => ({
      text: `switch ${subject.text} {\ncase ${value.text}: ${braced(arm)}\ndefault: ${braced(otherwise)}\n}`,
      run: (frame) => (equal(subject.run(frame), value.run(frame)) ? arm : otherwise).run(frame),
    })),
    weighted(3, combine([fc.constant(counter), first, last, fc.boolean(), loopBody], countedLoop)),
    combine([number, blocks({ ...where, inLoop: true }, 0)], (turns, body) => ({
      text: `loop ${turns.text} ${braced(body)}`,
      run: (frame) => repeat(frame, body, Math.floor(turns.run(frame))),
    })),
    combine([blocks({ ...where, inTry: true }, depth - 1), inner], attempt),
  );
}

export function blocks(where, depth) {
  return lazily(() => {
    const simple = simpleStatements(where);
    const any = depth === 0 ? simple : fc.oneof(simple, compoundStatements(where, depth));
    return fc.array(any, { minLength: 1, maxLength: depth + 2 }).map(sequence);
  });
}
