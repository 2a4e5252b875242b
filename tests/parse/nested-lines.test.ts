// The block of a tree is passed on in the format of a tree's data file.
import { expect, test } from "vitest";
import { readBlock } from "../../src/parse/blocks.js";
import { Reader } from "../../src/parse/reader.js";
import { readStatement } from "../../src/parse/statements.js";

function read(text, kind = "lines") {
  const findings = { problems: [], edits: [] };
  const { items } = readBlock(new Reader(text, findings, readStatement), kind, "statements");
  return [...items.map(({ start, end }) => text.slice(start, end)), ...findings.problems.map(({ message }) => message)];
}

test.each([
  "{\n  Quay,1 {\n    Pilot's hut,2 {\n      Bell,3\n    }\n    Slip way,2\n  }\n  Mole,1\n}",
  "{ Quay,1 { Pilot's hut,2 { Bell,3 } Slip way,2 } Mole,1 }",
  "{ Quay,1 { # wet\n # all of it\n\n Pilot's hut,2 { Bell,3 }; Slip way,2 ;# steep\n} # dry\n Mole,1 # long\n}",
])("each parent and each closing brace is a line: %j", (text) => {
  expect(read(text)).toEqual(["Quay,1 {", "Pilot's hut,2 {", "Bell,3", "}", "Slip way,2", "}", "Mole,1"]);
});

test("a label is bare text", () => {
  const labels = ["Berth #4; east,1", 'The 6" main,2', "Set {a} of {b},1", "/usr (old,2", "!,1", "^(name('}')),1"];
  expect(read(`{\n${labels.join("\n")}\n}`)).toEqual(labels);
});

test("a brace needs a label, and has to be closed", () => {
  expect(read("{ Quay,1\n{ Bell,2 } }")).toEqual(["Quay,1", 'Expected a label before "{", on the same line']);
  expect(read("{ Quay,1 { Bell,2 }").at(-1)).toContain("This block is not closed");
});

test("the lines of a choice do not nest", () => {
  expect(read("{\n a,1 { b,2 }\n c {\n}", "text")).toEqual(["a,1 { b,2 }", "c {"]);
});
