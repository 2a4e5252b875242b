import { fail } from "../../../core/errors.js";
import type { Size } from "../../geometry.js";
import type { ControlView } from "../../objects/control.js";
import { element, setAttributes } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { loadImages } from "../images.js";
import { definePanel, type PanelDefinition } from "../items.js";
import { Captioned, captionOptions, type CaptionArguments, type CaptionOptions } from "./captioned.js";
import { toggleStyles } from "./toggle-styles.js";

class CheckButton extends Captioned {
  readonly style = "check_button";
  #isOn = false;
  /** Off, then on. */
  #texts = ["0", "1"];

  override get value(): number {
    return Number(this.#isOn);
  }
  override set value(value: number) {
    this.#isOn = value !== 0;
  }

  override get texts(): string[] {
    return this.#texts;
  }
  override set texts(texts: string[]) {
    if (texts.length > 2) fail(`.text of ${this.path} takes two texts, for off and on, not ${texts.length}`);
    else this.#texts = this.#texts.map((old, i) => texts[i] ?? old);
  }

  override get tvalues(): string[] {
    return [this.#texts[this.value]];
  }
  override set tvalues([text = ""]: string[]) {
    if (this.#texts.includes(text)) this.value = this.#texts.indexOf(text);
    else fail(`${this.path} is '${this.#texts[0]}' or '${this.#texts[1]}', not '${text}'`);
  }

  override reset(): void {
    this.value = this.initialValue;
  }

  override estimatedSize(): Size {
    const { width, height } = super.estimatedSize();
    return { width: width + 24, height: height + 4 };
  }

  protected override get paintsBackground(): boolean {
    return false;
  }

  protected createView(signal: AbortSignal): ControlView {
    useStyles(toggleStyles);
    const box = element("input", { type: "checkbox" });
    const caption = element("span");
    const toggle = (): void => {
      this.byUser(() => (this.#isOn = box.checked));
      this.post("exec");
    };
    box.addEventListener("change", toggle, { signal });
    const update = (): void => {
      this.drawCaption(caption);
      Object.assign(box, { checked: this.#isOn, disabled: this.ghosted });
      setAttributes(box, { "aria-label": this.hasImage || this.labels[0] ? undefined : this.accessibleName });
    };
    return { element: element("label", { class: "toggle" }, box, caption), update };
  }
}

/** An on-off toggle with text or an image beside it. */
export function checkButton(...given: CaptionArguments<CaptionOptions>): PanelDefinition {
  const options = captionOptions(given);
  return definePanel("check_button", options, (surroundings) => {
    const images = loadImages(options, surroundings, "one");
    return (setup) => new CheckButton(setup, options.label, images);
  });
}
