import { planBlock } from "../layout/plan.js";
import type { PanelItem } from "../panels/items.js";
import { openWindow } from "../window/open.js";
import { namesIn, withNames, type WindowWith } from "./form.js";
import { PanelForm, type PanelWindowOptions } from "./panel-form.js";

/** A window of sub-panels, which stand one below another unless rows say otherwise. */
export function wpanel<Names extends string = never>(
  items: readonly PanelItem[],
  options: PanelWindowOptions = {},
): WindowWith<Names> {
  const plan = planBlock(items);
  return withNames(
    openWindow(options, (model) => new PanelForm(model, plan, options)),
    namesIn(items),
  );
}
