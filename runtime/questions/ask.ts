import { defaultQuestions } from "#questions";
import { asException, fail, failWith } from "../core/errors.js";
import { isFireObject } from "../core/objects.js";
import { host } from "../core/settings.js";
import { wait } from "../core/task.js";
import { linesOf, textOf } from "../core/text.js";
import { readerFor } from "../data/values-from-text.js";
import type { HostQuestions } from "../host/host.js";
import { ProgramExit } from "../lifetime/exit.js";
import { programState } from "../lifetime/state.js";

/** A macro that keeps asking when nobody answers is in a loop that only an answer could end. */
const MAX_UNANSWERED = 20;
const MAX_WRONG_ANSWERS = 100;

const state = /* @__PURE__ */ programState(() => ({ unanswered: 0 }));

function questions(): HostQuestions {
  const { ask, confirm } = host();
  const standard = defaultQuestions();
  return { ask: ask?.bind(host()) ?? standard.ask, confirm: confirm?.bind(host()) ?? standard.confirm };
}

/** Undefined if the question was cancelled, or after an error. */
async function answerTo<T>(question: string, put: () => Promise<T | undefined>): Promise<T | undefined> {
  // Outside the `try`, since passing the limit on depth is no failure to answer.
  const answering = wait(Promise.resolve().then(put));
  try {
    const answer = await answering;
    state.unanswered = 0;
    return answer;
  } catch (thrown) {
    if (thrown instanceof ProgramExit) throw thrown;
    const text = `Nobody can answer '${question}': ${asException(thrown).text}`;
    if (++state.unanswered >= MAX_UNANSWERED)
      throw asException(new Error(`${text}; the macro keeps asking, so it is stopped`));
    return failWith(undefined, text);
  }
}

/** Asks for a value of the same type as `present`, which is offered as the answer and stays if there is none. */
export async function ask<T>(prompt: unknown, present: T): Promise<T> {
  const reader = readerFor(present);
  if (!reader)
    return failWith(
      present,
      "ask needs a numeric, a string, a point or a time, or a filled array of numerics or strings",
    );
  const question = linesOf(prompt).join("\n");
  const offered = isFireObject(present) && present.isNull ? "" : textOf(present);
  let complaint = "";
  for (let tries = 0; tries < MAX_WRONG_ANSWERS; tries++) {
    const answer = await answerTo(question, () => questions().ask(complaint + question, offered));
    if (answer === undefined || answer === offered) return present;
    const value = reader.read(answer);
    if (value !== undefined) return value as T;
    complaint = `'${answer}' is not ${reader.expected}.\n`;
  }
  fail(`No answer to '${question}' was ${reader.expected}`);
  return present;
}

export interface ConfirmOptions {
  /** Offer "no" as the answer, in place of "yes". */
  defaultNo?: boolean;
}

function confirm(prompt: unknown, { defaultNo }: ConfirmOptions = {}): Promise<boolean | undefined> {
  const question = linesOf(prompt).join("\n");
  return answerTo(question, () => questions().confirm(question, !defaultNo));
}

export async function ifyes(prompt: unknown, options?: ConfirmOptions): Promise<boolean> {
  return (await confirm(prompt, options)) === true;
}

export async function ifno(prompt: unknown, options?: ConfirmOptions): Promise<boolean> {
  return (await confirm(prompt, options)) === false;
}
