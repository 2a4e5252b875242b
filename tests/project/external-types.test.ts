import { expect, test } from "vitest";
import { ExternalsModule } from "../../src/project/externals.js";
import { workspace } from "../support/workspace.js";

const MARKS = { needed: "", optional: "?", rest: "..." };

function spelt({ signature, identifier }) {
  if (!signature) return identifier ?? "untold";
  const { parameters, result, waits, usesThis } = signature;
  const list = parameters.map((each) => (each.isOutput ? "&" : "") + each.accepts.join("|") + MARKS[each.presence]);
  return `${usesThis ? "this." : ""}(${list.join(", ")}) ${waits ? "later " : ""}${result}`;
}

function supplied(files, entry = "externals.ts") {
  const { entries } = new ExternalsModule(workspace(files).path(entry)).supplied();
  return Object.fromEntries([...entries.values()].map((each) => [each.name, spelt(each)]));
}

test("types are read with no fire2ts installed beside the module", () => {
  const externals = `
    import { ref, type CommandCall, type FireTime, type Point, type Ref, type Structure } from "fire2ts/runtime";
    import type { FireWindow } from "fire2ts/runtime/ui";
    export const upper = (text: string) => text.toUpperCase();
    export function pad(text: string | number, width = 8, fill?: string): "a" | "b" { return "a"; }
    export function total(...parts: number[]) { return parts; }
    export async function fetch_rate(codes: readonly string[], fresh: boolean) { return 1; }
    export function maybe_later(): boolean | Promise<boolean> { return true; }
    export function cut(text: string, head: Ref<string>, rest?: Ref<number[]>) {}
    export function middle(a: Point, b: { x: number; y: number }): Point[] { return [a]; }
    export function stamp(w: FireWindow, when: FireTime, who: Structure, what: unknown): FireTime { return when; }
    export function find(key: string): number | undefined { return undefined; }
    export function plot(this: CommandCall, title: string): void {}
    export function sloppy(): string { return this.text; }
    export const print_width = ref(80), flag = ref(true);
    export const RATE = 3, TABLE = { a: 1 };
    export interface Shape {}
    export default function ignored() {}`;
  expect(supplied({ "externals.ts": externals })).toEqual({
    upper: "(string) string",
    pad: "(string|numeric, numeric?, string?) string",
    total: "(numeric...) numeric[]",
    fetch_rate: "(string[], boolean) later numeric",
    maybe_later: "() later boolean",
    cut: "(string, &string, &numeric[]?) void",
    middle: "(point, point) point[]",
    stamp: "(window, time, ~, generic) generic",
    find: "(string) generic",
    plot: "this.(string) void",
    sloppy: "this.() string",
    print_width: "numeric",
    flag: "generic",
  });
});

test("what is in doubt is supplied with no types", () => {
  const externals = `
    import { defineFunction } from "fire2ts/runtime";
    import { hostname } from "node:os";
    import type { Lost } from "nowhere";
    export function loose(text) { return 1; }
    export function parsed(text: string) { return JSON.parse(text); }
    export function anything(): unknown { return 1; }
    export function blank(): object { return {}; }
    export function thenable(): PromiseLike<number> { return Promise.resolve(1); }
    export function same<T>(value: T): T { return value; }
    export function twice(n: number): number;
    export function twice(n: string): string;
    export function twice(n) { return n + n; }
    export function sheet(size: "A1" | "A4"): void {}
    export function each(visit: () => void): void {}
    export function lost(value: Lost): void {}
    export const machine = () => hostname();
    export const hidden: () => void = async () => {};
    export function counted(): number { return arguments.length; }
    export const made: Function = () => 1;
    export const Rival = () => 1, rival = () => "";
    defineFunction("by_name", (n: number) => n);`;
  const entries = supplied({ "externals.ts": externals });
  expect(Object.keys(entries)).toHaveLength(16);
  expect(new Set(Object.values(entries))).toEqual(new Set(["untold"]));
});

test("re-exports are followed, to files and to packages", () => {
  const files = {
    "externals.ts": `export * from "./text.js"; export { half as halve } from "./sums"; export * from "rates";
      export type { only_type } from "./sums"; export { plain } from "./old.js"; export declare function absent(): void;`,
    "text.ts": "export const trim = (text: string) => text.trim();",
    "sums.ts": "export const half = (n: number) => n / 2, only_type = () => 1;",
    "old.js": "export const plain = () => 1;",
    "node_modules/rates/package.json": `{ "main": "index.js" }`,
    "node_modules/rates/index.d.ts": "export declare function vat(): number;",
  };
  expect(supplied(files)).toEqual({
    trim: "(string) string",
    halve: "(numeric) numeric",
    plain: "untold",
    vat: "() numeric",
  });
});

test("JavaScript has types only if declarations stand beside it", () => {
  const files = { "e.mjs": "export const one = () => 1;" };
  expect(supplied(files, "e.mjs")).toEqual({ one: "untold" });
  expect(supplied({ ...files, "e.d.mts": "export function one(): number;" }, "e.mjs")).toEqual({ one: "() numeric" });
});

test("an edit gives new entries only if it changes a type, be that in a file that lends nothing else", () => {
  const source = (body) => `import type { Size } from "./size.js";\nexport const size = (): Size => ${body};`;
  const app = workspace({ "e.ts": source("1"), "size.ts": "export type Size = number;" });
  const module = new ExternalsModule(app.path("e.ts"));
  const { entries } = module.supplied();
  app.write({ "e.ts": source("22") });
  expect(module.supplied().entries).toBe(entries);
  app.write({ "size.ts": "export type Size = Promise<number>;" });
  expect(spelt(module.supplied().entries.get("size"))).toBe("() later numeric");
});
