import { expect, test } from "vitest";
import { attempt, drawn, printed } from "./support.js";

/** The pixels that the width of its line adds to a marker. */
const STROKE = 1;

test("units starts as mm in each run, and changing it moves nothing", async () => {
  const source = "tell units\nentity a = vector p0, (7,0)\nunits = 'YD'\ntell units, a.extents[2]";
  expect(await printed(source)).toEqual(["mm", "yd", "(7,0,0)"]);
  expect(await printed(source)).toEqual(["mm", "yd", "(7,0,0)"]);
});

test("an unknown unit is an error that changes nothing", async () => {
  const { output, errors } = await attempt("units = 'm'\nunits = 'furlong'\ntell units");
  expect(output).toEqual(["m"]);
  expect(errors).toEqual([expect.stringMatching(/:2: error.*not 'furlong'/)]);
});

test("a macro can declare its own units", async () => {
  expect(await printed("numeric units = 3\nunits += 1\ntell units")).toEqual(["4"]);
});

test.each([
  ["mm", 2540],
  ["m", 2.54],
  ["in", 100],
  ["ll", 2540 / 111e6],
])("an inch of screen at 1:100 spans the right length in %s", async (unit, length) => {
  const output = await printed(`units = '${unit}'
    window w = wgraphic -dim=<96,96>
    wscale w, -sc=100
    tell w.corners[2].x - w.corners[1].x, w.scale`);
  expect(Number(output[0]) / length).toBeCloseTo(1, 6);
  expect(Number(output[1])).toBeCloseTo(0.01, 9);
});

test("real sizes follow the units, also in what is drawn already", async () => {
  const square = "markerstyle tile_mark, -i=4, -su=r\nentity a = polynode -ms=tile_mark, -mh=2 { (50,50) }";
  expect(await printed(`${square}\ntell a.extents[2].x\nunits = 'dm'\ntell a.extents[2].x`)).toEqual(["1050", "60"]);
  const [left, , right] = (await drawn(`${square}\nunits = 'dm'`)).inked();
  expect(right - left).toBe(20 + STROKE);
});

test("sizes on the plot follow the units", async () => {
  const picture = await drawn(`units = 'm'
    w.plot_scale = 1/5000
    markerstyle tile_mark, -i=4, -su=a
    polynode -ms=tile_mark, -mh=6 { (50,50) }`);
  const [left, , right] = picture.inked();
  expect(right - left).toBe(30 + STROKE);
});
