/** In Node, a macro or menu whose name is computed is read from disk. A page has to bring along those it may need. */
import { basename, dirname, extname, relative } from "pathe";
import type { AnalyzedFile } from "../program.js";
import { isImage, type Asset } from "../project/assets.js";
import { isInside } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { scan } from "../project/scan.js";

const QUOTED = /'[^'\n]*'|"[^"\n]*"/g;
const WORD = /[\p{L}\p{N}_]+/gu;

/**
 * The Fire files, under the macro's folder and the roots, that a string of the program or one of its data files
 * mentions, and those that these mention in turn.
 */
export function runTimeMacros(macro: string, files: AnalyzedFile[], data: Asset[], project: Project): Asset[] {
  if (!files.some((file) => file.runTimeCode.length > 0)) return [];
  const folders = [dirname(macro), ...project.settings.roots];
  const unmentioned = new Set(scan(folders, project.tree).files);
  const texts = [
    ...files.map(({ text }) => text.match(QUOTED)?.join() ?? ""),
    ...data.filter(({ path }) => !isImage(path)).map(({ bytes }) => bytes.toString()),
  ];
  const macros: Asset[] = [];
  for (const text of texts) {
    const words = new Set(wordsOf(text));
    for (const path of unmentioned) {
      const source = project.tree.contentOf(path);
      const name = wordsOf(basename(path, extname(path)));
      if (typeof source !== "string" || name.length === 0 || !name.every((word) => words.has(word))) continue;
      unmentioned.delete(path);
      texts.push(source);
      const folder = folders.find((each) => isInside(each, path))!;
      // The byte order mark keeps a configured code page from being applied to text that is decoded already.
      macros.push({ name: relative(folder, path), path, bytes: Buffer.from(`\ufeff${source}`) });
    }
  }
  return macros;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}
