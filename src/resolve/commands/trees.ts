/** The forms of `wtree`, which differ in their parameters. */
import type { CommandEntry } from "../../catalog/entries.js";
import type { Located } from "../../catalog/index.js";
import { treeForms } from "../../catalog/menus/trees.js";
import type { Expression } from "../../parse/expression-nodes.js";
import type { Command } from "../../parse/statement-nodes.js";
import { textIn } from "../build.js";
import type { Context } from "../context.js";
import { bindValue } from "../expressions/bind.js";
import { declaredType, lookUp, nameAt } from "../scope.js";

function namesClass(context: Context, expression: Expression): boolean {
  const takeBack = context.checkpoint();
  const value = context.attempt(() => bindValue(context, expression));
  takeBack();
  const text = value && textIn(value);
  if (!text) return value?.type === "treenode_class" || value?.type === "string[]";
  return /^~\w+\.\w+$/.test(text) || declaredType(lookUp(context, nameAt(text, expression))) === "treenode_class";
}

export function treeForm(context: Context, entry: Located<CommandEntry>, command: Command): Located<CommandEntry> {
  if (command.block) return { ...entry, ...treeForms.block };
  const values = command.parameters.filter((each) => each.kind !== "switch");
  const hasFile = values.length === 2 && !namesClass(context, values[1]);
  if (!hasFile && values.length > 0) context.noteAssumption(entry.name, command.name);
  return { ...entry, ...(hasFile ? treeForms.file : treeForms.classes) };
}
