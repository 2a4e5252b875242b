import { isName, isWord } from "./tokens.js";

/**
 * Whether a `<` opens a list or compares, by the letter of the token before it. `isAtStart` says that at most the
 * statement's first word comes before it. After any other name only the grammar can tell, since that name may be a
 * command too: `w = wscale <1,2>`.
 */
export function opensList(previous: string, isAtStart: boolean): "yes" | "no" | "maybe" {
  if (isName(previous)) return isAtStart ? "yes" : "maybe";
  return isWord(previous) || previous === ")" || previous === "]" ? "no" : "yes";
}
