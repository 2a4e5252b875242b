/** Analyses one file, as many times as it takes to learn from its own later lines. */
import { LineIndex } from "../diagnostics/lines.js";
import { messages } from "../diagnostics/messages.js";
import type { ParsedFile } from "../parse/index.js";
import { LimitExceeded } from "../parse/problems.js";
import type { Comment, StatementBlock } from "../parse/statement-nodes.js";
import { declaredIn } from "./commands/files.js";
import { bindMenu } from "./commands/menus.js";
import { Context } from "./context.js";
import { noteBlobNames } from "./expressions/strings.js";
import { Findings, isFatal } from "./findings.js";
import { Hints } from "./hints.js";
import { textsIn, type Texts } from "./kept-texts.js";
import { latentEffectsOf, type LatentEffect } from "./latent-code.js";
import { Frame, type FrameKind } from "./model/frame.js";
import type { ModuleModel } from "./model/module.js";
import type { Signature } from "./model/signature.js";
import { place } from "./placement.js";
import { FactView, type Published, type Surroundings } from "./program/facts.js";
import { bindBody, signatureOf } from "./statements/frames.js";

export interface FileAnalysis {
  module: ModuleModel;
  findings: Findings;
  published: Published;
  signature: Signature;
  hasModule: boolean;
}

export interface FileInput {
  path: string;
  parsed: ParsedFile;
  kind: Extract<FrameKind, "macro" | "menu" | "runTimeCode">;
  atRunTime?: boolean;
  /** Analyses the root in place of its statements. */
  bindRoot?(context: Context): void;
}

/** What is the same in every pass. */
interface Survey {
  lines: LineIndex;
  texts: Texts;
  effects: LatentEffect[];
}

/** Each pass settles at least one step of any chain of facts, and real chains are short. */
const MOST_PASSES = 30;

/** The comments that open a file and are not about its first statement: a blank line follows them, or `args`. */
function takeHeading(block: StatementBlock): [Comment[], StatementBlock] {
  const [first] = block.items;
  const comments = first?.commentsBefore ?? [];
  const gap = comments.findLastIndex(({ blankLineBefore }, index) => index > 0 && blankLineBefore);
  const count = first?.blankLineBefore || first?.kind === "args" ? comments.length : Math.max(gap, 0);
  if (count === 0) return [[], block];
  return [
    comments.slice(0, count),
    { ...block, items: [{ ...first, commentsBefore: comments.slice(count) }, ...block.items.slice(1)] },
  ];
}

function bindRoot(context: Context, { parsed, kind, bindRoot: bindOther }: FileInput): Signature {
  const { module, frame } = context;
  const { root } = parsed;
  if (bindOther) bindOther(context);
  else if (root?.kind === "statements") {
    const [heading, block] = takeHeading(root);
    module.heading = heading;
    const shape = { kind, result: "void" };
    const signature = signatureOf(context, frame, block, shape);
    bindBody(context, block, signature, shape);
    return signature;
  } else if (root && root.kind !== "panels") {
    frame.resultType = "menu";
    const value = context.within({ inDataBlock: true }, () => bindMenu(context, root));
    frame.body = [...context.at.prelude, { kind: "return", value }];
  }
  return { id: frame.id, parameters: [], result: "void" };
}

function analyzeOnce(
  input: FileInput,
  { lines, texts, effects }: Survey,
  facts: FactView,
  hints: Hints,
  surroundings: Surroundings,
): FileAnalysis {
  const { path, parsed, kind, atRunTime = false } = input;
  const root = new Frame(path, kind, undefined);
  const module: ModuleModel = {
    path,
    source: parsed.source,
    lines,
    root,
    heading: [],
    classes: [],
    tables: new Map(),
    structures: new Map(),
    edges: new Map(),
  };
  const findings = new Findings(path, lines);
  const context = new Context(parsed, texts, module, facts, hints, surroundings, findings, atRunTime);
  root.isShared = atRunTime || facts.has("offered", path);
  root.exposesAll = root.isShared;
  root.hasLateScope = kind === "runTimeCode";

  for (const { kind: effect, name } of effects) facts.publish(effect, name, true);
  for (const text of texts.kept) noteBlobNames(context, text);
  for (const { code, message, ...span } of parsed.problems) findings.report(span, messages.problem(code, message));
  let signature: Signature = { id: root.id, parameters: [], result: "void" };
  try {
    signature = bindRoot(context, input);
    for (const bindPending of context.pendingBodies) bindPending();
    for (const finish of context.whenAnalyzed) finish();
    place(module, atRunTime);
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    findings.report(thrown.span, messages.limit(thrown.message));
  }

  const hasModule = !findings.diagnostics.some(isFatal);
  if (hasModule) facts.publish("macro", path, signature);
  if (root.isShared) facts.publish("locals", path, declaredIn(root));
  if (kind === "menu") facts.publish("needsCaller", path, [...context.freeNames].sort());
  return { module, findings, published: facts.published, signature, hasModule };
}

/** For an analysis that was still changing when its passes or rounds ran out. */
export function reportUnsettled({ findings }: FileAnalysis): void {
  findings.report({ start: 0, end: 0 }, messages.unsettled());
}

export function analyzeFile(input: FileInput, surroundings: Surroundings): FileAnalysis {
  const { root = {}, source, text } = input.parsed;
  const texts = textsIn(root, text);
  const survey = { lines: new LineIndex(source), texts, effects: [...new Set(texts.kept)].flatMap(latentEffectsOf) };
  let facts = new FactView(surroundings);
  let hints = new Hints();
  for (let pass = 1; ; pass++) {
    const analysis = analyzeOnce(input, survey, facts, hints, surroundings);
    if (hints.isSettled && facts.isSettled) return analysis;
    if (pass === MOST_PASSES) {
      reportUnsettled(analysis);
      return analysis;
    }
    facts = new FactView(surroundings, facts.published);
    hints = hints.forNextPass();
  }
}
