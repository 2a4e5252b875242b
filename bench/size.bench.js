// How much the examples become: the characters of their TypeScript, and the bytes that a user downloads.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { launchChromium } from "../tests/support/chromium.js";
import { printTable, times } from "./measure.js";

const cli = fileURLToPath(new URL("../bin/fire2ts.js", import.meta.url));
const examples = fileURLToPath(new URL("../examples", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "fire2ts-bench-"));

/** Each example, and the macro that starts its site if it has one. */
const EXAMPLES = [
  { name: "street-trees", start: "start.cmd" },
  { name: "map", start: "map.cmd" },
  { name: "gallery", start: "gallery.cmd" },
  { name: "menus", start: "plots.cmd" },
  { name: "depot" },
  { name: "survey" },
  { name: "vite-app" },
];

const MACROS = {
  "Only prints": "tell 'Hello'\n",
  "Prints through one constant stanza": "stanza greet = 'tell $1'\ngreet 'Hello'\n",
};

const STRING_OR_COMMENT = /('[^'\n]*'|"[^"\n]*")|(?:;|(?<!\S))#.*/g;
const CONTENT_TYPES = { ".html": "text/html", ".js": "text/javascript" };

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: "pipe" });
const nonBlank = (text) => text.replace(/\s/g, "").length;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

function textsIn(folder, pattern) {
  const files = globSync(pattern, { cwd: folder, absolute: true, ignore: ["**/*.d.ts", "**/node_modules"] });
  return files.map((file) => readFileSync(file, "utf8"));
}

function fireCharacters(text) {
  return nonBlank(text.replace(STRING_OR_COMMENT, "$1"));
}

function typescriptCharacters(text) {
  const file = ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest);
  const count = (part) => {
    if (ts.isImportDeclaration(part) || ts.isJSDoc(part)) return 0;
    return ts.isToken(part) ? nonBlank(part.getText(file)) : sum(part.getChildren(file).map(count));
  };
  return count(file);
}

function measureCode(name) {
  const [folder, out] = [join(examples, name), join(scratch, name, "modules")];
  node(folder, cli, "build", ".", "-o", out);
  const fire = sum(textsIn(folder, "**/*.{cmd,men}").map(fireCharacters));
  const typescript = sum(textsIn(out, "**/*.ts").map(typescriptCharacters));
  return { Fire: fire, TypeScript: typescript, Ratio: times(typescript / fire) };
}

/** The gzipped size of all that Chromium fetches until the site shows a window and the network is quiet. */
async function firstLoad(browser, name, start) {
  const site = join(scratch, name, "site");
  node(join(examples, name), cli, "bundle", start, "-o", site, "--platform", "browser");
  let bytes = 0;
  const server = createServer((request, response) => {
    const file = join(site, new URL(request.url, "http://localhost").pathname);
    if (!existsSync(file)) return void response.writeHead(404).end();
    const body = gzipSync(readFileSync(file));
    bytes += body.length;
    const type = CONTENT_TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`, { waitUntil: "networkidle" });
    await page.getByRole("dialog").first().waitFor();
    return bytes;
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

function bundleSize(macro) {
  const folder = mkdtempSync(join(scratch, "macro-"));
  writeFileSync(join(folder, "main.cmd"), macro);
  node(folder, cli, "bundle", "main.cmd", "-o", "out");
  const printed = node(folder, "out/main.mjs");
  if (printed !== "Hello\n") throw new Error(`The bundle printed ${JSON.stringify(printed)}`);
  return gzipSync(readFileSync(join(folder, "out/main.mjs"))).length;
}

const browser = await launchChromium();
try {
  const rows = [];
  for (const { name, start } of EXAMPLES) {
    const load = start ? kilobytes(await firstLoad(browser, name, start)) : "";
    rows.push({ Example: name, ...measureCode(name), "First load, gzipped": load });
  }
  printTable("Non-blank characters, comments and imports aside; and the site", rows);
  printTable(
    "A macro bundled for Node",
    Object.entries(MACROS).map(([what, macro]) => ({ Macro: what, Gzipped: kilobytes(bundleSize(macro)) })),
  );
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
