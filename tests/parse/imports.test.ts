import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the files of the parser import one way, types too", () => {
  const folder = new URL("../../src/parse/", import.meta.url);
  const importsOf = (name) =>
    [...readFileSync(new URL(name, folder), "utf8").matchAll(/from "\.\/([\w-]+)\.js"/g)].map(
      ([, stem]) => `${stem}.ts`,
    );
  let left = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  for (let count = left.length; count > 0; count--)
    left = left.filter((name) => importsOf(name).some((imported) => left.includes(imported)));
  expect(importsOf("index.ts")).toContain("reader.ts");
  expect(left).toEqual([]);
});
