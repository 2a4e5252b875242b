import { fail } from "../core/errors.js";
import { programState } from "../lifetime/state.js";

const FULL_TURN = { degrees: 360, radians: 6.283185307179586, gradians: 400 };
type AngleUnit = keyof typeof FULL_TURN;

const state = /* @__PURE__ */ programState(() => ({ unit: "degrees" as AngleUnit }));

/** The unit of every angle, and the factors that turn degrees, radians and gradians into it. */
export const angles = {
  get angle_mode(): string {
    return state.unit;
  },
  set angle_mode(mode: string) {
    const start = mode.trim().toLowerCase().replace(/s$/, "");
    const named = start && (Object.keys(FULL_TURN) as AngleUnit[]).find((name) => name.startsWith(start));
    if (named) state.unit = named;
    else fail(`angle_mode must be 'degrees', 'radians' or 'gradians', not '${mode}'`);
  },
  get degs(): number {
    return fullTurn() / FULL_TURN.degrees;
  },
  get rads(): number {
    return fullTurn() / FULL_TURN.radians;
  },
  get grads(): number {
    return fullTurn() / FULL_TURN.gradians;
  },
};

/** A whole circle in the present unit. */
export function fullTurn(): number {
  return FULL_TURN[state.unit];
}

export function toRadians(angle: number): number {
  return state.unit === "radians" ? angle : (angle / fullTurn()) * FULL_TURN.radians;
}

export function fromRadians(radians: number): number {
  return state.unit === "radians" ? radians : (radians / FULL_TURN.radians) * fullTurn();
}
