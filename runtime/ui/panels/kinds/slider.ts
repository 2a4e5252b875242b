import type { Size } from "../../geometry.js";
import type { ControlView, Setup } from "../../objects/control.js";
import { element, setAttributes, setVariable } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { longest } from "../estimates.js";
import { definePanel, type PanelDefinition } from "../items.js";
import { Gauge, scaleOf, type GaugeOptions, type Scale } from "./gauge.js";

export interface SliderOptions extends GaugeOptions {
  /** Its start is at the top. */
  vertical?: boolean;
}

const sliderStyles = `
.panel.slider { display: flex; align-items: center; gap: 8px; --width: 180px; padding: 4px 0;
  background: var(--background, none); }
.slider > input { appearance: none; flex: 1; min-width: 0; min-height: 0; block-size: 20px; border-radius: 10px;
  background: linear-gradient(to var(--towards), var(--accent) var(--covered), var(--border) 0) center / 100% 4px no-repeat;
  cursor: pointer; }
.slider > input::-webkit-slider-thumb { appearance: none; width: 16px; height: 16px; border: 2px solid var(--accent);
  border-radius: 50%; background: var(--surface); box-shadow: 0 1px 2px rgb(0 0 0 / 0.25); }
.slider > input::-moz-range-thumb { box-sizing: border-box; width: 16px; height: 16px; border: 2px solid var(--accent);
  border-radius: 50%; background: var(--surface); }
.slider > input[aria-readonly] { pointer-events: none; --accent: var(--muted); }
.slider > span { flex: none; text-align: right; font-variant-numeric: tabular-nums; }
.panel.slider.vertical { flex-direction: column; gap: 4px; padding: 0 4px; --width: max-content; --height: 100px; }
.slider.vertical > input { writing-mode: vertical-lr; background-size: 4px 100%; }
.slider.vertical > span { text-align: center; }
`;

class Slider extends Gauge {
  readonly style = "slider";

  constructor(
    setup: Setup,
    scale: Scale,
    private readonly isVertical: boolean,
  ) {
    super(setup, scale);
  }

  override estimatedSize(): Size {
    return this.isVertical ? { width: 36, height: 100 } : { width: 180, height: 28 };
  }

  protected createView(signal: AbortSignal): ControlView {
    useStyles(sliderStyles);
    const { start, finish, outputOnly } = this.scale;
    const input = element("input", {
      type: "range",
      min: this.low,
      max: this.high,
      step: this.step,
      dir: start > finish ? "rtl" : undefined,
      "aria-readonly": outputOnly || undefined,
      "aria-orientation": this.isVertical ? "vertical" : undefined,
    });
    setVariable(input, "--towards", this.isVertical ? "bottom" : "right");
    const readout = element("span", { "aria-hidden": true });
    setVariable(readout, "min-width", `${longest([this.format(start), this.format(finish)])}ch`);
    const update = (): void => {
      Object.assign(input, { valueAsNumber: this.value, disabled: this.ghosted });
      setAttributes(input, { "aria-valuetext": this.tvalues[0] });
      setVariable(input, "--covered", `${100 * this.fractionOf(this.value)}%`);
      readout.textContent = this.tvalues[0];
    };
    input.addEventListener("input", () => (outputOnly ? update() : this.dragTo(input.valueAsNumber)), { signal });
    input.addEventListener("change", () => outputOnly || this.post("exec"), { signal });
    const view = element("div", { class: this.isVertical ? "slider vertical" : "slider" }, input, readout);
    return { element: view, input, update };
  }
}

/** A knob on a track. `.drag` runs as it moves, and `.exec` when it is let go. */
export function slider(start: number, finish: number, options: SliderOptions = {}): PanelDefinition {
  return definePanel("slider", options, () => {
    const scale = scaleOf(start, finish, options);
    return (setup) => new Slider(setup, scale, !!options.vertical);
  });
}
