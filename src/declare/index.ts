/** The declare phase: what a file says of itself, before any name is looked up. */
import type { Word } from "../parse/expression-nodes.js";
import type { ParsedFile } from "../parse/index.js";
import type { Comment, StatementBlock } from "../parse/statement-nodes.js";
import { bodyOf, type Body } from "./bodies.js";
import { blobNamesIn, expressionStartOf, macroNameIn } from "./kept-texts.js";
import { latentEffectsOf, type LatentEffect } from "./latent-code.js";
import { survey } from "./survey.js";

export interface DeclaredFile {
  readonly path: string;
  readonly parsed: ParsedFile;
  /** The comments that open the file, and are about all of it. */
  readonly heading: readonly Comment[];
  /** The frames: that of the macro, if the file is one, and by its block each function, method and callback. */
  readonly main: Body | undefined;
  readonly bodies: ReadonlyMap<StatementBlock, Body>;
  /** `string part = 'north'`: the names that an `exec ^(part)` could be given. */
  readonly macroNames: readonly string[];
  /** `'blob:scan'`: the identifiers that file names use, in lower case, or `*` for any. */
  readonly blobNames: readonly string[];
  /** `tell 'logo.png'`: the offsets of the strings that are only printed. */
  readonly printed: ReadonlySet<number>;
  /** `string roads = 'roads.dat'`: the strings that look like the name of a file. */
  readonly fileNames: readonly Word[];
  /** `stanza seal = "sizes.access = '+p'"`: what its strings would do as code. */
  readonly latentEffects: readonly LatentEffect[];
  /** `string part = 'fell * 2'`: the words, in lower case, that open a string which goes on as an expression would. */
  readonly expressionStarts: ReadonlySet<string>;
}

/** The comments that open a file and are not about its first statement: a blank line follows them, or `args`. */
function takeHeading(block: StatementBlock): [Comment[], StatementBlock] {
  const [first] = block.items;
  const comments = first?.commentsBefore ?? [];
  const gap = comments.findLastIndex(({ blankLineBefore }, index) => index > 0 && blankLineBefore);
  const count = first?.blankLineBefore || first?.kind === "args" ? comments.length : Math.max(gap, 0);
  if (count === 0) return [[], block];
  return [
    comments.slice(0, count),
    { ...block, items: [{ ...first, commentsBefore: comments.slice(count) }, ...block.items.slice(1)] },
  ];
}

export function declare(path: string, parsed: ParsedFile): DeclaredFile {
  const { root, text } = parsed;
  const { blocks, resultUses, kept, printed, fileNames } = survey(parsed);
  const [heading, main] = root?.kind === "statements" ? takeHeading(root) : [[], undefined];
  return {
    path,
    parsed,
    heading,
    main: main && bodyOf(main, text, resultUses),
    bodies: new Map(blocks.map((block) => [block, bodyOf(block, text, resultUses)])),
    macroNames: [...new Set(kept.flatMap(macroNameIn))].sort(),
    blobNames: kept.flatMap(blobNamesIn),
    printed,
    fileNames,
    latentEffects: kept.flatMap(latentEffectsOf),
    expressionStarts: new Set(kept.flatMap(expressionStartOf)),
  };
}

export function kindOf(path: string): "macro" | "menu" {
  return /\.men$/i.test(path) ? "menu" : "macro";
}
