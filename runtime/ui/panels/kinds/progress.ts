import { resolveColor, type Color, type ColorLike } from "../../../paint/color.js";
import type { Size } from "../../geometry.js";
import type { ControlView, Setup } from "../../objects/control.js";
import { setBackground } from "../../screen/colors.js";
import { element, setAttributes, setVariable } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { definePanel, type PanelDefinition } from "../items.js";
import { Gauge, scaleOf, type GaugeOptions, type Scale } from "./gauge.js";

export interface ProgressOptions extends Omit<GaugeOptions, "outputOnly"> {
  /** Of the bar. */
  indicatorColor?: ColorLike;
  /** Its start is at the bottom. */
  vertical?: boolean;
}

const progressStyles = `
.panel.progress { display: grid; grid-template: 100% / 100%; --width: 180px; overflow: hidden;
  border-radius: var(--radius); background: var(--background, var(--line)); }
.panel.progress.vertical { --width: max-content; --height: 100px; }
.progress > span { grid-area: 1 / 1; display: grid; place-items: center; min-width: 32px; padding: 0 4px;
  font-size: 0.86em; font-weight: 500; font-variant-numeric: tabular-nums; }
.progress > .bar { --background: initial; background: var(--background, var(--accent)); color: var(--on-accent);
  clip-path: inset(0 var(--rest) 0 0); }
.progress > .bar::before { content: attr(data-text); }
.progress.vertical > .bar { clip-path: inset(var(--rest) 0 0 0); }
`;

class Progress extends Gauge {
  readonly style = "progress";

  constructor(
    setup: Setup,
    scale: Scale,
    private readonly isVertical: boolean,
    private readonly barColor: Color | undefined,
  ) {
    super(setup, scale);
  }

  override estimatedSize(): Size {
    return this.isVertical ? { width: 32, height: 100 } : { width: 180, height: 20 };
  }

  protected createView(): ControlView {
    useStyles(progressStyles);
    // The bar has its own copy of the text, in a colour that can be read against it.
    const [readout, bar] = [element("span"), element("span", { class: "bar", "aria-hidden": true })];
    const view = element("div", { class: "progress", role: "progressbar" }, readout, bar);
    view.classList.toggle("vertical", this.isVertical);
    const update = (): void => {
      readout.textContent = bar.dataset.text = this.tvalues[0];
      setBackground(bar, this.barColor);
      setVariable(bar, "--rest", `${100 - 100 * this.fractionOf(this.value)}%`);
      setAttributes(view, this.ariaRange);
    };
    return { element: view, input: view, update };
  }
}

/** A bar that shows how far something has got. */
export function progress(start: number, finish: number, options: ProgressOptions = {}): PanelDefinition {
  return definePanel("progress", options, () => {
    const scale = scaleOf(start, finish, { value: Math.min(start, finish), ...options, outputOnly: true });
    const barColor = resolveColor(options.indicatorColor);
    return (setup) => new Progress(setup, scale, !!options.vertical, barColor);
  });
}
