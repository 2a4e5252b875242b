import { fail } from "../../core/errors.js";
import { listOf, type OneOrMany } from "../../core/lists.js";
import { programState } from "../../lifetime/state.js";

const NO_POSITION = [-1, -1];

const state = /* @__PURE__ */ programState(() => ({ lastSwitch: 0, position: NO_POSITION }));

export function setMenuSwitch(isSet: boolean): void {
  state.lastSwitch = Number(isSet);
}

/** `menu_position`, if it is valid. */
export function askedPosition(): number[] | undefined {
  return state.position.every((offset) => offset >= 0) ? state.position : undefined;
}

/** The system identifiers of menus. */
export const menus = {
  /** 1 if the toggle item that was last picked is now set, else 0. */
  get menu_switch(): number {
    return state.lastSwitch;
  },
  /** Where the top left corner of the next dialog or popup goes. A negative number leaves that to the system. */
  get menu_position(): number[] {
    return [...state.position];
  },
  set menu_position(value: OneOrMany<number>) {
    const [x, y = state.position[1]] = listOf(value);
    if (Number.isFinite(x) && Number.isFinite(y)) state.position = [x, y];
    else fail("menu_position takes two numbers, x and y");
  },
};
