import { failWith } from "../core/errors.js";
import { programState } from "../lifetime/state.js";
import { findFile, readText } from "./files.js";
import { expandVariables } from "./folders.js";
import { CONVERTED_MACRO, macroChecksum } from "./macro-checksum.js";

const checked = /* @__PURE__ */ programState(() => ({ macros: new Set<string>() }));

/**
 * Whether a name with a `$NAME` now leads to a macro other than the one that was converted, which is an error. Where it
 * leads to no file, the converted macro stands in.
 */
export function isOtherMacro(name: string, checksum: string): boolean {
  const key = `${checksum} ${expandVariables(name)}`;
  if (checked.macros.has(key)) return false;
  const file = findFile(name, [".cmd", ".fire"]);
  const text = file === undefined ? undefined : readText(file);
  if (text !== undefined && text !== CONVERTED_MACRO && macroChecksum(text) !== checksum)
    return failWith(
      true,
      `${name} is now ${String(file)}, which is not the macro that was converted. Convert the program again`,
    );
  checked.macros.add(key);
  return false;
}
