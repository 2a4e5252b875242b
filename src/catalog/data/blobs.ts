import type { Area, Evidence, MemberEntry, ParameterEntry } from "../entries.js";
import { taking } from "./shorthand.js";

const ranges: ParameterEntry = { name: "ranges", type: "range", optional: true, rest: "spread" };
const other: ParameterEntry = { name: "other", type: "blob" };

/** It gives a changed copy in an expression (`runtime`), and changes the blob as a statement (`inPlace`). */
function change(runtime: string, inPlace: string, evidence: Evidence, ...parameters: ParameterEntry[]): MemberEntry {
  return { method: true, runtime, inPlace, evidence, parameters, result: "blob" };
}

const saving: MemberEntry = {
  method: true,
  evidence: "inferred",
  parameters: [{ name: "file", type: "string", optional: true }],
};

export const blobs: Area = {
  title: "Blobs",
  module: "core",
  types: [
    {
      name: "blob",
      summary: "A block of bytes, numbered from 1. It can stand wherever a file is expected.",
      evidence: "documented",
      typescript: "FireBlob",
      nullValue: "emptyBlob()",
      copied: "always",
      members: {
        append: change("appended", "append", "assumed", other),
        appendfile: saving,
        bitswap: change("bitswapped", "bitswap", "documented", ranges),
        byteswap: change("byteswapped", "byteswap", "documented", ...taking("numeric", "width"), ranges),
        datatype: { type: "numeric" },
        file: { type: "string" },
        insert: change("inserted", "insert", "assumed", ...taking("numeric", "position"), other),
        invert: change("inverted", "invert", "documented", ranges),
        part: change("part", "keep", "documented", ranges),
        replace: change("replaced", "replace", "assumed", ...taking("range", "range"), other),
        savefile: saving,
        size: { type: "numeric" },
        style: { type: "string", readOnly: true },
        values: { method: true, evidence: "assumed", parameters: [ranges], result: "numeric[]" },
      },
    },
  ],
  functions: [
    {
      name: "zeroblob",
      pure: true,
      summary: "A blob of so many zeros.",
      evidence: "documented",
      parameters: taking("numeric", "size"),
      result: "blob",
    },
    {
      name: "datablob",
      pure: true,
      summary: "A blob with one byte for each number.",
      evidence: "documented",
      parameters: [{ name: "bytes", type: "generic", optional: true, rest: "spread" }],
      result: "blob",
    },
    {
      name: "textblob",
      pure: true,
      summary: "A blob of UTF-8 text, with a line for each string.",
      evidence: "assumed",
      parameters: [{ name: "lines", type: "generic", optional: true, rest: "spread" }],
      result: "blob",
    },
    {
      name: "fileblob",
      summary: "A blob with the bytes of a file; read-only if `mapped` is not 0.",
      evidence: "documented",
      parameters: [...taking("file", "file"), { name: "mapped", type: "numeric", optional: true }],
      result: "blob",
    },
  ],
};
