// Makes broken Fire from good Fire, and says what is wrong with the compiler's answer to it.
import { transformSync } from "esbuild";
import fc from "fast-check";
import { analyze } from "../support/fire.js";

const PIECES = [
  ..."(){}[]<>,;:=+-*/|&!#^~.@$\\'\"’“ \n\t\r\f\u00A0\u2028\x1A\0é😀",
  ..."^( ** =| <=|=> => ++ e: -r= 1:2 .5 1e999 0x '' \\\n ,\n */ ` ${ null a".split(" "),
  ..."if else do while for loop switch case default try catch args tell numeric procedure lines wpanel break funcval"
    .split(" ")
    .map((word) => ` ${word} `),
];

const piece = fc.constantFrom(...PIECES);
const change = fc.record({ place: fc.nat(), removed: fc.constantFrom(0, 0, 1, 1, 2, 7), inserted: fc.option(piece) });

function changed(text, { place, removed, inserted }) {
  const at = place % (text.length + 1);
  return text.slice(0, at) + (inserted ?? "") + text.slice(at + removed);
}

/** Gives `{ file, text }`: one of the samples with a few changes, or pieces of Fire at random. */
export function mutationsOf(samples) {
  const mutated = fc
    .tuple(
      fc.nat().map((at) => samples[at % samples.length]),
      fc.array(change, { minLength: 1, maxLength: 3 }),
    )
    .map(([{ file, text }, changes]) => ({ file, text: changes.reduce(changed, text) }));
  const random = fc.record({
    file: fc.constantFrom("main.cmd", "main.cmd", "main.men"),
    text: fc.array(piece, { maxLength: 14, size: "max" }).map((pieces) => pieces.join("")),
  });
  return fc.oneof({ weight: 4, arbitrary: fc.noBias(mutated) }, fc.noBias(random));
}

/** Throws unless the file gives valid TypeScript, or an error that has a place in it. Tells which. */
export function compileOrRefuse({ file, text }) {
  const analyzed = analyze({ [file]: text }).find(({ path }) => path === file);
  const lineCount = analyzed.text.split("\n").length;
  for (const { code, line, column, message } of analyzed.diagnostics) {
    const hasPlace = line >= 1 && line <= lineCount && column >= 1;
    if (!hasPlace || code === "unreadable-file") throw new Error(`${line}:${column} ${code}: ${message}`);
  }
  if (analyzed.hasModule) transformSync(analyzed.emit().code, { loader: "ts", format: "esm" });
  else if (!analyzed.diagnostics.some(({ severity }) => severity === "error"))
    throw new Error("No module, and no error");
  return analyzed.hasModule;
}
