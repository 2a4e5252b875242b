import type { FireType, MemberEntry, Parameter, ParameterType, Switch } from "../entries.js";

export const typed = (name: string, type: ParameterType): Switch => ({ name, type });
export const lacking = (name: string, type: ParameterType): Switch => ({ name, type, unsupported: true });
export const optional = (name: string, type: ParameterType): Parameter => ({ name, type, optional: true });
export const option = (name: string, type: ParameterType): Parameter => ({ name, type, option: true });

/** Members that Fire has and we do not, by their types. */
export function lackingMembers(types: Record<string, FireType>): Record<string, MemberEntry> {
  return Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type, unsupported: true }]));
}

/** `-op`: the command gives its points through another function, and makes no entity. */
export const outputPoints = (runtime: string): Switch => ({
  name: "points",
  type: "point[]",
  output: "result",
  runtime,
});

/** They arrive as `EntityOptions`. */
export const entitySwitches: Record<string, Switch> = {
  alph: typed("alpha", "numeric"),
  br: typed("brightness", "numeric"),
  col: typed("color", "color"),
  fr: typed("fragment", "numeric"),
  g: typed("groups", "group[]"),
  ra: typed("rank", "numeric"),
  th: typed("thickness", "numeric"),
};

export const fillSwitches: Record<string, Switch> = { ff: typed("fixedFill", "flag"), fil: typed("fill", "fillstyle") };

export const lineSwitches: Record<string, Switch> = { ...entitySwitches, ls: typed("linestyle", "linestyle") };

export const areaSwitches: Record<string, Switch> = { ...lineSwitches, ...fillSwitches };
