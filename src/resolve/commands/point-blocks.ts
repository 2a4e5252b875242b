/** A block that holds nothing but points needs no `trace`: `lines([a, b])`, `polygon(() => outline(1))`. */
import { array, isCallOf } from "../build.js";
import type { Expr, Stmt } from "../tree/nodes.js";

/** What reads graphic control, which moves on after each line of points. */
const READS_POSITION = new Set(["control", "locate", "path"]);

function ignoresPosition(expr: Expr): boolean {
  switch (expr.kind) {
    case "literal":
    case "variable":
    case "global":
    case "tableMember":
    case "class":
    case "exported":
      return true;
    case "runtime":
      return !READS_POSITION.has(expr.name);
    case "call":
      return [expr.callee, ...expr.args].every(ignoresPosition);
    case "property":
      return ignoresPosition(expr.object);
    case "element":
      return ignoresPosition(expr.object) && ignoresPosition(expr.offset);
    case "unary":
      return ignoresPosition(expr.operand);
    case "binary":
      return ignoresPosition(expr.left) && ignoresPosition(expr.right);
    case "either":
      return ignoresPosition(expr.yes) && ignoresPosition(expr.no);
    default:
      return false;
  }
}

/** None for any other statement, or one with comments. */
function phrasesOf(line: Stmt): Expr[] | undefined {
  if (line.kind !== "expression" || line.commentsBefore?.length || line.commentAfter) return undefined;
  const { expression: call, at } = line;
  return call.kind === "call" && isCallOf(call, "trace") ? call.args.map((each) => ({ at, ...each })) : undefined;
}

/** With `isInert`, nothing in the command has effects, so its points can be worked out before it starts. */
export function shortenedPoints(block: Expr, isInert: boolean): Expr {
  if (block.kind !== "arrow" || !Array.isArray(block.body)) return block;
  const lines = block.body.map(phrasesOf);
  if (lines.length === 0 || !lines.every((line) => line !== undefined)) return block;
  const phrases = lines.flat();
  const isOwnList = phrases.length === 1 && phrases[0].type === "point[]";
  const list = isOwnList ? phrases[0] : { ...array(phrases), oneEach: lines.length === phrases.length };
  if (isInert && lines.slice(1).flat().every(ignoresPosition)) return list;
  return lines.length === 1 ? { ...block, body: list } : block;
}
