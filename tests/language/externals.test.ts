import { expect, test } from "vitest";
import { defineCommand, defineFunction, point, run } from "../../runtime/index.js";
import { analyze, runFire } from "../support/fire.js";

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

test("a function that the app supplies gives a value of whatever type the line needs", async () => {
  defineFunction("upper", (text) => text.toUpperCase());
  defineFunction("strlen", (text) => text.length);
  defineFunction("split", (text) => text.split(" "));
  defineFunction("gate", () => point(1, 2));
  defineFunction("is_blank", (text) => text === "");
  const { output, errors } = await runFire(`
    string words[] = split('mill lane')
    point where = gate
    tell UPPER(words[1]) | '!', strlen(words[2]) + 1, where.y, gate().x, is_blank(''), <split('a b')>
    if (strlen('ab') == 2.00001 && !is_blank('a')) tell 'length ^(strlen('abc'))'
    for i=1,strlen('a') { switch upper('a'), -u { case 'A': !matched } }
    implied = strlen('abcd')
    implied += 1
    tell implied`);
  expect(errors).toEqual([]);
  expect(output).toEqual(["MILL!", "5", "2", "1", "1", "a b", "length 3", "matched", "5"]);
});

test("a command gets its parameters, switches and text", async () => {
  const calls = [];
  defineCommand("plot", function (...parameters) {
    calls.push({ parameters, switches: this.switches, text: this.text });
  });
  await runFire("numeric n = 2\nplot n * 2, 'sheet ^(n)', a4, maps/north.dat, -scale=n, -fit, -no_frame");
  expect(calls).toEqual([
    {
      parameters: [4, "sheet 2", "a4", "maps/north.dat"],
      switches: { scale: 2, fit: true, frame: false },
      text: "n * 2, 'sheet 2', a4, maps/north.dat, -scale=n, -fit, -no_frame",
    },
  ]);
});

test("an async external is awaited through functions, macros and stanzas", async () => {
  defineFunction("lookup", async (key) => nextTurn().then(() => key * 10));
  const { output } = await runFire({
    "main.cmd":
      "function twice { args n=numeric; funcval = 2 * lookup(n) }\ntell twice(1)\nexec other\n" +
      "stanza show = 'tell lookup($1)'\nshow 3\n!end",
    "other.cmd": "tell lookup(4) + lookup(1)",
  });
  expect(output).toEqual(["20", "50", "30", "end"]);
});

test("an external can stand in for an unsupported command", async () => {
  const mounted = [];
  defineCommand("unmount", (name) => mounted.push(name));
  const { errors } = await runFire("unmount maps.mxa");
  expect([mounted, errors]).toEqual([["maps.mxa"], []]);
});

test("an external cannot change the macro's array, nor the macro the external's", async () => {
  const stock = [1, 2];
  defineFunction("sorted", (values) => values.sort());
  defineFunction("stock", () => stock);
  const { output } = await runFire(`
    numeric a[] = <2,1>, b[] = sorted(a), c[] = stock()
    c[1] = 9
    tell <a, b>`);
  expect([output, stock]).toEqual([["2 1 1 2"], [1, 2]]);
});

test("what an external throws is an error of the line that called it", async () => {
  defineFunction("offline", async () => nextTurn().then(() => Promise.reject(new Error("no connection"))));
  const { output, errors } = await runFire("\nnumeric n = offline() + 1\ntry { offline() } catch e { tell n, e.text }");
  expect(output).toEqual(["1", "offline failed: no connection"]);
  expect(errors).toEqual([expect.stringMatching(/^main\.cmd:2: .*no connection/)]);
});

test("a result of the wrong type is an error that gives null", async () => {
  defineFunction("wordy", () => "seven");
  defineFunction("silent", () => undefined);
  const { output, errors } = await runFire("numeric n = wordy()\nstring s = silent()\ntell n, s");
  expect(output).toEqual(["0", ""]);
  expect(errors).toEqual([expect.stringMatching(/^main\.cmd:1: /)]);
});

test("one that is not supplied is error 2011, with its name and line", async () => {
  const { output, errors } = await runFire("!start\nabsent 1\nstring s = missing(1)\ntell '[^(s)]'");
  expect(output).toEqual(["start", "[]"]);
  expect(errors).toEqual([
    "main.cmd:2: error 2011: Invalid command: absent",
    "main.cmd:3: error 2011: Invalid command: missing",
  ]);
});

test("one may be named like an identifier that Fire has and we lack", async () => {
  const sent = [];
  defineFunction("user_id", () => "ida");
  defineFunction("tags", (index) => `tag ${index}`);
  defineFunction("printer", (name) => void sent.push(name));
  const { output, errors } = await runFire("tell user_id(), user_id, tags(2) | '!'\nprinter('plotter')");
  expect({ output, errors, sent }).toEqual({ output: ["ida", "ida", "tag 2!"], errors: [], sent: ["plotter"] });
});

test("the types of a missing name come from its call site", () => {
  const [{ externals }] = analyze(
    "string name = substr('abc', 2)\npoint at\ndraw_pin at, name, -size=2, -bold\nif (ready) !yes",
  );
  expect(externals).toMatchObject([
    { kind: "function", name: "substr", parameters: [{ type: "string" }, { type: "number" }], result: "string" },
    {
      kind: "command",
      name: "draw_pin",
      parameters: [
        { name: "at", type: "Point" },
        { name: "name", type: "string" },
      ],
      switches: { size: "number", bold: "boolean" },
    },
    { kind: "function", name: "ready", parameters: [] },
  ]);
});

test.each(["at once", "after a wait"])(
  "a TypeError that an external throws %s keeps its words, stack and cause",
  async (when) => {
    const readWidth = (sheet) => sheet.width;
    defineFunction(
      "measure",
      when === "at once" ? () => readWidth(null) : () => nextTurn().then(() => readWidth(null)),
    );
    const logged = await runFire("tell 1\ntell measure()");
    expect(logged.errors).toEqual([expect.stringMatching(/^main.cmd:2: .*measure failed: Cannot read .*'width'/)]);

    let kept;
    defineFunction("keep", (exception) => void (kept = exception));
    await runFire("\nexception last\ntry { measure() } catch last { }\nkeep(last)");
    expect(kept.cause).toBeInstanceOf(TypeError);
    expect(kept.stack).toContain("readWidth");
    expect(kept.trace).toEqual(["main.cmd(3)"]);
  },
);

test("a TypeError of hand-written code is not taken for a missing identifier", async () => {
  const { errors } = await runFire("numeric a[] = <1>\ndelid a\ntell exist(a)\ndelid gone");
  await run(() => undefined.width);
  expect(errors.at(-1)).toMatch(/Cannot read properties of undefined/);
});
