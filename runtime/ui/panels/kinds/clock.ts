import { dateOf, printTime } from "../../../data/time-format.js";
import { resolveColor, type Color, type ColorLike } from "../../../paint/color.js";
import type { Size } from "../../geometry.js";
import { Control, type ControlView, type Setup } from "../../objects/control.js";
import { element, svg } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { textSize } from "../estimates.js";
import { definePanel, type PanelDefinition, type PanelOptions } from "../items.js";
import { disc, indicator, roundFaceStyles, spoke } from "./round-face.js";

export interface ClockOptions extends PanelOptions {
  digital?: boolean;
  /** The `date_mode` of a digital clock; 0 shows only the time. */
  dateFormat?: number;
  framed?: boolean;
  /** Of the hands. Default: the text colour. */
  indicatorColor?: ColorLike;
}

const DEFAULT_DATE_MODE = 3;

const clockStyles = `
.panel.clock { display: grid; place-items: center; padding: 2px 6px; border-radius: var(--radius); white-space: pre;
  background: var(--background, none); font-variant-numeric: tabular-nums; }
`;

class Clock extends Control {
  readonly style = "clock";
  override readonly knowsItsSize: boolean;

  constructor(
    setup: Setup,
    private readonly options: ClockOptions,
    private readonly handColor: Color | undefined,
  ) {
    super(setup);
    this.facts = { framed: options.framed };
    this.knowsItsSize = !options.digital;
  }

  #text(now: Date): string {
    const wallTime = dateOf(
      now.getFullYear(),
      now.getMonth() + 1,
      now.getDate(),
      now.getHours(),
      now.getMinutes(),
      now.getSeconds(),
    );
    const mode = this.options.digital ? (this.options.dateFormat ?? DEFAULT_DATE_MODE) : 0;
    return printTime(wallTime, mode === 0, mode);
  }

  override estimatedSize(): Size {
    const { width, height } = this.setup.fixedSize ?? {};
    const side = height ?? width ?? 100;
    return this.options.digital ? textSize(this.#text(new Date())) : { width: side, height: side };
  }

  #drawFace(now: Date): SVGElement {
    const center = { x: 50, y: 50 };
    const minutes = now.getMinutes() + now.getSeconds() / 60;
    const hands = indicator(
      this.ink(this.handColor),
      spoke("hour", center, 0, 23, 90 - 30 * now.getHours() - minutes / 2, 3.5),
      spoke("minute", center, 0, 34, 90 - 6 * minutes, 2),
      disc("hub", center, 3),
    );
    const ticks = Array.from({ length: 12 }, (_, i) =>
      spoke("tick", center, i % 3 ? 39 : 36, 42, 30 * i, i % 3 ? 1 : 2),
    );
    return svg("svg", { viewBox: "0 0 100 100", "aria-hidden": true }, disc("face", center, 47), ...ticks, hands);
  }

  protected createView(signal: AbortSignal): ControlView {
    const { digital } = this.options;
    useStyles(digital ? clockStyles : roundFaceStyles);
    const view = element("div", digital ? { class: "clock", role: "timer" } : { class: "round", role: "img" });
    const update = (): void => {
      const now = new Date();
      view.replaceChildren(digital ? this.#text(now) : this.#drawFace(now));
      if (!digital) view.setAttribute("aria-label", `Clock, ${this.#text(now)}`);
    };
    const timer = setInterval(update, 1000);
    signal.addEventListener("abort", () => clearInterval(timer));
    return { element: view, update };
  }
}

/** Shows the time of day, with hands or in digits. */
export function clock(options: ClockOptions = {}): PanelDefinition {
  return definePanel("clock", options, () => {
    const handColor = resolveColor(options.indicatorColor);
    return (setup) => new Clock(setup, options, handColor);
  });
}
