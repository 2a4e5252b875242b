/** Puts Ohm's list of what could come next in the user's words. */
import { isQuote } from "./lexical.js";
import type { Rule } from "./rules.js";

export interface MatchFailure {
  rule: Rule;
  /** As Ohm lists it. */
  expected: string;
  text: string;
  /** The place and length of what was found there. */
  at: number;
  length: number;
}

/** For a line that is wrong from its first word. */
export const LINE_NAMES: Partial<Record<Rule, string>> = {
  Statement: "a command or an assignment",
  PanelItem: "a panel, such as ok: button 'OK'",
  MenuItem: "a menu item, such as 1: 'Open'",
  PopupEntry: "a title or a menu item, such as 1, 'Open': do open",
  Member: "a member, such as numeric size",
  Settings: "a setting, such as color=red",
  PointLine: "a point",
  FilterLine: "a condition",
};

const END = "the end of the statement";
const VALUE_STARTS = new Set(["a value", "a number", "a string", "a name", "a file name", "a direction", END]);
const VALUE_SIGNS = /^"[(<~\-+!@$]"$/;
/** What could make the text longer, and is seldom what its author left out. */
const CONTINUATIONS = new Set(['"("', '"["', '"."', '"~"', '"++"', '"--"', '"#"', '"=>"']);
/** Compound assignments, the letters of a shape, and Ohm's words for a look-ahead. */
const NOISE = /^"[-+*/:]="$|^"[\w ]"$|^a space$|^not |[^"]\)$|^any /;
const LONGEST_QUOTED = 40;

function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : items[0];
}

function alternatives({ rule, expected }: MatchFailure): string[] {
  let items = [...new Set(expected.replace("end of input", END).split(/,? or |, /))];
  items = items.filter((item) => item && !NOISE.test(item));
  if (items.includes("a number") || items.includes("a value")) {
    return ["a value", ...items.filter((item) => !VALUE_STARTS.has(item) && !VALUE_SIGNS.test(item))];
  }
  // A colon could start a range or a distance, and "&" could join a move, almost anywhere.
  if (items.includes("an operator") && rule !== "Case") items = items.filter((item) => !/^"[:&]"$/.test(item));
  const likely = items.filter((item) => !CONTINUATIONS.has(item));
  return (likely.length > 0 ? likely : items).sort((a, b) => Number(a === END) - Number(b === END));
}

function whatIsThere({ rule, text, at, length }: MatchFailure): string {
  const found = text.slice(at, at + length);
  if (found === "") return rule.startsWith("Whole") ? "nothing follows" : "the statement ends here";
  if (found.trim() === "") return "found a blank";
  if (found.length > 1 && isQuote(found[0])) return "found a string";
  if (!/^[\p{Cc}\p{Cf}\p{Cs}]/u.test(found)) {
    return `found "${found.length > LONGEST_QUOTED ? `${found.slice(0, LONGEST_QUOTED)}...` : found}"`;
  }
  return `found the character U+${text.codePointAt(at)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function describeFailure(failure: MatchFailure): string {
  const { rule, text, at, length } = failure;
  if (length === 1 && text.startsWith("^(", at)) return 'This "^(" is not closed: expected ")" on its line';
  if (length === 1 && isQuote(text[at])) {
    return `This string is not closed: expected ${text[at]} before the end of the line`;
  }
  const lineName = at === 0 ? LINE_NAMES[rule] : undefined;
  let items = lineName ? [lineName] : alternatives(failure);
  // Ohm names only what would end a list, and not what is missing before a comma.
  const isGap = text[at] === "," && /[,(<]$/.test(text.slice(0, at).trimEnd());
  if (isGap && items.every((item) => item === END || item.startsWith('"'))) items = ["a value"];
  return `Expected ${items.length > 0 ? listed(items) : "something else"}, but ${whatIsThere(failure)}`;
}
