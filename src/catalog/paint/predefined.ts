import { x11Color } from "../../../runtime/paint/x11-colors.js";
import type { FireType } from "../fire-type.js";

const STYLES = new Map<string, FireType>([
  ["stdfont", "font"],
  ["stdtext", "textstyle"],
  ["mk_plus", "markerstyle"],
  ["mk_star", "markerstyle"],
]);

/** Every use of every name is asked about. */
const typesByName = new Map<string, FireType | undefined>();
const MOST_REMEMBERED = 10_000;

/**
 * The type of a predefined colour or style. They are not among the system identifiers, which would take an assignment
 * for themselves: `red = 5` declares the macro's own variable.
 */
export function predefinedStyleType(name: string): FireType | undefined {
  if (typesByName.size > MOST_REMEMBERED) typesByName.clear();
  if (!typesByName.has(name)) typesByName.set(name, STYLES.get(name.toLowerCase()) ?? (x11Color(name) && "color"));
  return typesByName.get(name);
}

const SHOWN_COLORS = new Set("black blue brown green grey khaki maroon orange pale_green red white yellow".split(" "));

/** Fire's list of colours is not known. These it is sure to have; the other X11 names are ours. */
export function isPredefinedInFire(name: string): boolean {
  return STYLES.has(name.toLowerCase()) || SHOWN_COLORS.has(name.toLowerCase());
}
