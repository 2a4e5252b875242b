/** The layout of array and object literals, whose items can carry comments. */
import type { Comment } from "../parse/statement-nodes.js";
import type { Annotated } from "../resolve/tree/nodes.js";
import { listed } from "./groups.js";
import { broken, indented, lineComments, trailingComment } from "./layout.js";

export type ListItem = Annotated & { text: string };

/** Items that have comments get a line each. */
export function writeItems(
  open: string,
  items: ListItem[],
  close: string,
  oneEach = false,
  after: readonly Comment[] = [],
): string {
  const texts = items.map(({ text }) => text);
  const hasNotes = ({ commentsBefore, commentAfter, blankLineBefore }: ListItem): boolean =>
    Boolean(commentsBefore?.length || commentAfter || (blankLineBefore && open === "{"));
  if (after.length === 0 && !items.some(hasNotes)) {
    const padding = open === "{" && items.length > 0 ? " " : "";
    const spansLines = (oneEach && items.length > 1) || texts.some((text) => text.includes("\n"));
    if (!spansLines) return `${open}${padding}${listed("literal", texts)}${padding}${close}`;
    if (!oneEach) return broken(open, texts, close);
  }
  const lines = items.flatMap(({ text, blankLineBefore, commentsBefore = [], commentAfter }) => [
    ...lineComments(commentsBefore),
    ...(blankLineBefore ? [""] : []),
    `${text},${trailingComment(commentAfter)}`,
  ]);
  return `${open}\n${indented([...lines, ...lineComments(after)].join("\n").replace(/^\n+/, ""))}\n${close}`;
}
