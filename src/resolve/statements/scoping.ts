/** The assignments that change where names are found: `scope` and `.search_path`. */
import type { Expression } from "../../parse/expression-nodes.js";
import { helper, statement } from "../build.js";
import type { Context } from "../context.js";
import { bindAs } from "../expressions/bind.js";
import { atableValue } from "../expressions/system-identifiers.js";
import { lookUp } from "../scope.js";
import { frameTable, knownTable, tableExpr, tableOf } from "../tables.js";
import type { Stmt } from "../tree/nodes.js";

/**
 * `scope = shop` is followed when compiling, as long as it is the same whichever way the frame runs: the table is
 * named, and a block that changes it puts it back.
 */
export function bindScope(context: Context, source: Expression): Stmt {
  const { frame } = context;
  const word = source.kind === "name" && lookUp(context, source)?.kind !== "variable" ? source.text : "";
  const table = word && knownTable(context, word);
  if (table) frame.scope.named.add(table);
  const isLocal = word.toLowerCase() === "local";
  if (!table && !isLocal) context.facts.mark("setsScopeLate", frame.id);
  if (frame.scope.isLate) {
    const value = isLocal ? atableValue(frameTable(frame)) : bindAs(context, source, "atable");
    return statement(helper("setScope", [frameTable(frame), value], "void"));
  }

  frame.scope.table = table || undefined;
  const value = atableValue(table ? tableExpr(context, table) : tableOf(frame));
  return context.eitherStatement(
    { kind: "hasTable", frame },
    statement(helper("setScope", [tableOf(frame), value], "void")),
  );
}

export function noteSearchPath(context: Context, target: Expression, source: Expression): void {
  const member = target.kind === "index" ? target.object : target;
  if (member.kind !== "member" || member.name.text.toLowerCase() !== "search_path" || member.object.kind !== "name")
    return;
  context.file.tableEffects.setsSearchPath = true;
  context.noteOutsideChange();
  const table = knownTable(context, member.object.text);
  for (const each of source.kind === "list" ? source.items : [source]) {
    const searched = each.kind === "name" && knownTable(context, each.text);
    if (table && searched) context.facts.publish("searchPath", table, searched, searched);
  }
}
