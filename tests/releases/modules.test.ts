// Each folder of fixtures/<release>/ holds macros/, the modules/ that the release built from them, and the output.txt
// that it printed. They stand for users' code, so they are never generated again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "pathe";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { expectOutput, item } from "../menus/support.js";
import { openPage } from "../support/browser.js";
import { execute, repository, workspace } from "../support/workspace.js";

const root = join(repository, "tests/releases/fixtures");

const START = `import { configure, run } from "fire2ts/runtime";
import main from "./modules/main.js";
configure({ printError: (line) => console.log(line) });
await run(main);`;

function filesIn(folder) {
  return Object.fromEntries(
    globSync("**", { cwd: folder }).map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

describe.each(readdirSync(root))("what release %s generated", (release) => {
  const files = filesIn(join(root, release));
  const programs = readdirSync(join(root, release));

  test("passes tsc --strict, and prints what it did", async () => {
    const starts = Object.fromEntries(programs.map((name) => [`${name}/start.ts`, START]));
    const app = workspace({ ...files, ...starts }).install();
    const sources = app.list(".").filter((path) => path.endsWith(".ts") && !path.startsWith("node_modules"));
    expect((await app.tsc("--module", "nodenext", "--sourceMap", ...sources)).stdout).toBe("");
    for (const name of programs) {
      const { stdout, stderr } = await execute(process.execPath, ["start.js"], { cwd: app.path(name) });
      expect.soft({ stdout, stderr }, name).toEqual({ stdout: files[`${name}/output.txt`], stderr: "" });
    }
  });

  test("opens its menus in a page", async () => {
    const entry = `import { configure, run } from "fire2ts/runtime"; import main from "./main.js";
      configure({ mount: document.querySelector("main") }); run(main);`;
    const page = await openPage(entry, { modules: filesIn(join(root, release, "menus/modules")) });
    const printed = ["3"];
    for (const [button, path, line] of [
      ["Crop", ["Sow"], "Sowing"],
      ["Crop", ["Harvest", "Everything"], "Picked everything"],
      ["Tools", ["Rake"], "Raking"],
      ["View", ["Count"], "Sown 3"],
    ]) {
      await page.getByRole("button", { name: button }).click();
      for (const label of path) await item(page, label).click();
      printed.push(line);
      await expectOutput(page, printed);
    }
  });

  test("is built over with no conflict, unless it was edited", async () => {
    const app = workspace(filesIn(join(root, release, "menus")));
    const generated = app.read("modules/harvest.men.ts");
    app.write({ "macros/harvest.men": "'Harvest'\n1, 'Some':!Picked some\n" });
    expect(await app.fire2ts("build", "macros", "-o", "modules")).toMatchObject({ status: 0, stderr: "" });
    expect(app.read("modules/harvest.men.ts")).toContain("Picked some");

    app.write({ "modules/harvest.men.ts": generated.replace("Everything", "All") });
    expect((await app.fire2ts("build", "macros", "-o", "modules")).stderr).toContain("output-conflict");
  });
});
