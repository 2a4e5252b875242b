// Externals whose types are known, through each way of converting a project.
import { expect, test } from "vitest";
import { compileProject } from "../../src/index.js";
import { lintFindings } from "../support/lint.js";
import { eventually, workspace } from "../support/workspace.js";

const EXTERNALS = `
import { point, ref, type CommandCall, type Point, type Ref } from "fire2ts/runtime";

const HOUSES: Record<string, number> = { mill: 12 };
const stock = [3, 1, 2];

export const cis_count = (street: string): number => HOUSES[street];
export const Pad = (text: string, width = 4, fill?: string): string => text.padStart(width, fill);
export const total = (...parts: number[]): number => parts.reduce((sum, part) => sum + part, 0);
export const is_blank = (text: string): boolean => text === "";
export const yes_no = (flag: boolean): string => String(flag);
export const either = (value: string | number): string => typeof value;
export const sorted = (values: number[]): number[] => values.sort();
export const in_stock = (): number[] => stock;
export const gate = (): Point => point(1, 2);
export const find = (key: string): string | undefined => (key ? key : undefined);
export const rate = (size: string): Promise<number> => new Promise((done) => setTimeout(done, 0, size.length));
export function cut(text: string, head: Ref<string>, lengths: Ref<number[]>): void {
  head.value = text.split(" ")[0];
  lengths.value = text.split(" ").map((word) => word.length);
}
export function plot(this: CommandCall & { switches: { copies?: number } }, title: string): void {
  console.log(this.name, title, this.switches.copies, this.text);
}
export const print_width = ref(80);
export const sheet_name = ref("A1");
export { total as class };
`;

const MAIN = `function twice { args street=string; funcval = 2 * cis_count(street) }
numeric props = twice('mill'), a[] = <2,1>, b[] = sorted(a), c[] = in_stock, lengths[]
props += cis_count('none')
c[1] = 9
tell <props, a, b, in_stock(), total(), total(1,2,3), sorted(7), gate().y>
tell pad('x') | PAD('y', 2, '-') | find('') | find('z')
tell <is_blank(''), is_blank('a') + 1, yes_no(props > 3), yes_no(0), yes_no(props), either(1), either('a')>
string head
cut('mill lane end', head, lengths)
tell <head, lengths>
cut 'old road', head, lengths
tell <head, lengths>
plot index, -copies=props
print_width += 2
sheet_name = 'A4'
tell <print_width, sheet_name>
exec fees
exec plain
`;

const OFFICE = {
  "fire2ts.config.json": `{ "externals": "externals.ts" }`,
  "externals.ts": EXTERNALS,
  "macros/main.cmd": MAIN,
  "macros/fees.cmd": "tell rate('A10') + 1",
  "macros/plain.cmd": "tell 'end'",
};

const PRINTED = `24 2 1 1 2 3 1 2 0 6 7 2
   x-yz
1 1 true false true number string
mill 4 4 3
old 3 4
plot index 24 index, -copies=props
82 A4
4
end
`;

const SUCCESS = { status: 0, stdout: PRINTED, stderr: "" };
const START = `import { run } from "fire2ts/runtime";\nimport main from "./out/main.js";\n`;

const project = (externals, files) => workspace({ ...OFFICE, "externals.ts": externals, ...files });

test("run and bundle need no fire2ts beside the module, and check counts all as converted", async () => {
  const app = workspace(OFFICE);
  expect(await app.fire2ts("run", "--warnings", "macros/main.cmd")).toEqual(SUCCESS);
  await app.fire2ts("bundle", "macros/main.cmd", "-o", "dist");
  expect(await app.node("dist/main.mjs")).toEqual(SUCCESS);
  const { summary, diagnostics } = JSON.parse((await app.fire2ts("check", "macros", "--json")).stdout);
  expect([summary.statements.share, diagnostics]).toEqual([1, []]);
});

test("build gives plain calls, which tsc checks against the module, also once they are ejected", async () => {
  const app = workspace(OFFICE).install();
  app.write({ "start.ts": `${START}await run(main);` });
  expect(await app.fire2ts("build", "macros", "-o", "out")).toMatchObject({ status: 0, stderr: "" });
  const main = app.read("out/main.ts");
  expect(main).toContain("export function twice(street: string): number {\n  return 2 * cis_count(street);");
  expect(main).toContain('props += cis_count("none");');
  expect(main).toContain("print_width.value += 2;");
  expect(main).not.toMatch(/callFunction|callCommand/);
  expect(app.read("out/fees.ts")).toContain('await rate("A10")');
  expect(app.read("out/plain.ts")).not.toContain("externals");
  expect(await lintFindings(app.root)).toEqual([]);
  app.remove("tsconfig.json");

  expect((await app.fire2ts("eject", "-o", "out")).status).toBe(0);
  app.remove("macros");
  expect((await app.tsc("--module", "nodenext", "start.ts")).stdout).toBe("");
  expect(await app.node("start.js")).toEqual(SUCCESS);
  app.write({ "externals.ts": EXTERNALS.replace("(street: string)", "(street: string, town: string)") });
  expect((await app.tsc("--module", "nodenext", "start.ts")).stdout).toMatch(/out\/main.ts.*Expected 2 arguments/);
});

test("compileProject gives the modules that build does, and the app hands over the externals", async () => {
  const app = workspace(OFFICE).install();
  await app.fire2ts("build", "macros", "-o", "built");
  const { modules } = compileProject(app.path("macros"));
  for (const { output, code } of modules) {
    app.write({ [`out/${output}`]: code });
    if (output !== "externals.register.ts") expect(app.read(`built/${output}`)).toContain(code);
  }
  const supplying = `import { defineExternals } from "fire2ts/runtime";\nimport * as own from "./externals.js";\n`;
  app.write({ "start.ts": `${START}${supplying}defineExternals(own);\nawait run(main);` });
  expect((await app.tsc("--module", "nodenext", "start.ts")).stdout).toBe("");
  expect(await app.node("start.js")).toEqual(SUCCESS);
});

test("code made at run time finds functions, outputs and identifiers by name", async () => {
  const lines = [
    "cut('a bc', head, lengths)",
    "sheet_name = head",
    "tell <sheet_name, lengths, yes_no(2), print_width>",
  ];
  const app = project(EXTERNALS, {
    "macros/lines.txt": lines.join("\n"),
    "macros/main.cmd": `string head, code
      numeric lengths[]
      channel source
      open source, -if=lines.txt
      loop 3 { read source, code, -line; ^(code) }
      tell sheet_name`,
  });
  const stdout = "a 1 2 true 80\na\n";
  expect(await app.fire2ts("run", "macros/main.cmd")).toEqual({ status: 0, stdout, stderr: "" });
});

test("a call that does not fit is warned of, and still reaches the handler as it is", async () => {
  const externals = "export function label(text: string, times = 1): string { return `[${text}]`.repeat(times); }";
  const app = project(externals, {
    "macros/main.cmd": "tell label(5)\ntell label()\ntell label('a', 2, 3)\nlabel 'a', -bold\ntell label('b')",
  });
  expect((await app.fire2ts("run", "macros/main.cmd")).stdout).toBe("[5]\n[undefined]\n[a][a]\n[b]\n");
  const { diagnostics } = JSON.parse((await app.fire2ts("check", "macros/main.cmd", "--json")).stdout);
  expect(diagnostics.map(({ line, severity, code, message }) => `${line} ${severity} ${code}: ${message}`)).toEqual([
    '1 warning type-mismatch: This is a numeric, but "label" takes a string as "text"',
    '2 warning wrong-arguments: "label" takes 1 to 2 parameters, not 0',
    '3 warning wrong-arguments: "label" takes 1 to 2 parameters, not 3',
    '4 warning unknown-switch: "label" does not read "this", so it cannot see -bold',
  ]);
});

test("what a handler throws, or gives against its type, is an error of the line, which goes on with null", async () => {
  const externals = `
    export function offline(): number { throw new Error("no line"); }
    export async function later(): Promise<string> { await new Promise((done) => setTimeout(done)); throw new Error("lost"); }
    export const parsed = (text: string): number => JSON.parse(text);
    export const cause = (exception: unknown): string => String(exception.cause.stack.includes("offline"));
    export function quiet(text: string): void { console.log("ran"); }`;
  const main = `tell offline() + 1
    tell later() | '.'
    tell parsed('"a"')
    try { later() } catch e { tell e.text }
    try { offline() } catch e { tell cause(e) }
    procedure pass { args g=generic; quiet(g) }
    numeric n
    pass(n)
    n = quiet('a')`;
  const { stdout, stderr } = await project(externals, { "macros/main.cmd": main }).fire2ts("run", "macros/main.cmd");
  expect(stdout).toBe("1\n.\n0\nlater failed: lost\ntrue\nran\n");
  expect(stderr.trim().split("\n")).toEqual([
    "macros/main.cmd:1: error 2000: offline failed: no line",
    "macros/main.cmd:2: error 2000: later failed: lost",
    "macros/main.cmd:3: error 2000: A string stands where a numeric is needed",
    "macros/main.cmd:6: error 2000: A numeric stands where a string is needed",
  ]);
});

test("a command that reads its text needs no parameters, and a point counts in a point block", async () => {
  const externals = `
    export function note(this: { text: string }): void { console.log(this.text); }
    export const gate = () => ({ x: 1, y: 2, z: 0 });`;
  const main =
    "note north, 2\nentity fence = lines {\n gate\n gate() + (1,1)\n}\ntell <fence.extents[1].y, fence.extents[2].y>";
  const ran = await project(externals, { "macros/main.cmd": main }).fire2ts("run", "--warnings", "macros/main.cmd");
  expect(ran).toEqual({ status: 0, stdout: "north, 2\n2 3\n", stderr: "" });
});

test("a macro's own function comes first, and the app can replace an external", async () => {
  const app = project("export const fee = (): number => 1, tax = (): number => 2, due = (): number => 3;", {
    "macros/main.cmd": `atable town
      function ~town.fee { funcval = 10 }
      function due { funcval = 30 }
      procedure show { args t=atable; scope = t; tell <fee(), tax(), due()> }
      show(town)`,
    "start.ts": `${START}import { defineFunction } from "fire2ts/runtime";\ndefineFunction("TAX", () => 20);\nawait run(main);`,
  }).install();
  await app.fire2ts("build", "macros", "-o", "out");
  expect((await app.tsc("--module", "nodenext", "start.ts")).stdout).toBe("");
  expect(await app.node("start.js")).toEqual({ status: 0, stdout: "10 20 30\n", stderr: "" });
});

test("under --watch, a function that comes to wait makes its callers wait", async () => {
  const app = project(`export * from "./rates.js";`, {
    "rates.ts": "export const rate = (size: string): number => size.length;",
    "macros/main.cmd": "exec fees",
  });
  await app.start("build", "macros", "-o", "out", "--watch").says(/Converted/);
  expect(app.read("out/main.ts")).not.toContain("await");
  app.write({ "rates.ts": "export const rate = async (size: string) => size.length;" });
  await eventually(() => expect(app.read("out/main.ts")).toContain("await fees()"));
  await eventually(() => expect(app.read("out/externals.register.ts")).toContain('waitingExternal("rate"'));
});

test("a loop over a table's array allows for an external that changes it", async () => {
  const space = workspace({
    "fire2ts.config.json": `{ "externals": "externals.ts" }`,
    "externals.ts": `import { table } from "fire2ts/runtime";
export function enqueue(): void {
  table<{ queue: string[] }>("desk").queue.push("late");
}`,
    "main.cmd":
      "atable desk\nstring ~desk.queue[] = <'a','b'>\nfor i=1,~desk.queue.alength { tell ~desk.queue[i]; enqueue() }",
  });
  expect(await space.fire2ts("run", "main.cmd")).toMatchObject({ status: 0, stdout: "a\nb\n" });
});
