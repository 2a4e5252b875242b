import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze, modulesOf } from "../support/fire.js";
import { seeded } from "./settings.js";

/** Each `@` is a place for printed words, and each `%` for a comment. */
const PROGRAM = `%
atable shop
structure ~shop.item { numeric n }
numeric sizes[] = <1,2>
blob scan
stanza greet = '!hello'
string name = 'part'
function helper { %
    funcval = 2
    tell '@'
}
procedure quiet {
    %
    !@
    tell -err, <'@', 1>
}
function runs {
    greet %
    tell '@' | name & "@"
}
~shop.item bolt
for i=1,2 { %
    greet
    sizes[i] = helper()
    tell <'@',i>, ('@')
}
exec ^(name)
%
`;

const WORDS = ["break", "continue", "return", "procedure helper", "function helper { }", "funcval", "funcval[2] = 1"]
  .concat(["sizes.access = 1", "~shop.item.create = { }", "blob:scan", "blob:", "part", "logo.png", "exit"])
  .map((word) => fc.constant(word));
const printed = fc.array(fc.oneof(...WORDS), { minLength: 1, maxLength: 2 }).map((words) => words.join(" "));
const comment = printed.chain((words) => fc.constantFrom(`# ${words}`, `# it's '${words}' or "${words}"`));

/** All that the compiler gives, but for the comments and the words themselves. */
function resultOf(texts, comments) {
  const [words, remarks] = [[...texts], [...comments]];
  const main = PROGRAM.replace(/[@%]/g, (mark) => (mark === "@" ? words : remarks).shift());
  const files = { "main.cmd": main, "part.cmd": "tell 1" };
  const code = modulesOf(files)
    ["main.ts"].replace(/ *(?:\/\/.*|\/\*\*.*\*\/)/g, "")
    .replace(/^( *tell\w*\().*/gm, "$1");
  return { code, files: analyze(files).map(({ path, assets, diagnostics }) => [path, assets, diagnostics.length]) };
}

test("comments and printed words change nothing else", () => {
  const [texts, comments] = ["@", "%"].map((mark) => PROGRAM.split(mark).length - 1);
  const plain = resultOf(Array(texts).fill("words"), Array(comments).fill("# words"));
  expect(plain.code).toContain("export function helper");
  const each = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
  const property = fc.property(each(printed, texts), each(comment, comments), (words, remarks) => {
    expect(resultOf(words, remarks)).toEqual(plain);
  });
  fc.assert(property, seeded(60));
});
