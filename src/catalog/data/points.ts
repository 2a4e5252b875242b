import type { Area, FunctionEntry } from "../entries.js";
import type { FireType } from "../fire-type.js";
import { taking, unsupported } from "./shorthand.js";

function onPoints(name: string, points: string[], result: FireType, summary: string): FunctionEntry {
  return { name, summary, evidence: "documented", parameters: taking("point", ...points), result };
}

export const points: Area = {
  title: "Points",
  module: "core",
  functions: [
    { ...onPoints("ps", ["p"], "string", "A point as text."), evidence: "inferred" },
    { ...onPoints("midp", ["a", "b"], "point", "The point halfway between two."), evidence: "inferred" },
    onPoints("dot", ["a", "b"], "numeric", "The dot product."),
    onPoints("dir3d", ["from", "to"], "point", "The unit vector from one point toward another."),
    onPoints("norm", ["a", "b", "c"], "point", "The normal of the plane through three points."),
    onPoints(
      "intll",
      ["a", "b", "c", "d"],
      "point",
      "Where the lines a-b and c-d meet; `funcerr` tells on which part.",
    ),
    onPoints("inbox2d", ["p", "low", "high"], "boolean", "Whether a point lies in a box, ignoring z."),
    {
      name: "inpoly",
      summary: "Whether a point is outside (-1), on (0) or inside (1) a ring, and its distance from the edge.",
      evidence: "documented",
      parameters: [...taking("point", "p"), ...taking("point[]", "ring")],
      result: "numeric[]",
    },
  ],
  identifiers: [
    { name: "p0", summary: "The origin.", evidence: "inferred", type: "point", readOnly: true },
    {
      name: "gc",
      summary: "Graphic control: the position that relative moves start from.",
      evidence: "documented",
      type: "point",
      holder: "control",
    },
  ],
  unsupported: unsupported("function", "adir3d", "dircos", "inbox", "intcc", "intlc", "intlp", "intpp"),
};
