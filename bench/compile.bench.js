// Compiles 10,000 varied lines from text to TypeScript, with no cache, beside two other compilers to JavaScript.
import { compileFunction } from "node:vm";
import civet from "@danielx/civet";
import coffee from "coffeescript";
import { transformSync } from "esbuild";
import * as runtime from "fire2ts/runtime";
import { Compiler } from "../dist/src/compiler/index.js";
import { forgetShapes } from "../dist/src/parse/match.js";
import { checkAgreement, milliseconds, printTable, printTarget, race, times } from "./measure.js";
import { variedProgram } from "./varied-program.js";

const LINES = 10_000;

function compileFire(texts) {
  forgetShapes();
  const files = new Map(texts.map((text, at) => [`macro${at}.cmd`, text]));
  const tree = { read: (path) => files.get(path), list: () => [...files.keys()] };
  const analyzed = new Compiler(tree).compile([...files.keys()]).files;
  return [...files.keys()].map((path) => analyzed.find((file) => file.path === path).emit().code);
}

// Like fire2ts, both make source maps, and Civet keeps its types.
const compileCoffee = (texts) => texts.map((text) => coffee.compile(text, { bare: true, sourceMap: true }).js);
const compileCivet = (texts) => texts.map((text) => civet.compile(text, { sync: true, sourceMap: true }).code);

async function printedBy(code) {
  const lines = [];
  const print = (text) => lines.push(text);
  const line = (...values) =>
    values.map((value) => (typeof value === "number" ? Number(value.toPrecision(15)) : value));
  const names = {
    module: {},
    require: () => runtime,
    tell: (...values) => print(line(...values).join(" ")),
    point: (x, y, z) => ({ x, y, z }),
  };
  runtime.reset();
  runtime.configure({ print });
  const script = transformSync(code, { loader: "ts", format: "cjs" }).code;
  compileFunction(`{\n${script}}`, Object.keys(names))(...Object.values(names));
  if (names.module.exports) await runtime.run(names.module.exports.default);
  return lines;
}

const lineCount = (texts) => texts.join("").split("\n").length - 1;

function programsIn(fileCount) {
  const programs = Array.from({ length: fileCount }, (_, at) => variedProgram(LINES / fileCount, at + 1));
  return (language) => programs.map((program) => program[language]);
}

/** Times fire2ts beside CoffeeScript, and then beside Civet, which is slow enough to be run only once. */
async function compare(title, textsOf, withCivet) {
  const [fire, script] = [textsOf("fire"), textsOf("coffee")];
  const contenders = { fire2ts: () => compileFire(fire), CoffeeScript: () => compileCoffee(script) };
  const results = await race(contenders, { rounds: 5, warmUp: 2 });
  const shapes = forgetShapes();
  if (withCivet) {
    compileCivet(textsOf("civet").slice(0, 4));
    Object.assign(results, await race({ Civet: () => compileCivet(textsOf("civet")) }, { rounds: 1, warmUp: 0 }));
  }

  for (const at of fire.keys()) {
    const printed = [];
    for (const { result } of Object.values(results)) printed.push(await printedBy(result[at]));
    checkAgreement(`program ${at + 1}`, ...printed);
  }

  const lines = { fire2ts: lineCount(fire), CoffeeScript: lineCount(script), Civet: lineCount(textsOf("civet")) };
  const speedOf = (name) => (1000 * lines[name]) / results[name].time;
  const rows = Object.entries(results).map(([name, { time }]) => ({
    Compiler: name,
    Lines: lines[name],
    Time: milliseconds(time),
    "Lines per second": Math.round(speedOf(name)),
    "Time against fire2ts": times(time / results.fire2ts.time),
  }));
  printTable(`Compiling varied lines, ${title}`, rows);
  const skeletons = fire
    .join("")
    .replace(/'.*?'|".*?"|[#!][ A-Z].*|[\d.]*\w+/g, "a")
    .replaceAll(" ", "");
  const kinds = new Set(skeletons.split("\n")).size;
  console.log(`${kinds} lines differ in more than words and blanks. Ohm parsed ${shapes} shapes.`);
  for (const [name, atLeast] of Object.entries({ CoffeeScript: 1, Civet: 5 })) {
    if (results[name]) printTarget(`Lines per second against ${name}`, speedOf("fire2ts") / speedOf(name), { atLeast });
  }
}

await compare("in 40 files", programsIn(40), true);
await compare("in one file", programsIn(1), false);
