import { nameOfFile, readText, type FileName } from "../../data/files.js";
import { resolveColor, type ColorLike } from "../../paint/color.js";
import { resolveFont, type Font, type FontLike } from "../../paint/font.js";
import { clamp, type Size } from "../geometry.js";
import type { Contents } from "../objects/contents.js";
import type { FireWindow } from "../objects/fire-window.js";
import type { WindowModel } from "../objects/window-model.js";
import { longest } from "../panels/estimates.js";
import { setBackground } from "../screen/colors.js";
import { element } from "../screen/dom.js";
import { useStyles } from "../screen/screen.js";
import { openWindow, type WindowOptions } from "../window/open.js";

export interface AlphaOptions extends WindowOptions {
  file?: FileName;
  /** Takes its size from the text. */
  autoSize?: boolean;
  background?: ColorLike;
  /** Its width. Default: 80. */
  characters?: number;
  /** Its height. Default: 24. */
  rows?: number;
  font?: FontLike;
  /** The title bar shows the file's name. */
  fileTitle?: boolean;
  /** The scroll bars show even when the text fits. */
  scrollbars?: boolean;
}

const alphaStyles = `
.alpha { margin: 0; padding: 10px 12px; overflow: auto; background: var(--background, var(--field));
  font: var(--mono-font); outline-offset: -2px; }
`;

class Alpha implements Contents {
  readonly style = "alpha";
  readonly resizable = true;
  #file = "";
  #text = "";
  readonly #size: Size;

  constructor(
    private readonly model: WindowModel,
    private readonly options: AlphaOptions,
    private readonly font: Font | undefined,
    text: string | undefined,
  ) {
    if (options.file && text !== undefined) this.#show(options.file, text);
    const lines = options.autoSize ? this.#text.replaceAll("\t", " ".repeat(8)).split("\n") : undefined;
    const { characters = lines ? clamp(longest(lines), 20, 132) : 80, rows = lines ? clamp(lines.length, 1, 40) : 24 } =
      options;
    const pixels = font?.face.pixels;
    this.#size = {
      width: Math.ceil(characters * (pixels ?? 13) * 0.61) + 24,
      height: Math.ceil(rows * (pixels ? pixels * 1.25 : 20)) + 20,
    };
  }

  #show(file: FileName, text: string): void {
    this.#file = nameOfFile(file);
    this.#text = text.replace(/\n$/, "");
    this.model.update(this.options.fileTitle ? { title: this.#file } : {});
  }

  get file(): string {
    return this.#file;
  }
  set file(file: string) {
    const text = file ? readText(file) : "";
    if (text !== undefined) this.#show(file, text);
  }

  naturalSize(): Size {
    return this.#size;
  }

  createView(signal: AbortSignal): HTMLElement {
    useStyles(alphaStyles);
    const view = element("pre", { class: "alpha", role: "document", tabindex: 0 });
    if (this.options.scrollbars) view.style.overflow = "scroll";
    let shown = "";
    this.model.watch(() => {
      if (shown !== this.#text) Object.assign(view, { textContent: (shown = this.#text), scrollTop: 0 });
      view.style.font = this.font?.css ?? "";
      view.setAttribute("aria-label", this.#file || "Text");
      setBackground(view, this.model.settings.background ?? this.model.settings.color);
    }, signal);
    return view;
  }
}

/** A window that shows a text file. */
export function walpha(options: AlphaOptions = {}): FireWindow {
  const text = options.file ? readText(options.file) : undefined;
  const font = resolveFont(options.font, "fixed");
  const background = resolveColor(options.background);
  return openWindow(options, (model) => {
    if (background) model.update({ background });
    return new Alpha(model, options, font, text);
  });
}
