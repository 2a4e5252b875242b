import { fail } from "../../../core/errors.js";
import { ns } from "../../../core/text.js";
import type { Size } from "../../geometry.js";
import { Control, type Setup } from "../../objects/control.js";
import { textSize } from "../estimates.js";
import type { ImageOptions, ImageSet } from "../images.js";
import type { PanelOptions } from "../items.js";

export interface CaptionOptions extends PanelOptions, ImageOptions {
  label?: string;
}

/** A sub-panel that shows one line of text, or else one of its images. */
export abstract class Captioned extends Control {
  #label: string;
  #images: ImageSet;
  #cameo = 1;
  #drawn: unknown[] = [];

  constructor(setup: Setup, label: string | undefined, images: ImageSet) {
    super(setup);
    this.#label = label ?? "";
    this.#images = images;
    this.facts = images.facts;
  }

  get hasImage(): boolean {
    return this.#images.count > 0;
  }

  override get labels(): string[] {
    return [this.hasImage ? "" : this.#label];
  }
  override set labels(lines: string[]) {
    this.#label = lines.join("\n");
  }

  override get images(): string[] {
    return this.#images.names;
  }
  override set images(names: string[]) {
    const images = this.#images;
    this.#images = this.hasImage || names.length !== 1 ? images.withNames(names, this) : images.withOnly(names[0]);
  }

  /** The image that shows, from 1. */
  protected get cameo(): number {
    return this.#cameo;
  }
  protected set cameo(cameo: number) {
    const images = Number.isInteger(cameo) ? this.#images.reaching(cameo) : this.#images;
    if (images.pictures[cameo - 1]) {
      if (images !== this.#images) this.setup.container?.contentChanged?.(this);
      [this.#images, this.#cameo] = [images, cameo];
    } else fail(`${this.path} has ${images.count} images, so it cannot show image ${ns(cameo)}`);
  }

  override estimatedSize(): Size {
    return this.hasImage ? this.#images.size : textSize(this.#label);
  }

  /** Leaves the element alone if nothing has changed, since a click is lost when its target is replaced. */
  protected drawCaption(target: HTMLElement): void {
    const { background } = this.look;
    const state = [target, this.#label, this.#images, this.#cameo, background?.css, this.facts.foreground?.css];
    if (state.every((part, i) => part === this.#drawn[i])) return;
    this.#drawn = state;
    if (!this.hasImage) return target.replaceChildren(this.#label);
    const alt = this.#label || this.setup.tooltip || this.name || this.images[this.#cameo - 1];
    const { width, height } = this.#images.size;
    Object.assign(target.style, {
      display: "grid",
      placeItems: "center",
      minWidth: `${width}px`,
      minHeight: `${height}px`,
    });
    target.replaceChildren(this.#images.render(this.#cameo - 1, background, alt));
  }
}

/** The text comes first, or is among the options. */
export type CaptionArguments<Options> = [text: string, options?: Options] | [options?: Options];

export function captionOptions<Options extends CaptionOptions>([first, second]: CaptionArguments<Options>): Options {
  return (typeof first === "string" ? { ...second, label: first } : (first ?? {})) as Options;
}
