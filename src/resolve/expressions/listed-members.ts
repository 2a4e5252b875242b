/** Look-up of the members that the catalog lists for a type. */
import type { MemberEntry } from "../../catalog/entries.js";
import type { FireType } from "../../catalog/fire-type.js";
import { catalog } from "../../catalog/index.js";
import { spelled } from "../tree/types.js";

export function membersOfType(type: FireType): Record<string, MemberEntry> {
  const entry = catalog.type(spelled(type));
  return (entry?.membersOf ? catalog.type(entry.membersOf) : entry)?.members ?? {};
}

export function memberEntry(type: FireType, name: string): MemberEntry | undefined {
  const members = membersOfType(type);
  return Object.hasOwn(members, name.toLowerCase()) ? members[name.toLowerCase()] : undefined;
}
