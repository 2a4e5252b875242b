import { fail, failWith } from "../../core/errors.js";
import { listOf, type OneOrMany } from "../../core/lists.js";
import type { Callback } from "../../core/objects.js";
import { ns } from "../../core/text.js";
import type { Box } from "../geometry.js";
import type { FlowGroup, FlowNode, Leaf } from "../layout/flow.js";
import { planBlock, type Plan } from "../layout/plan.js";
import type { Control } from "../objects/control.js";
import { noWindow } from "../objects/fire-window.js";
import type { WindowModel } from "../objects/window-model.js";
import type { PanelItem } from "../panels/items.js";
import { openWindow } from "../window/open.js";
import { namesIn, withNames, type WindowWith } from "./form.js";
import { PanelForm, type PanelWindowOptions } from "./panel-form.js";
import { TabButton, TabStrip } from "./tab-strip.js";

/** The strip, then the pages on top of one another, then the ordinary sub-panels. */
function tabLayout(block: FlowGroup, pageCount: number, strip: Leaf): FlowGroup {
  const part = { justify: "M", stretches: { width: true }, gap: 0, padding: 0 };
  const others = block.children.slice(pageCount);
  const children: FlowNode[] = [
    strip,
    { ...part, kind: "stack", children: block.children.slice(0, pageCount), stretches: { width: true, height: true } },
  ];
  if (others.length > 0) children.push({ ...block, children: others, stretches: { width: true } });
  return { ...part, kind: "column", children };
}

class TabForm extends PanelForm {
  override readonly style = "tab";
  select: Callback | null = null;
  readonly #pages: Control[];
  readonly #strip: TabStrip;
  #selected = 0;

  constructor(model: WindowModel, plan: Plan, options: PanelWindowOptions, pageCount: number) {
    super(model, plan, options);
    const setup = { owner: model, container: this, index: 0 };
    this.#pages = this.controls.slice(0, pageCount);
    const buttons = this.#pages.map(
      (page, i) => new TabButton({ ...setup, index: this.controls.length + i + 1 }, page, this),
    );
    this.controls.push(...buttons);
    this.#strip = new TabStrip(setup, buttons);
    const leaf: Leaf = { kind: "leaf", size: { width: 0, height: 0 }, justify: "M", stretches: { width: true } };
    this.addSlot(this.#strip, leaf, "TLR");
    this.root = tabLayout(plan.root, pageCount, leaf);
    this.selected = this.#pages.findIndex((page) => page.visible) + 1 || 1;
  }

  get selected(): number {
    return this.#selected;
  }
  set selected(tab: number) {
    const pages = this.#pages;
    if (pages[tab - 1]) this.#show(tab);
    else fail(`${this.model.name} has ${pages.length} tabs, so it cannot show tab ${ns(tab)}`);
  }

  #show(tab: number): void {
    this.#selected = tab;
    for (const page of this.#pages) if (page.visible !== (page.index === tab)) page.visible = page.index === tab;
    for (const button of this.#strip.buttons) button.notify();
  }

  get selectedFlags(): number[] {
    return [this.selected];
  }
  set selectedFlags(tab: OneOrMany<number>) {
    this.selected = listOf(tab)[0] ?? 0;
  }

  /** The user's click, which alone runs `.select`. */
  pick(tab: number): void {
    const { model } = this;
    if (tab === this.selected) return;
    this.selected = tab;
    model.enqueue(() => model.call(this.select, model.window, this.#pages[tab - 1].subwindow?.window));
  }

  reveal(control: Control): void {
    if (#pages in this && this.#pages.includes(control) && control.index !== this.selected)
      this.selected = control.index;
  }

  override contentChanged(control: Control): void {
    super.contentChanged(control instanceof TabButton ? this.#strip : control);
  }

  override boxOf(control: Control): Box {
    if (!(control instanceof TabButton)) return super.boxOf(control);
    const strip = super.boxOf(this.#strip);
    const share = Math.round(strip.width / this.#pages.length);
    const { offsetLeft = share * (control.page.index - 1), offsetWidth = share } = control.view?.element ?? {};
    return { ...strip, x: strip.x + offsetLeft, width: offsetWidth };
  }

  protected override viewOrder(): Control[] {
    return [this.#strip, ...this.controls.filter((control) => !(control instanceof TabButton))];
  }

  override attached(view: HTMLElement, signal: AbortSignal): void {
    this.#strip.attached();
    for (const button of this.#strip.buttons) {
      const retitle = (): void => {
        button.notify();
        this.contentChanged(button);
      };
      button.page.subwindow?.watch(retitle, signal);
    }
    super.attached(view, signal);
  }
}

/** A window of tabs: one for each sub-window at the start of the block. Other sub-panels go below them. */
export function wtab<Names extends string = never>(
  items: readonly PanelItem[],
  options: PanelWindowOptions = {},
): WindowWith<Names> {
  const plan = planBlock(items);
  const firstOther = items.findIndex((item) => item.kind !== "panel" || item.style !== "window");
  const pageCount = firstOther < 0 ? items.length : firstOther;
  const window =
    pageCount > 0
      ? openWindow(options, (model) => new TabForm(model, plan, options, pageCount))
      : failWith(noWindow(), "The block of wtab must begin with a sub-window for each tab");
  return withNames(window, namesIn(items));
}
