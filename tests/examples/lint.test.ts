import { cpSync, readdirSync } from "node:fs";
import { join } from "pathe";
import { expect, test } from "vitest";
import { lintFindings } from "../support/lint.js";
import { repository, workspace } from "../support/workspace.js";

test("typescript-eslint's strict-type-checked finds nothing in the TypeScript of any example", async () => {
  const app = workspace().install();
  const examples = join(repository, "examples");
  cpSync(examples, app.root, { recursive: true, filter: (path) => !/node_modules|vite-app.*\.ts$/.test(path) });
  for (const example of readdirSync(examples))
    expect(await app.fire2ts("build", example, "-o", `${example}/out`)).toMatchObject({ status: 0 });
  expect(await lintFindings(app.root)).toEqual([]);
});
