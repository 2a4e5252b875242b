import { expect, test } from "vitest";
import { typeErrorsOf } from "../support/fire.js";
import { attempt, drawn, printed } from "./support.js";

const RAILS = "linestyle rails {\n o=-20, col=red, th=4, d=*\n o=20, col=blue, th=4, d=10, g=10\n}\n";

test("a strand has an item for each segment, in the order written", async () => {
  const output = await printed(`linestyle posts { su=p, d=5, ms=mk_star, mh=3, a=45, abs, m, g=*, p, mv }
    tell <posts.num_segments, posts.alength, posts.size_units, posts.offset_mode, posts.thickness>
    tell <posts.seg_style>, <posts.length>, <posts.angle>, <posts.absang>, posts.ms[2]`);
  expect(output).toEqual([
    "5 1 P XY 1",
    "dash marker gap dot marker",
    "5 3 -1 0 3",
    "0 45 0 0 45",
    "0 1 0 0 1",
    "mk_star",
  ]);
});

test("a style of several strands is an array", async () => {
  const { output, errors } = await attempt(`${RAILS}for i=1,rails.alength { tell <rails[i].offset, rails[i].color> }
    tell rails.offset
    tell rails[3]`);
  expect(output).toEqual(["-20 red", "20 blue", "-20", "null"]);
  expect(errors).toEqual([expect.stringMatching(/rails has no strand 3/)]);
});

test("assigning a member of a strand changes the lines that use the style, or that strand alone", async () => {
  const picture = await drawn(`${RAILS}vector (0,70), (100,70), -ls=rails
    vector (0,30), (100,30), -ls=rails[2]
    rails[2].color = yellow
    rails[2].length[2] = 0`);
  expect([picture.at(15, 90), picture.at(15, 50), picture.at(15, 10)]).toEqual(["red", "yellow", "yellow"]);
});

test("a copy is apart from its source, and a bad value changes nothing", async () => {
  const { output, errors } = await attempt(`${RAILS}linestyle spur = rails
    spur[2].offset = 5
    rails[2].length[1] = -4
    tell <rails[2].offset, spur[2].offset, rails[2].length>`);
  expect(output).toEqual(["20 5 10 10"]);
  expect(errors).toEqual([expect.stringMatching(/cannot be negative/)]);
});

test("a hatchstyle is an array too, whose items follow a new definition", async () => {
  const mesh = "hatchstyle mesh {\n g=10, col=red\n g=10, a=90, col=red\n}\n";
  expect(await printed(`${mesh}tell mesh.alength`)).toEqual(["2"]);
  const picture = await drawn(
    `${mesh}rect p0, (100,100), -fil=mesh[2]\n${mesh.replace("90, col=red", "90, col=blue")}`,
  );
  expect(picture.count("red")).toBe(0);
  expect(picture.count("blue")).toBeGreaterThan(100);
});

test("the generated code is well typed", () => {
  const uses = "rails[2].length[1] = 4\nrails.color = red\nrails.ms[1] = mk_star\nunits = 'm'";
  expect(typeErrorsOf(`${RAILS}${uses}\ntell rails.alength, rails.seg_style, green.rgb, stdtext.slant`)).toEqual([]);
});
