import fc from "fast-check";
import { expect, test } from "vitest";
import { runFire, typeErrorsOf } from "../support/fire.js";
import { applications } from "./applications/index.js";
import { listed, logOf } from "./log.js";
import { seeded } from "./settings.js";

test("random applications do what the model does", async () => {
  const agrees = fc.asyncProperty(applications.map(listed), async ({ files, printed, isComplete }) => {
    // After its error, a number that a table has never had prints as a blank.
    const log = (await logOf(runFire, files)).map((line) => line || "0");
    expect(isComplete ? log : log.slice(0, printed.length)).toEqual(printed);
  });
  await fc.assert(agrees, { ...seeded(120), unbiased: true });
});

test("the model follows most of them to their end", () => {
  const sample = fc.sample(applications, { ...seeded(100), unbiased: true });
  expect(sample.filter(({ isComplete }) => isComplete).length).toBeGreaterThan(sample.length / 2);
});

test("they pass tsc --strict", () => {
  const sample = fc.sample(applications, { ...seeded(40), unbiased: true });
  expect(typeErrorsOf(...sample.map(({ files }) => files))).toEqual([]);
});
