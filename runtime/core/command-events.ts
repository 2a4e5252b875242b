/** `open.before = { ... }` and the like. Only the commands that some macro hooks are compiled to call these. */
import { onReset } from "../lifetime/state.js";
import type { Callback } from "./objects.js";
import { andThen, ensuring } from "./task.js";

export interface CommandEvents {
  before: Callback | null;
  after: Callback | null;
}

const byCommand = /* @__PURE__ */ new Map<string, CommandEvents>();
/** A hook that uses its own command does not set itself off again. */
const inProgress = /* @__PURE__ */ new Set<string>();
let skipped = false;

export const events = { eventing: 1 };

function forgetEvents(): void {
  byCommand.clear();
  inProgress.clear();
  events.eventing = 1;
}

export function commandEvents(command: string): CommandEvents {
  onReset(forgetEvents);
  const hooks = byCommand.get(command) ?? { before: null, after: null };
  byCommand.set(command, hooks);
  return hooks;
}

export function isHooked(command: string): boolean {
  return byCommand.has(command);
}

function runHook(command: string, event: keyof CommandEvents, text: string): ReturnType<Callback> {
  const hook = byCommand.get(command)?.[event];
  if (!hook || !events.eventing || inProgress.has(command)) return;
  inProgress.add(command);
  return ensuring(
    () => hook(command, text),
    () => inProgress.delete(command),
  );
}

/** False if the hook has called `skip`. */
export function beforeCommand(command: string, text = ""): boolean | Promise<boolean> {
  skipped = false;
  return andThen(runHook(command, "before", text), () => {
    const goesAhead = !skipped;
    skipped = false;
    return goesAhead;
  });
}

export function afterCommand(command: string, text = ""): ReturnType<Callback> {
  return runHook(command, "after", text);
}

export function skip(): void {
  skipped = true;
}
