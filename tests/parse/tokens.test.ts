import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/parse/index.js";
import { shapeOf, tokenize } from "../../src/parse/tokens.js";

test.each([
  ["depth größe _2 x_1 e", "a a a a a"],
  ["7 2.5 .5 5. 1e5 1.5E-3 1.e3 0xFF", "1 1 1 1 1 1 1 1"],
  ["2k 1.east a.5", "1a 1.a a.1"],
  [`'it''s' "a\\"b" 'c:\\' '^(f('x'))'`, "s s s s"],
  ["v^(f(')'))x", "aca"],
  ["e:1&N :2, east:3", "n:1&n :1, a:1"],
  ["static \t\u00A0Heritage statics", "m m a"],
])("%s has the shape %s", (text, shape) => {
  expect(shapeOf(tokenize(text, 0))).toBe(shape);
});

test("what a string holds changes nothing outside it", () => {
  const source = (text) =>
    [
      `loop 2 tell '${text}', <1,"${text}">`,
      `if (a == '${text}') { b = '${text}' } else c('${text}')`,
      `tell '${text}' + { numeric x = 1 }`,
      `~t.warn '${text}'`,
      `lines { f('${text}') < 1,\n p0 }`,
      `db d { *select '${text}' }`,
      `unheard_of '${text}' { '${text}' }`,
    ].join("\n");
  const outline = (text) => {
    const { root, problems } = parse(source(text), "macro");
    return JSON.stringify({ root, problems }, (key, value) => (key === "text" ? undefined : value));
  };
  const parts = [..."{}()[]<>,;#!=*:", " ", "''", "= circle", "loop 1 ".repeat(101), ".customize", ".session"];
  const property = fc.property(fc.array(fc.constantFrom(...parts), { minLength: 1 }), (chosen) => {
    const text = chosen.join("");
    expect(outline(text)).toBe(outline("x".repeat(text.length)));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["size=<1,", 1],
  ["size=a | <1,", 1],
  ["size=a<1,", 2],
  ["size='a'<1,", 2],
  ["size=a[1]<1,", 2],
])("a line of settings goes on after its comma only inside a list: %s", (line, lines) => {
  const { root } = parse(`modify e {\n${line}\n${lines === 1 ? "b>" : "b"}\n}`, "macro");
  expect(root.items[0].block.items).toHaveLength(lines);
});
