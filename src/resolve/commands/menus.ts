/** Menu blocks and .MEN files, in both formats. */
import { catalog } from "../../catalog/index.js";
import { isPulldown } from "../../declare/bodies.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression } from "../../parse/expression-nodes.js";
import type {
  Command,
  MenuBlock,
  MenuItem,
  PopupEntry,
  PopupMenu,
  StatementBlock,
} from "../../parse/statement-nodes.js";
import { array, call, exported, helper, literal, object, textIn } from "../build.js";
import type { Context } from "../context.js";
import { asText } from "../expressions/conversion.js";
import { bindString } from "../expressions/strings.js";
import { declaredType, lookUp, nameAt } from "../scope.js";
import { inBlockFunction } from "../statements/block-functions.js";
import { bindCallback } from "../statements/functions.js";
import { callDynamic } from "../statements/run-time-code.js";
import type { Expr } from "../tree/nodes.js";
import { exposeAll } from "../usage.js";
import { bindLines } from "./blocks.js";
import { unlessFaulty } from "./faulty-lines.js";
import { bindFileName } from "./file-names.js";
import { blameVariable, findFile, nameKnownNow, nearestFile, shareLocalsWith } from "./files.js";
import { bindParameter } from "./parameters.js";
import { classify, isSwitch, switchValue } from "./switches.js";

/** Whether a menu uses any variable of the frame that opens it. */
function needsOurLocals(context: Context, path: string, span: Expression): boolean {
  const names = context.facts.all("menuNeeds", path).flat();
  // A menu that opens another passes on what that one needs.
  if (context.file.root.kind === "menu") for (const name of names) context.freeNames.add(name);
  return names.some((text) => {
    const resolution = context.attempt(() => lookUp(context, nameAt(text, span)));
    return declaredType(resolution) !== undefined && !(resolution?.kind === "member" && resolution.tableName);
  });
}

export function bindMenuFile(context: Context, file: Expression): Expr {
  const given = bindFileName(context, file, [".men"]);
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
  return helper("sharing", [exposeAll(context), menu], "generic");
}

function bindSubmenu(context: Context, block: StatementBlock, pulldown: Command): Expr {
  for (const other of block.items) if (other !== pulldown) context.report(other, messages.besidePulldown());
  const file = pulldown.parameters.find((each) => each.kind !== "switch");
  const items = pulldown.block?.kind === "menu" ? pulldown.block : undefined;
  if (!items && file) return bindMenuFile(context, file);
  return inBlockFunction(context, () => (items ? bindMenuItems(context, items, true) : array([])));
}

function bindMenuItem(context: Context, { numbers, parameters, block }: MenuItem, cascades: boolean): Expr {
  const all = classify(context, { name: "a menu item", switches: catalog.menuItemSwitches, partial: true }, parameters);
  const texts = all.flatMap((each) => (isSwitch(each) ? [] : [bindParameter(context, each, { type: "message" })]));
  const options = numbers.map(({ text }) => literal(Number(text)));
  const commands = block?.kind === "statements" ? block : undefined;
  const pulldown = cascades ? commands?.items.find(isPulldown) : undefined;
  return object({
    option: options.length === 1 ? options[0] : array(options),
    label: texts.length > 1 ? helper("line", texts, "string") : asText(texts[0] ?? literal("")),
    ...Object.fromEntries(all.filter(isSwitch).map((each) => [each.entry.name, switchValue(context, each)])),
    submenu: commands && pulldown && bindSubmenu(context, commands, pulldown),
    run: commands && !pulldown ? bindCallback(context, commands) : undefined,
  });
}

export function bindMenuItems(context: Context, { items, comments }: MenuBlock, cascades: boolean): Expr {
  const bound = bindLines(context, items, (item) => bindMenuItem(context, item, cascades));
  return { ...array(bound), oneEach: true, comments };
}

function bindPopupEntry(context: Context, { number, label, block, submenu }: PopupEntry): Expr {
  const text = bindString(context, label);
  const [, shown, shortcut] = /^(.*?)\s*\^([^^]+)$/.exec(textIn(text) ?? "") ?? [];
  return object({
    option: literal(Number(number.text)),
    label: shortcut ? literal(shown) : text,
    shortcut: shortcut ? literal(shortcut.trim()) : undefined,
    submenu: submenu && bindMenuFile(context, submenu),
    run: block?.kind === "statements" ? bindCallback(context, block) : undefined,
  });
}

/** What the default export of a .MEN file gives. */
export function bindMenu(context: Context, menu: MenuBlock | PopupMenu): Expr {
  const file = literal(context.file.path.replace(/.*\//, ""));
  if (menu.kind === "menu")
    return object({ format: literal("pulldown"), file, items: bindMenuItems(context, menu, true) });
  const { entries, title: written } = menu;
  const items = bindLines(context, entries, (entry) => bindPopupEntry(context, entry));
  const title = written && unlessFaulty(context, written, () => bindString(context, written));
  return object({ format: literal("popup"), file, title, items: { ...array(items), oneEach: true } });
}
