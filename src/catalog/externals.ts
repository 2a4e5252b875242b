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

/** By position, the parameters that do not take a value as it is: `&numeric` for an output, and `boolean`. */
export type Passing = Readonly<Record<number, string>>;

/** With only a name, its types cannot be told, and it is called by that name. */
export interface ExternalEntry {
  /** As the module spells it. */
  readonly name: string;
  readonly signature?: ExternalSignature;
  /** For a `Ref`: the type of the system identifier that it supplies. */
  readonly identifier?: FireType;
  /** All that code made at run time is told of a signature. */
  readonly passing?: Passing;
}

/** By name in lower case. */
export type Externals = ReadonlyMap<string, ExternalEntry>;

export function passingOf({ parameters }: ExternalSignature): Passing {
  const spellings = parameters.map(({ isOutput, accepts }) => {
    if (isOutput) return `&${accepts[0]}`;
    return accepts.includes("boolean") && !accepts.includes("numeric") ? "boolean" : "";
  });
  return Object.fromEntries([...spellings.entries()].filter(([, spelling]) => spelling));
}

/** Whether modules import it, rather than reach it by name. */
export function isImported({ signature, identifier = "generic" }: ExternalEntry): boolean {
  return signature !== undefined || identifier !== "generic";
}
