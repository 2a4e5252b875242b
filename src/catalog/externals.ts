/** The part of the catalog that a project brings along: what its externals module supplies. */
import type { FireType } from "./fire-type.js";

/** Among the types that a parameter accepts, it stands for an object of any of the macros' classes. */
export const ANY_OBJECT: FireType = "~";

/** Any other result is generic. */
export const RESULT_TYPES = [
  "void",
  "boolean",
  "numeric",
  "string",
  "point",
  "numeric[]",
  "string[]",
  "point[]",
] as const;

export interface ExternalParameter {
  readonly name: string;
  /** Several for a union. For a rest parameter, those of each argument. */
  readonly accepts: readonly FireType[];
  /** It is a `Ref`, to the one type that it accepts. */
  readonly isOutput: boolean;
  readonly presence: "needed" | "optional" | "rest";
}

export interface ExternalSignature {
  readonly parameters: readonly ExternalParameter[];
  readonly result: (typeof RESULT_TYPES)[number] | "generic";
  /** It gives a promise, or may. */
  readonly waits: boolean;
  /** It reads a command's text or switches from `this`. */
  readonly usesThis: boolean;
}

/** With only a name, its types cannot be told, and it is called by that name. */
export interface ExternalEntry {
  /** As the module spells it. */
  readonly name: string;
  readonly signature?: ExternalSignature;
  /** For a `Ref`: the type of the system identifier that it supplies. */
  readonly identifier?: FireType;
}

/** By name in lower case. */
export type Externals = ReadonlyMap<string, ExternalEntry>;

/** By position: the type of each parameter that is an output. */
export function outputsOf({ parameters }: ExternalSignature): Record<number, FireType> {
  return Object.fromEntries(parameters.flatMap(({ isOutput, accepts }, at) => (isOutput ? [[at, accepts[0]]] : [])));
}
