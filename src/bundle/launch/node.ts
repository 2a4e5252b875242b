/** Runs a macro as a Node program. It is part of every bundle, so it stays small. */
import { configure, endProgram, loggedErrorCount, run } from "../../../runtime/index.js";
import { readArguments, type MacroParameter } from "./arguments.js";

type Macro = (...values: unknown[]) => unknown;

export async function launch(
  macro: Macro,
  name: string,
  parameters: MacroParameter[],
  texts: string[],
): Promise<never> {
  let values: unknown[];
  try {
    values = readArguments(texts, parameters);
  } catch (thrown) {
    const usage = [name, ...parameters.map((parameter) => `<${parameter.name}: ${parameter.type}>`)].join(" ");
    process.stderr.write(`${name}: ${(thrown as Error).message}\nUsage: ${usage}\n`);
    return leave(2);
  }
  process.once("beforeExit", () => {
    process.stderr.write(
      `${name}: the macro waits for something that can no longer happen, such as an external's promise\n`,
    );
    process.exit(1);
  });
  await run(() => macro(...values));
  endProgram();
  return leave(loggedErrorCount() > 0 ? 1 : Number(process.exitCode ?? 0));
}

export function addVariables(environment: Record<string, string>): void {
  configure({ environment: { ...process.env, ...environment } });
}

/** The program ends with its macro, even if a clock or an external's connection would keep it alive. */
async function leave(code: number): Promise<never> {
  const flushed = (stream: NodeJS.WriteStream): Promise<unknown> =>
    new Promise((done) => stream.on("error", done).write("", done));
  await Promise.all([process.stdout, process.stderr].map(flushed));
  process.exit(code);
}
