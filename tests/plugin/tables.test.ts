import { describe, expect, test, vi } from "vitest";
import { eventually, workspace } from "../support/workspace.js";
import { bundlerNames, bundleWith, watchWith } from "./bundlers.js";

/** `bill` calls a function and makes an object of a file that it never runs, in a folder that the app does not import. */
const INN = {
  "fire/main.cmd": "exec lib/setup\nexec bill\nidentloop ~inn.* { tell ident.ident_name }\n",
  "fire/bill.cmd": "~inn.guest g('Ada')\n~inn.takings += ~inn.price(3)\ntell <g.name, ~inn.takings>\n",
  "fire/lib/setup.cmd": [
    "atable inn\nnumeric ~inn.takings = 1",
    "numeric_function ~inn.price {\n  args nights=numeric\n  funcval = 20 * nights\n}",
    "class ~inn.guest { string name }\n~inn.guest.create = {\n  args me=~inn.guest, name=string\n  me.name = name\n}\n",
  ].join("\n"),
  "fire/lib/unused.cmd": "delid ~inn.price\n",
};

const appOf = (macros, tables) => `
  import { inn } from "${tables}/inn.table.js";
  import { run } from "fire2ts/runtime";
  import main from "${macros}";
  await run(main);
  console.log(inn.takings, inn.price(1));`;

/** Rollup's root is the working folder. */
async function bundleIn(name, app, options) {
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(app.root);
  return bundleWith(name, app, options).finally(() => cwd.mockRestore());
}

let fromBuild;

async function printedFromBuild() {
  const app = workspace({ ...INN, "main.ts": appOf("./out/main.js", "./out") }).install();
  await app.fire2ts("build", "fire/main.cmd", "-o", "out");
  expect((await app.tsc("--module", "nodenext", "main.ts")).stdout).toBe("");
  const { stdout } = await app.node("main.js");
  expect(stdout).toMatch(/^Ada 61\n[^]*takings\n[^]*61 20\n$/);
  expect(`${(await app.fire2ts("run", "fire/main.cmd")).stdout}61 20\n`).toBe(stdout);
  return stdout;
}

describe.each(bundlerNames)("%s", (name) => {
  test("shares one module of a table with the app, typed, and prints what build and run do", async () => {
    fromBuild ??= await printedFromBuild();
    const source = appOf("../fire/main.cmd", "..");
    const app = workspace(
      { ...INN, "main.js": `import "./js/app.js";`, "js/app.js": source, "js/typed.ts": `${source}\ninn.price("1");` },
      "my #1 café",
    ).install();
    expect(await bundleIn(name, app, { declarations: true })).toEqual({ errors: [], warnings: [] });
    expect(await app.node("dist/main.mjs")).toEqual({ status: 0, stdout: fromBuild, stderr: "" });
    expect(app.read("dist/main.mjs").match(/\("inn", \{/g)).toHaveLength(1);

    const { stdout } = await app.tsc("--module", "nodenext", "--noEmit", "--allowArbitraryExtensions", "js/typed.ts");
    expect(stdout).toMatch(/^js\/typed.ts\(7,11\): error TS2345.*\n$/);

    const declarations = app.list(".").filter((path) => /^(fire\/.*|inn.table)\.d\.(cmd\.)?ts$/.test(path));
    const fromPlugin = declarations.map(app.read);
    await app.fire2ts("build", "fire/main.cmd", "-o", "out", "--declarations");
    expect(declarations.map(app.read)).toEqual(fromPlugin);
  });

  test("watching follows a change to a table", async () => {
    const app = workspace({
      "main.js": `import { run } from "fire2ts/runtime"; import a from "./a.cmd"; run(a);`,
      "a.cmd": "atable inn\nexec b\nidentloop ~inn.* { tell ident.type }\n",
      "b.cmd": "string ~inn.sign\n",
    }).install();
    await watchWith(name, app);
    const prints = (text) => eventually(async () => expect((await app.node("dist/main.mjs")).stdout).toBe(text));
    await prints("string\n");
    app.write({ "b.cmd": "stanza ~inn.sign\n" });
    await prints("stanza\n");
  });

  test("a variable's folder is named by its route from the root", async () => {
    const app = workspace({
      "main.js": `import { run } from "fire2ts/runtime"; import a from "./a.cmd"; run(a);`,
      "a.cmd": [
        "string s, name = '$DATA/' | 'la' | 'te.txt'",
        "open one, -if=$DATA/early.txt\nread one, s\ntell s",
        "open two, -if=^(name)\nread two, s\ntell s\n",
      ].join("\n"),
      "../data/early.txt": "bundled\n",
    }).install();
    expect((await bundleIn(name, app, { environment: { DATA: "../data" } })).errors).toEqual([]);
    expect(app.read("dist/main.mjs")).not.toContain(app.path("../data"));
    app.write({ "../data/late.txt": "unbundled\n" }).remove("../data/early.txt");
    expect(await app.node("dist/main.mjs")).toEqual({ status: 0, stdout: "bundled\nunbundled\n", stderr: "" });
  });
});
