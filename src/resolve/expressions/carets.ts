/** Carets: `^(...)` in a text goes in as text, and anywhere else makes code that is compiled as the macro runs. */
import type { FireType } from "../../catalog/fire-type.js";
import type { Expression, Span } from "../../parse/expression-nodes.js";
import { caretsIn } from "../../parse/lexical.js";
import { read } from "../build.js";
import type { Context } from "../context.js";
import { callDynamic } from "../dynamic-calls.js";
import type { Expr } from "../tree/nodes.js";
import { capture } from "../usage.js";
import { bindAny, bindTest } from "./bind.js";
import { asTest, asText, convert } from "./conversion.js";
import { withPickedNames } from "./picking.js";
import { template } from "./templates.js";

export function hasCaret(context: Context, expression: Expression): boolean {
  const text = context.source(expression);
  return text.includes("^(") && caretsIn(text, true).length > 0;
}

/** The printed value of the `^(...)` at a span. */
export function bindCaret(context: Context, { start, end }: Span): Expr {
  const early = context.at.earlyCarets.get(start);
  if (early) return read(capture(context, early));
  const inner = { start: start + 2, end: end - 1 };
  return asText(withCarets(context, inner, "generic", () => bindAny(context, context.rereadValue(inner))));
}

/** The text at a span, with the value of each caret in its place. `carets` are relative to the span. */
export function interpolate(
  context: Context,
  span: Span,
  decode: (text: string) => string = (text) => text,
  carets: Span[] = caretsIn(context.source(span), false),
): Expr {
  const text = context.source(span);
  const parts: (string | Expr)[] = [];
  let from = 0;
  for (const { start, end } of carets) {
    parts.push(
      decode(text.slice(from, start)),
      bindCaret(context, { start: span.start + start, end: span.start + end }),
    );
    from = end;
  }
  return template([...parts, decode(text.slice(from))]);
}

/** The text with its carets substituted. Those in quotes stay, so that what they give is never read as code. */
export function substitutedText(context: Context, span: Span): Expr {
  const text = context.source(span);
  const early = caretsIn(text, false).filter(({ start }) => context.at.earlyCarets.has(span.start + start));
  return interpolate(context, span, undefined, early.length > 0 ? early : caretsIn(text, true));
}

export function evaluated(context: Context, text: Expr, span: Span): Expr {
  return callDynamic(context, "evaluate", [text], span, "a caret in an expression");
}

/** An expression that has a caret is compiled when it runs, unless that only picks a name; one that has none is left to `analyze`. */
export function withCarets(context: Context, span: Span, type: FireType, analyze: () => Expr): Expr {
  const text = context.source(span);
  if (!text.includes("^(") || caretsIn(text, true).length === 0) return analyze();
  function bindPicking(): Expr {
    const written = context.rereadValue({ start: 0, end: context.text.length });
    return type === "boolean"
      ? bindTest(context, written)
      : convert(context, bindAny(context, written), type, written, true);
  }
  const picking = withPickedNames(context, span, "expression", (caret) => bindCaret(context, caret), bindPicking);
  if (picking) return picking;
  const value = evaluated(context, substitutedText(context, span), span);
  return type === "boolean" ? asTest(value, span) : convert(context, value, type, span, true);
}
