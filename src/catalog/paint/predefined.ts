import { x11Color } from "../../../runtime/paint/x11-colors.js";
import type { FireType } from "../fire-type.js";

const STYLES = new Map<string, FireType>([
  ["stdfont", "font"],
  ["stdtext", "textstyle"],
  ["mk_plus", "markerstyle"],
  ["mk_star", "markerstyle"],
]);

/**
 * The type of a predefined colour or style. They are not among the system identifiers, which would take an assignment
 * for themselves: `red = 5` declares the macro's own variable.
 */
export function predefinedStyleType(name: string): FireType | undefined {
  return STYLES.get(name.toLowerCase()) ?? (x11Color(name) && "color");
}
