import { describe, expect, test } from "vitest";
import { eventually, workspace } from "../support/workspace.js";
import { bundlerNames, bundleWith, watchWith } from "./bundlers.js";

const starting = (macro) => `import { run } from "fire2ts/runtime";\nimport macro from "${macro}";\nrun(macro);\n`;

let printedByRun;

describe.each(bundlerNames)("%s", (name) => {
  test("imports macros, menus and what they name, and behaves as `run` does", async () => {
    const app = workspace(
      {
        "main.js": `
        import { run } from "fire2ts/runtime";
        import "./fire/parts/count.cmd";
        import report, { area } from "./fire/report.cmd";
        import menu from "./fire/main.men";
        run(report).then(() => console.log(area(2, 3), menu().items[0].label));`,
        "fire/report.cmd": [
          "numeric_function area {\n  args w=numeric, h=numeric\n  funcval = w * h\n}",
          "numeric visits = 1\nexec parts/Count, -sc\ntell visits",
          "exec 'parts/old #1.mac'\nexec $LEGACY/far\nstring first\nopen ch, -if=names.txt\nread ch, first\ntell shout(first)",
        ].join("\n"),
        "fire/parts/count.cmd": "visits += 1\n",
        "fire/parts/old #1.mac": "tell 'odd name'\n",
        "fire/main.men": "'Main'\n1,'Open':tell 1\n",
        "fire/names.txt": "Ada\n",
        "../legacy/far.cmd": "tell 'outside the app'\n",
        "externals.js": "export const shout = async (text) => text.toUpperCase();",
        "fire2ts.config.json": JSON.stringify({
          externals: "externals.js",
          environment: { LEGACY: "../legacy" },
        }),
      },
      "my #1 café",
    ).install();
    printedByRun ??= (await app.fire2ts("run", "fire/report.cmd")).stdout;
    expect(printedByRun).toBe("2\nodd name\noutside the app\nADA\n");

    expect(await bundleWith(name, app, { declarations: true })).toEqual({ errors: [], warnings: [] });
    expect(app.read("fire/report.d.cmd.ts")).toContain("area(w: number, h: number): number");
    expect(app.has("fire/main.d.men.ts")).toBe(true);
    expect(JSON.parse(app.read("dist/main.mjs.map")).sources.filter((source) => /ohm|dist\/src/.test(source))).toEqual(
      [],
    );
    app.remove("fire");
    expect(await app.node("dist/main.mjs")).toEqual({ status: 0, stdout: `${printedByRun}6 Open\n`, stderr: "" });
  });

  test("stacks and logged errors lead to the Fire line, also in node_modules", async () => {
    const app = workspace({
      "main.js": `
        import { defineCommand, run } from "fire2ts/runtime";
        import macro from "./a/b/deep.cmd";
        import packaged from "macros/lib/packaged.cmd";
        defineCommand("where", () => console.log(new Error().stack));
        run(macro).then(() => run(packaged));`,
      "a/b/deep.cmd": "# A comment\n\nnumeric zero = 0\nwhere\ntell 1 / zero\n",
      "node_modules/macros/package.json": "{}",
      "node_modules/macros/lib/packaged.cmd": "\n\nwhere\n",
    }).install();
    const { errors, warnings } = await bundleWith(name, app);
    expect(errors).toEqual([]);
    expect(warnings).toContainEqual({
      text: expect.stringContaining("where"),
      file: expect.stringMatching(/deep.cmd$/),
      line: 4,
    });
    const { stdout, stderr } = await app.node("--enable-source-maps", "dist/main.mjs");
    expect(stdout).toMatch(/a\/b\/deep\.cmd:4:\d+[^]*node_modules\/macros\/lib\/packaged\.cmd:3:\d+/);
    expect(stderr).toMatch(/^(\.\/)?a\/b\/deep\.cmd:5: error/);
  });

  test("macros in folders that the bundler reaches late share scopes, tables and classes as in `build`", async () => {
    const app = workspace({
      "main.js": `import "./parts/count.cmd"; import use from "./jobs/use.cmd"; import { setup } from "./js/later.js"; setup(); use();`,
      "js/later.js": `export * from "./latest.js";`,
      "js/latest.js": `export { default as setup } from "../tables/setup.cmd";`,
      "tables/setup.cmd":
        "atable shop\nclass ~shop.box { numeric n = 2 }\nprocedure ~shop.add { args r=&numeric; r += 1 }\n",
      "jobs/use.cmd": "~shop.box b\nnumeric k = b.n\n~shop.add(k)\nexec ../parts/count, -sc\ntell k\n",
      "parts/count.cmd": "k += 10\n",
    }).install();
    expect(await bundleWith(name, app)).toEqual({ errors: [], warnings: [] });
    expect(await app.node("dist/main.mjs")).toEqual({ status: 0, stdout: "13\n", stderr: "" });
  });

  test("code made at run time works from a single file", async () => {
    const app = workspace({
      "main.js": `import macro from "./a.cmd"; await macro();`,
      "a.cmd": "string code = 'window w = wgraphic; tell 6 * 7'\n^(code)\n",
    }).install();
    expect(await bundleWith(name, app)).toEqual({ errors: [], warnings: [] });
    expect(app.list("dist")).toEqual(["main.mjs", "main.mjs.map"]);
    expect(await app.node("dist/main.mjs")).toEqual({ status: 0, stdout: "42\n", stderr: "" });
  });

  test("a syntax error fails the build at its line", async () => {
    const app = workspace({
      "main.js": starting("./a.cmd"),
      "a.cmd": "tell 1\ntell (\n",
      "unused.cmd": "))",
    }).install();
    const { errors } = await bundleWith(name, app);
    expect(errors).toEqual([
      { text: expect.stringContaining("syntax-error"), file: expect.stringMatching(/a\.cmd$/), line: 2 },
    ]);
  });

  test("watching follows a break, a mend that makes a callee wait, an addition and a deletion", async () => {
    const app = workspace({
      "main.js": starting("./src/a.cmd"),
      "src/a.cmd": "exec b\ntell 'a'\n",
      "src/b.cmd": "tell 'b'\n",
    }).install();
    const results = await watchWith(name, app);
    const prints = (text) => eventually(async () => expect((await app.node("dist/main.mjs")).stdout).toBe(text));
    const reports = (text) => eventually(() => expect(JSON.stringify(results.at(-1))).toContain(text));
    await prints("b\na\n");

    app.write({ "src/b.cmd": "tell (\n" });
    await reports("syntax-error");
    app.write({ "src/b.cmd": "string s = 'waited'\nask 'Name?', s\ntell s\nexec c\n" });
    await reports("missing-file");
    app.write({ "src/c.cmd": "tell 'c'\n" });
    await eventually(async () => expect((await app.node("dist/main.mjs")).stdout).toMatch(/waited\nc\na\n$/));
    app.remove("src/c.cmd");
    await reports("missing-file");
    app.write({ "src/b.cmd": "tell 'again'\n" });
    await prints("again\na\n");
  });

  test("typed externals are called directly, and watching follows one that comes to wait", async () => {
    const app = workspace({
      "main.js": starting("./a.cmd"),
      "a.cmd": "exec b\ntell rate('A1') + 1\n",
      "b.cmd": "width += 1\ntell width\n",
      // JavaScript with declarations, since not every bundler reads TypeScript.
      "own.js": "export const width = { value: 3 }, rate = (size) => size.length;",
      "own.d.ts": "export const width: { value: number };\nexport function rate(size: string): number;",
      "fire2ts.config.json": `{ "externals": "own.js" }`,
    }).install();
    await watchWith(name, app);
    const prints = (text) => eventually(async () => expect((await app.node("dist/main.mjs")).stdout).toBe(text));
    await prints("4\n3\n");
    expect(app.read("dist/main.mjs")).toMatch(/\(\w*rate\w*\("A1"\) \+ 1\)/);
    app.write({
      "own.js": "export const width = { value: 3 }, rate = async () => 7;",
      "own.d.ts": app.read("own.d.ts").replace(": number;", ": Promise<number>;"),
    });
    await prints("4\n8\n");
  });
});

test("a wrong option is refused by name", async () => {
  await expect(bundleWith("rollup", workspace(), { declaration: true })).rejects.toThrow(
    `Did you mean "declarations"?`,
  );
});

test("a module that was converted too early, for a caller behind an alias, is reported", async () => {
  const app = workspace({
    "main.js": `import "./parts/count.cmd"; import "#later";`,
    "package.json": JSON.stringify({ type: "module", imports: { "#later": "./later.js" } }),
    "later.js": `import "./latest.js";`,
    "latest.js": starting("./jobs/a.cmd"),
    "jobs/a.cmd": "numeric visits = 1\nexec ../parts/count, -sc\ntell visits\n",
    "parts/count.cmd": "visits += 1\n",
  }).install();
  const { warnings } = await bundleWith("rollup", app);
  expect(warnings.at(-1).text).toMatch(/count.cmd was converted before .* roots/);
});
