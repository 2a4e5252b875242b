/** Point phrases: `e:40&n:30`. */
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Moves, Name, Range } from "../../parse/expression-nodes.js";
import { array, helper, method, spread } from "../build.js";
import type { Context } from "../context.js";
import { Fault } from "../faults.js";
import { declaredType, lookUp } from "../scope.js";
import type { Expr } from "../tree/nodes.js";
import type { CoreName } from "../tree/runtime-names.js";
import { isArray, itemType } from "../tree/types.js";
import { bindAs, bindValue } from "./bind.js";
import { convert } from "./conversion.js";

const DIRECTIONS = new Map(
  Object.entries<CoreName>({ e: "east", w: "west", n: "north", s: "south", u: "up", d: "down" }),
);

function directionOf(expression: Expression): CoreName | undefined {
  return expression.kind === "name" ? DIRECTIONS.get(expression.text.toLowerCase()) : undefined;
}

export function bindMoves(context: Context, { base, moves }: Moves): Expr {
  const steps = moves.map(({ direction, distance }) =>
    helper(directionOf(direction) as CoreName, [bindAs(context, distance, "numeric")], "move"),
  );
  const move = steps.reduce((sum, step) => method(sum, "and", [step], "move"));
  return base ? helper("locate", [move, bindAs(context, base, "point")], "point") : move;
}

/** In an argument, `e:5` is parsed as a range. Where a value is needed, it is a move. */
export function rangeAsMove(context: Context, range: Range): Expr {
  if (!directionOf(range.from) || !range.to) throw new Fault(range, messages.rangeNotAllowed());
  return bindValue(context, context.rereadValue(range));
}

/** Whether a bare letter means a direction, or `r`, and not a variable that holds a point. */
export function isBareLetter(context: Context, name: Name): boolean {
  const type = itemType(declaredType(lookUp(context, name)) ?? "void");
  return type !== "point" && type !== "generic";
}

/** A point, a move, a bare direction or, with `many`, an array of points. */
export function bindPhrase(context: Context, expression: Expression, many = false): Expr {
  const direction = directionOf(expression);
  if (direction && expression.kind === "name" && isBareLetter(context, expression))
    return helper(direction, [], "move");
  const value = bindValue(context, expression);
  if (value.type === "move") return value;
  const isMany = many && (isArray(value.type) || value.type === "generic");
  return convert(context, value, isMany ? "point[]" : "point", expression);
}

export function bindPhrases(context: Context, expression: Expression): Expr {
  const phrases = (expression.kind === "list" ? expression.items : [expression]).map((each) =>
    bindPhrase(context, each, true),
  );
  if (phrases.length === 1 && isArray(phrases[0].type)) return phrases[0];
  return array(phrases.map((phrase) => (isArray(phrase.type) ? spread(phrase) : phrase)));
}
