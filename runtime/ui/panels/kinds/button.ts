import type { Size } from "../../geometry.js";
import type { ControlView, Setup } from "../../objects/control.js";
import { holdsPulldown } from "../../objects/opens-menu.js";
import { press } from "../../objects/press.js";
import { element, setAttributes } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { loadImages, type ImageSet } from "../images.js";
import { definePanel, type PanelDefinition } from "../items.js";
import { Captioned, captionOptions, type CaptionArguments, type CaptionOptions } from "./captioned.js";

export interface ButtonOptions extends CaptionOptions {
  /** The thickness of its edge. With 0 it looks like a label. */
  border?: number;
  /** It can show any of its images; `.value` says which. */
  multiple?: boolean;
}

const buttonStyles = `
.panel.button { overflow: hidden; }
.panel.button > span { pointer-events: none; }
.panel.button.pictured { padding: 5px; }
.panel.button.flat { border-color: transparent; background-color: var(--background, transparent); font-weight: inherit; }
.panel.button.armed { box-shadow: inset 0 1px 3px rgb(0 0 0 / 0.25); background-image: linear-gradient(var(--hover) 0 0); }
`;

class Button extends Captioned {
  readonly style = "button";
  readonly #border: number | undefined;
  readonly #isMultiple: boolean;
  #armed = false;

  constructor(setup: Setup, options: ButtonOptions, images: ImageSet) {
    super(setup, options.label, images);
    this.#border = options.border;
    this.#isMultiple = !!options.multiple && this.hasImage;
    this.initialValue = this.value;
  }

  override get value(): number {
    return this.#isMultiple ? this.cameo : Number(this.#armed);
  }
  override set value(value: number) {
    if (this.#isMultiple) this.cameo = value;
    else this.#armed = value !== 0;
  }

  override reset(): void {
    this.value = this.initialValue;
  }

  override estimatedSize(): Size {
    const { width, height } = super.estimatedSize();
    return { width: width + (this.hasImage ? 12 : 30), height: height + 12 };
  }

  protected createView(signal: AbortSignal): ControlView {
    useStyles(buttonStyles);
    const caption = element("span");
    const button = element("button", { type: "button", class: "button" }, caption);
    button.classList.toggle("flat", this.#border === 0);
    if (this.#border) button.style.borderWidth = `${this.#border}px`;

    const arm = (event: PointerEvent): void => {
      if (this.ghosted || (event.type === "pointerleave" ? event.buttons === 0 : event.button !== 0)) return;
      this.#armed = event.type === "pointerdown";
      this.notify();
    };
    for (const type of ["pointerdown", "pointerup", "pointerleave"] as const) {
      button.addEventListener(type, arm, { signal });
    }
    button.addEventListener("click", (event) => press(this, event, button), { signal });
    if (this.setup.container?.enterPresses) {
      button.addEventListener("keyup", (event) => event.key === " " && event.preventDefault(), { signal });
    }

    const update = (): void => {
      this.drawCaption(caption);
      button.disabled = this.ghosted;
      button.classList.toggle("pictured", this.hasImage);
      button.classList.toggle("armed", this.#armed);
      setAttributes(button, {
        "aria-haspopup": holdsPulldown(this.callbacks.exec) ? "menu" : undefined,
        "aria-label": this.hasImage || this.labels[0] ? undefined : this.accessibleName,
      });
    };
    return { element: button, update };
  }
}

/** A push button with text or an image. */
export function button(...given: CaptionArguments<ButtonOptions>): PanelDefinition {
  const options = captionOptions(given);
  return definePanel("button", options, (surroundings) => {
    const images = loadImages(options, surroundings, options.multiple ? "all" : "one");
    return (setup) => new Button(setup, options, images);
  });
}
