/** The table of locals that a frame has only if it needs its names at run time. */
import { ensuring, task } from "../core/task.js";
import { programState } from "../lifetime/state.js";
import { ATABLE, Atable, type AnyTable, type Table } from "./atable.js";
import { globalTable } from "./tables.js";

export type Frame<Locals = unknown> = Table & Locals;

export interface FrameOptions {
  /** The frame that the function is defined in. */
  parent?: Table;
  /** The table that the function lives in. */
  home?: Table;
  /** It is a macro or menu that takes over its caller's locals when run through `sharing`. */
  shareable?: boolean;
}

const handover = /* @__PURE__ */ programState(() => ({ frame: undefined as Atable | undefined }));

export function inFrame<Locals, Result>(body: (local: Frame<Locals>) => Result, options: FrameOptions = {}): Result {
  const shared = options.shareable ? handover.frame : undefined;
  handover.frame = undefined;
  const frame = shared ?? new Atable("local", globalTable());
  if (!shared) {
    frame.parent = options.parent?.[ATABLE];
    frame.home = options.home?.[ATABLE];
  }

  const [caller, callerScope] = [task().frame, frame.scope];
  frame.scope = undefined;
  task().frame = frame;
  return ensuring(
    () => body(frame.names as Frame<Locals>),
    () => {
      task().frame = caller;
      // Callbacks go on looking names up in the scope that their own frame ended with.
      if (shared) frame.scope = callerScope;
    },
  );
}

/** `exec -sc`: the macro, made to run with the caller's locals. */
export function sharing<Args extends unknown[], Result>(
  local: Table,
  macro: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    handover.frame = local[ATABLE];
    try {
      return macro(...args);
    } finally {
      handover.frame = undefined;
    }
  };
}

export function setScope(local: Table, scope: Atable): void {
  local[ATABLE].scope = scope === local[ATABLE] ? undefined : scope;
}

/** The table that a declaration with no prefix goes to. `neverLocal` is for entities, groups and styles. */
export function scopeOf(local: Table, neverLocal = false): AnyTable {
  const frame = local[ATABLE];
  return (frame.scope ?? (neverLocal ? globalTable() : frame)).names;
}
