import type { ControlView, Setup } from "../../objects/control.js";
import { element } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { loadImages, type ImageSet } from "../images.js";
import { definePanel, type PanelDefinition } from "../items.js";
import { Captioned, captionOptions, type CaptionArguments, type CaptionOptions } from "./captioned.js";

export interface LabelOptions extends CaptionOptions {
  /** It can show any of its images; `.value` says which. */
  multiple?: boolean;
}

const labelStyles = `
.panel.label { display: flex; align-items: center; min-height: 1lh; white-space: pre; }
`;

class Label extends Captioned {
  readonly style = "label";
  readonly #isMultiple: boolean;

  constructor(
    setup: Setup,
    options: LabelOptions,
    images: ImageSet,
    private readonly alignment: string,
  ) {
    super(setup, options.label, images);
    this.#isMultiple = !!options.multiple && this.hasImage;
  }

  override get value(): number {
    return this.#isMultiple ? this.cameo : 0;
  }
  override set value(value: number) {
    if (this.#isMultiple) this.cameo = value;
    else this.lacks("value");
  }

  protected override get paintsBackground(): boolean {
    return false;
  }

  protected createView(): ControlView {
    useStyles(labelStyles);
    const caption = element("span");
    const view = element("div", { class: "label" }, caption);
    view.style.justifyContent = this.alignment;
    return { element: view, update: () => this.drawCaption(caption) };
  }
}

/** Fixed text, or an image. */
export function label(...given: CaptionArguments<LabelOptions>): PanelDefinition {
  const options = captionOptions(given);
  return definePanel("label", options, (surroundings) => {
    const images = loadImages(options, surroundings, options.multiple ? "all" : "one");
    const justify = options.justify ?? (surroundings.direction === "row" ? "L" : "M");
    const alignment = /R/i.test(justify) ? "end" : /^M$/i.test(justify) ? "center" : "start";
    return (setup) => new Label(setup, options, images, alignment);
  });
}
