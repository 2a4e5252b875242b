/** Strings that are put together from parts. */
import { binary, literal, textIn } from "../build.js";
import type { Expr } from "../tree/nodes.js";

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
