import { describe, expect, test } from "vitest";
import { attempt, drawn, extentOf, pointsOf, printed } from "./support.js";

const strokes = (rest, before = "") => pointsOf(`${before}\ngtext ${rest}, -op=strokes\ntell strokes`);

describe("the three roles", () => {
  test("an entity has a line for each message", async () => {
    const output = await printed(`
      entity sign = gtext 'Mile',<'post',7>, -h=5, -ra=2, -fr=3
      tell <sign.gtype, sign.num_lines, sign.text[2], sign.height, sign.ts, sign.rank, sign.fragment>
      sign.text[3] = 'ahead'
      tell sign.num_lines`);
    expect(output).toEqual(["gtext 2 post 7 5 stdtext 2 3", "3"]);
  });

  test("-op gives the strokes, and makes no entity", async () => {
    const output = await printed("gtext 'L', -h=21, -op=strokes\ntell <strokes>, all.size");
    expect(output).toEqual(["(0,21,0) (0,0,0) (0,0,0) (12,0,0)", "0"]);
  });

  test("a route gets a polygon for each stroke, and none between them", async () => {
    const output = await printed(`
      entity sides[] = route n:9 { gtext 'HI', -h=21, -x=e, -y=u }
      tell sides.alength, all.size, <sides[1].vertex>`);
    expect(output).toEqual(["4", "4", "(0,0,21) (0,0,0) (0,9,0) (0,9,21)"]);
  });
});

describe("placing", () => {
  test.each([
    ["bl", [0, 14], [0, 21]],
    ["TR", [-14, 0], [-21, 0]],
    ["m", [-7, 7], [-10.5, 10.5]],
    ["bm", [-7, 7], [0, 21]],
    ["ml", [0, 14], [-10.5, 10.5]],
    ["r", [-14, 0], [0, 21]],
  ])("-j=%s", async (letters, across, up) => {
    const points = await strokes(`'H', -h=21, -j='${letters}'`);
    expect([extentOf(points, 0), extentOf(points, 1)]).toEqual([across, up]);
  });

  test("the defaults are gc, def_text_height, def_text_just and def_ts", async () => {
    const defaults =
      "textstyle wide, -rat=2\ngc = (100,50,7); def_text_height = 21; def_text_just = 'TL'; def_ts = wide";
    const points = await strokes("'H'", defaults);
    expect([0, 1, 2].map((axis) => extentOf(points, axis)).join(" ")).toBe("100,128 29,50 7,7");
  });

  test("-x alone turns the text in plan, and -p may be relative", async () => {
    expect((await strokes("'L', -h=21, -p=e:1, -x=n")).join(" ")).toBe("-20,0,0 1,0,0 1,0,0 1,12,0");
  });

  test("-und adds a stroke under the base line", async () => {
    expect((await strokes("'H', -h=21, -und")).slice(-2).join(" ")).toBe("0,-4.2,0 14,-4.2,0");
  });

  test.each([
    ["-gap=1", "'I','I'", "0,0 0,63"],
    ["-sl=45", "'I'", "0,21 0,21"],
    ["-x=1, -y=2", "'I'", "21,21 42,63"],
    ["-x=1, -y=2, -abs", "'I'", "1,1 2,23"],
    ["-su=r", "'I'", "0,0 0,21000"],
  ])("a style with %s", async (switches, lines, extents) => {
    const points = await strokes(`${lines}, -h=21, -ts=look`, `textstyle look, ${switches}`);
    expect([0, 1].map((axis) => extentOf(points, axis)).join(" ")).toBe(extents);
  });

  test("a style aligns the lines, and its path can run downwards", async () => {
    const aligned = await strokes("'H','I', -h=21, -ts=look", "textstyle look, -al=e");
    expect(aligned.at(-1)).toEqual([14, 0, 0]);
    const column = await strokes("'II', -h=10, -ts=look", "textstyle look; look.path = 'TtoB'");
    expect(column.map(([, y]) => y)).toEqual([24, 14, 10, 0]);
  });

  test("accents are drawn, and an unknown character is a question mark", async () => {
    expect((await strokes("'é'")).length).toBeGreaterThan((await strokes("'e'")).length);
    expect(await strokes("'語'")).toEqual(await strokes("'?'"));
  });
});

describe("looks", () => {
  const bar = "'I', -h=60, -p=(50,20), -th=6";

  test.each([
    ["", "black"],
    [", -ts=rosy", "red"],
    [", -ts=rosy, -col=blue", "blue"],
    [", -alph=0", "white"],
    [", -br=1", "white"],
    [", -ts=rosy, -br=-0.5", "800000"],
    [", -ra=1", "white"],
    [", -g=secret", "white"],
  ])("gtext%s is %s", async (switches, color) => {
    const picture = await drawn(`textstyle rosy, -col=red\ngroup secret, -ex\ngtext ${bar}${switches}`);
    expect([picture.at(47, 50), picture.at(52, 50), picture.at(54, 50)]).toEqual([color, color, "white"]);
  });

  test("a label keeps its size in pixels, and fills its frame", async () => {
    const label = "textstyle note, -su=p\nglabel 'H', -p=(50,50), -j=m, -h=20, -ts=note, -tf=1, -fil=yellow";
    const [near, far] = [await drawn(label), await drawn(`${label}\nshrink`)];
    expect(near.at(50, 66)).toBe("yellow");
    expect(far.colors).toEqual(near.colors);
  });
});

describe("files and bad input", () => {
  test("-if replaces the messages, and fixes the text", async () => {
    const source = "entity note = gtext 'unused', -if=note.txt\ntell note.text, note.file\nnote.text = 'x'";
    const { output, errors } = await attempt(source, { "/note.txt": "one\r\ntwo\r\n" });
    expect(output).toEqual(["one", "two", "note.txt"]);
    expect(errors).toEqual([expect.stringMatching(/:3: error.*comes from note\.txt/)]);
  });

  test.each([
    ["-if=absent.txt", /Cannot read absent\.txt/],
    ["-col=mud", /no color named mud/],
    ["-ts=absent", /no textstyle named absent/],
    ["-ts=rigid", /scalable font/],
    ["-j='lr'", /justification/],
    ["-h=0", /greater than 0/],
    ["-x=e, -y=w", /parallel/],
    ["-br=2", /from -1 to 1/],
  ])("%s leaves the old entity", async (switches, cause) => {
    const { output, errors } = await attempt(`font screen, 'Courier,10', -sys; textstyle rigid, -fo=screen
      entity sign = gtext 'old'
      sign = gtext 'new', ${switches}
      tell <sign.text, all.size>`);
    expect(errors).toEqual([expect.stringMatching(cause)]);
    expect(errors[0]).toMatch(/main\.cmd:3: error/);
    expect(output).toEqual(["old 1"]);
  });
});

test("with both a target and -op it makes the entity, and warns", async () => {
  const { output, errors, diagnostics } = await attempt(`point marks[]
    entity word = gtext 'Inn', -op=marks
    tell word.text, marks.alength`);
  expect([output, errors]).toEqual([["Inn", "0"], []]);
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringMatching(/-op is ignored/) }]);
});

test("an oblique -y leans the letters", async () => {
  const [top, foot] = await pointsOf("gtext 'I', -op=stem, -h=5, -y=e:3&n:4\ntell stem");
  expect([top[0] - foot[0], top[1] - foot[1]]).toEqual([3, 4]);
});

test("assigning .file reads the text from it", async () => {
  const source = "entity word = gtext 'old'\nword.file = 'new.txt'\ntell word.text\nword.file = ''\nword.text = 'own'";
  expect(await printed(`${source}\ntell word.text`, { "/new.txt": "one\ntwo\n" })).toEqual(["one", "two", "own"]);
});

test("-out has no effect on a stroke font", async () => {
  const shown = (outline) => drawn(`textstyle sign, -out=${outline}\ngtext 'H', -ts=sign, -h=60, -p=(10,10)`);
  expect((await shown(1)).colors).toEqual((await shown(0)).colors);
});
