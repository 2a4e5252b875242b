/** What one file knows of another's definitions. All of it is plain data. */
import type { NodeId } from "./graph.js";
import { spelled, type FireType } from "./types.js";

export interface Formal {
  name: string;
  type: FireType;
  byAddress: boolean;
  /** The callee deletes it, renames it or asks for its name, so the caller passes an identifier of a table. */
  needsIdentity: boolean;
}

export interface Signature {
  /** Its node in the call graph, which tells whether it waits. */
  id: NodeId;
  parameters: Formal[];
  result: FireType;
  /** Its body holds a `pulldown`. */
  opensMenu?: boolean;
}

/** An identifier of a table, or a local that `exec -sc` shares. */
export interface Declared {
  name: string;
  type: FireType;
  signature?: Signature;
  /** It is declared only by being assigned. */
  isImplicit?: boolean;
  /** For a class: the type of its objects. */
  classType?: FireType;
}

export interface StructureMember extends Declared {
  isStatic: boolean;
  isHeritage: boolean;
  /** For a procedure or function that is assigned rather than defined in its class. */
  result?: FireType;
}

export interface StructureInfo {
  type: FireType;
  table: string;
  name: string;
  /** The file that defines it, and the name of the type that its module exports. */
  file: string;
  exportName: string;
  parent: FireType | undefined;
  graphics: "GStructure" | "Compound" | undefined;
  members: StructureMember[];
}

/** As the runtime's `taking` wants them. */
export function parameterSpellings({ parameters }: Signature): string[] {
  return parameters.map(({ type, byAddress }) => (byAddress && type !== "generic" ? "&" : "") + spelled(type));
}

/** The types that a declaration mentions. */
export function typesIn({ type, classType, signature }: Declared): FireType[] {
  return [type, classType ?? type, ...(signature?.parameters.map((each) => each.type) ?? [])];
}

/** Whether a call that is made for `wanted` suits `given` too. */
export function canStandFor(given: Signature, wanted: Signature): boolean {
  const takesTheSame = parameterSpellings(given).join() === parameterSpellings(wanted).join();
  return takesTheSame && (wanted.result === "void" || given.result === wanted.result);
}
