/** The state of one pass over one file, handed to every part of the analysis. */
import { messages, type Message } from "../diagnostics/messages.js";
import type { Expression, Span } from "../parse/expression-nodes.js";
import type { ParsedFile } from "../parse/index.js";
import { explain, match, type Rule, type Rules } from "../parse/match.js";
import type { Line } from "../parse/statement-nodes.js";
import type { Position as LineAndColumn } from "../program.js";
import { Fault } from "./faults.js";
import { isFatal, truncating, type Findings } from "./findings.js";
import type { Hints } from "./hints.js";
import type { Texts } from "./kept-texts.js";
import { read } from "./model/build.js";
import type { Frame } from "./model/frame.js";
import { ALWAYS, type Annotated, type Expr, type ExprOf, type NodeId } from "./model/ir.js";
import type { ModuleModel } from "./model/module.js";
import type { Declared } from "./model/signature.js";
import { isStructure, itemType, type FireType } from "./model/types.js";
import { Variable } from "./model/variable.js";
import { positionAtStartOf, type LoopRecord, type Position } from "./position.js";
import type { FactView, Surroundings } from "./program/facts.js";
import { calleesChangeData, changesData } from "./program/graph.js";

export class Context {
  at: Position;
  /** Function bodies wait here until their definer is done, so that they see all its names. */
  readonly pendingBodies: (() => void)[] = [];
  /** What can only be done once every use of every variable is known. */
  readonly whenAnalyzed: (() => void)[] = [];
  /** For a menu: the names, in lower case, that it may take from the frame that opens it. */
  readonly freeNames = new Set<string>();
  /** The files that its commands have named so far, to read or to write. */
  readonly dataFiles = new Set<string>();
  /** The present statement is continued over several lines. */
  spansLines = false;
  /** Counts calls and waits, so that comparing it before and after tells whether an expression has effects. */
  effects = 0;
  /** Counts the jumps so far. */
  jumps = 0;
  /** While an expression may have to be evaluated twice, parts with effects are moved ahead of the statement. */
  evaluatesTwice = false;
  /** The text being read: the file's own, or that of a panel file that it includes. */
  text: string;
  /** While an included file is read: the line that includes it, which stands in for all its places. */
  includedAt: Span | undefined;
  /** The panel files that are being included, outermost first. */
  readonly includes: string[] = [];
  private nodes = 0;
  private offeredByName: Map<string, Declared[]> | undefined;

  constructor(
    readonly parsed: ParsedFile,
    readonly texts: Texts,
    readonly module: ModuleModel,
    readonly facts: FactView,
    readonly hints: Hints,
    readonly surroundings: Surroundings,
    readonly findings: Findings,
    /** It is compiled while the program runs, so it cannot import other modules. */
    readonly atRunTime: boolean,
  ) {
    this.text = parsed.text;
    this.at = positionAtStartOf(module.root);
  }

  get frame(): Frame {
    return this.at.frame;
  }

  /** The loops of this frame that are around the present statement, outermost first. */
  get loops(): LoopRecord[] {
    return this.at.enclosing.filter((each) => each.kind === "loop");
  }

  /** What the callers that share their locals with this file have under a name in lower case. */
  offered(key: string): Declared[] {
    if (!this.offeredByName) {
      this.offeredByName = new Map();
      for (const declared of this.facts.all("offered", this.module.path).flat()) {
        const name = declared.name.toLowerCase();
        this.offeredByName.set(name, [...(this.offeredByName.get(name) ?? []), declared]);
      }
    }
    return this.offeredByName.get(key) ?? [];
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  report(span: Span, message: Message): void {
    // Inside "try", provoking an error may be the very point.
    const isExpected = this.at.tries > 0 && !isFatal(message);
    this.findings.report(this.includedAt ?? span, isExpected ? { ...message, severity: "warning" } : message);
  }

  /** The line and column at which the user sees a span. */
  placeOf(span: Span): LineAndColumn {
    return this.findings.positionOf(this.includedAt ?? span);
  }

  noteAssumption(name: string, span: Span): void {
    this.findings.assumptions.push({ name, ...this.placeOf(span) });
  }

  noteAsset(name: string, extensions: string[], span: Span): void {
    this.findings.assets.push({ name, extensions, ...this.placeOf(span) });
  }

  /** Gives a part of a continued statement its own line in the source map. */
  located(span: Span, expr: Expr): Expr {
    return this.spansLines && !this.includedAt ? { ...expr, at: span.start } : expr;
  }

  /** Carries a line's comments and place over to the new node that it has become. */
  annotated<T extends object>(node: T & Annotated, line: Line): T & Annotated {
    node.at = (this.includedAt ?? line).start;
    node.blankLineBefore = line.blankLineBefore;
    node.commentsBefore = line.commentsBefore;
    node.commentAfter = line.commentAfter;
    return node;
  }

  /** Reports a fault, for a part that can be left out without losing the rest. */
  reporting<T>(analyze: () => T): T | undefined {
    try {
      return analyze();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.report(thrown.span, thrown.message);
      return undefined;
    }
  }

  /** Gives a function that takes back what is found, queued and put ahead of the statement from now on. */
  checkpoint(): () => void {
    const takeBackFindings = this.findings.checkpoint();
    const takeBackWork = truncating([this.pendingBodies, this.frame.children, this.at.prelude]);
    return () => {
      takeBackFindings();
      takeBackWork();
    };
  }

  /** Tries one reading. If it has a fault, it is taken back. */
  attempt<T>(analyze: () => T | undefined): T | undefined {
    const takeBack = this.checkpoint();
    try {
      const result = analyze();
      if (result !== undefined) return result;
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
    }
    takeBack();
    return undefined;
  }

  /** Reads a stretch of a statement again by another rule, now that its names are known. */
  reread<R extends Rule>(rule: R, span: Span): Rules[R] | undefined {
    return match(rule, this.source(span), span.start);
  }

  syntaxFault(rule: Rule, span: Span): Fault {
    const problem = explain(rule, this.source(span), span.start);
    return new Fault(problem, messages.syntax(problem.message));
  }

  rereadValue(span: Span): Expression {
    const expression = this.reread("WholeCondition", span) ?? this.reread("WholeValue", span);
    if (!expression) throw this.syntaxFault("WholeValue", span);
    return expression;
  }

  newNode(): NodeId {
    return `${this.module.path} ${++this.nodes}`;
  }

  addEdge(node: NodeId, cause: NodeId): void {
    const { edges } = this.module;
    const causes = edges.get(node);
    if (causes) causes.add(cause);
    else edges.set(node, new Set([cause]));
  }

  /** Marks a call that runs other Fire code or waits: it is awaited if `node` holds. */
  waitingOn<T extends ExprOf<"call">>(node: NodeId, call: T): T {
    call.waitsIf = node;
    this.addEdge(this.at.node, node);
    const callees = calleesChangeData(this.frame.id);
    this.addEdge(changesData(this.frame.id), callees);
    this.addEdge(callees, node);
    this.addEdge(callees, changesData(node));
    this.frame.calls++;
    this.effects++;
    this.noteOutsideChange();
    return call;
  }

  awaited<T extends ExprOf<"call">>(call: T): T {
    return this.waitingOn(ALWAYS, call);
  }

  noteOutsideChange(): void {
    for (const loop of this.loops) loop.reachesOutside = true;
  }

  /** An array or blob that others may hold is changed in place. */
  noteSharedDataChange(type: FireType = "generic"): void {
    this.frame.changedTypes.add(isStructure(itemType(type)) ? "generic" : itemType(type));
    this.addEdge(changesData(this.frame.id), ALWAYS);
  }

  temporary(name: string, type: FireType): Variable {
    const variable = new Variable(name, type, this.frame);
    variable.role = "temporary";
    variable.declarations = 1;
    variable.region = this.at.region;
    return this.frame.add(variable);
  }

  /** A temporary that an arrow function, a loop's head or a `catch` binds. */
  scoped(name: string, type: FireType): Variable {
    const variable = this.temporary(name, type);
    variable.isScoped = true;
    return variable;
  }

  /** Evaluates an expression once, ahead of the statement. */
  ahead(name: string, value: Expr): Expr {
    const variable = this.temporary(name, value.type);
    this.at.prelude.push({ kind: "declare", variable, value, isFirst: true });
    return { ...read(variable), fresh: value.fresh };
  }

  /** Analyses a part of a target that is both read and written. */
  once(name: string, analyze: () => Expr): Expr {
    const [before, twice] = [this.effects, this.evaluatesTwice];
    this.evaluatesTwice = false;
    try {
      const value = analyze();
      return twice && this.effects !== before ? this.ahead(name, value) : value;
    } finally {
      this.evaluatesTwice = twice;
    }
  }

  /** Runs `analyze` with some of the position changed. */
  within<T>(changes: Partial<Position>, analyze: () => T): T {
    const outer = this.at;
    this.at = { ...outer, ...changes };
    try {
      return analyze();
    } finally {
      this.at = outer;
    }
  }
}
