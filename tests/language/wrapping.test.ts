import { expect, test } from "vitest";
import { runFire, typeErrorsOf } from "../support/fire.js";

const names = Array.from({ length: 14 }, (_, index) => `reading_number_${index}`);
const indent = (depth, body) => (depth === 0 ? body : `if (${names[1]}) {\n${indent(depth - 1, body)}\n}`);

/** Every kind of place where a line can be broken. */
const sourceAt = (depth) => `numeric ${names.map((name, index) => `${name} = ${index}`).join(", ")}
function total {
  args ${names.map((name) => `${name}=numeric`).join(", ")}
  funcval = ${names.join(" + ")}
}
window form = wpanel { ${names.map((name) => `${name}: button 'x'`).join("; ")} }
${indent(
  depth,
  `tell total(${names.join(", ")}) ;# a remark, which is no reason to break a line
if (${names.slice(1).join(" && ")}) tell 'all'
numeric list[] = <${names.join(", ")}>, flag = ${names.slice(1).join(" > 0 && ")} > 0
tell list.alength, flag
tell '${names.map((name) => `the  \`next\` is $ ^(${name})`).join(" ")}'`,
)}`;

const DEPTHS = [0, 3, 12];

test.each(DEPTHS)("at a depth of %i, no line is over 120 characters, and the macro does the same", async (depth) => {
  const { output, errors, modules } = await runFire(sourceAt(depth));
  const lines = modules["main.ts"].split("\n").map((line) => line.replace(/ \/\/ a remark.*/, ""));
  expect(lines.filter((line) => line.length > 120)).toEqual([]);
  const sentence = names.map((_, index) => `the  \`next\` is $ ${index}`).join(" ");
  expect([output, errors]).toEqual([["91", "all", "14", "1", sentence], []]);
});

test("an error in a broken line is at its Fire line", async () => {
  const { errors } = await runFire(`numeric ${names.join(", ")}\n\ntell ${names.join(" + ")} + 1 / ${names[0]}\n!done`);
  expect(errors).toEqual([expect.stringMatching(/^main\.cmd:3: .*zero/)]);
});

test("broken lines pass tsc --strict", () => {
  expect(typeErrorsOf(...DEPTHS.map(sourceAt))).toEqual([]);
});
