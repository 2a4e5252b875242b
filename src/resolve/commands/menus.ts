/** Menu blocks and .MEN files, in both formats. */
import { catalog } from "../../catalog/index.js";
import { isPulldown } from "../../declare/bodies.js";
import { messages } from "../../diagnostics/messages.js";
import type {
  Command,
  MenuBlock,
  MenuItem,
  PopupEntry,
  PopupMenu,
  StatementBlock,
} from "../../parse/statement-nodes.js";
import { array, call, exported, helper, literal, object, textIn, unlessEmpty } from "../build.js";
import type { Context } from "../context.js";
import { asText } from "../expressions/conversion.js";
import { bindString } from "../expressions/strings.js";
import { inBlockFunction } from "../statements/block-functions.js";
import { bindCallback } from "../statements/functions.js";
import type { Expr } from "../tree/nodes.js";
import { bindLines, unlessFaulty } from "./faulty-lines.js";
import { bindMenuFile } from "./menu-files.js";
import { bindParameter } from "./parameters.js";
import { classify, isSwitch, switchValue } from "./switches.js";

function bindSubmenu(context: Context, block: StatementBlock, pulldown: Command): Expr {
  for (const other of block.items) if (other !== pulldown) context.report(other, messages.besidePulldown());
  const file = pulldown.parameters.find((each) => each.kind !== "switch");
  const items = pulldown.block?.kind === "menu" ? pulldown.block : undefined;
  if (!items && file) return bindMenuFile(context, file);
  return inBlockFunction(context, () => (items ? bindMenuItems(context, items, true) : array([])));
}

function itemOf({
  option,
  label,
  run,
  ...others
}: Record<string, Expr | undefined> & { option: Expr; label: Expr }): Expr {
  return call(
    exported("ui", "item"),
    [option, label, ...unlessEmpty(object(others)), ...(run ? [run] : [])],
    "generic",
  );
}

function bindMenuItem(context: Context, { numbers, parameters, block }: MenuItem, cascades: boolean): Expr {
  const all = classify(context, { name: "a menu item", switches: catalog.menuItemSwitches, partial: true }, parameters);
  const texts = all.flatMap((each) => (isSwitch(each) ? [] : [bindParameter(context, each, { type: "message" })]));
  const options = numbers.map(({ text }) => literal(Number(text)));
  const commands = block?.kind === "statements" ? block : undefined;
  const pulldown = cascades ? commands?.items.find(isPulldown) : undefined;
  return itemOf({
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
  return itemOf({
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
