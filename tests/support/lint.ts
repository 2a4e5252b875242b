// What typescript-eslint's strictest rules say of generated modules.
import { ESLint } from "eslint";
import { writeFileSync } from "node:fs";
import { join, relative } from "pathe";
import tseslint from "typescript-eslint";

const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true };

/** Lints the TypeScript below `root`, from which `fire2ts` has to resolve. It is slow: give it much at once. */
export async function lintFindings(root) {
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    allowInlineConfig: false,
    overrideConfig: [
      ...tseslint.configs.strictTypeChecked,
      { languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: root } } },
    ],
  });
  return (await eslint.lintFiles("**/*.ts")).flatMap(({ filePath, source, messages }) =>
    messages.map(
      ({ ruleId, line, message }) =>
        `${ruleId} ${relative(root, filePath)}:${line} ${message.split("\n")[0]} | ${source.split("\n")[line - 1].trim()}`,
    ),
  );
}
