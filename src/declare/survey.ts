/** The one walk over a file's syntax tree. */
import type { Word } from "../parse/expression-nodes.js";
import type { ParsedFile } from "../parse/index.js";
import type { Line, StatementBlock } from "../parse/statement-nodes.js";
import { procedureBlockOf } from "./bodies.js";
import { isJoin, joinedText, messagesOf, printedPartsOf, withHoles } from "./kept-texts.js";
import { isUseOf, walk, type SyntaxNode } from "./syntax.js";

interface Survey {
  /** The blocks that are frames. */
  blocks: StatementBlock[];
  /** The offsets at which code names `funcval`, in order. */
  resultUses: number[];
  /** Each string that is not only printed, joined with those around it, and each line that has a caret. */
  kept: string[];
  printed: Set<number>;
  /** The whole strings, not only printed, that look like the name of a file. */
  fileNames: Word[];
}

const FILE_NAME = /^.[^'"<>|*?^]{1,200}\.[a-z]\w{0,7}.$/i;

function menuItemBlockOf(node: Line & { kind: string }): StatementBlock | undefined {
  const isItem = node.kind === "menuItem" || node.kind === "popupEntry";
  return isItem && node.block?.kind === "statements" ? node.block : undefined;
}

export function survey({ root, text }: ParsedFile): Survey {
  const [blocks, resultUses]: [StatementBlock[], number[]] = [[], []];
  const [kept, printed] = [new Set<string>(), new Set<number>()];
  /** The strings and joins that are printed, or are a part of a longer text that has been kept. */
  const dealtWith = new Set<SyntaxNode>();
  const fileNames: Word[] = [];
  walk(root, (node) => {
    if (isUseOf(node, "funcval")) resultUses.push(node.start);
    if (node.kind === "name" || node.kind === "number" || (node.kind === "binary" && !isJoin(node))) return;
    const block = procedureBlockOf(node) ?? menuItemBlockOf(node);
    if (block) blocks.push(block);
    if ("hasCaret" in node && node.hasCaret) kept.add(withHoles(text.slice(node.start, node.end)));
    if (node.kind === "command") {
      for (const part of messagesOf(node).flatMap(printedPartsOf)) {
        dealtWith.add(part);
        if (part.kind === "string") printed.add(part.start);
      }
    } else if ((node.kind === "string" || isJoin(node)) && !dealtWith.has(node)) {
      kept.add(joinedText(node, dealtWith));
      if (node.kind === "string" && FILE_NAME.test(node.text))
        fileNames.push({ ...node, text: node.text.slice(1, -1) });
    }
  });
  return { blocks, resultUses: resultUses.sort((a, b) => a - b), kept: [...kept], printed, fileNames };
}
