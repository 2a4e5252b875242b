import { findNamed } from "../../core/objects.js";
import { globalTable } from "../../names/tables.js";
import { reject } from "../checks.js";
import type { Primitive } from "./primitive.js";

/** Renames a primitive's identifier, or declares a global one for it. */
export function rename(primitive: Primitive, name: string): void {
  if (primitive.root !== primitive) reject("The child of a compound cannot be renamed");
  if (name === primitive.name) return;
  if (!/^[a-z_]\w*$/i.test(name)) reject(`'${name}' cannot be the name of an entity`);
  if (findNamed(name)) reject(`The name ${name} is in use`);
  if (primitive.index !== undefined) reject("An item of an entity array cannot be renamed");
  if (primitive.identifier) primitive.identifier.rename(name);
  else globalTable().declare(name, "entity", primitive.entity);
}
