// The street trees example with no screen, through the command line as a user would run it.
import { expect, test } from "vitest";
import { expectedReport } from "./street-trees-figures.js";
import { streetTrees } from "./support.js";

const SITE = { ward: "CASTLE MEAD WARD", unitValue: 15, budget: 6500 };

function reportOf({ status, stdout, stderr }) {
  expect([status, stderr]).toEqual([0, ""]);
  return stdout.replace(/ +/g, " ").split("\n").filter(Boolean);
}

test("check has no diagnostic, and no name is unknown or unsupported", async () => {
  const { status, stdout } = await streetTrees().fire2ts("check", ".", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ diagnostics: [], unknown: [], unsupported: [] });
});

test("the batch run prints the figures that the data gives", async () => {
  const ran = await streetTrees().fire2ts("run", "--warnings", "batch.cmd");
  expect(reportOf(ran)).toEqual(expectedReport(SITE));
  expect(ran.stdout).toContain("\nBridge Street         18    11     4     2     1    £551,150\n");
  expect(ran.stdout).toContain("\n1001  T008 London plane        Fell             36      £750  FEL-1001\n");
});

test("without the site's own macro, the default settings hold", async () => {
  const app = streetTrees();
  app.remove("site/local.cmd");
  const ran = await app.fire2ts("run", "batch.cmd");
  expect(reportOf(ran)).toEqual(expectedReport({ ward: "UNNAMED WARD", unitValue: 12, budget: 5000 }));
});

test("its modules and externals pass tsc --strict, and print the same report", async () => {
  const app = streetTrees().write({
    "main.js": `import { configure, run } from "fire2ts/runtime";
      import batch from "./out/batch.js";
      configure({ environment: { ARBDATA: "data", ARBSITE: "site" } });
      await run(batch);`,
  });
  expect(await app.fire2ts("build", ".", "-o", "out")).toMatchObject({ status: 0, stderr: "" });
  const modules = app.list("out").flatMap((file) => (file.endsWith(".ts") ? [`out/${file}`] : []));
  expect(modules).toContain("out/ui/window.ts");
  expect(await app.tsc("--module", "nodenext", ...modules)).toMatchObject({ status: 0, stdout: "" });
  expect(reportOf(await app.node("main.js"))).toEqual(expectedReport(SITE));
});
