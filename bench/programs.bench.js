// Each program of programs/, compiled from Fire, beside its twins in hand-written JavaScript and in Lua on fengari.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";
import fengari from "fengari";
import { compile } from "fire2ts";
import { checkAgreement, geometricMean, milliseconds, printTable, printTarget, race, times } from "./measure.js";

const programs = new URL("programs/", import.meta.url);
const generated = new URL("../out/bench/", import.meta.url);
const sourceOf = (file) => readFileSync(new URL(file, programs), "utf8");

const names = readdirSync(programs).flatMap((file) => (file.endsWith(".cmd") ? [file.slice(0, -4)] : []));

/** Writes one module that exports the runtime and both versions of every program, and a bundle of that module. */
function writeModules() {
  mkdirSync(generated, { recursive: true });
  const index = ['export { configure, reset } from "fire2ts/runtime";'];
  for (const name of names) {
    const { code, diagnostics } = compile(sourceOf(`${name}.cmd`), { file: `${name}.cmd` });
    checkAgreement(`compiling ${name}.cmd`, [], diagnostics);
    writeFileSync(new URL(`${name}.ts`, generated), code);
    writeFileSync(new URL(`${name}.js`, generated), transformSync(code, { loader: "ts" }).code);
    index.push(`export { default as "${name}.cmd" } from "./${name}.js";`);
    index.push(`export { default as "${name}.js" } from "../../bench/programs/${name}.js";`);
  }
  const [entry, outfile] = ["modules.js", "bundle.js"].map((file) => fileURLToPath(new URL(file, generated)));
  writeFileSync(entry, index.join("\n"));
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: "node", format: "esm" });
}

function raceIn(loaded, name) {
  function fire() {
    const lines = [];
    loaded.reset();
    loaded.configure({ print: (line) => lines.push(line), printError: (line) => lines.push(line) });
    loaded[`${name}.cmd`]();
    return lines.join("\n");
  }
  return race({ fire, hand: loaded[`${name}.js`] }, { rounds: 21, warmUp: 5 });
}

function loadLua(name) {
  const { lua, lauxlib, lualib, to_luastring } = fengari;
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  lauxlib.luaL_loadstring(state, to_luastring(sourceOf(`${name}.lua`)));
  return () => {
    lua.lua_pushvalue(state, 1);
    lua.lua_call(state, 0, 1);
    return lua.lua_tojsstring(state, -1);
  };
}

writeModules();
const luaRuns = {};
for (const name of names) luaRuns[name] = (await race({ lua: loadLua(name) }, { rounds: 1, warmUp: 0 })).lua;

// All programs share one runtime, as the macros of an application do.
for (const [file, title] of [
  ["bundle.js", "Generated code, bundled"],
  ["modules.js", "Generated code, as separate modules"],
]) {
  const loaded = await import(new URL(file, generated));
  const [rows, costs, gains] = [[], [], []];
  for (const name of names) {
    const { fire, hand } = await raceIn(loaded, name);
    const lua = luaRuns[name];
    checkAgreement(name, fire.result, hand.result, lua.result);
    costs.push(fire.time / hand.time);
    gains.push(lua.time / fire.time);
    rows.push({
      Program: name,
      Generated: milliseconds(fire.time),
      "By hand": milliseconds(hand.time),
      "Time / by hand": times(costs.at(-1)),
      Lua: milliseconds(lua.time),
      "Faster than Lua": times(gains.at(-1)),
    });
  }
  printTable(title, rows);
  printTarget("Time beside hand-written code, geometric mean", geometricMean(costs), { atMost: 1.1 });
  printTarget("Time beside hand-written code, worst", Math.max(...costs), { atMost: 1.4 });
  printTarget("Least gain over Lua on fengari", Math.min(...gains), { atLeast: 20 });
}
