/**
 * Works out where a function or class is sure to be defined by the time it is used. It follows the macros from those
 * that nothing runs, with a set of definitions as the bits of a number.
 */
import { ALWAYS, type NodeId } from "../resolve/tree/graph.js";
import type { Frame } from "../resolve/tree/nodes.js";
import type { Step } from "../resolve/tree/tables.js";
import { withDescendants } from "../resolve/tree/variables.js";

type Bits = bigint;
const EVERYTHING: Bits = -1n;

/** What is sure to be defined from some step on, before any Fire code can be called. */
interface Ahead {
  bits: Bits;
  /** Nothing is called up to the end of the macro, so what follows in its caller counts too. */
  isOpen: boolean;
}

const NOTHING_AHEAD: Ahead = { bits: 0n, isOpen: false };

export function flatSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => (step.kind === "block" ? flatSteps(step.steps) : step));
}

/** For a question about a macro whose answer may rest on itself: there, `meanwhile` stands in. */
export function remembering<T>(meanwhile: T, work: (macro: Frame) => T): (macro: Frame) => T {
  const known = new Map<Frame, T>();
  return (macro) => {
    if (!known.has(macro)) known.set(macro, meanwhile).set(macro, work(macro));
    return known.get(macro) as T;
  };
}

export class DefinitionOrder {
  private readonly macros = new Map<NodeId, Frame>();
  /** The functions that can be reached only by the calls that we see. */
  private readonly functions = new Map<NodeId, Frame>();
  /** The functions that run macros. */
  private readonly loaders = new Map<NodeId, Frame>();
  /** What is defined whenever a macro or one of those functions starts. */
  private readonly atStart = new Map<NodeId, Bits>();
  /** For a frame of a macro: what is defined where it is, and what follows that. */
  private readonly atDefinition = new Map<NodeId, Bits>();
  private readonly ahead = new Map<NodeId, Ahead>();
  private readonly callSites = new Map<NodeId, { caller: Frame; ahead: Ahead }[]>();
  /** For a macro: what it uses too early. */
  private readonly early = new Map<Frame, Set<NodeId>>();
  private readonly pending = new Set<Frame>();

  /** `callsByName`: code made at run time can call any function. */
  constructor(
    roots: readonly Frame[],
    private readonly bits: ReadonlyMap<NodeId, Bits>,
    private readonly bitsOfTable: (table: string) => Bits,
    isCalledInSight: (frame: Frame) => boolean,
    private readonly callsByName: boolean,
  ) {
    for (const root of roots) this.macros.set(root.id, root);
    const frames = roots.flatMap(withDescendants);
    const steps = frames.flatMap((frame) => flatSteps(frame.steps).map((step) => ({ frame, step })));
    const handedOn = new Set(steps.flatMap(({ step }) => (step.kind === "handsOn" ? step.id : [])));
    for (const each of roots.flatMap(({ children }) => children))
      if (!handedOn.has(each.id) && isCalledInSight(each)) this.functions.set(each.id, each);
    for (const { frame, step } of steps)
      if (step.kind === "calls" && frame.parent) this.noteSite(step.id, frame, NOTHING_AHEAD);
    for (const { frame, step } of steps)
      if (step.kind === "calls" && frame.kind === "function" && this.macros.has(step.id))
        this.loaders.set(frame.id, frame);
    for (const root of roots) this.opening(root);

    const isRunByMacro = ({ id }: Frame): boolean =>
      this.callSites.get(id)?.some(({ caller }) => !caller.parent) ?? false;
    const starts = [
      ...roots.filter(({ id }) => !this.callSites.has(id)),
      ...roots.filter((each) => !isRunByMacro(each)),
      ...roots,
    ];
    for (const root of starts) if (!this.atStart.has(root.id)) this.startFrom(root);
  }

  isDefinedIn(frame: Frame, id: NodeId): boolean {
    if (!frame.parent) return !this.early.get(frame)?.has(id);
    return (this.definedIn(frame) & (this.bits.get(id) ?? 0n)) !== 0n;
  }

  private noteSite(callee: NodeId, caller: Frame, ahead: Ahead): void {
    if (!this.macros.has(callee)) return;
    const sites = this.callSites.get(callee) ?? [];
    this.callSites.set(callee, sites);
    sites.push({ caller, ahead });
  }

  /** What a macro defines before it calls anything. */
  private readonly opening = remembering<Ahead>(NOTHING_AHEAD, (macro) =>
    this.lookAhead(macro, macro.steps, { bits: 0n, isOpen: true }),
  );

  private lookAhead(macro: Frame, steps: readonly Step[], after: Ahead): Ahead {
    let ahead = after;
    for (const step of steps.toReversed()) {
      if (step.kind === "defines") {
        ahead = { ...ahead, bits: ahead.bits | (this.bits.get(step.id) ?? 0n) };
        this.ahead.set(step.id, ahead);
      } else if (step.kind === "block") {
        const inside = this.lookAhead(macro, step.steps, step.repeats ? NOTHING_AHEAD : ahead);
        ahead = { bits: inside.bits & ahead.bits, isOpen: inside.isOpen && ahead.isOpen };
      } else if (step.kind === "calls") {
        this.noteSite(step.id, macro, ahead);
        const callee = this.macros.get(step.id);
        const first = callee ? this.opening(callee) : NOTHING_AHEAD;
        ahead = first.isOpen ? { ...ahead, bits: first.bits | ahead.bits } : first;
      } else if (step.kind === "returns" || step.kind === "empties") ahead = NOTHING_AHEAD;
    }
    return ahead;
  }

  private withSequel(macro: Frame, { bits, isOpen }: Ahead): Bits {
    return isOpen ? bits | this.sequel(macro) : bits;
  }

  /** What its callers define next, once a macro has ended. */
  private readonly sequel = remembering<Bits>(0n, ({ id }) => {
    const sites = this.callSites.get(id) ?? [];
    return sites.reduce(
      (all, { caller, ahead }) => all & this.withSequel(caller, ahead),
      sites.length > 0 ? EVERYTHING : 0n,
    );
  });

  /** What a macro has defined by its end, however it gets there. */
  private readonly outcome = remembering<Bits>(0n, ({ steps }) => {
    let [defined, mayHaveReturned] = [0n, false];
    for (const step of steps) {
      mayHaveReturned ||= flatSteps([step]).some(({ kind }) => kind === "returns");
      defined = (defined & ~this.lostBy(step)) | (mayHaveReturned ? 0n : this.addedBy(step));
    }
    return defined;
  });

  /** What a macro may delete with a table. */
  private readonly losses = remembering<Bits>(0n, ({ steps }) => this.lostBy({ kind: "block", steps, repeats: false }));

  private lostBy(step: Step): Bits {
    if (step.kind === "block") return step.steps.reduce((all, each) => all | this.lostBy(each), 0n);
    if (step.kind === "empties") return this.bitsOfTable(step.table);
    const callee = step.kind === "calls" ? this.macros.get(step.id) : undefined;
    return callee ? this.losses(callee) : 0n;
  }

  private addedBy(step: Step): Bits {
    const callee = step.kind === "calls" ? (this.macros.get(step.id) ?? this.loaders.get(step.id)) : undefined;
    if (callee) return this.outcome(callee);
    return (step.kind === "defines" && this.bits.get(step.id)) || 0n;
  }

  private definedIn(frame: Frame): Bits {
    const { id, parent } = frame;
    if (!parent) return 0n;
    if (parent.parent) return this.definedIn(parent);
    const soonest = (this.atDefinition.get(id) ?? 0n) | this.withSequel(parent, this.ahead.get(id) ?? NOTHING_AHEAD);
    return this.functions.has(id) ? soonest | (this.atStart.get(id) ?? EVERYTHING) : soonest;
  }

  /** Notes that something can start with no more than this defined. */
  private reach(id: NodeId, defined: Bits): void {
    const frame = this.macros.get(id) ?? this.functions.get(id);
    const isAnyFunction = id === ALWAYS && this.callsByName;
    if (!frame && !isAnyFunction) return;
    const before = this.atStart.get(id);
    const now = (before ?? EVERYTHING) & defined;
    if (now === before) return;
    this.atStart.set(id, now);
    if (frame) this.pending.add(frame);
    else for (const each of this.functions.keys()) this.reach(each, now);
  }

  private startFrom(root: Frame): void {
    this.reach(root.id, 0n);
    for (const frame of this.pending) {
      this.pending.delete(frame);
      if (!frame.parent) this.follow(frame, frame.steps, this.atStart.get(frame.id) ?? 0n);
      for (const inner of withDescendants(frame))
        if (inner.parent) this.follow(inner, inner.steps, this.definedIn(inner));
    }
  }

  private follow(macro: Frame, steps: readonly Step[], before: Bits): void {
    let defined = before;
    for (const step of steps) {
      if (step.kind === "block") this.follow(macro, step.steps, step.repeats ? defined & ~this.lostBy(step) : defined);
      else if (step.kind === "defines") this.atDefinition.set(step.id, defined);
      else if (step.kind === "calls") this.reach(step.id, defined);
      else if (step.kind === "uses" && (defined & (this.bits.get(step.id) ?? 0n)) === 0n)
        this.early.set(macro, (this.early.get(macro) ?? new Set()).add(step.id));
      defined = (defined & ~this.lostBy(step)) | this.addedBy(step);
    }
  }
}
