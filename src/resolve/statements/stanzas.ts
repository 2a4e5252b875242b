/** The call of a stanza. One with a known text is read in the place of its line, and any other is run from its text. */
import { declare, type DeclaredFile } from "../../declare/index.js";
import { walk } from "../../declare/syntax.js";
import { messages } from "../../diagnostics/messages.js";
import type { Identifier } from "../../parse/expression-nodes.js";
import { parse } from "../../parse/index.js";
import { caretsIn } from "../../parse/lexical.js";
import { LimitExceeded } from "../../parse/problems.js";
import { expandStanza } from "../../parse/stanza.js";
import type { Command, Statement } from "../../parse/statement-nodes.js";
import { retyped, textIn, when } from "../build.js";
import { including } from "../commands/files.js";
import type { Context } from "../context.js";
import { callDynamic } from "../dynamic-calls.js";
import { bindValue } from "../expressions/bind.js";
import { parameterSpan, parameterText } from "../expressions/externals.js";
import { Fault } from "../faults.js";
import { resolve } from "../scope.js";
import { knownStanza } from "../stanza-texts.js";
import type { Stmt } from "../tree/nodes.js";
import { stanzaId } from "../tree/tables.js";
import { hasEarlyCaret, trial, trialKey, whyLeftToRunTime } from "../trials.js";
import { bindStatements } from "./blocks.js";
import { followingJumps } from "./run-time-code.js";

type StanzaCall = Pick<Command, "name" | "start" | "end" | "block" | "blankLineBefore">;

/** Past these, a stanza most likely calls itself. */
const DEEPEST = 8;
const MOST_CHARACTERS = 20_000;

/** A function, a callback or a class is known by its place in the file, and a stanza's has none of its own. */
function definesSomething({ parsed, bodies, main }: DeclaredFile): boolean {
  let isFound = bodies.size > 0 || (main?.args.length ?? 0) > 0;
  walk(parsed.root, (node) => !(isFound ||= node.kind === "structure" || ("early" in node && node.early === true)));
  return isFound;
}

/** `note 'Job ^(n)'`: a caret in quotes can stay as it is, if it is still evaluated once, and first. */
function keepsCarets(parameters: string, { parsed: { text }, main }: DeclaredFile): boolean {
  const carets = caretsIn(parameters, false).length;
  if (carets === 0) return true;
  const [first]: readonly (Statement | undefined)[] = main?.statements.items ?? [];
  if (!first || first.block || first.kind === "if" || caretsIn(parameters, true).length > 0) return false;
  const inFirst = text.slice(first.start, first.end);
  const isText = first.kind === "text" || caretsIn(inFirst, true).length === 0;
  return isText && caretsIn(inFirst, false).length === carets && caretsIn(text, false).length === carets;
}

function expand(context: Context, text: string, call: StanzaCall): Stmt | undefined {
  const { expanding, frame, findings } = context;
  const parameters = context.source(parameterSpan(context, call));
  expanding.characters += text.length + (text.split("$").length - 1) * parameters.length;
  if (expanding.names.length >= DEEPEST || expanding.characters > MOST_CHARACTERS)
    throw new LimitExceeded(call.start, "This stanza expands without end");
  const included = declare(context.file.path, parse(expandStanza(text, parameters), "macro"));
  const { main, parsed } = included;
  if (!keepsCarets(parameters, included) || definesSomething(included)) return undefined;
  const [problem] = parsed.problems;
  if (problem) throw new Fault(call, messages.problem(problem.code, problem.message));
  if (!main) return undefined;
  if (main.namesResult && frame.parent) context.facts.mark("needsResult", frame.id);

  const counted = { ...findings.statements };
  expanding.names.push(call.name.text);
  try {
    const body = including(context, included, call, () => bindStatements(context, main.statements));
    const note = { text: ` ${context.source(call).split("\n")[0]}`, blankLineBefore: call.blankLineBefore ?? false };
    return { kind: "sequence", body: [{ kind: "sequence", body, commentsBefore: [note], blankLineBefore: false }] };
  } finally {
    expanding.names.pop();
    findings.statements = counted;
  }
}

/** One inside another shares the fate of the outermost. */
function tryExpanding(context: Context, stanza: Identifier, text: string, call: StanzaCall): Stmt | undefined {
  if (call.block || hasEarlyCaret(context, call)) return undefined;
  if (context.expanding.names.length > 0) return expand(context, text, call);
  context.expanding.characters = 0;
  return trial(context, trialKey(context, call), () => {
    const expanded = expand(context, text, call);
    // It may have assigned itself.
    return knownStanza(context, resolve(context, stanza)) && expanded;
  });
}

/** Where a table may not have the stanza yet, reading it gives Fire's error, and an empty text. */
function ifDeclared(context: Context, stanza: Identifier, expanded: Stmt): Stmt {
  const resolution = resolve(context, stanza);
  if (resolution?.kind !== "member" || !resolution.tableName) return expanded;
  const id = stanzaId(resolution.tableName, resolution.declared.name);
  const guarded = when(retyped(bindValue(context, stanza), "boolean"), [expanded]);
  context.at.steps.push({ kind: "uses", id });
  return context.eitherStatement({ kind: "isDefined", id, frame: context.frame }, expanded, guarded);
}

export function bindStanzaCall(context: Context, stanza: Identifier, call: StanzaCall): Stmt {
  const errors = whyLeftToRunTime(context, trialKey(context, call));
  // These are warnings, as the line may never run.
  for (const error of errors ?? [])
    if (error.code !== "limit-exceeded") context.report(call, messages.faultyStanza(call.name.text, error));
  const known = errors ? undefined : knownStanza(context, resolve(context, stanza));
  const expanded = known && !known.mayBeAssigned ? tryExpanding(context, stanza, known.text, call) : undefined;
  if (expanded) return ifDeclared(context, stanza, expanded);
  const [value, text] = [bindValue(context, stanza), parameterText(context, call)];
  const args = textIn(text) === "" ? [value] : [value, text];
  return followingJumps(context, callDynamic(context, "runStanza", args, call, "a stanza", known?.mayBeAssigned));
}
