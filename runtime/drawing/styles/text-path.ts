import { programState } from "../../lifetime/state.js";
import { reject } from "../checks.js";

const PATHS = ["LtoR", "RtoL", "TtoB", "BtoT"] as const;

/** Where each character goes after the one before. */
export type TextPath = (typeof PATHS)[number];

/** `def_text_path`, which new text styles take. */
export const textPaths = /* @__PURE__ */ programState(() => ({ standard: "LtoR" as TextPath }));

export function checkedPath(text: string): TextPath {
  const path = PATHS.find((known) => known.toLowerCase() === text.toLowerCase());
  return path ?? reject(`A text path is one of ${PATHS.join(", ")}, not '${text}'`);
}
