import { fail } from "../../core/errors.js";
import { partialSize, type Size } from "../geometry.js";
import type { Control, Setup } from "../objects/control.js";
import { isCorner } from "../objects/corners.js";
import { lookOf, type PanelDefinition, type PlacementOptions, type Surroundings } from "./items.js";

export type Whereabouts = Pick<Setup, "owner" | "container" | "index" | "row">;

/** A definition whose switches have been checked. */
export interface Prepared {
  definition: PanelDefinition;
  justify: string;
  link: string;
  fixedSize: Partial<Size>;
  create(whereabouts: Whereabouts): Control;
}

export function lettersOf(what: string, letters: string | undefined, fallback: string): string {
  return letters && isCorner(what, letters) ? letters.toUpperCase() : fallback;
}

function fixedSizeOf({ size, width, height }: PlacementOptions): Partial<Size> {
  return { ...partialSize(size), ...partialSize([width ?? -1, height ?? -1]) };
}

export function prepare(definition: PanelDefinition, surroundings: Surroundings): Prepared {
  const { options } = definition;
  const { name, ghosted, invisible, heading, tooltip } = options;
  const look = lookOf(options, surroundings.look);
  const corner = lettersOf("-pj", options.corner, "TL");
  const fixedSize = fixedSizeOf(options);
  const create = definition.prepare(surroundings);
  return {
    definition,
    justify: lettersOf("-j", options.justify, "M"),
    link: lettersOf("-link", options.link, "TL"),
    fixedSize,
    create: (whereabouts) =>
      create({ ...whereabouts, look, corner, fixedSize, name, ghosted, invisible, heading, tooltip }),
  };
}

export function checkNames(prepared: readonly Prepared[]): void {
  const seen = new Set<string>();
  for (const { name } of prepared.map(({ definition }) => definition.options)) {
    if (name && seen.has(name)) fail(`Two sub-panels are named ${name}; the name refers to the first`);
    if (name) seen.add(name);
  }
}
