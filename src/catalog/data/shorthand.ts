import type { ParameterEntry, ParameterType, UnsupportedEntry } from "../entries.js";

/** Required parameters that share a type. */
export function taking(type: ParameterType, ...names: string[]): ParameterEntry[] {
  return names.map((name) => ({ name, type }));
}

export function unsupported(kind: UnsupportedEntry["kind"], ...names: string[]): UnsupportedEntry[] {
  return names.map((name) => ({ name, kind }));
}

export function unsupportedCommand(name: string, ...switches: string[]): UnsupportedEntry {
  return { name, kind: "command", switches };
}
