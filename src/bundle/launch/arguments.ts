import { point } from "../../../runtime/index.js";

export interface MacroParameter {
  name: string;
  /** As Fire spells it: `numeric`, `&point[]`. */
  type: string;
}

const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

/** For each type that can be typed on a command line: an example, and its value or undefined if the text is none. */
const READERS: Record<string, [example: string, read: (text: string) => unknown]> = {
  numeric: ["12.5", numberIn],
  string: ["text", (text) => text],
  generic: ["text", (text) => numberIn(text) ?? text],
  point: ["(3,4)", pointIn],
};

function numberIn(text: string): number | undefined {
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function pointIn(text: string): unknown {
  const parts = text
    .replace(/^\s*\((.*)\)\s*$/, "$1")
    .split(",")
    .map(numberIn);
  const [x, y, z] = parts;
  return x === undefined || y === undefined || parts.length > 3 || parts.includes(undefined)
    ? undefined
    : point(x, y, z);
}

function valueOf(text: string, { name, type }: MacroParameter): unknown {
  const [, byAddress, base, brackets, size] = /^(&?)(.*?)(\[(\d*)\])?$/.exec(type)!;
  if (!Object.hasOwn(READERS, base)) throw new Error(`${name} is of type ${base}, which a command line cannot give`);
  const [example, read] = READERS[base];
  const list = text.replace(/^<(.*)>$/, "$1");
  const items = (brackets ? (list ? list.split(base === "point" ? /(?<=\))\s*,/ : ",") : []) : [text]).map(read);
  if (items.includes(undefined) || (size && items.length !== Number(size))) {
    const wanted = brackets
      ? `a list of ${size && `${size} `}${base}s such as ${example},${example}`
      : `a ${base} such as ${example}`;
    throw new Error(`${name} must be ${wanted}, not "${text}"`);
  }
  const value = brackets ? items : items[0];
  return byAddress || base === "generic" ? { value } : value;
}

/** The values of a macro's `args`. Throws an Error that says what is wrong with the texts. */
export function readArguments(texts: string[], parameters: MacroParameter[]): unknown[] {
  const count = parameters.length;
  if (texts.length !== count)
    throw new Error(`expected ${count || "no"} argument${count === 1 ? "" : "s"}, and got ${texts.length || "none"}`);
  return parameters.map((parameter, index) => valueOf(texts[index], parameter));
}
