/** The generic members that depend on what a value turns out to be. */
import { warn } from "../core/errors.js";
import { isOfType } from "../core/generic.js";
import { hasGraphics, isFireObject } from "../core/objects.js";
import { isPoint } from "../core/point.js";
import { arrayOf } from "../core/values.js";
import { FireTime } from "../data/time.js";
import type { Identifier } from "./identifier.js";
import { membersOf, Structure } from "./structure.js";

/** `.class`: the type, and for an object all that it derives from. */
export function classesOf(value: unknown, type: string): string[] {
  const [item] = arrayOf(value);
  return isFireObject(item) ? (item.fireClasses ?? [type]) : [type];
}

/** `.is_class`. An object with graphics is an entity, and an entity is of the class of the object that it is. */
export function isClass(value: unknown, name: string): boolean {
  const [item] = arrayOf(value);
  const builtIn = name.replace(/^~global\./i, "").toLowerCase();
  if (isOfType(item, builtIn) || (builtIn === "entity" && hasGraphics(item))) return true;
  return isFireObject(item) && isOfType(item.pointedAt ?? item, name);
}

function elementsOf(value: unknown): Record<string, string> {
  const [item] = arrayOf(value);
  if (isPoint(item)) return { x: "numeric", y: "numeric", z: "numeric" };
  // Only the compiler has the lists of members of Fire's own types.
  if (isFireObject(item) && !(item instanceof Structure))
    warn(`The elements of this ${item.fireType} cannot be listed through a generic name`);
  return membersOf(item);
}

export function elementNames(value: unknown): string[] {
  return Object.keys(elementsOf(value));
}

export function elementTypes(value: unknown): string[] {
  return Object.values(elementsOf(value)).map((type) => type.replace(/^static |\[.*/g, ""));
}

/** A `FireTime` counts the seconds that the local clock shows. */
function zoneSeconds(): number {
  return new Date().getTimezoneOffset() * 60;
}

/** `.time` */
export function modifiedTime(identifier: Identifier<unknown>): FireTime {
  return new FireTime(identifier.modified / 1000 - zoneSeconds());
}

export function setModifiedTime(identifier: Identifier<unknown>, time: FireTime): void {
  identifier.modified = (time.ticks + zoneSeconds()) * 1000;
}
