import { expect, test } from "vitest";
import { compileProject } from "../../src/index.js";
import { loadSettings } from "../../src/project/config.js";
import { workspace } from "../support/workspace.js";

const CONFIG = "fire2ts.config.json";

test("the nearest file counts, with its paths from itself, and options add to it or override it", () => {
  const stored = { roots: ["lib"], externals: "x.js", encoding: "cp1250", environment: { ART: "./art", LANG: "fr" } };
  const app = workspace({ [CONFIG]: `\uFEFF${JSON.stringify(stored)}`, "lib/a.cmd": "", "more/b.cmd": "", "x.js": "" });
  expect(
    loadSettings({ roots: ["."], environment: { LANG: "de" } }, [app.path("more/b.cmd")], app.path("more")),
  ).toEqual({
    configFile: app.path(CONFIG),
    roots: [app.path("more"), app.path("lib")],
    externals: app.path("x.js"),
    encoding: "windows-1250",
    environment: { ART: app.path("art"), LANG: "de" },
  });
  expect(loadSettings({ config: false }, [app.root])).toEqual({ roots: [], environment: {} });
});

test.each([
  [`{ "root": [] }`, `unknown key "root". Did you mean "roots"?`],
  [`{ "roots": "lib" }`, `"roots" must be a list of folders`],
  [`{ "roots": ["gone"] }`, "there is no root folder"],
  [`{ "environment": { "N": 1 } }`, "whose values are strings"],
  [`{ "encoding": "klingon" }`, "the encoding 'klingon' is not known"],
  [`[]`, "expected an object"],
  [`{ roots }`, "not valid JSON"],
])("%s is refused", (text, message) => {
  const app = workspace({ [CONFIG]: text });
  expect(() => loadSettings({}, [app.root])).toThrow(`${CONFIG}: `);
  expect(() => loadSettings({}, [app.root])).toThrow(message);
});

test("roots, variables and externals all reach the compiler", () => {
  const app = workspace({
    [CONFIG]: JSON.stringify({ roots: ["lib"], externals: "x.ts", environment: { SITE: "./site" } }),
    "src/main.cmd": "exec common\nexec $SITE/local\nbeep\nPLOT 1\ntell depth(1)\nfax 1\n",
    "lib/common.cmd": "",
    "site/local.cmd": "",
    "x.ts": `import { defineCommand } from "fire2ts/runtime";
      export * from "./more.js";
      export function beep(): void {}
      defineCommand("plot", () => 0); // defineCommand("fax", () => 0);`,
    "more.ts": "export const depth = (level: number) => level;",
  });
  const { modules, diagnostics } = compileProject(app.path("src"));
  expect(modules.map(({ output }) => output)).toEqual([
    "_outside/lib/common.ts",
    "_outside/site/local.ts",
    "main.ts",
    "externals.register.ts",
  ]);
  expect(diagnostics.map(({ name }) => name)).toEqual(["fax"]);
});
