/** The block of a library command, as an argument. */
import type { CommandEntry } from "../../catalog/entries.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression } from "../../parse/expression-nodes.js";
import type { Command, PointLine } from "../../parse/statement-nodes.js";
import { array, call, exported, literal, statement } from "../build.js";
import type { Context } from "../context.js";
import { interpolate } from "../expressions/carets.js";
import { bindPhrase, isBareLetter } from "../expressions/phrases.js";
import { Fault } from "../faults.js";
import { inBlockFunction } from "../statements/block-functions.js";
import { bindBlock } from "../statements/blocks.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import type { RuntimeNames } from "../tree/runtime-names.js";
import { bindMenuItems } from "./menus.js";
import { bindPanelFile, bindPanels } from "./panels.js";
import { bindSettings } from "./settings.js";

/** A line of point phrases in `lines { }` and its like. */
export function bindPointLine(context: Context, { items }: PointLine): Stmt {
  const graphics = (name: RuntimeNames["graphics"], args: Expr[]): Expr =>
    call(exported("graphics", name), args, "void");
  const phrases = items.map(({ prefix, value }) => {
    const returns = value.kind === "name" && value.text.toLowerCase() === "r" && isBareLetter(context, value);
    const phrase = returns ? exported("graphics", "toStart") : bindPhrase(context, value, true);
    return prefix ? graphics(prefix.text === "@" ? "hidden" : "restyled", [phrase]) : phrase;
  });
  return statement(graphics("trace", phrases));
}

export function bindCommandBlock(
  context: Context,
  entry: CommandEntry,
  { name, block }: Command,
  file: Expression | undefined,
): Expr | undefined {
  if (!entry.block || entry.block.kind === "conditional") return undefined;
  if (!block) {
    if (file) return bindPanelFile(context, file);
    if (!entry.block.optional) throw new Fault(name, messages.blockExpected(name.text));
    // The options must keep their place.
    return entry.block.kind === "menu" ? undefined : literal(undefined);
  }
  if (block.kind === "statements") return inBlockFunction(context, () => bindBlock(context, block));
  return context.within({ inDataBlock: true }, () => {
    if (block.kind === "panels") return bindPanels(context, block);
    if (block.kind === "menu") return bindMenuItems(context, block, entry.name === "pulldown");
    if (block.kind === "settings" && entry.block?.kind === "settings")
      return bindSettings(context, entry.name, entry.block, block);
    return block.kind === "lines" ? array(block.items.map((line) => interpolate(context, line))) : undefined;
  });
}
