/** String literals. */
import type { StringLiteral } from "../../parse/expression-nodes.js";
import { unescape } from "../../parse/lexical.js";
import type { Context } from "../context.js";
import type { Expr } from "../tree/nodes.js";
import { interpolate } from "./carets.js";

const IMAGE_NAME = /^[^\s'"<>|*?]+\.(?:png|jpe?g|gif|bmp|ico|cur|svg|webp|xpm|xbm|ras|im8)(?:%\d+)?$/i;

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
