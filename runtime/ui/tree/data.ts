/** The text that a simple tree is made from: `label,image number` lines, with `{ }` around a node's children. */
import { fail } from "../../core/errors.js";

export interface NodeData {
  label: string;
  /** From 1; 0 for none. */
  image: number;
  /** Only for a line that opens a block. */
  children?: NodeData[];
}

const QUOTED_LABEL = /^(?:'((?:[^']|'')*)'|"([^"]*)")\s*(?:,(.*))?$/s;

function split(text: string): [label: string, image: string] {
  const [isQuoted, single, double, image = ""] = QUOTED_LABEL.exec(text) ?? [];
  if (isQuoted) return [single?.replaceAll("''", "'") ?? double, image.trim()];
  const comma = text.lastIndexOf(",");
  return comma < 0 ? [text, ""] : [text.slice(0, comma).trim(), text.slice(comma + 1).trim()];
}

/** A node whose image number is bad still stands, since the lines below it may be its children. */
function nodeOf(text: string, imageCount: number, report: (cause: string) => void): NodeData {
  const [label, number] = split(text);
  if (!/^\d*$/.test(number)) report(`expected an image number after the comma, but found "${number}"`);
  else if (Number(number) <= imageCount) return { label, image: Number(number) };
  else if (imageCount > 0) report(`there is no image ${number}, as -cr lists ${imageCount}`);
  return { label, image: 0 };
}

/** The top-level nodes. Each bad line is a Fire error, which names `source`. */
export function readTreeData(lines: readonly string[], imageCount: number, source: string): NodeData[] {
  const reportAt = (index: number, cause: string): void =>
    fail(`In ${source}, line ${index + 1} ("${lines[index].trim().slice(0, 80)}"): ${cause}`);
  const roots: NodeData[] = [];
  const open: { children: NodeData[]; index: number }[] = [];
  for (const [index, written] of lines.entries()) {
    const line = written.trim();
    if (line === "" || line.startsWith("#")) continue;
    const report = (cause: string): void => reportAt(index, cause);
    if (line === "}") {
      if (!open.pop()) report('this "}" closes nothing');
      continue;
    }
    const siblings = open.at(-1)?.children ?? roots;
    const opens = line.endsWith("{");
    if (line !== "{") siblings.push(nodeOf(opens ? line.slice(0, -1).trim() : line, imageCount, report));
    if (!opens) continue;
    const parent = siblings.at(-1);
    if (!parent) report('this "{" follows no node');
    open.push({ children: parent ? (parent.children ??= []) : siblings, index });
  }
  for (const { index } of open) reportAt(index, 'this "{" is never closed');
  return roots;
}
