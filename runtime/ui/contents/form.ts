import type { Control } from "../objects/control.js";
import { noWindow, type FireWindow } from "../objects/fire-window.js";
import type { Panel } from "../objects/panel.js";
import type { WindowModel } from "../objects/window-model.js";
import type { PanelItem } from "../panels/items.js";

/** Names that stay the window's own, besides those of its members. `then` would make it pass for a promise. */
const RESERVED = ["then", "toJSON", "copy", "attach", "release", "redefine"] as const;

/** A window whose named sub-panels are typed properties. A name that a window has anyway needs `panel(name)`. */
export type WindowWith<Names extends string> = FireWindow &
  Readonly<
    Record<
      Exclude<Names, keyof FireWindow | keyof typeof Object.prototype | (typeof RESERVED)[number] | "__proto__">,
      Panel
    >
  >;

/** Those of every sub-panel in a block, whether or not it can be made. */
export function namesIn(items: readonly PanelItem[]): { name?: string }[] {
  return items.flatMap((item) =>
    item.kind === "panel" ? [item.options] : item.kind === "gap" ? [] : namesIn(item.items),
  );
}

/** Each property looks its panel up anew, so that once the panel has gone it gives a Fire error, not `undefined`. */
export function withNames<Names extends string>(
  window: FireWindow,
  named: readonly { name?: string }[],
): WindowWith<Names> {
  for (const { name } of named) {
    if (!name || name in window || (RESERVED as readonly string[]).includes(name)) continue;
    Object.defineProperty(window, name, { get: () => window.panel(name) });
  }
  return window as WindowWith<Names>;
}

/** What the runtime asks any object for, whether or not it has them. */
const ASKED_FOR = [...RESERVED, "allStrands", "entity", "failed", "fireClasses", "fromText", "pointedAt"];

/** The value of a window variable whose panels are made later. To use one before then is a Fire error. */
export function pendingWindow<Names extends string>(): WindowWith<Names> {
  const window = noWindow();
  const members = new Proxy(Object.create(Object.getPrototypeOf(window) as object) as object, {
    get: (target, name): unknown =>
      typeof name === "symbol" || name in target || ASKED_FOR.includes(name)
        ? Reflect.get(target, name, window)
        : window.panel(name),
  });
  return Object.setPrototypeOf(window, members) as WindowWith<Names>;
}

/** What panel, tab and table windows share: named sub-panels, and a record of what the user has altered. */
export abstract class Form {
  readonly resizable: boolean = false;
  /** Those of `.panels`. */
  protected readonly controls: Control[] = [];
  #changed = false;
  /** How to put back each panel that the user has altered since `.changed` was last 0. */
  readonly #undoing = new Map<Control, () => void>();

  constructor(protected readonly model: WindowModel) {}

  get panels(): Panel[] {
    return this.controls.map((control) => control.panel);
  }

  /** Every panel that exists, a table's cells included. */
  protected allControls(): Iterable<Control> {
    return this.controls;
  }

  get changed(): number {
    return Number(this.#changed);
  }
  set changed(flag: number) {
    this.#changed = flag !== 0;
    if (!this.#changed) this.#undoing.clear();
  }

  userChanges(control: Control): void {
    this.#changed = true;
    if (!this.#undoing.has(control)) this.#undoing.set(control, control.snapshot());
  }

  reset(): void {
    this.#restore(this.allControls(), (control) => control.reset());
  }

  undo(): void {
    this.#restore(this.#undoing.keys(), (control) => this.#undoing.get(control)?.());
  }

  #restore(controls: Iterable<Control>, restore: (control: Control) => void): void {
    for (const control of controls) {
      restore(control);
      control.changed = false;
      control.notify();
    }
    this.changed = 0;
  }

  renamed(): void {
    withNames(this.model.window, this.controls);
  }

  dispose(): void {
    for (const control of this.allControls()) control.deleted = true;
  }
}
