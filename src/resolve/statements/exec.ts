/** `exec`: a call of another module's default export. */
import { macroChecksum } from "../../../runtime/data/macro-checksum.js";
import type { CommandEntry } from "../../catalog/entries.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Span } from "../../parse/expression-nodes.js";
import type { Command, MacroCall } from "../../parse/statement-nodes.js";
import {
  array,
  call,
  empty,
  exported,
  helper,
  literal,
  object,
  statement,
  textIn,
  unlessEmpty,
  when,
} from "../build.js";
import { bindPath, lastPartOf } from "../commands/file-names.js";
import { findFile, nearestFile, shareLocalsWith } from "../commands/files.js";
import { split } from "../commands/switches.js";
import type { Context } from "../context.js";
import { noteRunTimeCode } from "../dynamic-calls.js";
import { bindArguments, bindGeneralArguments, checkingArguments } from "../expressions/arguments.js";
import { withSignature } from "../expressions/procedures.js";
import { partsOf } from "../expressions/templates.js";
import { Fault } from "../faults.js";
import { nameAt } from "../scope.js";
import { noteStanzaChange } from "../stanza-texts.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { exposeAll, exposeTo } from "../usage.js";
import { declaredElsewhere } from "./declaring.js";
import { localDefinitions } from "./functions.js";

/** `do fit(a,@b)` marks what is passed by address. The macro's own `args` decide that here. */
function withoutAddressSign(context: Context, argument: Expression): Expression {
  return argument.kind === "bare" && argument.text.startsWith("@")
    ? context.rereadValue({ start: argument.start + 1, end: argument.end })
    : argument;
}

function readCall(context: Context, parameter: Expression): MacroCall {
  const written = context.reread("MacroCall", parameter);
  if (!written) {
    if (parameter.kind === "bare") throw context.syntaxFault("MacroCall", parameter);
    return { ...parameter, name: parameter, arguments: [] };
  }
  const name = context.reread("WholeValue", written.name) ?? written.name;
  return { ...written, name, arguments: written.arguments.map((each) => withoutAddressSign(context, each)) };
}

/** Shares this frame's locals with a macro, and takes on those that it declares. */
function share(context: Context, path: string, span: Span): void {
  shareLocalsWith(context, path, span);
  for (const { name: text, type, signature } of context.facts.all("leftLocals", path).flat()) {
    const name = nameAt(text, span);
    const definitions = signature ? localDefinitions(context, name, signature) : [];
    const variable = declaredElsewhere(context, name, type);
    variable.region = context.frame.topRegion;
    if (definitions.length === 1) variable.signature = signature;
    else if (type === "procedure") variable.definitions = definitions;
  }
}

/** The macros that the kept strings of this file name. */
function mentionedMacros(context: Context): [name: string, path: string][] {
  return context.declared.macroNames.flatMap((name) => {
    const path = context.surroundings.find("macro", name);
    return path && /\.(?:cmd|fire)$/i.test(path) ? [[name.replace(/^\.\/|\.(?:cmd|fire)$/gi, ""), path]] : [];
  });
}

/** The macros that a computed name could stand for are imported, so that they need no compiling when it runs. */
function candidatesFor(context: Context, name: Expr, span: Span): [name: string, path: string][] {
  if (context.atRunTime) return [];
  const parts = partsOf(name).map((part) => (typeof part === "string" ? part : "*"));
  const pattern = parts.join("");
  const fitsAnyName = /^\*+(?:\.\w+)?$/.test(pattern);
  const found = fitsAnyName ? mentionedMacros(context) : context.surroundings.matching("macro", pattern);
  const place = context.placeOf(span);
  for (const [each, path] of found)
    context.findings.references.push({ kind: "macro", name: each, path, computed: true, ...place });
  return found;
}

function noteName({ facts }: Context, path: string, name: string): void {
  if (name.includes("$")) facts.publish("namedWithVariable", path, name, name);
}

/**
 * The first lines of a macro that is named through a `$NAME`, which may lead to another site's file when it runs. They
 * are not in its callers, whose code would then change with every edit of it.
 */
export function sourceChecks(context: Context): Stmt[] {
  const names = new Set(context.atRunTime ? [] : context.facts.all("namedWithVariable", context.file.path));
  return [...names].sort().map((name) => {
    const args = [literal(name), literal(macroChecksum(context.declared.parsed.source))];
    return when(helper("isOtherMacro", args, "boolean"), [{ kind: "return" }]);
  });
}

interface RunTimeExec {
  reason: string;
  /** The program writes the file, so a macro that was converted under that name is out of date. */
  isMade?: boolean;
}

function bindComputed(
  context: Context,
  name: Expr,
  written: MacroCall,
  sharesScope: boolean,
  { reason, isMade }: RunTimeExec,
): Stmt {
  noteRunTimeCode(context, written, reason);
  const macros = candidatesFor(context, name, written).flatMap(([key, path]) => {
    const [signature] = context.facts.all("macro", path);
    context.facts.mark("executed", path);
    if (sharesScope) shareLocalsWith(context, path, written);
    if (signature)
      context.at.steps.push({ kind: "block", steps: [{ kind: "calls", id: signature.id }], repeats: false });
    if (!isMade) noteName(context, path, key);
    return signature && !isMade ? [[key, withSignature({ kind: "module", path, type: "generic" }, signature)]] : [];
  });
  const args = bindGeneralArguments(context, written.arguments, []);
  const options = object({
    args: args.length > 0 ? array(args) : undefined,
    sharing: sharesScope ? exposeAll(context) : undefined,
    known: macros.length > 0 ? object(Object.fromEntries(macros)) : undefined,
    beside: context.atRunTime && context.file.path.includes("/") ? literal(context.file.path) : undefined,
  });
  const running = call(exported("dynamic", "execFile", "void"), [name, ...unlessEmpty(options)], "void");
  return statement(context.awaited(running));
}

function spellingsOf(macro: string): string[] {
  const stem = macro.replace(/\.cmd$/i, "");
  return [stem, `${stem}.cmd`, `${stem}.CMD`];
}

/** Undefined if the macro that a literal names can be converted with the rest. */
function whyAtRunTime(context: Context, name: string): RunTimeExec | undefined {
  const { madeFiles, dataFiles, askedFiles, facts, surroundings } = context;
  const isAmong = (files: ReadonlySet<string>): boolean => spellingsOf(name).some((each) => files.has(each));
  const isMadeAnywhere = (): boolean => spellingsOf(name).some((each) => facts.has("makesFile", lastPartOf(each)));
  if (/^blob:/i.test(name) || isAmong(madeFiles) || (isAmong(askedFiles) && isMadeAnywhere()))
    return { reason: "a macro that the program writes", isMade: true };
  // One that this file has opened as data may be about to change.
  if (isAmong(dataFiles)) return { reason: "a macro that is also used as data" };
  return isAmong(askedFiles) && !surroundings.find("macro", name)
    ? { reason: "a macro that was not there when converting" }
    : undefined;
}

export function bindExec(context: Context, command: Command, entry: CommandEntry): Stmt {
  const { values, given } = split(context, entry, command.parameters);
  if (values.length === 0) {
    context.report(command, messages.nothingToResume());
    return empty();
  }
  if (values.length > 1) throw new Fault(values[1], messages.argumentCount("exec", 1, values.length));
  const written = readCall(context, values[0]);
  const sharesScope = given.has("shareScope");
  const file = bindPath(context, written.name);
  const name = (context.atRunTime ? undefined : textIn(file)) ?? "";
  const later = name
    ? whyAtRunTime(context, name)
    : { reason: "a macro whose name is computed", isMade: file.type === "blob" };
  if (later?.isMade) {
    // Such a macro could define anything again.
    context.file.tableEffects.removedNames.add("*");
    noteStanzaChange(context, "*", "stanza");
    if (name && context.surroundings.find("macro", name)) context.noteAsset(name, ["cmd", "fire"], written.name);
  }
  if (later) return bindComputed(context, file, written, sharesScope, later);

  const path = findFile(context, "macro", name, written.name);
  if (!path) throw new Fault(written.name, messages.missingFile("macro", name, nearestFile(context, "macro", name)));
  context.facts.mark("executed", path);
  noteName(context, path, name);
  const [signature] = context.facts.all("macro", path);
  if (!signature) throw new Fault(written.name, messages.brokenFile("macro", name));

  const args = bindArguments(context, name, signature, written.arguments, written.name);
  const macro: Expr = { kind: "module", path, type: "generic" };
  if (sharesScope) share(context, path, written);
  const callee = sharesScope ? helper("sharing", [exposeTo(context, path), macro], "generic") : macro;
  return statement(
    context.waitingOn(signature.id, call(checkingArguments(context, callee, signature, args), args, "void")),
  );
}
