import { fail, failWith } from "../../core/errors.js";
import type { FireObject } from "../../core/objects.js";
import { element, setAttributes } from "../screen/dom.js";
import { Control, type ControlView } from "./control.js";
import { holdsPulldown } from "./opens-menu.js";
import { panelNamed, type Panel } from "./panel.js";
import { press } from "./press.js";
import type { WindowModel } from "./window-model.js";

const BUTTON_COUNT = 16;

/** Splits `Zoom/&Pan` around its mnemonic letter. `&&` is an ampersand. */
function splitLabel(label: string): [before: string, letter: string, after: string] {
  const plain = (text: string): string => text.replaceAll("&&", "&");
  const match = /^((?:&&|[^&]|&(?![\p{L}\d&]))*)&([\p{L}\d])(.*)$/su.exec(label);
  return match ? [plain(match[1]), match[2], plain(match[3])] : [plain(label), "", ""];
}

export class MenubarButton extends Control {
  readonly style = "button";
  #label = "";

  get mnemonic(): string {
    return splitLabel(this.#label)[1].toLowerCase();
  }

  /** Its own name, or else one made from its label. */
  override get name(): string {
    const fromLabel = splitLabel(this.#label).join("").replace(/\W+/g, "_");
    return super.name || (this.callbacks.exec ? fromLabel || `B${this.index}` : "");
  }
  override set name(name: string) {
    super.name = name;
  }

  override get path(): string {
    return `${this.owner.name}.menubar.panels[${this.index}]`;
  }

  override get labels(): string[] {
    return [this.#label];
  }
  override set labels([label = ""]: string[]) {
    this.#label = label;
  }

  override notify(): void {
    super.notify();
    this.owner.contents?.menubarChanged?.();
    this.owner.holder?.refilled();
    this.owner.notify();
  }

  override callbackArguments(): unknown[] {
    return [this.owner.window, this.index];
  }

  protected createView(signal: AbortSignal): ControlView {
    const button = element("button", { type: "button", role: "menuitem", tabindex: -1 });
    button.addEventListener("click", (event) => press(this, event, button), { signal });
    const update = (): void => {
      const [before, letter, after] = splitLabel(this.#label || String(this.index));
      button.replaceChildren(before, element("u", {}, letter), after);
      button.hidden = !this.callbacks.exec || !this.visible;
      button.disabled = this.ghosted;
      setAttributes(button, {
        "aria-keyshortcuts": letter ? `Alt+${letter.toUpperCase()}` : undefined,
        "aria-haspopup": holdsPulldown(this.callbacks.exec) ? "menu" : undefined,
      });
    };
    return { element: button, update };
  }
}

export function noButtonNamed(name: string): string {
  return `The menu bar has no button named ${name}`;
}

/** A window's menu bar. */
export class Menupane implements FireObject {
  readonly #owner: WindowModel | undefined;
  readonly buttons: readonly MenubarButton[] = [];

  constructor(owner?: WindowModel) {
    this.#owner = owner;
    if (!owner) return;
    this.buttons = Array.from({ length: BUTTON_COUNT }, (_, index) => new MenubarButton({ owner, index: index + 1 }));
  }

  get fireType(): string {
    return "menupane";
  }

  get isNull(): boolean {
    return !this.#owner;
  }

  get panels(): Panel[] {
    return this.buttons.map((button) => button.panel);
  }

  get panel_count(): number {
    return this.buttons.length;
  }

  findMember(name: string): Panel | undefined {
    return panelNamed(this.panels, name);
  }

  panel(name: string): Panel {
    return this.findMember(name) ?? failWith(this.#owner!.nulls.panel, noButtonNamed(name));
  }

  /** Sets one member of the first buttons. */
  assign<Member extends "exec" | "label">(member: Member, values: Panel[Member][]): void {
    if (values.length > BUTTON_COUNT) return fail(`A menu bar has ${BUTTON_COUNT} buttons, not ${values.length}`);
    for (const [index, value] of values.entries()) this.buttons[index].panel[member] = value;
  }

  toString(): string {
    return this.#owner ? `${this.#owner.name}.menubar` : "";
  }

  nullValue(): Menupane {
    return this.#owner?.nulls.menupane ?? this;
  }
}
