/** The macros, menus and panel files that a line names. */
import { messages, type Message } from "../../diagnostics/messages.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Span } from "../../parse/expression-nodes.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { textIn } from "../model/build.js";
import type { Frame } from "../model/frame.js";
import type { Expr } from "../model/ir.js";
import type { Declared } from "../model/signature.js";
import { withoutPanels } from "../model/types.js";
import type { FileKind } from "../program/facts.js";

/** Finds the file and records the reference. The name is then no data file that a site would have to carry. */
export function findFile(context: Context, kind: FileKind, name: string, span: Span): string | undefined {
  const { assets, references } = context.findings;
  if (assets.at(-1)?.name === name) assets.pop();
  const path = context.surroundings.find(kind, name);
  references.push({ kind, name, path, ...context.placeOf(span) });
  // A missing menu is an error only when it is opened.
  const unresolved = !path && kind !== "menu" && blameVariable(context, kind, name);
  if (unresolved) throw new Fault(span, unresolved);
  return path;
}

/** For a file that was not found, if its name holds a `$NAME` that is not set. */
export function blameVariable(context: Context, kind: FileKind, name: string): Message | undefined {
  const cause = context.surroundings.unsetVariableIn?.(name);
  return cause ? messages.unresolvedFile(kind === "panel" ? "panel file" : kind, name, cause) : undefined;
}

/** The name of a menu or panel file, unless that file can be compiled only when the line runs. */
export function nameKnownNow(context: Context, file: Expr): string | undefined {
  const name = context.atRunTime ? undefined : textIn(file);
  return name === undefined || /^blob:/i.test(name) ? undefined : name;
}

export function nearestFile(context: Context, kind: FileKind, name: string): string | undefined {
  const siblings = context.surroundings.matching(kind, name.replace(/[^/]*$/, "*"));
  return nearest(
    name.replace(/\.\w+$/, ""),
    siblings.map(([each]) => each),
  );
}

/** The variables of a frame as another file would see them. */
export function declaredIn(frame: Frame): Declared[] {
  const variables = [...frame.byName.values()].flat();
  return variables.map(({ name, type, signature }) => ({ name, type: withoutPanels(type), signature }));
}

/** Tells a file that this frame shares its locals with it, and those of the frames around it. */
export function offerLocals(context: Context, path: string, span: Span): void {
  if (context.frame.resultType !== "void") context.hints.add("needsResult", context.frame);
  const visible = new Map<string, Declared>();
  const inherited = context.facts.all("offered", context.module.path).flat();
  for (const frame of context.frame.withAncestors()) {
    for (const each of declaredIn(frame)) if (!visible.has(each.name)) visible.set(each.name, each);
  }
  for (const each of inherited) if (!visible.has(each.name)) visible.set(each.name, each);
  context.facts.publish("offered", path, [...visible.values()], span.start);
}
