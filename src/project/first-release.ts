/** The first release wrote classes whose constructors `new` does not run. While such a module is kept, its users must know. */
import { originOf } from "./checksum.js";
import { textAt, type EarlierModule } from "./earlier-modules.js";
import type { Settings } from "./options.js";

/** Ends the stamp of an ejected module that began as one of the first release. */
export const FIRST_RELEASE = "first-release";

/** The modules that it wrote, with no record in their maps, and that the user has edited since. */
export function editedSinceFirstRelease(modules: EarlierModule[]): EarlierModule[] {
  return modules.filter(({ module, text, record }) => text !== undefined && !record && isEdited(textAt(module)));
}

export function ejectedFromFirstRelease({ owned = [] }: Settings): string[] {
  return owned.filter(({ stamp }) => stamp.endsWith(FIRST_RELEASE)).map(({ macro }) => macro);
}

function isEdited(text?: string): boolean {
  return text !== undefined && originOf(text) !== "generated";
}
