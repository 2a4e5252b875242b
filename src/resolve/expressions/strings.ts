/** String literals and other text, with their carets. */
import type { Span, StringLiteral } from "../../parse/expression-nodes.js";
import { caretsIn, unescape } from "../../parse/lexical.js";
import { binary, literal, read, textIn } from "../build.js";
import type { Context } from "../context.js";
import { withCarets } from "../statements/run-time-code.js";
import type { Expr } from "../tree/nodes.js";
import { capture } from "../usage.js";
import { asText } from "./conversion.js";
import { bindAny } from "./index.js";

const IMAGE_NAME = /^[^\s'"<>|*?]+\.(?:png|jpe?g|gif|bmp|ico|cur|svg|webp|xpm|xbm|ras|im8)(?:%\d+)?$/i;

/** The printed value of the `^(...)` at a span. */
export function bindCaret(context: Context, { start, end }: Span): Expr {
  const early = context.at.earlyCarets.get(start);
  if (early) return read(capture(context, early));
  const inner = { start: start + 2, end: end - 1 };
  return asText(withCarets(context, inner, "generic", () => bindAny(context, context.rereadValue(inner))));
}

export function template(parts: (string | Expr)[]): Expr {
  const present = parts.filter((part) => part !== "");
  if (present.length > 1) return { kind: "template", parts: present, type: "string" };
  return typeof present[0] === "object" ? present[0] : literal(present[0] ?? "");
}

/** The texts and values that a string is put together from. */
export function partsOf(text: Expr): readonly (string | Expr)[] {
  if (text.kind === "template") return text.parts;
  if (text.kind === "binary" && text.operator === "+") return [...partsOf(text.left), ...partsOf(text.right)];
  return [textIn(text) ?? text];
}

/** `left | right`, or with a blank between them `left & right`. Three parts or more read best as a template. */
export function joined(left: Expr, right: Expr, between = ""): Expr {
  const parts = [...partsOf(left), ...(between ? [between] : []), ...partsOf(right)];
  return parts.length > 2 && parts.some((part) => typeof part === "string" && part !== "")
    ? template(parts)
    : binary(left, "+", right, "string");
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

/** In a stanza, `\$` has to stay as it is until the parameters are put in. */
export function bindString(context: Context, { text, start, end }: StringLiteral, isStanza = false): Expr {
  const inner = { start: start + 1, end: end - 1 };
  // An image may be named far from where it is shown, and a site has to carry it.
  if (IMAGE_NAME.test(context.source(inner)) && !text.includes("^(") && !context.declared.printed.has(start))
    context.noteAsset(context.source(inner), [], inner);
  return interpolate(context, inner, (part) =>
    (isStanza ? part.split("\\$") : [part]).map((each) => unescape(each, text[0])).join("\\$"),
  );
}
