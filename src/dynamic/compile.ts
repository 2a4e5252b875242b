/** Compiles text as the program runs, with the parser, analysis and writers that compile files. */
import { fail, INVALID_COMMAND, logException } from "../../runtime/core/errors.js";
import { FireException, runTimeSources } from "../../runtime/core/exception.js";
import { onReset } from "../../runtime/lifetime/state.js";
import type { Atable } from "../../runtime/names/atable.js";
import { bindPanels } from "../analyze/commands/panels.js";
import type { Context } from "../analyze/context.js";
import { bindAny, guarded } from "../analyze/expressions/index.js";
import { analyzeFile, type FileInput } from "../analyze/file.js";
import { isFatal } from "../analyze/findings.js";
import { ALWAYS, type Import } from "../analyze/model/ir.js";
import type { RuntimeNames } from "../analyze/model/runtime-names.js";
import { parameterSpellings } from "../analyze/model/signature.js";
import { fingerprint, type FactKey, type Surroundings } from "../analyze/program/facts.js";
import { holdingNodes, hook } from "../analyze/program/graph.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { writeScript } from "../emit/script.js";
import { parse } from "../parse/index.js";
import { runTimeFacts } from "./surroundings.js";

import * as graphics from "../../runtime/graphics/index.js";
import * as core from "../../runtime/index.js";
import * as ui from "../../runtime/ui/index.js";
import * as dynamic from "./index.js";

export type CodeKind = "statements" | "points" | "expression" | "macro" | "menu" | "panel";

export interface Compiled {
  code: (...args: unknown[]) => unknown;
  parameters: string[];
}

interface Cached extends Compiled {
  /** What it was told of the running program. It can be used again wherever the answers are the same. */
  facts: Map<FactKey, string>;
}

const MOST_CACHED = 2000;
const MOST_VARIANTS = 4;
const cache = new Map<string, Cached[]>();
const MODULES: { [From in Import]: Record<RuntimeNames[From], unknown> } = { core, ui, graphics, dynamic };

/** Callbacks that other code has set may wait, for all we know. */
const UNSEEN_HOOKS = new Map(
  ["create", "delete", "before", "after", "resize", "iconify", "deiconify", "populate"].map((name) => [
    hook(name),
    new Set([ALWAYS]),
  ]),
);

function forgetCode(): void {
  cache.clear();
}

function bindExpression(context: Context): void {
  const value = guarded(context, "generic", () =>
    bindAny(context, context.rereadValue({ start: 0, end: context.text.length })),
  );
  context.frame.body = [...context.at.prelude, { kind: "return", value }];
}

function bindPanelBlock(context: Context): void {
  const { root } = context.parsed;
  if (root?.kind !== "panels") return;
  const value = context.within({ inDataBlock: true }, () => bindPanels(context, root));
  context.frame.body = [...context.at.prelude, { kind: "return", value }];
}

function inputFor(kind: CodeKind, text: string, path: string): FileInput {
  if (kind === "panel")
    return { path, parsed: parse(text, kind), kind: "runTimeCode", atRunTime: true, bindRoot: bindPanelBlock };
  if (kind === "macro" || kind === "menu") return { path, parsed: parse(text, kind), kind, atRunTime: true };
  if (kind !== "expression") return { path, parsed: parse(text, "macro", kind), kind: "runTimeCode", atRunTime: true };
  const trimmed = text.trim();
  return {
    path,
    parsed: { source: trimmed, text: trimmed, root: undefined, problems: [] },
    kind: "runTimeCode",
    atRunTime: true,
    bindRoot: bindExpression,
  };
}

/** Whatever else the analysis finds is an error when its line runs. */
function isSwitchLeftOut({ code, name = "" }: Diagnostic): boolean {
  return code === "unknown-switch" || (code === "unsupported" && name.includes(" -"));
}

/** Unlike a warning of Fire's, it sets no `err` and cannot be caught, so the macro does as its compiled form would. */
function logWarning(text: string): void {
  logException(new FireException(text, 2001, 10, "warning", 1));
}

function compileAnew(kind: CodeKind, text: string, path: string, frame: Atable | undefined): Cached | undefined {
  const facts = new Map<FactKey, string>();
  const surroundings: Surroundings = {
    facts(key) {
      const answer = runTimeFacts(frame, key);
      facts.set(key, fingerprint(answer));
      return answer;
    },
    find: () => undefined,
    matching: () => [],
    read: () => undefined,
  };
  const { module, findings, signature, hasModule } = analyzeFile(inputFor(kind, text, path), surroundings);
  if (!hasModule) {
    const [{ message, line }] = findings.diagnostics.filter(isFatal);
    const excerpt = text.length > 80 ? `${text.slice(0, 80)}...` : text;
    const where = path ? `${path}, line ${line}` : `"${excerpt}"`;
    fail(`Invalid command: in ${where}: ${message}`, INVALID_COMMAND);
    return undefined;
  }
  for (const each of findings.diagnostics) if (isSwitchLeftOut(each)) logWarning(each.message);
  const holding = holdingNodes([module.edges, UNSEEN_HOOKS]);
  const { imports, body, lines } = writeScript(module, (node) => holding.has(node));

  // A line of code has no file, so its errors are those of the line that runs it. `Function` adds two lines above.
  const sourceName = `fire-source-${runTimeSources.size}`;
  if (path) runTimeSources.set(sourceName, { file: path, lines: [1, 1, ...lines] });
  const link = new Function(path ? `${body}\n//# sourceURL=${sourceName}` : body);
  const code: Compiled["code"] = link(imports.map((name) => MODULES[name]));
  return { code, facts, parameters: parameterSpellings(signature) };
}

/** Undefined after a syntax error, which is a Fire error of the line that ran the code. */
export function compile(kind: CodeKind, text: string, frame: Atable | undefined, path = ""): Compiled | undefined {
  const key = `${kind} ${path} ${text}`;
  const variants = cache.get(key) ?? [];
  const known = variants.find(({ facts }) =>
    [...facts].every(([fact, answer]) => fingerprint(runTimeFacts(frame, fact)) === answer),
  );
  if (known) return known;
  const compiled = compileAnew(kind, text, path, frame);
  if (!compiled) return undefined;
  onReset(forgetCode);
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(key, [compiled, ...variants.slice(0, MOST_VARIANTS - 1)]);
  return compiled;
}
