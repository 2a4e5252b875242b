import { findNamed } from "../../core/objects.js";
import { Color, type ColorLike } from "../../paint/color.js";
import { x11Color } from "../../paint/x11-colors.js";
import { checkedColor, reject } from "../checks.js";

function isColorName(name: string): boolean {
  return name === "" || /^no_change$/i.test(name) || findNamed(name)?.value instanceof Color || !!x11Color(name);
}

/** A colour given in place of a style of some type. The error for an unknown name mentions both. */
export function colorFor(fireType: string, like: ColorLike | undefined): Color | undefined {
  if (typeof like === "string" && !isColorName(like)) reject(`There is no ${fireType} or color named ${like}`);
  return checkedColor(like);
}
