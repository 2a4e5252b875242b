/** Tries to convert now what could also be compiled as the macro runs. That is left for whatever turns out not to fit. */
import type { Message } from "../diagnostics/messages.js";
import type { Span } from "../parse/expression-nodes.js";
import { LimitExceeded } from "../parse/problems.js";
import type { Context } from "./context.js";
import type { FailedTrial } from "./facts/kinds.js";
import { Fault, NeedsSubstitution } from "./faults.js";

/** The same in every pass. */
export function trialKey(context: Context, span: Span): string {
  return `${context.offsetOf(span)} ${context.source(span)}`;
}

/** The next pass leaves it to run time without trying, so that nothing remains of what the trial has noted. */
export function leaveToRunTime(
  context: Context,
  key: string,
  outcome: FailedTrial = { errors: [], references: [] },
): undefined {
  context.facts.publish("leftToRunTime", key, outcome);
  return undefined;
}

/** The errors for which it was left, or undefined if it has not been. */
export function whyLeftToRunTime(context: Context, key: string): readonly Message[] | undefined {
  const [outcome] = context.facts.own("leftToRunTime", key);
  // It may have failed only because those files were not in the program yet.
  for (const each of outcome?.references ?? []) context.findings.references.push({ ...each, computed: true });
  return outcome?.errors;
}

/** Undefined if `bind` gives that, or meets an error. */
export function trial<T>(context: Context, key: string, bind: () => T | undefined): T | undefined {
  const takeBack = context.checkpoint();
  const { references } = context.findings;
  const [known, knownFiles] = [context.errors.length, references.length];
  let result: T | undefined;
  try {
    result = bind();
  } catch (thrown) {
    if (thrown instanceof Fault) context.errors.push(thrown.message);
    else if (!(thrown instanceof NeedsSubstitution || thrown instanceof LimitExceeded)) throw thrown;
  }
  const errors = context.errors.slice(known);
  if (result !== undefined && errors.length === 0) return result;
  const outcome = { errors, references: references.slice(knownFiles).filter(({ path }) => path) };
  takeBack();
  return leaveToRunTime(context, key, outcome);
}

/** The carets of a `/` line are known by their offsets, which another text would not keep. */
export function hasEarlyCaret(context: Context, { start, end }: Span): boolean {
  return [...context.at.earlyCarets.keys()].some((offset) => offset >= start && offset < end);
}
