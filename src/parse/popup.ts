/** The .MEN format of `popup`: a title, then one entry per line. */
import { edited, type Edit } from "./edits.js";
import { endOfMatch, isQuote, plainQuote, popupLabelEnd, QUOTES } from "./lexical.js";
import { explain, match } from "./match.js";
import { Reader, report, type ParseLog } from "./reader.js";
import type { Comment, PopupMenu } from "./statement-nodes.js";
import { readStatement } from "./statements.js";

const FIRST_ENTRY = /^[^\S\n]*[^#\s].*/m;
const OPTION_NUMBER = /\s*(?:-?\d+\s*,\s*)?/y;

/** The first entry tells the two formats apart. */
export function isPopupFormat(text: string): boolean {
  const entry = FIRST_ENTRY.exec(text)?.[0] ?? "";
  return QUOTES.includes(entry[endOfMatch(OPTION_NUMBER, entry, 0)] ?? " ");
}

function plainQuotes(line: string): Edit[] {
  const start = endOfMatch(OPTION_NUMBER, line, 0);
  const end = popupLabelEnd(line, start);
  return end < 0 ? [] : [start, end - 1].map((offset) => [offset, plainQuote(line[start])]);
}

export function readPopup(source: string, log: ParseLog): PopupMenu {
  const menu: PopupMenu = { kind: "popup", title: undefined, entries: [] };
  let commentsBefore: Comment[] = [];
  for (const { 0: written, index: start } of source.matchAll(/\S[^\n]*/g)) {
    if (written.startsWith("#")) {
      commentsBefore.push({ text: written.slice(1), blankLineBefore: false });
      continue;
    }
    const edits = plainQuotes(written);
    for (const [offset, quote] of edits) log.edits.push([start + offset, quote]);
    const line = edited(written, edits).trimEnd();
    const isTitle = isQuote(line[0]);
    const title = isTitle ? match("PopupTitle", line, start) : undefined;
    const entry = isTitle ? undefined : match("PopupEntry", line, start);
    menu.title ??= title;
    if (entry?.commands) {
      const reader = new Reader(source, log, readStatement, entry.commands);
      entry.block = { kind: "statements", ...reader.whole("statements", () => reader.statement("popup")) };
    }
    if (entry) menu.entries.push(Object.assign(entry, { commentsBefore }));
    else if (!title) report(log, explain(isTitle ? "PopupTitle" : "PopupEntry", line, start));
    if (entry) commentsBefore = [];
  }
  return menu;
}
