/** Neighbouring lines that read better as one statement. */
import { empty, helper, isCallOf, objectOf, statement } from "../build.js";
import type { Context } from "../context.js";
import type { OpenVariable } from "../open-frames.js";
import type { Annotated, Expr, ExprOf, Property, Stmt } from "../tree/nodes.js";

function notesOf({ at, blankLineBefore, commentsBefore, commentAfter }: Annotated): Annotated {
  return { at, blankLineBefore, commentsBefore, commentAfter };
}

/** Whether it is made of constants, so that it can be worked out earlier or later. */
function isConstant(value: Expr): boolean {
  if (value.kind === "object") return value.entries.every((entry) => isConstant(entry.value));
  if (value.kind === "array") return value.items.every(isConstant);
  return (
    value.kind === "closure" ||
    value.kind === "literal" ||
    value.kind === "runtime" ||
    (value.kind === "new" && !value.args)
  );
}

const MAKERS_THAT_LOOK_NOTHING_UP = ["color", "noWindow", "treenode_define"] as const;

function standsAlone({ value }: Property): boolean {
  if (value.kind !== "call") return value.kind === "runtime";
  if (isCallOf(value, "group")) return value.args.length === 0;
  return MAKERS_THAT_LOOK_NOTHING_UP.some((name) => isCallOf(value, name)) && value.args.every(isConstant);
}

interface Definitions {
  table: ExprOf<"table">;
  entries: Property[];
}

/** `color sea, -hex=0xa9cfe3`, `group roads, rivers`: definitions that look nothing up. */
function definitionsIn(line: Stmt): Definitions | undefined {
  if (line.kind === "sequence") {
    const parts = line.body.map(definitionsIn);
    const [first] = parts;
    const isUniform = parts.every((each) => each && each.table.name === first?.table.name);
    return first && isUniform ? { ...first, entries: parts.flatMap((each) => each?.entries ?? []) } : undefined;
  }
  if (line.kind !== "expression" || line.expression.kind !== "call" || !isCallOf(line.expression, "declare"))
    return undefined;
  const [table, objects] = line.expression.args;
  if (table.kind !== "table" || objects.kind !== "object") return undefined;
  return objects.entries.every(standsAlone) ? { table, entries: [...objects.entries] } : undefined;
}

/** Such definitions are one `declare`, up to the next comment. */
function withDefinitionsJoined(body: readonly Stmt[]): Stmt[] {
  const lines: Stmt[] = [];
  let run: (Definitions & { names: Set<string> }) | undefined;
  for (const line of body) {
    const found = line.commentAfter ? undefined : definitionsIn(line);
    const names = new Set(found?.entries.map(({ key }) => key));
    const followsOn = !line.commentsBefore?.length && run?.table.name === found?.table.name;
    if (!found || names.size < found.entries.length) {
      run = undefined;
      lines.push(line);
    } else if (run && followsOn && !found.entries.some(({ key }) => run?.names.has(key))) {
      const [first, ...others] = found.entries;
      run.entries.push({ ...first, ...notesOf(line) }, ...others);
      for (const name of names) run.names.add(name);
    } else {
      run = { ...found, names };
      lines.push({ ...statement(helper("declare", [run.table, objectOf(run.entries)], "void")), ...notesOf(line) });
    }
  }
  return lines;
}

/** `open source, -if=plan.dat`, where the channel is a variable and the switches are constants. */
function openingIn(line: Stmt): { variable: OpenVariable; value: Expr } | undefined {
  if (line.kind !== "expression" || line.expression.kind !== "binary") return undefined;
  const { left, right } = line.expression;
  if (left.kind !== "variable" || right.kind !== "call" || !isCallOf(right, "open")) return undefined;
  const [, options] = right.args;
  const isPlain = ({ value }: Property): boolean =>
    isConstant(value) || value.kind === "variable" || value.kind === "tableMember";
  if (options?.kind !== "object" || !options.entries.every(isPlain)) return undefined;
  return { variable: left.variable as OpenVariable, value: { ...right, args: [options] } };
}

function onlyDeclares(line: Stmt): boolean {
  if (line.kind === "sequence") return line.body.every(onlyDeclares);
  return line.kind === "declare" && isConstant(line.value);
}

/** `channel source`, and then `open source`: the variable starts with the open channel. */
function declareWhereOpened(context: Context, body: Stmt[], index: number): void {
  const opening = context.at.tries === 0 ? openingIn(body[index]) : undefined;
  if (!opening) return;
  const { variable, value } = opening;
  for (let above = index - 1; above >= 0 && onlyDeclares(body[above]); above--) {
    const line = body[above];
    if (line.kind !== "declare" || line.variable !== variable) continue;
    if (line.value.kind !== "runtime" || line.value.name !== "noChannel" || !line.isFirst) return;
    // In a table, the order of declarations can be seen.
    const unlessInTable = (written: Stmt, otherwise: Stmt): Stmt => ({
      ...context.eitherStatement({ kind: "isInTable", variable }, written, otherwise),
      ...notesOf(written),
    });
    body[above] = unlessInTable(line, empty());
    body[index] = unlessInTable(body[index], { kind: "declare", variable, value, isFirst: true });
    variable.uses.writes--;
    return;
  }
}

export function joined(context: Context, lines: readonly Stmt[]): Stmt[] {
  const body = withDefinitionsJoined(lines);
  for (const index of body.keys()) declareWhereOpened(context, body, index);
  return body;
}
