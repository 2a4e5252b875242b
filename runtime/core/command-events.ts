/** `open.before = { ... }` and the like. Only the commands that some macro hooks are compiled to call these. */
import { programState } from "../lifetime/state.js";
import type { Callback } from "./objects.js";
import { andThen, ensuring } from "./task.js";

export interface CommandEvents {
  before: Callback | null;
  after: Callback | null;
}

const hooking = /* @__PURE__ */ programState(() => ({
  byCommand: new Map<string, CommandEvents>(),
  /** A hook that uses its own command does not set itself off again. */
  inProgress: new Set<string>(),
  skipped: false,
}));

export const events = /* @__PURE__ */ programState(() => ({ eventing: 1 }));

export function commandEvents(command: string): CommandEvents {
  const hooks = hooking.byCommand.get(command) ?? { before: null, after: null };
  hooking.byCommand.set(command, hooks);
  return hooks;
}

export function isHooked(command: string): boolean {
  return hooking.byCommand.has(command);
}

function runHook(command: string, event: keyof CommandEvents, text: string): ReturnType<Callback> {
  const hook = hooking.byCommand.get(command)?.[event];
  if (!hook || !events.eventing || hooking.inProgress.has(command)) return;
  hooking.inProgress.add(command);
  return ensuring(
    () => hook(command, text),
    () => hooking.inProgress.delete(command),
  );
}

/** False if the hook has called `skip`. */
export function beforeCommand(command: string, text = ""): boolean | Promise<boolean> {
  hooking.skipped = false;
  return andThen(runHook(command, "before", text), () => {
    const goesAhead = !hooking.skipped;
    hooking.skipped = false;
    return goesAhead;
  });
}

export function afterCommand(command: string, text = ""): ReturnType<Callback> {
  return runHook(command, "after", text);
}

export function skip(): void {
  hooking.skipped = true;
}
