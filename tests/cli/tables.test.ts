// The modules of tables, as `build`, `eject` and `compileProject` give them.
import { renameSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile, compileProject } from "../../src/index.js";
import { originOf } from "../../src/project/checksum.js";
import { eventually, workspace } from "../support/workspace.js";

const starting = (...macros) =>
  [
    `import { run } from "fire2ts/runtime";`,
    ...macros.map((macro, n) => `import macro${n} from "./out/${macro}.js";\nawait run(macro${n});`),
  ].join("\n");

const MILL = {
  "macros/main.cmd": "exec lib/setup\nexec lib/grind(3)\ntell <~mill.sacks, ~mill.toll(40)>\n",
  "macros/lib/setup.cmd":
    "atable Mill\nnumeric ~mill.sacks\nnumeric_function ~mill.toll {\n  args n=numeric\n  funcval = n / 10\n}\n",
  "macros/lib/grind.cmd": "args n=numeric\nstring ~mill.last = 'rye'\n~mill.sacks += n\n",
  "start.ts": starting("main"),
};
const TABLE = "out/mill.table.ts";
const CLEAN = { status: 0, stderr: "" };

const build = (app, ...more) => app.fire2ts("build", ...(more.length > 0 ? more : ["macros"]), "-o", "out");
const eject = (app, ...more) => app.fire2ts("eject", ...more, "-o", "out");
const append = (app, file, text) => app.write({ [file]: app.read(file) + text });
const tablesIn = (app) => app.list("out").filter((name) => name.endsWith(".table.ts"));

async function built(files = MILL) {
  const app = workspace(files).install();
  expect(await build(app)).toMatchObject(CLEAN);
  return app;
}

/** Type-checks the app, and runs it. */
async function printed(app) {
  const checked = await app.tsc("--module", "nodenext", "--outDir", "js", "start.ts");
  const { stdout, stderr } = await app.node("js/start.js");
  return checked.stdout + stderr + stdout;
}

describe("build", () => {
  test("writes one module for a table, which the others import", async () => {
    const app = await built();
    expect(tablesIn(app)).toEqual(["mill.table.ts"]);
    expect(originOf(app.read(TABLE))).toBe("generated");
    expect(app.read("out/lib/grind.ts")).toContain(`from "../mill.table.js"`);
    expect(JSON.stringify(app.contents("out")).match(/interface /g)).toHaveLength(1);
    expect(await printed(app)).toBe("3 4\n");
  });

  test("finds every table a file name that any system takes, and leaves the macros theirs", async () => {
    const names = ["Mill", "aux", "Größe", "mill_"];
    const app = await built({
      "macros/MILL.table.cmd": names.map((name, n) => `atable ${name}\nnumeric ~${name}.n = ${n}\n`).join(""),
      "macros/main.cmd": `exec 'MILL.table.cmd'\nnumeric ~global.n = 9\ntell <${names.map((name) => `~${name}.n`)}, ~global.n>\n`,
      "start.ts": starting("main"),
    });
    expect(tablesIn(app)).toEqual(
      ["MILL", "aux_", "global", "größe", "mill_", "mill__"].map((name) => `${name}.table.ts`),
    );
    expect(await printed(app)).toBe("0 1 2 3 9\n");
  });

  test("never overwrites a table's module that was edited or is the user's, unless forced", async () => {
    const app = await built();
    for (const mine of [`${app.read(TABLE)}// mine\n`, "export {};\n"]) {
      app.write({ [TABLE]: mine });
      append(app, "macros/main.cmd", "numeric ~mill.wheels = 1\n");
      const refusal = /^out\/mill.table.ts:1:1: error output-conflict/;
      expect(await build(app)).toMatchObject({ status: 1, stderr: expect.stringMatching(refusal) });
      expect((await eject(app)).status).toBe(1);
      expect(app.read(TABLE)).toBe(mine);
    }
    await build(app, "macros", "--force");
    expect(originOf(app.read(TABLE))).toBe("generated");
  });

  test("removes the module of a table that is gone, once nothing in the folder imports it", async () => {
    const app = await built({ "macros/a.cmd": "atable one\nnumeric ~one.n = 1\n" });
    app.write({ "macros/a.cmd": "atable two\nnumeric ~two.n = 1\n", "out/mine.ts": `import "./one.table.js";` });
    await build(app);
    expect(tablesIn(app)).toEqual(["one.table.ts", "two.table.ts"]);
    app.remove("out/mine.ts");
    await build(app);
    expect(tablesIn(app)).toEqual(["two.table.ts"]);
  });

  test("keeps the tables current while it watches", async () => {
    const app = workspace(MILL);
    await app.start("build", "macros", "-o", "out", "--watch").says("Watching");
    app.write({ "macros/more.cmd": "numeric ~mill.stones = 2\natable pond\nnumeric ~pond.depth = 1\n" });
    await eventually(() => expect(app.read(TABLE) + app.read("out/pond.table.ts")).toMatch(/stones[^]*depth/));
    app.remove("macros/more.cmd");
    await app.fire2ts("build", "macros", "-o", "clean");
    await eventually(() => expect(app.contents("out")).toEqual(app.contents("clean")));
  });

  test("keeps the members that the module of a deleted macro uses", async () => {
    const app = await built({
      "macros/a.cmd": "numeric ~global.a = 1\ntell ~global.a\n",
      "macros/b.cmd": "string ~global.b = 'two'\ntell ~global.b\n",
      "start.ts": starting("a", "b"),
    });
    app.remove("macros/b.cmd");
    append(app, "macros/a.cmd", "numeric ~global.c = 3\ntell ~global.c\n");
    expect(await build(app)).toMatchObject(CLEAN);
    expect(await printed(app)).toBe("1\n3\ntwo\n");
  });
});

describe("a build of some of the macros", () => {
  test("adds to the program in the folder, one macro at a time", async () => {
    const app = workspace({
      "one/a.cmd": "numeric ~global.a = 1\ntell shout('a') & ns(~global.a)\n",
      "two/b.cmd": "string ~global.b = 'b'\ntell ~global.b\n",
      "x.ts": "export const shout = (text: string): string => text.toUpperCase();\n",
      "start.ts": starting("a", "b"),
    }).install();
    expect(await build(app, "one/a.cmd", "--externals", "x.ts")).toMatchObject(CLEAN);
    expect(await build(app, "two/b.cmd")).toMatchObject({
      ...CLEAN,
      stdout: expect.stringContaining("1 other module"),
    });
    expect(await printed(app)).toBe("A 1\nb\n");
  });

  test.each(["macros/lib/grind.cmd", "macros/lib"])("from %s gives what a whole one would", async (input) => {
    const app = await built();
    append(app, "macros/lib/grind.cmd", "numeric ~mill.dust = 1\nstring s\nask 'More?', s\n");
    expect(await build(app, input)).toMatchObject(CLEAN);
    await app.fire2ts("build", "macros", "-o", "clean");
    expect(app.read("out/main.ts")).toContain("await grind(3)");
    expect(app.contents("out")).toEqual(app.contents("clean"));
  });

  test("does not read the others, nor mind their edited modules until one has to change", async () => {
    const app = await built();
    app.write({ "macros/main.cmd": "tell (\n" });
    append(app, "out/main.ts", "// mine\n");
    const mine = app.read("out/main.ts");
    append(app, "macros/lib/grind.cmd", "tell 'ground'\n");
    expect(await build(app, "macros/lib")).toMatchObject(CLEAN);
    expect(await printed(app)).toBe("ground\n3 4\n");

    append(app, "macros/lib/grind.cmd", "string s\nask 'More?', s\n");
    const warning = /^out\/main.ts:1:1: warning output-conflict: .* other code/;
    expect(await build(app, "macros/lib", "--force")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(warning),
    });
    expect(app.read("out/main.ts")).toBe(mine);
  });
});

describe("eject", () => {
  test("leaves a table's module generated until the last macro goes", async () => {
    const app = await built();
    await eject(app, "macros/lib/setup.cmd");
    append(app, "macros/lib/grind.cmd", "numeric ~mill.dust = 1\n");
    expect(await build(app)).toMatchObject(CLEAN);
    expect(app.read(TABLE)).toMatch(/sacks[^]*checksum/);
    expect(app.read(TABLE)).toContain("dust");

    expect(await eject(app)).toMatchObject(CLEAN);
    expect(app.read(TABLE)).not.toMatch(/Generated by|checksum/);
    append(app, TABLE, "// mine\n");
    const mine = app.contents("out");
    expect(await build(app, "macros", "--force")).toMatchObject(CLEAN);
    expect(compileProject(app.path("macros")).modules).toEqual([]);
    expect(app.contents("out")).toEqual(mine);

    app.write({ "macros/late.cmd": "numeric ~mill.sails = 4\n" });
    expect((await build(app, "macros", "--force")).stderr).toMatch(/^out\/mill.table.ts:1:1: warning owned-macro/);
    expect(app.read(TABLE)).toBe(mine["mill.table.ts"]);
  });

  test.each([
    ["comes to wait", "macros/main.cmd", "macros/lib/setup.cmd", (text) => text.replace("funcval", "poll\nfuncval")],
    ["is deleted by another macro", "macros/lib/setup.cmd", "macros/main.cmd", (text) => `${text}delid ~mill.toll\n`],
  ])("is not undone in silence when a table's function %s", async (_, owned, other, change) => {
    const app = await built();
    await eject(app, owned);
    app.write({ [other]: change(app.read(other)) });
    expect((await build(app)).stderr).toContain(`${owned}:1:1: warning owned-macro: Other macros have changed`);
  });

  test("is not undone in silence after a change of release", async () => {
    const app = await built();
    await eject(app, "macros/main.cmd");
    const config = "fire2ts.config.json";
    app.write({ [config]: app.read(config).replace(/(?<="stamp": "\w+) \w+ \S+/, " 0123456789abcdef 0.0.9") });
    expect(await build(app)).toMatchObject(CLEAN);
    append(app, "macros/lib/grind.cmd", "poll\n");
    expect((await build(app)).stderr).toContain("Other macros have changed since fire2ts 0.0.9 ejected this one");
  });

  test("warns of a module that was edited before the other macros changed its code, until it is ejected again", async () => {
    const app = await built();
    append(app, "out/main.ts", "// mine\n");
    append(app, "macros/lib/grind.cmd", "poll\n");
    for (const { stderr } of [await eject(app, "macros/main.cmd"), await build(app)])
      expect(stderr).toMatch(/^macros\/main.cmd:1:1: warning owned-macro: Your edits began from other code/);
    await eject(app, "macros/main.cmd");
    expect(await build(app)).toMatchObject(CLEAN);
  });

  test("has the inputs and the options of the last build, wherever the project has moved", async () => {
    const app = workspace({
      "one/a.cmd": Buffer.from("exec b\nexec c\nexec $FAR/d\ntell shout('\xb3')\n", "latin1"),
      "two/b.cmd": "tell 'b'\n",
      "lib/c.cmd": "tell 'c'\n",
      "far/d.cmd": "tell 'd'\n",
      "x.ts": "export const shout = (text: string): string => text.toUpperCase();\n",
      "start.ts": starting("one/a"),
    }).install();
    const options = ["--root", "lib", "--env", `FAR=${app.path("far")}`, "--encoding", "cp1250", "--externals", "x.ts"];
    expect(await build(app, "one", "two", ...options)).toMatchObject(CLEAN);
    expect(JSON.stringify(app.contents("out"))).not.toContain(app.root);

    const moved = workspace();
    renameSync(app.root, moved.root);
    append(moved, "two/b.cmd", "tell 'more'\n");
    expect(await eject(moved)).toMatchObject(CLEAN);
    expect(await printed(moved)).toBe("b\nmore\nc\nd\nŁ\n");
  });
});

test("the modules are the same whichever macros are named, if they lead to the rest", async () => {
  const app = await built();
  await app.fire2ts("build", "macros/main.cmd", "-o", "other");
  expect(app.contents("other")).toEqual(app.contents("out"));
});

describe("compileProject", () => {
  test("gives what build writes, from disk and from texts", async () => {
    const app = await built();
    const texts = Object.entries(MILL).map(([path, text]) => [path.replace("macros/", ""), text]);
    for (const { modules } of [compileProject(app.path("macros")), compileProject(Object.fromEntries(texts))]) {
      expect(modules.map(({ output }) => output)).toEqual(["lib/grind.ts", "lib/setup.ts", "main.ts", "mill.table.ts"]);
      for (const { output, code } of modules)
        expect(app.read(`out/${output}`)).toContain(`${code}\n// fire2ts-checksum`);
    }
  });

  test("gives a table's module every field that a macro's has, so that writing them all makes the program", async () => {
    const app = workspace(MILL).install();
    const { modules } = compileProject(app.path("macros"));
    expect(modules.at(-1)).toMatchObject({ file: app.path("macros/mill.table.ts"), table: "Mill" });
    for (const { output, code, map } of modules) {
      expect(map).toMatchObject({ version: 3, sources: [expect.any(String)], mappings: expect.any(String) });
      app.write({ [`out/${output}`]: code });
    }
    expect(await printed(app)).toBe("3 4\n");
  });
});

test("compile gives a module that stands alone", async () => {
  const { code } = compile(`${MILL["macros/lib/setup.cmd"]}~mill.sacks = 20\ntell ~mill.toll(~mill.sacks)\n`);
  expect(await printed(workspace({ "out/main.ts": code, "start.ts": MILL["start.ts"] }).install())).toBe("2\n");
});
