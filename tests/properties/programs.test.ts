import fc from "fast-check";
import { expect, test } from "vitest";
import { runFire, runFireDynamically, typeErrorsOf } from "../support/fire.js";
import { listed, logOf } from "./log.js";
import { ERROR_LINE } from "./model.js";
import { programs } from "./programs.js";
import { seeded } from "./settings.js";

/** A line may read an object from an array once where Fire reads it twice, and so log a bad index once. */
function comparable(log, files) {
  const readsTwice = Object.values(files).some((text) => /(~t\.boxes\[.+?\]).*\1/.test(text));
  return readsTwice ? log.filter((line, index) => line !== ERROR_LINE || log[index - 1] !== ERROR_LINE) : log;
}

test("random programs do what the model does, compiled ahead of time and at run time", async () => {
  const agrees = fc.asyncProperty(programs.map(listed), async ({ files, printed }) => {
    const expected = comparable(printed, files);
    expect(comparable(await logOf(runFire, files), files), "ahead of time").toEqual(expected);
    // Macros that are read at run time do not know one another's types.
    if (Object.keys(files).length > 1) return;
    expect(comparable(await logOf(runFireDynamically, files), files), "at run time").toEqual(expected);
  });
  await fc.assert(agrees, seeded(80));
});

test("they pass tsc --strict", () => {
  expect(typeErrorsOf(...fc.sample(programs, seeded(40)).map(({ files }) => files))).toEqual([]);
});
