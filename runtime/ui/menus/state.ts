import { fail } from "../../core/errors.js";
import { listOf, type OneOrMany } from "../../core/lists.js";
import { onReset } from "../../lifetime/state.js";

const NO_POSITION = [-1, -1];

let lastSwitch = 0;
let position = NO_POSITION;

function forgetMenus(): void {
  lastSwitch = 0;
  position = NO_POSITION;
}

export function setMenuSwitch(isSet: boolean): void {
  onReset(forgetMenus);
  lastSwitch = Number(isSet);
}

/** `menu_position`, if it is valid. */
export function askedPosition(): number[] | undefined {
  return position.every((offset) => offset >= 0) ? position : undefined;
}

/** The system identifiers of menus. */
export const menus = {
  /** 1 if the toggle item that was last picked is now set, else 0. */
  get menu_switch(): number {
    return lastSwitch;
  },
  /** Where the top left corner of the next dialog or popup goes. A negative number leaves that to the system. */
  get menu_position(): number[] {
    return [...position];
  },
  set menu_position(value: OneOrMany<number>) {
    const [x, y = position[1]] = listOf(value);
    onReset(forgetMenus);
    if (Number.isFinite(x) && Number.isFinite(y)) position = [x, y];
    else fail("menu_position takes two numbers, x and y");
  },
};
