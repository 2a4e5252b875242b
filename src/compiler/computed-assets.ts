/** Which data files a bundle has to carry for the lines that read a file by a name that is no literal. */
import { LineIndex } from "../diagnostics/lines.js";
import type { AssetReference, ComputedAssets, Program } from "../program.js";
import type { DeclaredFiles } from "../resolve/index.js";
import type { ResolvedFile } from "../resolve/tree/file.js";
import { TextFlow, UNKNOWN } from "./text-flow.js";

const isComplete = ({ name }: AssetReference): boolean => !name.includes(UNKNOWN);

function namesByPath(files: readonly ResolvedFile[]): Map<string, AssetReference[]> {
  const reading = files.filter(({ computedFiles }) => computedFiles.length > 0);
  const flow = new TextFlow(reading.length > 0 ? files : []);
  return new Map(
    reading.map(({ path, computedFiles }) => [
      path,
      computedFiles.flatMap(({ name, use }) => flow.textsOf(name).map((text) => ({ ...use, name: text }))),
    ]),
  );
}

export function computedAssetsOf(
  files: readonly ResolvedFile[],
  declaredFiles: DeclaredFiles,
): Program["computedAssets"] {
  let byPath: Map<string, AssetReference[]> | undefined;
  let isInDoubt: boolean | undefined;
  return (path): ComputedAssets => {
    byPath ??= namesByPath(files);
    isInDoubt ??= ![...byPath.values()].flat().every(isComplete);
    const names = byPath.get(path) ?? [];
    const declared = isInDoubt ? declaredFiles(path) : undefined;
    const lines = new LineIndex(declared?.parsed.source ?? "");
    const strings =
      declared?.fileNames.map(({ text, start }) => ({ name: text, extensions: [], ...lines.positionOf(start) })) ?? [];
    // That a file exists is no reason to publish it.
    const isRead = (each: AssetReference): boolean => isComplete(each) && !each.isAsked;
    return { reaching: names.filter(isRead), doubtful: [...names.filter((each) => !isRead(each)), ...strings] };
  };
}
