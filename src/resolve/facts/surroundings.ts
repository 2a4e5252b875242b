/** What resolving a file can ask of the world outside it. */
import type { SourceKind } from "../../parse/index.js";
import type { FactKey } from "./kinds.js";

export interface Surroundings {
  /** What the other files have published. */
  facts(key: FactKey): readonly unknown[];
  /** The path of a file that a line names. */
  find(kind: SourceKind, name: string): string | undefined;
  /** The names, as a macro would write them, and the paths of the files that fit a wild pattern. */
  matching(kind: SourceKind, pattern: string): [name: string, path: string][];
  /** Says which variable is to blame, if a file's name holds one that is not set. */
  unsetVariableIn(name: string): string | undefined;
  read(path: string): string | undefined;
}
