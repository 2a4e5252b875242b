/** Breaks the lines that are too long, at the places that groups.ts marks. */
import { BREAK, END, GROUP_MARK, OPENERS, REMARK, type GroupKind } from "./groups.js";
import { LINE_WIDTH, sharesLines, widthOf } from "./layout.js";

interface Group {
  kind: GroupKind;
  parts: WrappedLine[];
  /** On one line. */
  text: string;
  width: number;
}

type WrappedLine = (string | Group)[];

const KINDS = new Map(Object.entries(OPENERS).map(([kind, opener]) => [opener as string, kind as GroupKind]));
const AROUND_MARKS = new RegExp(`(${GROUP_MARK.source})`);
const STEP = "  ";
/** A shorter literal is not worth opening up for the sake of the arguments before it. */
const WORTH_OPENING = 40;
/** Past this indentation, more breaks would gain nothing. */
const DEEPEST = 100;

const textOf = (line: WrappedLine): string =>
  line.map((each) => (typeof each === "string" ? each : each.text)).join("");
const lengthOf = (line: WrappedLine): number =>
  line.reduce((sum, each) => sum + (typeof each === "string" ? widthOf(each) : each.width), 0);

function parse(text: string): WrappedLine {
  const open: Pick<Group, "kind" | "parts">[] = [{ kind: "chain", parts: [[]] }];
  for (const token of text.split(AROUND_MARKS)) {
    const { kind, parts } = open[open.length - 1];
    const opened = KINDS.get(token);
    if (opened) open.push({ kind: opened, parts: [[]] });
    else if (token === BREAK) parts.push([]);
    else if (token !== END) parts[parts.length - 1].push(token);
    else {
      open.pop();
      const all = parts.flat();
      open[open.length - 1].parts.at(-1)?.push({ kind, parts, text: textOf(all), width: lengthOf(all) });
    }
  }
  return open[0].parts[0];
}

function widest<T>(all: readonly T[], width: (each: T) => number): T | undefined {
  return all.reduce<T | undefined>((best, each) => (best && width(best) > width(each) ? best : each), undefined);
}

function widestGroup(line: WrappedLine): Group | undefined {
  const groups = line.filter((each) => typeof each !== "string");
  return widest(groups, ({ width }) => width);
}

function around(line: WrappedLine, group: Group): [before: WrappedLine, after: WrappedLine] {
  const index = line.indexOf(group);
  return [line.slice(0, index), line.slice(index + 1)];
}

/** For `f(a, [..], b)`: the same line, in which only the literal can be broken. There is none if the rest is too long. */
function withLiteralOpened(line: WrappedLine, group: Group, room: number): WrappedLine | undefined {
  const [before, after] = around(line, group);
  if (group.kind === "literal")
    return lengthOf(before) <= room && lengthOf(after) <= room ? [textOf(before), group, textOf(after)] : undefined;
  if (group.kind !== "arguments") return undefined;
  const last = group.parts[group.parts.length - 1];
  const candidates = new Set([widest(group.parts, lengthOf) ?? last, last]);
  for (const part of candidates) {
    const inner = widestGroup(part);
    if (!inner || (inner.width < WORTH_OPENING && group.parts.length > 1)) continue;
    const opened = withLiteralOpened([...before, ...group.parts.flat(), ...after], inner, room);
    if (opened) return opened;
  }
  return undefined;
}

/** As many parts on each line as fit. */
function filled(parts: WrappedLine[], room: number, taken = 0): WrappedLine[] {
  const lines: WrappedLine[] = [];
  for (const part of parts) {
    const width = lengthOf(part);
    if (lines.length === 0 || taken + width > room) {
      taken = lines.length === 0 ? taken : 0;
      lines.push([]);
    }
    lines[lines.length - 1].push(...part);
    taken += width;
  }
  return lines;
}

function betweenBrackets(before: WrappedLine, inside: WrappedLine[], after: WrappedLine, indent: string): string[] {
  return [
    ...layOut(before, indent),
    ...inside.flatMap((each) => layOut(each, indent + STEP)),
    ...layOut(after, indent),
  ];
}

function continued(before: WrappedLine, { kind, parts }: Group, after: WrappedLine, indent: string): string[] {
  const [closing, reopening] = kind === "template" ? ["` +", "`"] : ["", ""];
  const room = LINE_WIDTH - indent.length - STEP.length - closing.length - reopening.length;
  const last = parts.length - 1;
  const lines = filled([...parts.slice(0, last), [...parts[last], ...after]], room, lengthOf(before));
  return lines.flatMap((line, index) => {
    const whole = [...(index === 0 ? before : [reopening]), ...line, index < lines.length - 1 ? closing : ""];
    return layOut(whole, index === 0 ? indent : indent + STEP);
  });
}

function layOut(line: WrappedLine, indent: string): string[] {
  const [text, room] = [textOf(line).trim(), LINE_WIDTH - indent.length];
  const group = widthOf(text) > room && indent.length < DEEPEST ? widestGroup(line) : undefined;
  if (!group) return [indent + text];
  const opened = group.kind === "arguments" && withLiteralOpened(line, group, room);
  if (opened) return layOut(opened, indent);

  const [before, after] = around(line, group);
  const { kind, parts } = group;
  if (kind === "union") return betweenBrackets(before, filled(parts, room - STEP.length), after, indent);
  if (kind === "chain" && textOf(before).endsWith("(") && textOf(after).startsWith(")"))
    return betweenBrackets(before, parts, after, indent);
  if (kind === "chain" || kind === "template") return continued(before, group, after, indent);
  const items = parts.map((part, index) => (index === parts.length - 1 ? [...part, ","] : part));
  const inside = sharesLines(items.map(textOf)) ? filled(items, room - STEP.length) : items;
  return betweenBrackets(before, inside, after, indent);
}

function wrapLine(line: string): string {
  if (line.length <= LINE_WIDTH) return line;
  const [code, remark = ""] = line.split(REMARK);
  if (widthOf(code) <= LINE_WIDTH) return line;
  const text = code.trimStart();
  return layOut(parse(text), code.slice(0, code.length - text.length)).join("\n") + remark;
}

/** Only a string, a name or a comment that is too long by itself stays so. */
export function wrap(text: string): string {
  return text.split("\n").map(wrapLine).join("\n").replace(GROUP_MARK, "");
}
