/** Gives each variable the plainest storage that serves all its uses. */
import type { Variable } from "../resolve/tree/nodes.js";
import { isOwnAddress } from "../resolve/tree/types.js";
import { isReference, isSeenByName } from "../resolve/tree/variables.js";
import type { Storage } from "./decisions.js";

export function storageKindOf(variable: Variable): Storage["kind"] {
  if (isReference(variable)) return "reference";
  if (isSeenByName(variable)) return variable.aliasOf || variable.definition ? "plain" : "table";
  // An array or structure is its own address.
  return variable.uses.byAddress && !isOwnAddress(variable.type) ? "box" : "plain";
}

export function storageFor(variable: Variable, moduleConstants: ReadonlySet<Variable>): Storage {
  const inFrame = variable.uses.outsideDeclaration ? "frameStart" : "itsLine";
  return {
    kind: storageKindOf(variable),
    declaredAt: moduleConstants.has(variable) ? "module" : inFrame,
    isListed: isSeenByName(variable),
  };
}
