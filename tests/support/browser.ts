import { existsSync, mkdirSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { afterAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

let browser;
afterAll(async () => (await browser)?.close());

/** A blank page, closed when the test ends. The test fails if the page throws. */
export async function newPage({ colorScheme = "light", viewport = { width: 1100, height: 760 }, ...options } = {}) {
  const context = await (await (browser ??= launchChromium())).newContext({ colorScheme, viewport, ...options });
  const page = await context.newPage();
  const thrown = [];
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => thrown.push(error.stack));
  onTestFinished(async () => {
    await context.close();
    expect(thrown).toEqual([]);
  });
  return page;
}

/** Resolves `fire2ts/runtime` and the like to the sources, and `./name.js` to the given modules. */
function sources(modules) {
  return {
    name: "sources",
    setup(bundler) {
      bundler.onResolve({ filter: /^#(host|questions)$/ }, ({ path: name }) => ({
        path: path.join(root, `runtime/${name.slice(1)}/browser.ts`),
      }));
      bundler.onResolve({ filter: /^#dynamic-parts$/ }, () => ({ path: path.join(root, "src/dynamic/parts.ts") }));
      bundler.onResolve({ filter: /^fire2ts\// }, ({ path: specifier }) => {
        const folder = specifier.replace("fire2ts/", "");
        return { path: path.join(root, existsSync(path.join(root, folder)) ? "" : "src", folder, "index.ts") };
      });
      bundler.onResolve({ filter: /^\./ }, ({ path: specifier, importer, namespace }) => {
        if (namespace !== "memory") return undefined;
        const name = path.posix.join(path.posix.dirname(importer), specifier).replace(/\.js$/, ".ts");
        return name in modules ? { path: name, namespace } : undefined;
      });
      bundler.onResolve({ filter: /^entry$/ }, () => ({ path: "entry.ts", namespace: "memory" }));
      bundler.onLoad({ filter: /./, namespace: "memory" }, ({ path: name }) => ({
        contents: modules[name],
        loader: "ts",
        resolveDir: root,
      }));
    },
  };
}

/** Bundles a TypeScript entry for the browser. It may import `fire2ts/...`, `./runtime/...` and the `modules`. */
export async function bundleForBrowser(entry, modules = {}) {
  const plugins = [sources({ ...modules, "entry.ts": entry })];
  const options = { bundle: true, write: false, format: "esm", target: "es2022", logLevel: "silent" };
  return (await build({ ...options, entryPoints: ["entry"], plugins })).outputFiles[0].text;
}

async function serve(files) {
  const server = createServer((request, response) => {
    const type = request.url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(request.url in files ? 200 : 404, { "content-type": `${type}; charset=utf-8` });
    response.end(files[request.url]);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}

/** Opens a page that runs a TypeScript entry. Other options go to `newPage`. */
export async function openPage(entry, { modules, body = "<main></main>", ...options } = {}) {
  const html = `<!doctype html><html lang="en"><title>Test</title><meta name="color-scheme" content="light dark">
    <body style="margin: 0">${body}<script type="module" src="app.js"></script>`;
  const [page, script] = await Promise.all([newPage(options), bundleForBrowser(entry, modules)]);
  await page.goto(await serve({ "/": html, "/app.js": script }));
  return page;
}

/** What axe-core finds wrong with the page, a line for each element. */
export async function accessibilityViolations(page, options = {}) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  const { violations } = await page.evaluate((given) => globalThis.axe.run(document, given), options);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Saves a picture of a page or a locator as tests/.output/NAME.png. */
export async function screenshot(target, name, options = {}) {
  const folder = path.join(root, "tests/.output");
  mkdirSync(folder, { recursive: true });
  return target.screenshot({ ...options, path: path.join(folder, `${name}.png`) });
}

/**
 * Opens a page that runs a macro in its `<main>`, up to the macro's first wait. `files` are those that it can read.
 * The page's `finished` is a promise for the macro's end. Other options go to `openPage`.
 */
export async function openFire(sourceOrFiles, { files = {}, ...options } = {}) {
  const { modulesOf } = await import("./fire.js");
  const modules = modulesOf(sourceOrFiles);
  const [first] = typeof sourceOrFiles === "string" ? ["main.cmd"] : Object.keys(sourceOrFiles);
  const contents = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const entry = `
    import { configure, preloadFiles, run } from "fire2ts/runtime";
    import main from "./${first.replace(/\.\w+$/, ".js")}";
    configure({ mount: document.querySelector("main") ?? undefined });
    for (const [name, bytes] of ${JSON.stringify(contents)}) preloadFiles({ [name]: new Uint8Array(bytes) });
    globalThis.finished = run(() => main());`;
  return openPage(entry, { modules, ...options });
}
