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
}, 300_000);

test("nor in the forms that the examples lack", async () => {
  const app = workspace({
    "main.cmd": `numeric debug = 0, limit = 5, made
      atable shop
      class ~shop.item { numeric cost }
      ~shop.item.create = { args me=~shop.item, cost=numeric; ask 'Cost', me.cost; me.cost += cost }
      if (debug || limit > 3) tell 'verbose'
      try { made = 1 / 0 } catch e { tell 'failed' }
      tell.after = { args name=string, rest=string; made++ }
      do { made++; if (made > limit) break } while (1)
      delid made
      tell exist(made)`,
  }).install();
  expect(await app.fire2ts("build", "main.cmd", "-o", "out")).toMatchObject({ status: 0, stderr: "" });
  expect(await lintFindings(app.root)).toEqual([]);
});
