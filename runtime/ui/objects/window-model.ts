import type { Callback } from "../../core/objects.js";
import type { Color } from "../../paint/color.js";
import type { Cursor } from "../../paint/cursor.js";
import { enqueue } from "../events.js";
import { sameSize, type Box, type Position, type Size } from "../geometry.js";
import { Watched } from "../watched.js";
import type { Contents } from "./contents.js";
import type { FireWindow } from "./fire-window.js";
import { Menupane } from "./menubar.js";
import { BORDER, CLOSE, EVERYTHING, MAXIMIZE, MENUBAR_HEIGHT, MINIMIZE, TITLE, TITLE_HEIGHT } from "./metrics.js";
import type { TreeNode } from "./node.js";
import type { Panel } from "./panel.js";

export type WindowEvent = "delete" | "iconify" | "deiconify" | "resize" | "exec" | "down" | "up" | "drag" | "track";

/** What a macro can set on a window. It outlives the contents, and is forgotten when the window is deleted. */
export class WindowSettings {
  title = "";
  iconName = "";
  decoration = EVERYTHING;
  /** Undefined leaves it to the kind of contents. */
  resizable?: boolean;
  ghosted = false;
  visible = true;
  open = true;
  master = false;
  /** The top left corner of the frame. Undefined takes the first free place. */
  position?: Position;
  /** The size of the frame, if `.outrect` was assigned before there were contents. */
  outerSize?: Size;
  color?: Color;
  background?: Color;
  cursor?: Cursor;
  execButton = 1;
  callbacks: Partial<Record<WindowEvent, Callback | null>> = {};
}

/** The sub-panel that a sub-window lives in. */
export interface Holder {
  readonly parent: WindowModel;
  readonly panel: Panel;
  /** Relative to the parent's contents. */
  readonly box: Box;
  /** The element that the sub-window's view goes into, once the parent has a view. */
  readonly slot?: HTMLElement;
  visible: boolean;
  moveTo(box: Box): void;
  /** The sub-window got other contents, or none, or its menu bar came or went. */
  refilled(): void;
}

/** Each of these leads to the others, so a window hands them to its parts, which cannot import them. */
export interface Nulls {
  readonly window: FireWindow;
  readonly panel: Panel;
  readonly menupane: Menupane;
  readonly node: TreeNode;
}

/** The state behind a `FireWindow`, kept apart so that its names cannot clash with those of panels. */
export class WindowModel extends Watched {
  readonly window: FireWindow;
  settings = new WindowSettings();
  contents?: Contents;
  holder?: Holder;
  /** Its sub-windows, empty ones too. */
  readonly children: WindowModel[] = [];
  /** Of the contents. */
  size: Size = { width: 0, height: 0 };
  /** What the creator command asked for. */
  requestedSize: Partial<Size> = {};
  /** A modal `poll` is waiting on other windows. */
  blocked = false;
  /** Its `.delete` callback is running. */
  deleting = false;
  /** Higher is nearer the user. */
  depth = 0;
  view?: { element: HTMLElement; lifetime: AbortController };
  #menubar?: Menupane;
  #isFilling = false;

  /** Number 0 is not a window. */
  constructor(
    readonly number: number,
    readonly nulls: Nulls,
    createWindow: (model: WindowModel) => FireWindow,
  ) {
    super();
    this.window = createWindow(this);
  }

  get name(): string {
    return `win${this.number}`;
  }

  get isFree(): boolean {
    return !this.contents && !this.holder && !this.#isFilling;
  }

  get menubar(): Menupane {
    return (this.#menubar ??= new Menupane(this));
  }

  get hasMenubar(): boolean {
    return this.#menubar?.panels.some((panel) => panel.exec) ?? false;
  }

  get hasTitleBar(): boolean {
    return !this.holder && (this.settings.decoration & (TITLE | CLOSE | MINIMIZE | MAXIMIZE)) !== 0;
  }

  get resizable(): boolean {
    return this.settings.resizable ?? this.contents?.resizable ?? true;
  }

  get topLevel(): WindowModel {
    return this.holder?.parent.topLevel ?? this;
  }

  /** The room that the frame takes above the contents, and on each other side. */
  get insets(): { top: number; side: number } {
    const bars = (this.hasTitleBar ? TITLE_HEIGHT : 0) + (this.hasMenubar ? MENUBAR_HEIGHT : 0);
    const side = this.holder ? 0 : BORDER;
    return { top: side + bars, side };
  }

  /** About what the title bar and the menu bar need. */
  get barsWidth(): number {
    const labels = this.#menubar?.panels.filter((panel) => panel.exec).map((panel) => panel.label) ?? [];
    const menubar = labels.reduce((sum, label) => sum + label.length * 8 + 20, labels.length && 12);
    return Math.max(menubar, this.hasTitleBar ? Math.min(320, Math.max(160, this.settings.title.length * 8 + 84)) : 0);
  }

  get outerBox(): Box {
    this.contents?.settle?.();
    const origin = this.holder?.parent.innerBox ?? { x: 0, y: 0 };
    const { x, y } = this.holder?.box ?? this.settings.position ?? { x: 0, y: 0 };
    return { x: origin.x + x, y: origin.y + y, ...this.outerSizeOf(this.size) };
  }

  get innerBox(): Box {
    const { x, y } = this.outerBox;
    return { x: x + this.insets.side, y: y + this.insets.top, ...this.size };
  }

  outerSizeOf({ width, height }: Size): Size {
    const { top, side } = this.insets;
    return { width: width + 2 * side, height: height + top + side };
  }

  innerSizeOf({ width, height }: Size): Size {
    const { top, side } = this.insets;
    return { width: Math.max(1, width - 2 * side), height: Math.max(1, height - top - side) };
  }

  update(changes: Partial<WindowSettings>): void {
    Object.assign(this.settings, changes);
    this.notify();
  }

  setSize(size: Size): void {
    if (sameSize(size, this.size)) return;
    this.size = { width: size.width, height: size.height };
    this.contents?.resized?.(this.size);
    this.notify();
  }

  /** A change of size that the macro hears of. Its callback is queued before any repaint. */
  resize(size: Size): void {
    const old = this.size;
    if (sameSize(size, old)) return;
    this.post("resize", [old.width, old.height], [size.width, size.height]);
    this.setSize(size);
  }

  /** Calls one of this window's callbacks, or one of its panels', in line. */
  call(callback: Callback | null | undefined, ...args: unknown[]): ReturnType<Callback> {
    return callback?.(...args);
  }

  /** Queues a job for an event in this window. It is dropped if the contents have gone by its turn. */
  enqueue(job: () => unknown, key?: unknown): void {
    const { contents } = this;
    enqueue(() => (this.contents === contents ? job() : undefined), key);
  }

  /** Queues one of the window's own callbacks, which gets the window and then `args`. */
  post(event: WindowEvent, ...args: unknown[]): void {
    if (!this.settings.callbacks[event]) return;
    this.enqueue(() => this.call(this.settings.callbacks[event], this.window, ...args));
  }

  /** Takes on what was set on a window variable before it pointed at a window. */
  inherit(variable: WindowModel): void {
    if (variable.#menubar) {
      this.window.buttons = variable.window.buttons;
      this.window.button_labels = variable.window.button_labels;
    }
    const blank = new WindowSettings();
    const { callbacks, ...rest } = variable.settings;
    const wasSet = ([name, value]: [string, unknown]): boolean => value !== blank[name as keyof WindowSettings];
    this.update(Object.fromEntries(Object.entries(rest).filter(wasSet)));
    Object.assign(this.settings.callbacks, callbacks);
  }

  /** Replaces the contents. While they are being made the window is taken, so its sub-windows get others. */
  fill(create: () => Contents): void {
    this.empty();
    this.#isFilling = true;
    try {
      this.contents = create();
    } finally {
      this.#isFilling = false;
      if (!this.contents) this.empty();
    }
  }

  /** Takes away the contents, and with them any sub-windows. */
  empty(): void {
    const { contents, view } = this;
    this.view = undefined;
    view?.lifetime.abort();
    view?.element.remove();
    for (const child of this.children.splice(0)) {
      child.holder = undefined;
      child.release();
    }
    this.contents = undefined;
    this.size = { width: 0, height: 0 };
    contents?.dispose?.();
  }

  /** Makes it an unused window again. */
  release(): void {
    this.empty();
    this.settings = new WindowSettings();
    this.#menubar = undefined;
    this.blocked = false;
  }
}
