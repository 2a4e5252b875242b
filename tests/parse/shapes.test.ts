// The compiler folds shapes and puts them together from kept parts. This holds it to the grammar, given each shape whole.
import fc from "fast-check";
import { expect, test } from "vitest";
import { forgetShapes, match } from "../../src/parse/match.js";
import { instantiate } from "../../src/parse/templates.js";
import { shapeOf, tokenize } from "../../src/parse/tokens.js";
import { parseShape } from "../../src/parse/trees.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 800);

function parsedWhole(rule, text) {
  const tokens = tokenize(text, 0);
  const template = parseShape(rule, shapeOf(tokens));
  return template ? instantiate(template.tree, tokens, text, 0) : undefined;
}

const oneOf = (words) => fc.constantFrom(...words.split(" "));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const blank = fc.constantFrom("", "", "", " ", "\t ");
const padded = (part) => joined(blank, part, blank);
const listOf = (item, maxLength = 6) => fc.array(padded(item), { minLength: 1, maxLength }).map((all) => all.join(","));

const name = oneOf("a depth n e W static größe x_1");
const literal = oneOf(`1 25 2.5 .5 1e3 0xFF 'a' "b" 'it''s' '(,<' "\\"^(a)"`);
const operator = oneOf("+ - + - * / % ** | & && || == != < > <= >= = ==% =| <=|=> <|>");
const { value } = fc.letrec((tie) => ({
  operand: fc.oneof(
    { maxDepth: 2, withCrossShrink: true },
    fc.oneof(name, literal),
    fc.oneof(name, literal, joined(name, ".", name), joined("~t.", name), oneOf("^(a) v^(i) 2k $DIR/a.b /usr/a *")),
    joined(oneOf("- + !"), tie("operand")),
    joined(fc.oneof(name, blank), "(", listOf(tie("value"), 5), ")"),
    joined(name, "[", listOf(tie("value"), 2), "]", oneOf(".x [1] .y(1)")),
    joined("<", listOf(tie("value")), ">"),
  ),
  value: fc.oneof(
    { weight: 4, arbitrary: tie("operand") },
    { weight: 4, arbitrary: joined(tie("operand"), padded(operator), tie("operand")) },
    joined(tie("operand"), padded(operator), tie("operand"), padded(operator), tie("operand")),
    joined(oneOf("e: n: 1: a&u: e:1&s:"), tie("operand")),
  ),
}));
const parameters = listOf(fc.oneof(value, joined("-", name), joined("-", name, padded("="), value)), 3);

const statements = fc.oneof(
  ...Object.entries({
    Statement: fc.oneof(joined(name, padded(oneOf("= += -=")), value), joined(name, " ", parameters), value),
    Creation: joined("ring", padded("="), "circle ", parameters),
    Declaration: joined("numeric ", listOf(joined(name, fc.oneof(blank, joined("[", value, "]")), "=", value), 2)),
    Conditional: joined("IF", padded("("), value, ")"),
    For: joined("For i=", listOf(value, 3), fc.oneof(blank, joined(" tell ", value))),
    Case: joined("case ", listOf(value, 3), ":"),
    PanelItem: joined(name, padded(":"), "button ", parameters),
    PointLine: listOf(joined(fc.constantFrom("", "", "@", "$"), value), 3),
    MacroCall: joined("lib/a-b(", listOf(value), ")"),
    WholeCondition: value,
  }).map(([rule, text]) => fc.tuple(fc.constant(rule), text)),
);

test("a statement has the same tree, or none, folded or whole", () => {
  let matches = 0;
  const property = fc.property(statements, ([rule, written]) => {
    const text = written.trim();
    const whole = parsedWhole(rule, text);
    if (whole) matches++;
    expect(match(rule, text, 0)).toEqual(whole);
  });
  fc.assert(property, { seed: 1, numRuns: RUNS, examples: [[["Statement", "tell a<=b,-err,-del=1"]]] });
  expect(matches).toBeGreaterThan(RUNS / 4);
});

test("statements that are alike are parsed once", () => {
  forgetShapes();
  match("Statement", "total += legs[i] * 2", 0);
  const first = forgetShapes();
  match("Statement", "total += legs[i] * 2", 0);
  expect(match("Statement", "area += sides[k]*0.5", 100)).toMatchObject({
    target: { text: "area", start: 100 },
    value: { left: { object: { text: "sides" } }, right: { text: "0.5", start: 117, end: 120 } },
  });
  expect(forgetShapes()).toBe(first);
});

test("a list of any length needs no more shapes than one of five items", () => {
  const shapesFor = (count) => {
    forgetShapes();
    expect(match("Statement", `v = <${Array(count).fill("(1,a+1)")}>`, 0).value.items).toHaveLength(count);
    return forgetShapes();
  };
  expect(shapesFor(5000)).toBe(shapesFor(5));
});

test("a statement that is too long to parse unfolded has the tree that it would have", () => {
  const starts = fc.constantFrom("tell ", "tell a<b,-err,", "tell <1,2>,a<=b,", "tell -x<1,2>,a<b,");
  const property = fc.property(starts, parameters, (start, middle) => {
    const text = `${start}${middle},1`;
    const long = match("Statement", text + ",1".repeat(2100), 0);
    const short = parsedWhole("Statement", text);
    expect(long?.parameters.slice(0, -2100)).toEqual(short?.parameters);
  });
  fc.assert(property, { seed: 1, numRuns: RUNS / 400, examples: [["tell a<b,-err,", "1"]] });
});

test.each([
  ["1.e3", "number"],
  ["2.E-3", "number"],
  ["1.e3x", "member"],
  ["1.east", "member"],
])("%s is a %s", (text, kind) => {
  expect(match("WholeValue", text, 0)).toMatchObject({ kind, end: text.length });
});
