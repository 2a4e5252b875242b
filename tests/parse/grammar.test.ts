// grammar.ohm is what the compiler runs: it has no rule that could be replaced with nonsense unnoticed.
import { grammar as compileGrammar } from "ohm-js";
import { expect, test, vi } from "vitest";
import grammar from "../../src/parse/generated/grammar.ohm-bundle.js";
import { forgetShapes } from "../../src/parse/match.js";
import { readCases, syntaxErrorsOf } from "./support.js";

/** Each shape that the compiler gives Ohm for the sample files, with its start rule. */
function shapesInUse() {
  const spy = vi.spyOn(grammar, "match");
  forgetShapes();
  for (const { file, text } of [...readCases("accepted.txt"), ...readCases("rejected.txt")])
    syntaxErrorsOf({ [file]: text.replace(/^ *\^ .*/gm, "") });
  const calls = [...spy.mock.calls];
  spy.mockRestore();
  return calls;
}

/** Gives a function that lists the rules in the tree of a shape, or says where it fails. */
function rulesBy(someGrammar) {
  const below = (...children) => children.flatMap((child) => child.rules());
  const semantics = someGrammar.createSemantics().addOperation("rules", {
    _terminal: () => [],
    _iter: below,
    _nonterminal(...children) {
      return [this.ctorName, ...below(...children)];
    },
  });
  return ([shape, rule]) => {
    const result = someGrammar.match(shape, rule);
    return result.succeeded() ? semantics(result).rules() : [result.getRightmostFailurePosition()];
  };
}

test("every rule of the grammar decides how some statement is read", () => {
  const shapes = shapesInUse();
  const trees = shapes.map(rulesBy(grammar));
  const inTrees = new Set(trees.flat());
  // A rule that only looks ahead or explains an error is in no tree, but spoiling it changes a result.
  function matters(rule) {
    const { formals } = grammar.rules[rule];
    const head = formals.length > 0 ? `${rule}<${formals}>` : rule;
    const spoilt = rulesBy(compileGrammar(`Spoilt <: Fire { ${head} := "§" }`, { Fire: grammar }));
    return shapes.some((shape, at) => spoilt(shape).join() !== trees[at].join());
  }
  const rules = Object.keys(grammar.rules);
  expect(rules).toEqual(expect.arrayContaining(["name", "number", "string", "Statement"]));
  expect(rules.filter((rule) => !inTrees.has(rule) && !matters(rule))).toEqual([]);
});
