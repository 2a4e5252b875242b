import { eachMapping, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { analyze } from "../support/fire.js";
import { readFeatures } from "./case-files.js";

// Each number from 101 up is used once, and stands on the line that its last digits give.
const NUMBERED = `numeric a[] = <101>
numeric b = 102, \\
    c = 103
function f {
    args n=numeric
    if (n > 106) funcval = 1
    else if (n > 107)
        funcval = 108
    else { funcval = 109 }
}

for i=1,112 {
    while (b < 113) b += f(c)
    do {
        b--
    } until (b < 116)
}
switch b {
    case 119: !first
    case c + 120: {
        tell 121,
            122
    }
}
try { tell 125 }
catch e { tell 126 }
atable t
class ~t.box {
    numeric n = 129
    procedure show = {
        args me=~t.box
        tell 132
    }
}
~t.box.create = { args me=~t.box; me.n = 135 }
`;

function positionOf(code, token) {
  const before = code.slice(0, code.indexOf(token)).split("\n");
  return { line: before.length, column: before.at(-1).length };
}

/** A continued line belongs to the statement that it continues, or to itself. */
const CONTINUED = { 3: [2, 3], 22: [21, 22] };

test.each([
  ["LF", NUMBERED],
  ["CRLF", NUMBERED.replaceAll("\n", "\r\n")],
])("each token leads to its Fire line, with %s", (_, source) => {
  const { code, map } = analyze(source)[0].emit();
  for (const token of NUMBERED.match(/1\d\d/g)) {
    const line = token - 100;
    const found = originalPositionFor(new TraceMap(map), positionOf(code, token));
    expect(CONTINUED[line] ?? [line], token).toContain(found.line);
  }
});

test("the map names the Fire file and holds its text", () => {
  const { map } = analyze({ "maps/plot.cmd": "tell 1\n" })[0].emit();
  expect(map).toMatchObject({ version: 3, sources: ["plot.cmd"], sourcesContent: ["tell 1\n"] });
});

const files = readFeatures().flatMap(({ cases }) => cases.flatMap((each) => analyze(each.files)));

test("in every case, the marks lie inside both texts and emitting twice gives the same module", () => {
  for (const file of files) {
    const module = file.emit();
    const [generated, original] = [module.code.split("\n"), file.text.split("\n")];
    const outside = [];
    eachMapping(new TraceMap(module.map), (mark) => {
      const isInCode = mark.generatedColumn <= generated[mark.generatedLine - 1].length;
      const isInFire = mark.source === null || mark.originalColumn <= original[mark.originalLine - 1].length;
      if (!isInCode || !isInFire) outside.push(mark);
    });
    expect(outside, file.text).toEqual([]);
    expect(file.emit()).toEqual(module);
  }
});
