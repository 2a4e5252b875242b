/** A parameter that names a .MEN file. */
import { messages } from "../../diagnostics/messages.js";
import type { Expression } from "../../parse/expression-nodes.js";
import { call, exported, helper, literal } from "../build.js";
import type { Context } from "../context.js";
import { callDynamic } from "../dynamic-calls.js";
import { declaredType, lookUp, nameAt } from "../scope.js";
import type { Expr } from "../tree/nodes.js";
import { exposeTo } from "../usage.js";
import { bindFileName } from "./file-names.js";
import { blameVariable, findFile, nameKnownNow, nearestFile, shareLocalsWith } from "./files.js";

/** Whether a menu uses any variable of the frame that opens it. */
function needsOurLocals(context: Context, path: string, span: Expression): boolean {
  const names = context.facts.all("needsLocals", path).flat();
  // A menu that opens another passes on what that one needs.
  if (context.file.root.kind === "menu") for (const name of names) context.freeNames.add(name);
  return names.some((text) => {
    if (text === "*") return true;
    const resolution = context.attempt(() => lookUp(context, nameAt(text, span)));
    return declaredType(resolution) !== undefined && !(resolution?.kind === "member" && resolution.tableName);
  });
}

export function bindMenuFile(context: Context, file: Expression): Expr {
  const given = bindFileName(context, file, { extensions: [".men"] });
  const name = nameKnownNow(context, given);
  if (name === undefined) return callDynamic(context, "loadMenu", [given], file, "a menu whose name is computed");

  const path = findFile(context, "menu", name, file);
  if (!path || !context.facts.has("macro", path)) {
    if (path) context.report(file, messages.brokenFile("menu", name));
    else
      context.report(
        file,
        blameVariable(context, "menu", name) ?? messages.missingFile("menu", name, nearestFile(context, "menu", name)),
      );
    const fileName = /\.\w+$/.test(name) ? name : `${name}.men`;
    return call(exported("ui", "missingMenu"), [literal(fileName)], "generic");
  }
  const menu: Expr = { kind: "module", path, type: "generic" };
  if (!needsOurLocals(context, path, file)) return menu;
  shareLocalsWith(context, path, file);
  return helper("sharing", [exposeTo(context, path), menu], "generic");
}
