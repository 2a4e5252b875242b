/** Panel blocks, and the files that hold one. */
import type { CommandEntry } from "../../catalog/entries.js";
import { catalog, type Located } from "../../catalog/index.js";
import { declare } from "../../declare/index.js";
import { LineIndex } from "../../diagnostics/lines.js";
import { messages } from "../../diagnostics/messages.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Expression } from "../../parse/expression-nodes.js";
import { parse } from "../../parse/index.js";
import type { Command, PanelBlock, Switch } from "../../parse/statement-nodes.js";
import { array, arrow, call, exported, literal, objectOf, read, retyped, unlessEmpty } from "../build.js";
import type { Context } from "../context.js";
import { callDynamic } from "../dynamic-calls.js";
import { Fault } from "../faults.js";
import type { Expr, Property } from "../tree/nodes.js";
import { callCommand } from "./command-call.js";
import { bindLines } from "./faulty-lines.js";
import { bindFileName } from "./file-names.js";
import { findFile, including, nameKnownNow } from "./files.js";
import { classify, entryOfSwitch, isSwitch, switchValue } from "./switches.js";

function evaluatedAhead(context: Context, name: string, value: Expr): Expr {
  if (value.kind === "literal" || value.kind === "variable") return value;
  // As "void", the temporary takes the type that TypeScript infers.
  if (value.kind !== "object") return context.ahead(name, retyped(value, "void"));
  return objectOf(value.entries.map((each) => ({ ...each, value: evaluatedAhead(context, each.key, each.value) })));
}

/** A creator in a panel block. The switches that place it belong to the panel, and the others to the window. */
function bindSubwindow(context: Context, creator: Located<CommandEntry>, item: Command, name: Property[]): Expr {
  const panel = catalog.panel("window") as Located<CommandEntry>;
  const isListed = ({ switches = {} }: CommandEntry, written: Switch): boolean =>
    Object.hasOwn(switches, written.name.text.toLowerCase().replace(/^no_/, ""));
  const isPlacing = (written: Switch): boolean =>
    !isListed(creator, written) &&
    (isListed(panel, written) || (!entryOfSwitch(creator, written) && entryOfSwitch(panel, written) !== undefined));
  const placing = item.parameters.filter((each) => each.kind === "switch" && isPlacing(each));
  const placement = classify(context, panel, placing)
    .filter(isSwitch)
    .map((each) => ({ key: each.entry.name, value: switchValue(context, each) }));

  const target = context.bound("target", "void");
  const own = { ...item, parameters: item.parameters.filter((each) => !placing.includes(each)) };
  const { calls } = context.frame;
  const { value } = callCommand(context, creator, own, [{ key: "target", value: read(target) }]);
  // A sub-window is filled at once, so whatever may wait is worked out before the outer command.
  const args =
    context.frame.calls > calls ? value.args.map((each) => evaluatedAhead(context, "contents", each)) : value.args;
  const create = arrow({ ...value, args }, [target]);
  const entries = [...name, ...placement];
  return call(exported("ui", "subwindow"), [create, ...unlessEmpty(objectOf(entries))], "generic");
}

/** These place sub-panels, and are none themselves. */
const ARRANGEMENTS = new Set(["row", "column", "gap"]);

function bindPanel(context: Context, item: Command): Expr {
  const { name } = item;
  const label = ARRANGEMENTS.has(name.text.toLowerCase()) ? undefined : item.label;
  if (item.label && !label) context.report(item.label, messages.unsupported("form", `a name for a ${name.text}`));
  if (label) {
    context.at.panelNames.push(label.text);
    context.facts.publish("panelName", label.text.toLowerCase(), label.text);
  }
  const naming = label ? [{ key: "name", value: literal(label.text) }] : [];
  const kind = catalog.panel(name.text);
  if (kind) return callCommand(context, kind, item, naming).value;
  const creator = catalog.command(name.text);
  if (creator?.result === "window") return bindSubwindow(context, creator, item, naming);

  throw new Fault(
    name,
    catalog.unsupported("command", name.text)
      ? messages.unsupported("panel", name.text)
      : messages.unknownName(
          "panel",
          name.text,
          catalog.knows(name.text) ? undefined : nearest(name.text, catalog.names.panels),
        ),
  );
}

export function bindPanels(context: Context, { items, comments }: PanelBlock): Expr {
  const panels = bindLines(context, items, (item) => bindPanel(context, item));
  return { ...array(panels), oneEach: true, comments };
}

/** `wpanel form.pan`: the file is compiled into the macro, and what is wrong in it is reported on that line. */
export function bindPanelFile(context: Context, file: Expression): Expr {
  const given = bindFileName(context, file);
  const name = nameKnownNow(context, given);
  if (
    name === undefined ||
    context.dataFiles.has(name) ||
    (context.askedFiles.has(name) && !context.surroundings.find("panel", name))
  ) {
    // Its panels may have any names.
    context.facts.publish("panelName", "*", "*");
    return callDynamic(context, "loadPanels", [given], file, "a panel file that is read when the macro runs");
  }
  const path = findFile(context, "panel", name, file);
  const source = path && context.surroundings.read(path);
  if (!path || source === undefined || context.includes.includes(path))
    throw new Fault(file, messages.missingFile("panel file", name));

  const parsed = parse(source, "panel");
  const { root, problems } = parsed;
  for (const { start, message, code } of problems) {
    const { line } = new LineIndex(parsed.source).positionOf(start);
    context.report(file, messages.problem(code, `In ${name}, line ${line}: ${message}`));
  }
  if (root?.kind !== "panels") return array([]);
  return including(context, declare(path, parsed), file, () =>
    context.within({ inDataBlock: true }, () => bindPanels(context, root)),
  );
}
