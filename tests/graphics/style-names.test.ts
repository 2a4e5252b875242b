import { describe, expect, test } from "vitest";
import { diagnosticsOf } from "../support/fire.js";
import { attempt, drawn, printed } from "./support.js";

describe("predefined colours and styles", () => {
  test("are identifiers with members", async () => {
    const source = `tell <blue.rgb, brown.rgb>, <stdtext.slant, stdfont.variable, mk_star.index>
      tell red, red.type, ~global.yellow.green`;
    expect(diagnosticsOf(source)).toEqual([]);
    expect(await printed(source)).toEqual(["0 0 100 60 20 20", "0 1 7", "red", "color", "100"]);
  });

  test("can be changed, for all that use them", async () => {
    const picture = await drawn("rect p0, (100,100), -fil=khaki\nkhaki.rgb = <100,0,0>");
    expect(picture.at(50, 50)).toBe("red");
  });

  test.each([
    ["declared", "numeric red = 5\ntell red"],
    ["assigned", "red = 4\nred += 1\ntell red"],
    ["declared further down", "loop 2 {\n if (exist(seen)) tell red\n numeric red = 5, seen\n}"],
    ["declared after the function that reads it", "procedure show { tell red }\nnumeric red = 5\nshow"],
    ["declared by a caret", "string word = 'red'\nnumeric ^(word) = 5\ntell red"],
    ["a colour", "color red, 5\ntell red.red"],
  ])("give way to a macro's own name that is %s", async (_, source) => {
    expect(await printed(source)).toEqual(["5"]);
  });

  test("are copied by an assignment that declares", async () => {
    expect(await printed("shade = blue\nshade.red = 40\ntell <shade.rgb>, <blue.rgb>")).toEqual([
      "40 0 100",
      "0 0 100",
    ]);
  });

  test("are found in a macro that makes code as it runs", async () => {
    expect(await printed("string word = 'n'\nnumeric ^(word)\ntell <blue.rgb>")).toEqual(["0 0 100"]);
  });
});

test.each([
  "markerstyle ~local.own, -i=3",
  "color ~local.own, 10",
  "color ~local.own = red",
  "textstyle ~local.own, -sl=5",
  "linestyle ~local.own { d=1, g=1 }",
  "group ~local.own",
  "entity ~local.own = circle -r=1",
])("%s is an error, and makes no identifier", async (line) => {
  const { output, errors } = await attempt(`${line}\ntell exist(own), all.size`);
  expect(errors).toEqual([expect.stringMatching(/:1: error.*cannot be local/)]);
  expect(output).toEqual(["0", "0"]);
});
