import { partialSize, type Box, type Size } from "../../geometry.js";
import { Control, type ControlView, type Setup } from "../../objects/control.js";
import { newWindowModel, type FireWindow } from "../../objects/fire-window.js";
import type { Holder, WindowModel } from "../../objects/window-model.js";
import { element } from "../../screen/dom.js";
import { useStyles } from "../../screen/screen.js";
import { showWindow } from "../../window/frame.js";
import { nextFreeWindow } from "../../window/naming.js";
import { definePanel, type PanelDefinition, type PanelOptions } from "../items.js";

export interface SubwindowOptions extends PanelOptions {
  /** Its contents always have scroll bars. */
  scrollbars?: boolean;
}

const EMPTY_SIZE: Size = { width: 200, height: 150 };

const subwindowStyles = `
.panel.holder { position: relative; overflow: clip; border-radius: var(--radius); --width: initial; --height: initial; }
.holder::after { content: ""; position: absolute; inset: 0; z-index: 3; border: 1px solid var(--line);
  border-radius: inherit; pointer-events: none; }
.holder:empty { background: var(--chrome); }
.holder.scrolling > .subwindow > .body > * { overflow: scroll; }
`;

/** The place of a sub-window. It keeps a window of the pool for itself, even while that is empty. */
export class Subwindow extends Control implements Holder {
  override readonly knowsItsSize = true;
  override readonly shrinksToFit = true;
  readonly #model = nextFreeWindow() ?? newWindowModel(0);
  #isSized = false;
  /** The room that it asks for. Later contents fit into what the first had. */
  #wanted = EMPTY_SIZE;
  #keepsRoom = false;

  constructor(
    setup: Setup,
    private readonly scrollbars: boolean,
  ) {
    super(setup);
    this.#model.holder = this;
    this.#model.settings.ghosted ||= !!setup.ghosted;
    setup.owner.children.push(this.#model);
  }

  get style(): string {
    return this.#model.contents?.style ?? "window";
  }

  override get subwindow(): WindowModel {
    return this.#model;
  }

  get parent(): WindowModel {
    return this.owner;
  }

  get box(): Box {
    return this.setup.container?.boxOf(this) ?? { x: 0, y: 0, ...EMPTY_SIZE };
  }

  get slot(): HTMLElement | undefined {
    return this.view?.element;
  }

  override get ghosted(): boolean {
    return this.#model.settings.ghosted;
  }
  override set ghosted(ghosted: boolean) {
    this.#model.update({ ghosted });
  }

  override get visible(): boolean {
    return super.visible;
  }
  override set visible(visible: boolean) {
    super.visible = visible;
    if (visible) this.setup.container?.reveal?.(this);
  }

  moveTo(box: Box): void {
    this.setup.container?.moveTo?.(this, box);
  }

  refilled(): void {
    const isFresh = this.#model.size.width === 0;
    this.#isSized &&= !isFresh;
    this.#keepsRoom ||= isFresh && !!this.room;
    if (this.room) this.placed(this.room);
    this.setup.container?.contentChanged?.(this);
    this.setup.container?.touched?.(this);
  }

  override estimatedSize(): Size {
    const model = this.#model;
    if (!model.contents || this.#keepsRoom) return this.#wanted;
    return (this.#wanted = model.outerSizeOf({ ...model.contents.naturalSize(), ...model.requestedSize }));
  }

  override placed(room: Size): void {
    super.placed(room);
    const model = this.#model;
    if (!model.contents) return;
    if (this.#isSized) model.resize(model.innerSizeOf(room));
    else model.setSize(model.innerSizeOf(room));
    this.#isSized = true;
  }

  protected override get paintsBackground(): boolean {
    return false;
  }

  protected createView(): ControlView {
    useStyles(subwindowStyles);
    return {
      element: element("div", { class: this.scrollbars ? "holder scrolling" : "holder" }),
      update: () => undefined,
    };
  }

  override attached(): void {
    showWindow(this.#model);
  }
}

/** A sub-window, filled by a creator command: `subwindow((target) => wgraphic({ target }))`. */
export function subwindow(fill: (target: FireWindow) => unknown, options: SubwindowOptions = {}): PanelDefinition {
  return definePanel("window", options, () => (setup) => {
    const holder = new Subwindow(setup, !!options.scrollbars);
    if (!holder.subwindow.window.isNull) fill(holder.subwindow.window);
    return holder;
  });
}

/** Room for a sub-window that the macro fills later. */
export function emptyWindow(options: SubwindowOptions = {}): PanelDefinition {
  const { width, height } = { ...EMPTY_SIZE, ...partialSize(options.size) };
  return subwindow(() => undefined, { ...options, size: [width, height] });
}
