import { expect, test } from "vitest";
import { diagnosticsOf, modulesOf } from "../support/fire.js";

/** Each name takes its type from the next, which is assigned further down. */
function chainOfAssignments(length) {
  const links = Array.from({ length }, (_, n) => `procedure set${n} { ~t.v${n} = ~t.v${n + 1} }`);
  return ["atable t", ...links, `string ~t.v${length}`].join("\n");
}

const codesOf = (source) => diagnosticsOf(source).map(({ code }) => code);

test("a type is followed through a chain of assignments", () => {
  expect(modulesOf(chainOfAssignments(10))["t.table.ts"]).toContain("v0: string;");
  expect(codesOf(chainOfAssignments(10))).not.toContain("unsettled");
});

test("a chain that is too long to follow is reported", () => {
  expect(codesOf(chainOfAssignments(40))).toContain("unsettled");
});

test("a fault in a line of points is reported as such, whatever the line starts with", () => {
  expect(codesOf("lines { p0+(1,2), 'north' }")).toEqual(["type-mismatch"]);
});
