/** `x.d.cmd.ts`: what TypeScript reads, under `allowArbitraryExtensions`, for `import ... from "./x.cmd"`. */
import { dirname, extname } from "pathe";
import { ts } from "ts-morph";
import type { AnalyzedFile, EmittedModule } from "../program.js";
import { codeFile, type OutputFile } from "./output.js";
import { importPath } from "./paths.js";

/** The module as a bundler sees it: in place of its Fire file, and importing the other Fire files themselves. */
export function emitInPlace(file: AnalyzedFile): EmittedModule & { imports: string[] } {
  const imports = new Set<string>();
  const module = file.emit({ specifierOf: (path) => (imports.add(path), importPath(dirname(file.path), path)) });
  return { ...module, imports: [...imports] };
}

export function declarationFile(file: AnalyzedFile, code = emitInPlace(file).code): OutputFile {
  const extension = extname(file.path);
  const { outputText } = ts.transpileDeclaration(code, { compilerOptions: { newLine: ts.NewLineKind.LineFeed } });
  const header = code.slice(0, code.indexOf("\n") + 1);
  const path = `${file.path.slice(0, file.path.length - extension.length)}.d${extension}.ts`;
  return codeFile(path, header + outputText.replace(header, ""));
}
