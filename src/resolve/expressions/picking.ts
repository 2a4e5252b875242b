/**
 * A line whose carets only complete names: `cost_^(work) += 5`. It is read again with a word in the place of each such
 * name, and that word is looked up when the line runs.
 */
import { declare } from "../../declare/index.js";
import { HOLE } from "../../declare/kept-texts.js";
import type { Span } from "../../parse/expression-nodes.js";
import { parse } from "../../parse/index.js";
import { caretsIn } from "../../parse/lexical.js";
import { including } from "../commands/files.js";
import type { Context } from "../context.js";
import type { PickCheck, PickedName } from "../open-file.js";
import type { OpenVariable } from "../open-frames.js";
import { nameAt } from "../scope.js";
import type { Expr, ExprOf, Stmt, Variable } from "../tree/nodes.js";
import { isSeenByName, isTemporary, withAncestors } from "../tree/variables.js";
import { walkTree } from "../tree/walk.js";
import { hasEarlyCaret, leaveToRunTime, trial, trialKey, whyLeftToRunTime } from "../trials.js";
import { pickName, type NamePattern } from "./picked-names.js";
import { template } from "./templates.js";

/** The letters and carets of a name, and the `~table.` before it. */
interface CaretWord extends Span {
  table: string | undefined;
  parts: (string | Span)[];
}

const LETTERS = String.raw`[\p{L}\d_]`;
const WORD = new RegExp(
  String.raw`(?<![\p{L}\d_.~$\0])(?:~(${LETTERS}+)\.)?((?:${LETTERS}|\0)*\0(?:${LETTERS}|\0)*)`,
  "gu",
);

/** Undefined unless every caret outside quotes is in a name that has a table or some letters of its own. */
function wordsIn(text: string, offset: number): CaretWord[] | undefined {
  const carets = caretsIn(text, true);
  const blanked = carets.reduce(
    (rest, { start, end }) => rest.slice(0, start) + "\0".repeat(end - start) + rest.slice(end),
    text,
  );
  const words = [...blanked.matchAll(WORD)].map(({ 0: whole, 1: table, 2: name, index }): CaretWord => {
    const [start, end] = [index + whole.length - name.length, index + whole.length];
    const inside = carets.filter((each) => each.start >= start && each.end <= end);
    const parts = inside.flatMap((each, at) => [
      text.slice(inside[at - 1]?.end ?? start, each.start),
      { start: offset + each.start, end: offset + each.end },
    ]);
    return { start, end, table, parts: [...parts, text.slice(inside[inside.length - 1].end, end)] };
  });
  const isName = ({ table, parts }: CaretWord): boolean =>
    !/^\d/.test(parts[0] as string) &&
    (table !== undefined || parts.some((part) => typeof part === "string" && part !== ""));
  const covered = words.flatMap(({ parts }) => parts.filter((part) => typeof part !== "string"));
  return words.length > 0 && covered.length === carets.length && words.every(isName) ? words : undefined;
}

/** The variable that a caret prints, if that is all that it does. */
function variableIn(text: Expr): Variable | undefined {
  const value = isNumberText(text) ? text.args[0] : text;
  return value.kind === "variable" ? value.variable : undefined;
}

function isNumberText(text: Expr): text is ExprOf<"call"> {
  return text.kind === "call" && text.callee.kind === "runtime" && text.callee.name === "ns";
}

/** Whether each name is looked up in the end, and no word that stands for one has been taken as text. */
function usesAll(bound: readonly (Expr | Stmt)[], picks: PickedName[]): boolean {
  const unused = new Set(picks.map(({ name }) => name));
  let hasLeaked = false;
  walkTree(bound, (node) => {
    if (node.kind === "call") unused.delete(node.args[1]);
    const texts = node.kind === "template" ? node.parts : node.kind === "literal" ? [node.value] : [];
    hasLeaked ||= texts.some((each) => typeof each === "string" && each.includes(HOLE));
  });
  return unused.size === 0 && !hasLeaked;
}

interface Picks {
  /** The line, with a word for each name. */
  text: string;
  byWord: Map<string, PickedName>;
  checks: Omit<PickCheck, "key" | "steady">[];
  /** The values of the carets that are evaluated in their places. */
  inPlace: Expr[];
}

function pickAll(
  context: Context,
  span: Span,
  words: CaretWord[],
  isStatement: boolean,
  bindCaret: (caret: Span) => Expr,
): Picks | undefined {
  const source = context.source(span);
  const picks: Picks = { text: "", byWord: new Map(), checks: [], inPlace: [] };
  for (const [index, { start, end, table, parts }] of words.entries()) {
    const values = parts.map((part) => (typeof part === "string" ? part : bindCaret(part)));
    const carets = values.filter((part) => typeof part !== "string");
    const isInPlace = !isStatement || carets.every((each) => variableIn(each)?.frame === context.frame);
    if (isInPlace) picks.inPlace.push(...carets);
    const name = isInPlace ? { ...template(values) } : context.ahead("name", template(values));

    const wild = values.map((part) => (typeof part === "string" ? part : isNumberText(part) ? "\\d+" : ".*"));
    const rest = source.slice(end);
    const word: NamePattern = {
      table: table === undefined ? undefined : nameAt(table, span),
      prefix: String(parts[0]).toLowerCase(),
      pattern: new RegExp(`^${wild.join("")}$`, "i"),
      isDelimited: carets.every(isNumberText) || /^[[.]/.test(rest),
    };
    const standsFor = `picked${HOLE}${index}`;
    const picked = pickName(context, word, nameAt(standsFor, span), name, isStatement && /^\s*=(?!=)/.test(rest));
    if (!picked) return undefined;
    picks.byWord.set(standsFor, picked);
    picks.checks.push({
      frames: table ? [] : withAncestors(context.frame),
      pattern: word.pattern,
      known: picked.locals,
    });
    picks.text +=
      source.slice(words[index - 1]?.end ?? 0, start) + standsFor + (index === words.length - 1 ? rest : "");
  }
  return picks;
}

/** `bind` finds the new text in `context.declared`. Undefined if the carets have to be substituted at run time. */
export function withPickedNames<T extends Expr | Stmt>(
  context: Context,
  span: Span,
  as: "statement" | "expression",
  bindCaret: (caret: Span) => Expr,
  bind: (context: Context) => T | undefined,
): T | undefined {
  const source = context.source(span);
  const words = context.atRunTime || hasEarlyCaret(context, span) ? undefined : wordsIn(source, span.start);
  if (!words || source.includes(HOLE)) return undefined;
  const key = trialKey(context, span);
  if (whyLeftToRunTime(context, key)) return undefined;
  const [effects, prelude] = [context.effects, context.at.prelude.length];
  const picks = context.attempt(() => pickAll(context, span, words, as === "statement", bindCaret));
  if (!picks) return undefined;

  // A caret is substituted before its line runs, so the line must not change what one that stays in its place reads.
  const variables = picks.inPlace.map(variableIn).filter((each) => each !== undefined);
  const writes = (): string => variables.map(({ uses }) => uses.writes).join();
  const [writesBefore, outer] = [writes(), context.picks];
  const { text } = picks;
  const parsed = as === "statement" ? parse(text, "macro") : { source: text, text, root: undefined, problems: [] };
  context.picks = picks.byWord;
  const bound = trial(context, key, () => {
    const result = including(context, declare(context.file.path, parsed), span, () => bind(context));
    const isSteady =
      writes() === writesBefore && (context.effects === effects || variables.length === picks.inPlace.length);
    return result && isSteady && usesAll([...context.at.prelude.slice(prelude), result], [...picks.byWord.values()])
      ? result
      : undefined;
  });
  context.picks = outer;
  const steady = context.effects === effects ? [] : variables;
  if (bound) context.pickChecks.push(...picks.checks.map((check) => ({ ...check, key, steady })));
  return bound;
}

/** Once every local and every use of it has been seen. */
export function checkPicks(context: Context): void {
  for (const { key, frames, pattern, known, steady } of context.pickChecks) {
    const locals = frames.flatMap(({ variables }) =>
      variables.filter((each) => !isTemporary(each) && each.role !== "tableFunction"),
    );
    const isKnown = (each: OpenVariable): boolean =>
      known.some(({ name, type }) => name === each.name && type === each.type) && isSeenByName(each);
    const mayChange = (each: Variable): boolean =>
      each.aliasOf !== undefined ||
      each.uses.byAddress ||
      each.uses.changedFromInnerFrame ||
      (isSeenByName(each) && each.frame.uses.foreignCode);
    if (locals.some((each) => pattern.test(each.name) && !isKnown(each)) || steady.some(mayChange))
      leaveToRunTime(context, key);
  }
}
