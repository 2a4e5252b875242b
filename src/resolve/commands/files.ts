/** The macros, menus and panel files that a line names. */
import type { DeclaredFile } from "../../declare/index.js";
import { messages, type Message } from "../../diagnostics/messages.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Span } from "../../parse/expression-nodes.js";
import type { SourceKind } from "../../parse/index.js";
import { textIn } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import type { OpenFrame } from "../open-frames.js";
import type { Expr } from "../tree/nodes.js";
import type { Declared } from "../tree/signature.js";
import { withoutPanels } from "../tree/types.js";
import { withAncestors } from "../tree/variables.js";

/** Finds the file and records the reference. The name is then no data file that a site would have to carry. */
export function findFile(context: Context, kind: SourceKind, name: string, span: Span): string | undefined {
  const { assets, references } = context.findings;
  if (kind !== "macro" && assets.at(-1)?.name === name) assets.pop();
  const path = context.surroundings.find(kind, name);
  references.push({ kind, name, path, ...context.placeOf(span) });
  // A missing menu is an error only when it is opened.
  const unresolved = !path && kind !== "menu" && blameVariable(context, kind, name);
  if (unresolved) throw new Fault(span, unresolved);
  return path;
}

/** For a file that was not found, if its name holds a `$NAME` that is not set. */
export function blameVariable(context: Context, kind: SourceKind, name: string): Message | undefined {
  const cause = context.surroundings.unsetVariableIn(name);
  return cause ? messages.unresolvedFile(kind === "panel" ? "panel file" : kind, name, cause) : undefined;
}

/** The name of a menu or panel file, unless that file can be compiled only when the line runs. */
export function nameKnownNow(context: Context, file: Expr): string | undefined {
  const name = context.atRunTime ? undefined : textIn(file);
  return name === undefined || /^blob:/i.test(name) ? undefined : name;
}

export function nearestFile(context: Context, kind: SourceKind, name: string): string | undefined {
  const siblings = context.surroundings.matching(kind, name.replace(/[^/]*$/, "*"));
  return nearest(
    name.replace(/\.\w+$/, ""),
    siblings.map(([each]) => each),
  );
}

/** The variables of a frame as another file would see them. */
export function declaredIn(frame: OpenFrame): Declared[] {
  const variables = [...frame.byName.values()].flat();
  return variables.map(({ name, type, signature }) => ({ name, type: withoutPanels(type), signature }));
}

/** Tells a file that this frame shares its locals with it, and those of the frames around it. */
export function shareLocalsWith(context: Context, path: string, span: Span): void {
  if (context.frame.result.type !== "void") context.facts.mark("needsResult", context.frame.id);
  const visible = new Map<string, Declared>();
  const inherited = context.facts.all("callersLocals", context.file.path).flat();
  for (const frame of withAncestors(context.frame)) {
    for (const each of declaredIn(frame)) if (!visible.has(each.name)) visible.set(each.name, each);
  }
  for (const each of inherited) if (!visible.has(each.name)) visible.set(each.name, each);
  context.facts.publish("callersLocals", path, [...visible.values()], context.offsetOf(span));
}

/** States what the declare phase has found in the file that is being read. */
export function publishDeclared({ declared, facts, file: { tableEffects } }: Context): void {
  for (const { kind, name } of declared.latentEffects) {
    if (kind === "declaredInText") facts.publish(kind, "", name, name);
    else facts.mark(kind, name);
    if (kind === "redefined") tableEffects.latentNames.add(name);
    if (kind === "locks") tableEffects.annotatedNames.add(name);
    if (kind === "constructed") tableEffects.constructorUses.push("*");
  }

  for (const word of declared.expressionStarts) facts.mark("startsExpression", word);
  for (const name of declared.blobNames) facts.mark("blobName", name);
}

/** Reads another text as a part of the present line: a panel file, a stanza, or the line itself without its carets. */
export function including<T>(context: Context, included: DeclaredFile, span: Span, analyze: () => T): T {
  const { declared, includedAt, spansLines, at } = context;
  const { earlyCarets } = at;
  context.declared = included;
  context.includedAt ??= span;
  context.includes.push(included.path);
  at.earlyCarets = new Map();
  publishDeclared(context);
  try {
    return analyze();
  } finally {
    Object.assign(context, { declared, includedAt, spansLines });
    context.includes.pop();
    at.earlyCarets = earlyCarets;
  }
}
