import { describe, expect, test } from "vitest";
import { readArguments } from "../../src/bundle/launch/arguments.js";
import { cli, execute, repository, workspace } from "../support/workspace.js";

test("runs from any folder, with what it calls and the data beside it", async () => {
  const app = workspace(
    {
      "job #1/main.cmd": "exec ../lib/Greet('Ada')\ntell fexist('notes.txt')\nexec shared\n",
      "job #1/notes.txt": "x",
      "lib/greet.cmd": "args who=string\ntell <'Hello', who>\n",
      "site/shared.cmd": "tell 'from a root'\n",
    },
    "my café",
  );
  expect(await app.fire2ts("run", "job #1\\main", "--root", "site")).toEqual({
    status: 0,
    stdout: "Hello Ada\n1\nfrom a root\n",
    stderr: "",
  });
});

test("a run-time error names the Fire file and line, the macro goes on, and the status is 1", async () => {
  const app = workspace({
    "main.cmd": "tell 1\nexec parts/bad\ntell 2\n",
    "parts/bad.cmd": "numeric a[2], i = 5\n\ntell a[i]\n",
  });
  const { status, stdout, stderr } = await app.fire2ts("run", "main.cmd");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "1\n0\n2\n" });
  expect(stderr).toMatch(/^parts\/bad.cmd:3: error \d+: .*\n$/);
});

test("a syntax error stops it from starting", async () => {
  const { status, stdout, stderr } = await workspace({ "a.cmd": "tell 1\nx = (1 +\n" }).fire2ts("run", "a.cmd");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^a.cmd:2:\d+: error syntax-error: [^]*> 2 \| x = \(1 \+\n +\| +\^/);
});

test("a faulty line fails the run only if it is reached; a file that has no module always does", async () => {
  const app = workspace({
    "spared.cmd": "if (0) tell 'a' - 1\ntell 2\n",
    "hit.cmd": "tell 'a' - 1\ntell 2\n",
    "caller.cmd": "if (0) exec broken\ntell 2\n",
    "broken.cmd": "tell (\n",
  });
  const [spared, hit, caller] = await Promise.all(["spared", "hit", "caller"].map((name) => app.fire2ts("run", name)));
  expect(spared).toEqual({ status: 0, stdout: "2\n", stderr: expect.stringContaining("warning type-mismatch") });
  expect(hit).toMatchObject({ status: 1, stderr: expect.stringContaining("hit.cmd:1: error") });
  expect(caller).toEqual({ status: 1, stdout: "2\n", stderr: expect.stringContaining("error syntax-error") });
});

test("a trace has one entry for each call, also from a frame that keeps a table", async () => {
  const source = "procedure p {\n  numeric q\n  identloop q { tell 1 / q }\n}\ntry { p() }\ncatch e { tell e.trace }\n";
  const { stdout } = await workspace({ "a.cmd": source }).fire2ts("run", "a.cmd");
  expect(stdout.match(/a\.cmd\(\d\)/g)).toEqual(["a.cmd(3)", "a.cmd(5)"]);
});

test("warnings are shown only when asked for", async () => {
  const app = workspace({ "a.cmd": "total = 3\ntell total\n" });
  expect(await app.fire2ts("run", "a.cmd")).toEqual({ status: 0, stdout: "3\n", stderr: "" });
  expect((await app.fire2ts("run", "a.cmd", "--warnings")).stderr).toContain("warning implicit-declaration");
});

test("one line tells of the switches that were left out, and of what is unsupported", async () => {
  const app = workspace({
    "one.cmd": "tell 1\ntell 2,-loud\n",
    "many.cmd": "string part = 'one'\nif (0) print_width = 80\nexec ^(part)\n",
  });
  const [one, many, shown] = await Promise.all(
    [["one"], ["many"], ["many", "--warnings"]].map((args) => app.fire2ts("run", ...args)),
  );
  expect(one).toEqual({
    status: 0,
    stdout: "1\n2\n",
    stderr: expect.stringMatching(/^one.cmd:2: note: .*-loud.* left out\n$/),
  });
  expect(many).toEqual({
    status: 0,
    stdout: "1\n2\n",
    stderr: expect.stringMatching(/^many.cmd:2: note: .*print_width.*and 1 more.*\n$/),
  });
  expect(shown.stderr).toMatch(/warning unsupported[^]*warning unknown-switch/);
  expect(shown.stderr).not.toContain("note:");
});

test("questions are answered from standard input", async () => {
  const app = workspace({ "a.cmd": "numeric n\nask 'How many?', n\ntell n * 2\n" });
  const { status, stdout } = await execute(process.execPath, [cli, "run", "a.cmd"], { cwd: app.root, input: "21\n" });
  expect(status).toBe(0);
  expect(stdout).toMatch(/42\n$/);
});

describe("arguments", () => {
  test("arrive with the types of the macro's args", async () => {
    const app = workspace({
      "a.cmd":
        "args n=numeric, s=string, p=point, r=&numeric, v=numeric[], g=generic\nr += n\ntell <r, s, p, v[2], g>\n",
    });
    expect((await app.fire2ts("run", "a.cmd", "-2.5", "007", "(1,2)", "10", "4,5", "any")).stdout).toBe(
      "7.5 007 (1,2,0) 5 any\n",
    );
    const wrong = await app.fire2ts("run", "a.cmd", "1");
    expect(wrong.status).toBe(2);
    expect(wrong.stderr).toContain("expected 6 arguments, and got 1\nUsage: a.cmd <n: numeric> <s: string>");
  });

  test.each([
    ["numeric", "", "must be a numeric"],
    ["numeric", "0x10", "must be a numeric"],
    ["numeric", "1e999", "must be a numeric"],
    ["point", "1", "must be a point such as (3,4)"],
    ["numeric[3]", "1,2", "a list of 3 numerics"],
    ["window", "w", "which a command line cannot give"],
  ])("%s refuses %j", (type, text, message) => {
    expect(() => readArguments([text], [{ name: "x", type }])).toThrow(message);
  });

  test("lists may be empty, bracketed or of points", () => {
    const types = ["string[]", "&numeric[2]", "point[]"].map((type) => ({ name: "x", type }));
    expect(readArguments(["", "<1, 2>", "(1,2),(3,4,5)"], types)).toEqual([
      [],
      { value: [1, 2] },
      [
        { x: 1, y: 2, z: 0 },
        { x: 3, y: 4, z: 5 },
      ],
    ]);
  });
});

describe("externals", () => {
  const macro = "numeric n = 4\nplot n, 'A4', -copies=2\ntell twice(n)\n";

  test("come from a TypeScript module, by definition or by export, and may wait", async () => {
    const app = workspace({
      "a.cmd": macro,
      "lib/unit.txt": "mm",
      "node_modules/doubler/index.js": "module.exports = (n) => n * 2;",
      "lib/externals.ts": `
        import { readFileSync } from "node:fs";
        import double from "doubler";
        import { defineCommand, type CommandCall } from "fire2ts/runtime";
        setInterval(() => undefined, 1000);
        defineCommand("plot", function (this: CommandCall, n: number, paper: string) {
          console.log(this.name, n, paper, this.switches.copies, readFileSync(new URL("unit.txt", import.meta.url), "utf8"));
        });
        export const twice = (n: number) => new Promise((done) => setTimeout(done, 1, double(n)));`,
    });
    expect(await app.fire2ts("run", "a.cmd", "--externals", "lib/externals.ts")).toEqual({
      status: 0,
      stdout: "plot 4 A4 2 mm\n8\n",
      stderr: "",
    });
  });

  test("share the macro's runtime even if they import it by its path", async () => {
    const runtime = JSON.stringify(`${repository}/dist/runtime/index.js`);
    const app = workspace({
      "a.cmd": "tell twice(4)\n",
      "x.js": `import { defineFunction } from ${runtime}; defineFunction("twice", (n) => n * 2);`,
    });
    expect((await app.fire2ts("run", "a.cmd", "--externals", "x.js")).stdout).toBe("8\n");
  });

  test("that never answer end the run with an error", async () => {
    const app = workspace({ "a.cmd": "hang\n", "x.cjs": "exports.hang = () => new Promise(() => undefined);" });
    const { status, stderr } = await app.fire2ts("run", "a.cmd", "--externals", "x.cjs");
    expect([status, stderr]).toEqual([1, expect.stringContaining("a.cmd: the macro waits for something")]);
  });

  test("that are not supplied are error 2011", async () => {
    const { status, stderr } = await workspace({ "a.cmd": macro }).fire2ts("run", "a.cmd");
    expect(status).toBe(1);
    expect(stderr).toMatch(/a.cmd:2: error 2011: .*plot/);
  });

  test.each([
    ["export const = 1;", /x.js:1:14: error .*Cannot bundle/],
    ["throw new Error('no licence');", /x.js.*no licence/],
  ])("that are broken are named: %s", async (source, message) => {
    const { status, stderr } = await workspace({ "a.cmd": macro, "x.js": source }).fire2ts(
      "run",
      "a.cmd",
      "--externals",
      "x.js",
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
