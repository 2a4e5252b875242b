import { programState } from "../../lifetime/state.js";
import type { MenuItem } from "../menu-model.js";

interface Memory {
  isSet: boolean;
  /** What `-v` gave when it was last looked at. */
  given: boolean;
}

const toggles = /* @__PURE__ */ programState(() => ({
  memories: new WeakMap<object, Map<string, Memory>>(),
}));

function givenState({ value = 0 }: MenuItem): boolean {
  return (typeof value === "function" ? value() : value) !== 0;
}

/**
 * The tick of a toggle item. A menu's items are made anew each time it opens, so the state is kept by the menu's
 * owner and the item's place.
 */
export class Toggle {
  readonly #memory: Memory;

  constructor(
    private readonly item: MenuItem,
    owner: object,
    place: string,
  ) {
    const owned = toggles.memories.get(owner) ?? new Map<string, Memory>();
    const [known, given] = [owned.get(place), givenState(item)];
    this.#memory = known?.given === given ? known : { isSet: given, given };
    toggles.memories.set(owner, owned.set(place, this.#memory));
  }

  get isSet(): boolean {
    return this.#memory.isSet;
  }

  flip(): boolean {
    return (this.#memory.isSet = !this.isSet);
  }

  /** After the item's commands, which may have stored `menu_switch` in the variable that `-v` reads. */
  settle(): void {
    this.#memory.given = givenState(this.item);
  }
}
