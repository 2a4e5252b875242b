import type { Size } from "../../geometry.js";
import type { ControlView, Setup } from "../../objects/control.js";
import { element, setVariable } from "../../screen/dom.js";
import { fieldSize } from "../estimates.js";
import { definePanel, type PanelDefinition } from "../items.js";
import { Entry, type EntryOptions } from "./entry.js";

export interface TextOptions extends EntryOptions {
  /** What it holds at first. */
  text?: string;
  /** How many lines show at once. */
  rows?: number;
  maxLines?: number;
  wordWrap?: boolean;
}

function mostLines({ rows = 1, maxLines = rows > 1 ? Infinity : 1 }: TextOptions): number {
  return Math.max(1, maxLines);
}

class TextControl extends Entry {
  readonly style = "text";

  constructor(
    setup: Setup,
    private readonly options: TextOptions,
  ) {
    super(setup, options.text ?? "", { characters: options.limit, lines: mostLines(options) });
  }

  override estimatedSize(): Size {
    return fieldSize(this.options.characters ?? 20, this.options.rows);
  }

  protected createView(signal: AbortSignal): ControlView {
    const { characters = 20, rows = 1, wordWrap } = this.options;
    const input =
      mostLines(this.options) > 1
        ? element("textarea", { class: "field", rows, wrap: wordWrap ? "soft" : "off" })
        : element("input", { class: "field", type: "text" });
    input.style.resize = "none";
    setVariable(input, "--width", `calc(${characters}ch + 20px)`);
    return { element: input, input, update: this.connect(input, signal) };
  }
}

/** An input box of one or many lines. */
export function text(options: TextOptions = {}): PanelDefinition {
  return definePanel("text", options, () => (setup) => new TextControl(setup, options));
}
