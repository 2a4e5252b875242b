import { fail } from "../../core/errors.js";
import { jumpsOutOfWait, onInterrupt } from "../../core/interrupts.js";
import type { Callback } from "../../core/objects.js";
import { wait } from "../../core/task.js";
import { ProgramExit } from "../../lifetime/exit.js";
import { programState } from "../../lifetime/state.js";
import type { FireWindow } from "../objects/fire-window.js";
import { onWindowsChange, raise, windowsInUse } from "../objects/pool.js";
import type { WindowModel } from "../objects/window-model.js";
import { canWaitForUser } from "../screen/screen.js";
import { usedModels } from "./commands.js";
import { focusWindow } from "./frame.js";

export interface PollOptions {
  /** The sub-windows of the listed windows take input too. */
  subwindows?: boolean;
  /** Brings the listed windows to the front. */
  raise?: boolean;
  /** A page has no command line, so only false describes it. */
  keyboard?: boolean;
  /** The frame's `on_interrupt`. The poll goes on after it, unless it jumps. */
  onInterrupt?: Callback | null;
}

interface Poll {
  /** The windows of a modal poll, and whether each brings its sub-windows with it. */
  listed?: Map<WindowModel, boolean>;
  /** Resumes the macro that polls. */
  wake(): void;
  isOver: boolean;
  exit?: ProgramExit;
  end(exit?: ProgramExit): void;
}

const polling = /* @__PURE__ */ programState(() => ({
  /** Innermost last. */
  polls: [] as Poll[],
  pickable: [] as readonly WindowModel[],
}));

function lineage(model: WindowModel): WindowModel[] {
  return model.holder ? [model, ...lineage(model.holder.parent)] : [model];
}

function blockOtherWindows(): void {
  const listed = polling.polls.at(-1)?.listed;
  const enabled = new Set([...(listed?.keys() ?? []), ...polling.pickable].flatMap(lineage));
  for (const model of windowsInUse()) {
    model.blocked = !!listed && !enabled.has(model) && !lineage(model).some((each) => listed.get(each));
    model.notify();
  }
}

/** Lets the windows that a pick waits on take input during a modal poll, until it is called again. */
export function keepOpenForPick(models: readonly WindowModel[]): void {
  polling.pickable = models;
  blockOtherWindows();
}

function startPoll(listed: Poll["listed"]): Poll {
  const stopListening = onWindowsChange((opened, isProgramEnding) => {
    if (isProgramEnding) return started.end(new ProgramExit("A callback ended the program"));
    if (opened && !opened.holder) listed?.set(opened, true);
    for (const model of listed?.keys() ?? []) if (!model.contents) listed?.delete(model);
    if (listed?.size === 0) started.end();
    else blockOtherWindows();
  });
  const started: Poll = {
    listed,
    isOver: false,
    wake: () => undefined,
    end(exit) {
      if (started.isOver) return;
      stopListening();
      polling.polls.splice(polling.polls.indexOf(started), 1);
      blockOtherWindows();
      Object.assign(started, { isOver: true, exit }).wake();
    },
  };
  polling.polls.push(started);
  blockOtherWindows();
  return started;
}

async function waitForEnd(started: Poll, handler: Callback | null): Promise<void> {
  const ignoreInterrupts = onInterrupt(() => handler && started.wake());
  try {
    while (!started.isOver) {
      await wait(new Promise<void>((wake) => (started.wake = wake)));
      if (!started.isOver && (await jumpsOutOfWait(handler))) break;
    }
  } finally {
    ignoreInterrupts();
    started.end();
  }
  if (started.exit) throw started.exit;
}

/** Waits until a callback breaks the poll. With windows, only they take input, and deleting them all ends it too. */
export async function poll(targets: readonly FireWindow[] = [], options: PollOptions = {}): Promise<void> {
  const models = usedModels("poll", targets);
  if ((targets.length > 0 && models.length === 0) || !canWaitForUser("poll")) return;
  if (options.raise) models.forEach(raise);
  const listed = models.length > 0 ? new Map(models.map((model) => [model, !!options.subwindows])) : undefined;
  const started = startPoll(listed);
  if (models.length > 0) focusWindow(models[0]);
  await waitForEnd(started, options.onInterrupt ?? null);
}

/** `break` in a callback: ends the innermost poll. With no poll it does nothing. */
export function breakPoll(): number {
  polling.polls.at(-1)?.end();
  return 0;
}

/** `repoll break` ends the innermost poll from any depth of calls. */
export function repoll(action: string): void {
  if (action.toLowerCase() === "break") breakPoll();
  else fail(`repoll ${action} is not supported; only repoll break is`);
}
