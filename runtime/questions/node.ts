/** Questions go to standard error and answers come from standard input, be it a terminal, a pipe or a file. */
import { StringDecoder } from "node:string_decoder";
import type { HostQuestions } from "../host/host.js";
import { writeToStandardError } from "../host/node-output.js";

/** @lasting Standard input is the process's. */
let decoder: StringDecoder | undefined;
/** @lasting Standard input is the process's. */
let unread = "";
/** @lasting It may still be reading standard input. */
let lastQuestion: Promise<unknown> | undefined;

/** False at the end of the input. It listens only while it waits, so that an open input keeps no process alive. */
function readMore(): Promise<boolean> {
  const { stdin } = process;
  if (stdin.readableEnded || stdin.destroyed) return Promise.resolve(false);
  return new Promise((resolve) => {
    const finish = (gotMore: boolean): void => {
      stdin.off("data", onData).off("end", onEnd).off("error", onEnd).pause().unref?.();
      resolve(gotMore);
    };
    const onEnd = (): void => finish(false);
    const onData = (chunk: Buffer | string): void => {
      unread += (decoder ??= new StringDecoder()).write(chunk);
      finish(true);
    };
    stdin.on("data", onData).on("end", onEnd).on("error", onEnd).resume().ref?.();
  });
}

async function answerTo(prompt: string): Promise<string> {
  writeToStandardError(prompt);
  while (!unread.includes("\n") && (await readMore()));
  const [line] = /^[^\n]*\n?/.exec(unread)!;
  unread = unread.slice(line.length);
  // A terminal has echoed the line break itself.
  if (!process.stdin.isTTY || !line.endsWith("\n")) writeToStandardError("\n");
  if (line === "") throw new Error("standard input has ended");
  return line.replace(/^\uFEFF|\r?\n$/g, "");
}

function inTurn<T>(question: () => Promise<T>): Promise<T> {
  const answer = lastQuestion?.then(question, question) ?? question();
  lastQuestion = answer;
  return answer;
}

function punctuated(prompt: string, hint: string): string {
  const [, words, mark] = /^(.*?)(:?)$/s.exec(prompt.trimEnd())!;
  return `${words}${hint && ` [${hint}]`}${words.endsWith("?") ? mark : ":"} `;
}

async function confirm(question: string, initial: boolean): Promise<boolean> {
  for (;;) {
    const answer = (await answerTo(punctuated(question, initial ? "Y/n" : "y/N"))).trim();
    if (answer === "") return initial;
    if (/^(y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
    writeToStandardError("Please answer yes or no.\n");
  }
}

/** An empty answer takes the one that is offered. */
export function defaultQuestions(): HostQuestions {
  return {
    ask: (prompt, initial) => inTurn(async () => (await answerTo(punctuated(prompt, initial))) || initial),
    confirm: (question, initial) => inTurn(() => confirm(question, initial)),
  };
}
