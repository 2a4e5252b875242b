import { clamp, type Size } from "../../geometry.js";
import { Control, type ControlView, type Setup } from "../../objects/control.js";
import { arrowOf, element, onDrag, setAttributes } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { definePanel, type PanelDefinition, type PanelOptions, type Surroundings } from "../items.js";

const KEY_STEP = 8;

const dividerStyles = `
.panel.divider { display: grid; place-items: center; }
.divider::before { content: ""; grid-area: 1 / 1; width: 100%; height: 1px;
  background: var(--background, color-mix(in srgb, currentColor 14%, transparent)); }
.divider[aria-orientation="vertical"]::before { width: 1px; height: 100%; }
.panel.sash { z-index: 1; border-radius: 4px; cursor: row-resize; touch-action: none; }
.sash::after { content: ""; grid-area: 1 / 1; width: 36px; max-width: 100%; height: 4px; border-radius: 2px;
  background: color-mix(in srgb, currentColor 35%, transparent); }
.panel.sash[aria-orientation="vertical"] { cursor: col-resize; }
.sash[aria-orientation="vertical"]::after { width: 4px; height: 36px; max-height: 100%; }
.sash:hover::after, .sash:active::after { background: var(--accent); }
`;

/** A line across its row or column. A length of its own says which way it runs. */
abstract class Divider extends Control {
  override readonly knowsItsSize = true;
  protected abstract readonly thickness: number;
  protected readonly isVertical: boolean;

  constructor(setup: Setup, { direction }: Surroundings) {
    super(setup);
    const { width, height } = setup.fixedSize ?? {};
    this.isVertical = width || height ? (height ?? 0) > (width ?? 0) : direction === "row";
    this.stretchesAcross = !width && !height;
  }

  override estimatedSize(): Size {
    return { width: this.thickness, height: this.thickness };
  }

  protected createLine(): HTMLElement {
    useStyles(dividerStyles);
    const orientation = this.isVertical ? "vertical" : "horizontal";
    return element("div", { class: "divider", role: "separator", "aria-orientation": orientation });
  }
}

class Separator extends Divider {
  readonly style = "separator";
  protected readonly thickness = 9;

  protected createView(): ControlView {
    return { element: this.createLine(), update: () => undefined };
  }
}

class Sash extends Divider {
  readonly style = "sash";
  protected readonly thickness = 8;

  /** Its place on the axis along which it moves, and the furthest that it can go. */
  #travel(): { at: number; end: number } {
    const [left, top, right, bottom] = this.panel.rect;
    const { width, height } = this.owner.size;
    return this.isVertical ? { at: left, end: width - right + left } : { at: top, end: height - bottom + top };
  }

  #within(dx: number, dy: number): number {
    const { at, end } = this.#travel();
    return clamp(this.isVertical ? dx : dy, Math.min(0, -at), Math.max(0, end - at));
  }

  #moveBy(dx: number, dy: number): void {
    const distance = this.#within(dx, dy);
    if (distance === 0) return;
    const [x, y] = this.panel.position;
    this.panel.position = this.isVertical ? [x + distance, y] : [x, y + distance];
    this.post("exec", distance);
  }

  protected createView(signal: AbortSignal): ControlView {
    const sash = this.createLine();
    sash.classList.add("sash");
    onDrag(sash, signal, () => {
      if (this.ghosted) return undefined;
      return {
        move: (dx, dy) => (sash.style.translate = `${this.isVertical ? "" : "0 "}${this.#within(dx, dy)}px`),
        end: (dx, dy) => {
          sash.style.translate = "";
          this.#moveBy(dx, dy);
        },
      };
    });
    const nudge = (event: KeyboardEvent): void => {
      const arrow = arrowOf(event);
      if (!arrow) return;
      event.preventDefault();
      this.#moveBy(arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
    };
    sash.addEventListener("keydown", nudge, { signal });
    const update = (): void => {
      const { at, end } = this.room ? this.#travel() : { at: 0, end: 0 };
      setAttributes(sash, { tabindex: this.ghosted ? undefined : 0, "aria-valuenow": at, "aria-valuemax": end });
    };
    return { element: sash, input: sash, update };
  }
}

/** A rule between sub-panels. */
export function separator(options: PanelOptions = {}): PanelDefinition {
  return definePanel("separator", options, (surroundings) => (setup) => new Separator(setup, surroundings));
}

/** A divider that can be dragged. Its `.exec` gets the distance, and moves the neighbours. */
export function sash(options: PanelOptions = {}): PanelDefinition {
  return definePanel("sash", options, (surroundings) => (setup) => new Sash(setup, surroundings));
}
