/** Follows strings through variables, members, arrays and calls, to tell which texts an expression may have. */
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { Expr, ExprOf, Frame, Stmt, Variable } from "../resolve/tree/nodes.js";
import { withDescendants } from "../resolve/tree/variables.js";
import { walkTree } from "../resolve/tree/walk.js";

/** Stands in a text for a part that cannot be told. */
export const UNKNOWN = "*";
const MOST_TEXTS = 500;
const DEEPEST = 200;

/** A variable, or the name of a table's identifier or of a member. An array stands for its items too. */
type TextHolder = Variable | string;

/** The runtime's functions that give their first argument, or items of it. */
const PASSING = /^(?:at|reach|slice|fitted|ref|toText|toFileName|full|flocal|copyOf|fixedLength)$/;
/** Those that put their last argument in their first. */
const STORING = /^(?:put|setAt|push|appendTo|replaceItems|assign)$/;

function runtimeName({ callee }: ExprOf<"call">): string {
  return callee.kind === "runtime" ? callee.name : "";
}

function memberOf(table: Expr, name: string): string {
  return `${table.kind === "table" ? table.name : "local"}.${name}`.toLowerCase();
}

function placeOf(expr: Expr): TextHolder | undefined {
  switch (expr.kind) {
    case "variable":
    case "address":
      return expr.variable;
    case "tableMember":
    case "memberByName":
      return memberOf(expr.table, expr.declared.name);
    case "property":
      return `${expr.object.type} ${expr.name}`;
    case "element":
      return placeOf(expr.object);
    default:
      return undefined;
  }
}

export class TextFlow {
  private readonly frames = new Map<NodeId, Frame>();
  private readonly sources = new Map<TextHolder, Expr[]>();
  /** The places that get a value in some way that is not followed, as far as that shows. */
  private readonly open = new Set<TextHolder>();
  private readonly known = new Map<TextHolder, string[]>();

  constructor(files: readonly ResolvedFile[]) {
    const frames = files.flatMap(({ root }) => withDescendants(root));
    for (const frame of frames) this.frames.set(frame.id, frame);
    for (const { body } of frames) walkTree(body, (node) => this.note(node));
  }

  /** Each text may hold `UNKNOWN`. */
  textsOf(expr: Expr, depth = 0): string[] {
    if (depth > DEEPEST) return [UNKNOWN];
    const ofAny = (all: readonly Expr[]): string[] => [
      ...new Set(all.flatMap((each) => this.textsOf(each, depth + 1))),
    ];
    const joined = (parts: readonly (string | Expr)[]): string[] =>
      parts.reduce<string[]>(
        (starts, part) => {
          const ends = typeof part === "string" ? [part] : ofAny([part]);
          const some = starts.length * ends.length > MOST_TEXTS ? [UNKNOWN] : ends;
          return starts.flatMap((start) => some.map((end) => start + end));
        },
        [""],
      );
    const place = placeOf(expr);
    if (place) return this.textsIn(place, ofAny);
    switch (expr.kind) {
      case "literal":
        return typeof expr.value === "string" && expr.value !== "" ? [expr.value] : [];
      case "template":
        return joined(expr.parts);
      case "binary":
        return expr.operator === "+" ? joined([expr.left, expr.right]) : [UNKNOWN];
      case "either":
        return ofAny([expr.yes, expr.no]);
      case "array":
        return ofAny(expr.items);
      case "spread":
        return ofAny([expr.operand]);
      case "call": {
        const result = this.calleeOf(expr)?.result.variable;
        if (result) return this.textsIn(result, ofAny);
        return PASSING.test(runtimeName(expr)) ? ofAny(expr.args.slice(0, 1)) : [UNKNOWN];
      }
      default:
        return [UNKNOWN];
    }
  }

  /** A place that is only ever given an empty text gets its value in some other way, such as `read`. */
  private textsIn(place: TextHolder, ofAny: (all: Expr[]) => string[]): string[] {
    if (!this.known.has(place)) {
      this.known.set(place, [UNKNOWN]);
      const shared = typeof place === "string" ? [] : (this.sources.get(`local.${place.name.toLowerCase()}`) ?? []);
      const texts = ofAny([
        ...(this.sources.get(place) ?? []),
        ...(typeof place !== "string" && place.uses.byName ? shared : []),
      ]);
      this.known.set(place, texts.length === 0 || this.open.has(place) ? [...texts, UNKNOWN] : texts);
    }
    return this.known.get(place) as string[];
  }

  private calleeOf({ waitsIf }: ExprOf<"call">): Frame | undefined {
    return waitsIf === undefined ? undefined : this.frames.get(waitsIf);
  }

  private add(place: TextHolder | undefined, value: Expr | undefined): void {
    if (!place || !value) return;
    const sources = this.sources.get(place) ?? [];
    this.sources.set(place, sources);
    sources.push(value);
    if (typeof place !== "string" && place.uses.byName) this.add(`local.${place.name.toLowerCase()}`, value);
  }

  private note(node: Expr | Stmt): void {
    // What is passed by address, or filled by `read`.
    const isPassed = node.kind === "address" || node.kind === "memberByName";
    const filled = node.kind === "binary" && node.operator === "=" && node.left.kind === "array" ? node.left.items : [];
    for (const place of (isPassed ? [node] : filled).map(placeOf)) if (place) this.open.add(place);
    if (node.kind === "declare") this.add(node.variable, node.value);
    else if (node.kind === "binary" && node.operator === "=") this.add(placeOf(node.left), node.right);
    else if (node.kind === "binary" && node.operator === "+=") this.add(placeOf(node.left), { ...node, operator: "+" });
    else if (node.kind === "call") this.noteCall(node);
  }

  private noteCall(call: ExprOf<"call">): void {
    const [first, name] = call.args;
    const parameters = this.calleeOf(call)?.parameters ?? [];
    // A method that is called through its class has its object first.
    const args = call.args.slice(Math.max(0, call.args.length - parameters.length));
    for (const [index, parameter] of parameters.entries()) this.add(parameter, args[index]);
    if (STORING.test(runtimeName(call))) this.add(placeOf(first), call.args.at(-1));
    if (runtimeName(call) === "declare" && name.kind === "literal")
      this.add(memberOf(first, String(name.value)), call.args.at(-1));
  }
}
