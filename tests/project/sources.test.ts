import { symlinkSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compileProject } from "../../src/index.js";
import { limits } from "../../src/limits.js";
import { isBatchFile } from "../../src/project/batch-files.js";
import { mirror } from "../../src/project/layout.js";
import { workspace } from "../support/workspace.js";

const MACRO = "# Caf\u00e9\nstring s = 'd\u00e9j\u00e0'\n\ntell s\nnonsense 1\n";
const MENU = "'Caf\u00e9'\n1,'D\u00e9j\u00e0':tell 1\n\n2,'Oops':nonsense 1\n";

function converted(name, content, options) {
  const { modules, diagnostics } = compileProject(workspace({ [name]: content }).root, options);
  return {
    code: modules[0]?.code,
    findings: diagnostics.map(({ code, line }) => [code, line]),
    message: diagnostics[0]?.message,
  };
}

describe.each([
  ["a.cmd", MACRO],
  ["a.men", MENU],
])("%s gives the same module and lines", (name, text) => {
  test.each(
    Object.entries({
      CRLF: text.replaceAll("\n", "\r\n"),
      CR: text.replaceAll("\n", "\r"),
      "a BOM": `\uFEFF${text}`,
      "UTF-16": Buffer.from(`\uFEFF${text}`, "utf16le"),
      "big-endian UTF-16": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
      "Windows-1252": Buffer.from(text, "latin1"),
      "a final Ctrl-Z": `${text}\x1a`,
      "no last line break": text.trimEnd(),
    }),
  )("with %s", (_, content) => {
    expect(converted(name, content)).toEqual(converted(name, text));
  });
});

test("another code page is named as the cause, and read when it is given", () => {
  const toCodePage = (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x350);
  const cyrillic = Buffer.from("tell 1\ntell 'Привет, добрый старый город'\n".replace(/[А-я]/g, toCodePage), "latin1");
  expect(converted("a.cmd", cyrillic)).toMatchObject({
    findings: [["unreadable-file", 2]],
    message: expect.stringContaining("--encoding"),
  });
  expect(converted("a.cmd", cyrillic, { encoding: "cp1251" }).code).toContain("Привет");
});

test("a file past the size limit is refused", () => {
  const app = workspace({ "huge.cmd": "" });
  truncateSync(app.path("huge.cmd"), limits.fileBytes + 1);
  expect(compileProject(app.root).diagnostics).toMatchObject([
    { code: "limit-exceeded", file: app.path("huge.cmd"), message: expect.stringContaining("16 MB") },
  ]);
});

test("a scan follows links once, and leaves out hidden folders and packages", () => {
  const app = workspace({
    "a/A.CMD": "",
    "a/b.Men": "",
    "a/notes.txt": "",
    ".git/x.cmd": "",
    "node_modules/y.cmd": "",
    "../far/c.fire": "",
  });
  symlinkSync(app.root, app.path("a/loop"), "junction");
  symlinkSync(app.path("../far"), app.path("linked"), "junction");
  expect(compileProject(app.root).modules.map(({ output }) => output)).toEqual(["a/A.ts", "a/b.men.ts", "linked/c.ts"]);
});

test("a folder with nothing to convert is an error", () => {
  expect(compileProject(workspace().root).diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining("holds no") },
  ]);
});

describe("batch files", () => {
  test.each([
    "@ECHO OFF\nfire",
    "\n  rem Starts Fire\nfire",
    ":: start\nfire",
    "setlocal\nfire",
    "cd /d c:\\fire\nfire",
    "set MXHOME=c:\\fire\nfire",
    "fire %1",
    "goto start\n:start\nfire",
    "fire\ngoto :eof",
    "if not exist fire.exe goto done",
    "%~dp0fire.exe",
  ])("are recognised: %j", (text) => expect(isBatchFile("a.cmd", text)).toBe(true));

  test.each([
    "",
    "rem = 7 % 2\n",
    "remove_all 1",
    "tell '%PATH%'",
    "writefile run.bat {\n@echo off\n}",
    "# @echo off\nx = 1",
    "x = a %2",
    "y = a%b%c",
    "pause",
    "n = 1\ngoto done\nn = 2\ndone:",
    "if (exist(n)) n++\ngoto again",
    "write ch, -fmt='%d%d', 1, 2",
  ])("are not confused with Fire: %j", (text) => expect(isBatchFile("a.cmd", text)).toBe(false));
});

test("files on several drives each get a place", () => {
  const stems = mirror(["C:/app/a.cmd", "C:/lib/b.cmd", "D:/c.cmd"], ["C:/app"]);
  expect([...stems.values()]).toEqual(["a", "_outside/C/lib/b", "_outside/D/c"]);
});
