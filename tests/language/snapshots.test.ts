// Each file of cases has a snapshot with the Fire and the TypeScript together. A change to the output is reviewed there.
import { expect, test } from "vitest";
import { modulesOf } from "../support/fire.js";
import { readFeatures } from "./case-files.js";

const sections = (texts) => Object.entries(texts).map(([name, text]) => `--- ${name}\n${text.trimEnd()}\n`);
const shown = ({ name, files }) => [`=== ${name}\n`, ...sections(files), ...sections(modulesOf(files))].join("");

test.each(readFeatures())("$name", async ({ name, cases }) => {
  await expect(cases.map(shown).join("\n")).toMatchFileSnapshot(`snapshots/${name}.txt`);
});
