// Random numbers and calls. `where` is { rank, objects, has, uses }: code calls only functions below its rank, so it ends.
import fc from "fast-check";
import { combine, constant, lazily, weighted } from "../control.js";
import { exact } from "../model.js";
import { nameOf, numeric } from "./names.js";

export const oneOf = (...choices) => fc.constantFrom(...choices);
export const names = (...texts) => oneOf(...texts.map(nameOf));
export const digits = fc.nat(4).map(constant);

/** A member of the table `t`, by its plain name too where that should find it. */
export function membersOfT(where, ...members) {
  return names(...members.flatMap((name) => [`~t.${name}`, ...(where.seesTable ? [name] : [])]));
}

export function scalars(where) {
  return fc.oneof(
    weighted(3, membersOfT(where, "n", "m", "cost_a", "cost_b")),
    names("x"),
    ...where.uses("globals", names("n", "~global.n")),
    ...where.uses("paths", names("~lib.m")),
  );
}

export const read = (frame, name) => frame.find(name)?.value ?? frame.machine.fail();
export const valueOf = (name) => ({ text: name.text, run: (frame) => read(frame, name) });

/** These cannot print, so it does not matter whether they are worked out before or after the callee is looked up. */
export const argumentValues = fc.oneof(digits, names("x").map(valueOf));

export const functionsBelow = (rank) => ["f0", "f1", "f2"].slice(0, rank);

export function callOf(callee, argument) {
  return {
    text: `${callee.text}(${argument.text})`,
    run: (frame) => frame.need(callee)({ x: numeric(argument.run(frame)) }),
  };
}

export function calls(where) {
  return combine([membersOfT(where, ...functionsBelow(where.rank)), argumentValues], callOf);
}

export const existence = (name) => ({
  text: `exist(${name.text})`,
  run: (frame) => Number(Boolean(frame.holderOf(name))),
});

export function numbers(where, depth = 1) {
  const arrays = membersOfT(where, "list", "pair");
  const leaves = [
    digits,
    weighted(3, scalars(where).map(valueOf)),
    arrays.map((array) => ({ text: `${array.text}.alength`, run: (frame) => frame.need(array).items.length })),
    combine([arrays, oneOf(1, 2, 3)], (array, index) => ({
      text: `${array.text}[${index}]`,
      run: (frame) => frame.need(array).read(index),
    })),
    ...(where.rank > 0 ? [weighted(2, calls(where))] : []),
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const inner = lazily(() => numbers(where, depth - 1));
  const sum = combine([inner, inner], (left, right) => ({
    text: `${left.text} + ${right.text}`,
    run: (frame) => exact(left.run(frame) + right.run(frame)),
  }));
  return fc.oneof(...leaves, weighted(2, sum));
}

export function conditions(where) {
  return combine([numbers(where, 0), digits], (left, right) => ({
    text: `${left.text} > ${right.text}`,
    run: (frame) => left.run(frame) > right.run(frame),
  }));
}
