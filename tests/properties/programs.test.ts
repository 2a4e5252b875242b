import fc from "fast-check";
import { expect, test } from "vitest";
import { runFire, runFireDynamically, typeErrorsOf } from "../support/fire.js";
import { listed, logOf } from "./log.js";
import { programs } from "./programs.js";
import { seeded } from "./settings.js";

test("random programs do what the model does, compiled ahead of time and at run time", async () => {
  const agrees = fc.asyncProperty(programs.map(listed), async ({ files, printed }) => {
    expect(await logOf(runFire, files), "ahead of time").toEqual(printed);
    // Macros that are read at run time do not know one another's types.
    if (Object.keys(files).length === 1) expect(await logOf(runFireDynamically, files), "at run time").toEqual(printed);
  });
  await fc.assert(agrees, seeded(80));
});

test("they pass tsc --strict", () => {
  expect(typeErrorsOf(...fc.sample(programs, seeded(40)).map(({ files }) => files))).toEqual([]);
});
