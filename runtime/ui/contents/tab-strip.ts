import { loadPicture } from "../../paint/images.js";
import type { Size } from "../geometry.js";
import { Control, type ControlView, type Setup } from "../objects/control.js";
import { textSize } from "../panels/estimates.js";
import { ImageSet } from "../panels/images.js";
import { element, indexAfterKey, setAttributes, uniqueId } from "../screen/dom.js";
import { useStyles } from "../screen/screen.js";

const tabStyles = `
.panel.tabs { display: flex; gap: 4px; padding: 4px 8px 0; box-shadow: inset 0 -1px var(--line); overflow: auto hidden;
  scrollbar-width: none; }
.tabs > .panel { display: flex; flex: none; align-items: center; gap: 6px; padding: 8px 10px 7px; border: 0;
  border-bottom: 2px solid transparent; border-radius: var(--radius) var(--radius) 0 0; outline-offset: -2px;
  background: var(--background, none); color: var(--muted); font-weight: 500; white-space: pre; cursor: pointer; }
.tabs > .panel:enabled:hover { color: var(--text); }
.tabs > .panel[aria-selected="true"] { border-color: var(--accent); color: var(--text); }
.panel.holder[role="tabpanel"] { border-radius: 0; }
.holder[role="tabpanel"]::after { content: none; }
`;

export interface Tabs {
  readonly selected: number;
  pick(tab: number): void;
}

export class TabButton extends Control {
  readonly style = "tab_button";
  #label: string | undefined;
  #images = new ImageSet([], { scale: 1, frame: 0 });

  constructor(
    setup: Setup,
    readonly page: Control,
    private readonly tabs: Tabs,
  ) {
    super(setup);
  }

  /** Until it is assigned: the sub-window's title, or else its name. */
  override get labels(): string[] {
    const { subwindow, name, index } = this.page;
    return [this.#label ?? (subwindow?.settings.title || name || `Tab ${index}`)];
  }
  override set labels([label = ""]: string[]) {
    this.#label = label;
  }

  override get images(): string[] {
    return [this.#images.names[0] ?? ""];
  }
  override set images([name]: string[]) {
    const picture = name ? loadPicture(name) : undefined;
    if (picture || !name) this.#images = new ImageSet(picture ? [picture] : [], this.#images.drawing);
  }

  protected createView(signal: AbortSignal): ControlView {
    const button = element("button", { type: "button", role: "tab", id: uniqueId() });
    const pick = (): void => {
      this.tabs.pick(this.page.index);
      this.post("exec");
    };
    button.addEventListener("click", pick, { signal });
    const update = (): void => {
      const isSelected = this.tabs.selected === this.page.index;
      button.replaceChildren(...(this.#images.count ? [this.#images.render(0, undefined, "")] : []), this.labels[0]);
      button.disabled = this.ghosted;
      setAttributes(button, { "aria-selected": isSelected, tabindex: isSelected ? 0 : -1 });
    };
    return { element: button, update };
  }
}

/** The row of tab buttons. It has a place in the layout, but is not one of `.panels`. */
export class TabStrip extends Control {
  readonly style = "tabs";

  constructor(
    setup: Setup,
    readonly buttons: readonly TabButton[],
  ) {
    super(setup);
  }

  override estimatedSize(): Size {
    return { width: this.buttons.reduce((sum, button) => sum + textSize(button.labels[0]).width + 24, 12), height: 41 };
  }

  override flush(): void {
    for (const button of this.buttons) button.flush();
    super.flush();
  }

  protected createView(signal: AbortSignal): ControlView {
    useStyles(tabStyles);
    const tabs = this.buttons.map((button) => button.show(signal));
    const strip = element("div", { class: "tabs", role: "tablist" }, ...tabs);
    const moveAlong = (event: KeyboardEvent): void => {
      const usable = tabs.filter((tab) => !tab.matches(":disabled, .concealed"));
      const next = indexAfterKey(event, usable.indexOf(event.target as HTMLElement), usable.length, {
        across: 1,
        down: 0,
      });
      if (next === undefined) return;
      event.preventDefault();
      usable[next].focus();
      usable[next].click();
    };
    strip.addEventListener("keydown", moveAlong, { signal });
    return { element: strip, update: () => undefined };
  }

  /** Ties each tab to its page for screen readers. */
  override attached(): void {
    for (const { view, page } of this.buttons) {
      if (!view || !page.view) continue;
      setAttributes(page.view.element, { role: "tabpanel", id: uniqueId(), "aria-labelledby": view.element.id });
      setAttributes(view.element, { "aria-controls": page.view.element.id });
    }
  }
}
