import { describe, expect, test } from "vitest";
import { treenode_define, wtree } from "../../runtime/ui/index.js";
import { screenshot } from "../support/browser.js";
import { analyze, runFire, runFireDynamically, typeErrorsOf } from "../support/fire.js";
import { BLUE, colorAt, GREEN, images, RED, sizeOf, solidPng, YELLOW } from "../ui/support.js";
import { expectAccessible, expectOutput, openMacro } from "./support.js";

const classes = `atable t
treenode_define ~t.part_t {
    class_label = 'Parts'
    populate = { tell 'populate' }
    check = { args n=treenode, state=numeric; tell <n.label,state> }
}
treenode_define ~t.spare_t { }
procedure show {
    args n=treenode, indent=string
    tell indent|n.label
    for i=1,n.child_count { show(n.child[i],indent|'-') }
}
`;
const showAll = "\nfor k=1,w.node_count { show(w.nodes[k],'') }";
const lines = ["Boat,1 {", "  Mast,2 {", "    Sail, main,2", "  }", "", "  # Aft", "  Skipper's oar", "}", "Jetty,1"];
const shown = ["Boat", "-Mast", "--Sail, main", "-Skipper's oar", "Jetty"];
const data = { ...images, "boat.txt": lines.join("\r\n") };

const forms = {
  "a block": [`window w = wtree ~t.part_t {\n${lines.join("\n")}\n}`, shown],
  "a block on one line, with a caret": ["window w = wtree ~t.part_t { Boat ^(1+1),1 { Mast,1 } }", ["Boat 2", "-Mast"]],
  "a block in a sub-window": [
    "window form = wpanel {\nparts: wtree ~t.part_t {\nBoat,1 {\nMast,1\n}\n}\n}\nwindow w = form.parts",
    ["Boat", "-Mast"],
  ],
  "a file": ["window w = wtree ~t.part_t, boat.txt", shown],
  "a file whose name is computed": ["string name = 'boat.txt'\nwindow w = wtree '~t.part_t', name, -ch", shown],
  "a blob": ["blob b = fileblob('boat.txt')\nwindow w = wtree ~t.part_t, b", shown],
  "an empty tree and add_node": [
    `window w = wtree -ch
     w.add_node('~t.part_t')
     treenode oar = window.add_node(w,~t.part_t,1,1,0,0,'Oar')
     oar.add_child('~t.spare_t')`,
    ["Parts", "Oar", "-spare_t"],
  ],
  "add_node on a simple tree": ["window w = wtree ~t.part_t { Boat,1 }\nw.add_node('~t.part_t')", ["Boat", "Parts"]],
  "classes alone": ["window w = wtree ~t.part_t, ~t.spare_t", ["Parts", "spare_t"]],
  "classes named in a variable": [
    "string other = '~t.spare_t'\nwindow w = wtree '~t.part_t', other",
    ["Parts", "spare_t"],
  ],
};

describe.each([
  ["compiled", runFire],
  ["compiled at run time", (source) => runFireDynamically({ "main.cmd": source, ...data })],
])("%s", (_how, run) => {
  test.each(Object.entries(forms))("%s", async (_name, [source, output]) => {
    expect(await run(classes + source + showAll, { data })).toMatchObject({ output, errors: [] });
  });
});

test("the generated code type-checks", () => {
  expect(typeErrorsOf(...Object.values(forms).map(([source]) => classes + source))).toEqual([]);
});

test("a site gathers the data file and the images, but takes no class for a file", () => {
  const [{ assets }] = analyze(`${classes}wtree ~t.part_t,boat.txt,-cr=red.png\nwtree '~t.part_t','~t.spare_t'`);
  expect(assets.map(({ name }) => name)).toEqual(["boat.txt", "red.png"]);
});

test("a list of classes and then the options is a valid call", () => {
  const window = wtree([treenode_define({ class_label: "Boats" })], { title: "Yard" });
  expect([window.title, window.nodes[0].label]).toEqual(["Yard", "Boats"]);
});

test("the nodes of a simple tree have their images, and are never populated", async () => {
  const source = `${classes}window w = wtree ~t.part_t, boat.txt, -cr=<'red.png','green.png'>
    treenode boat = w.nodes[1]
    boat.expanded = 1
    tell <boat.image[1],boat.child[1].image[1],boat.has_value,w.nodes[2].has_value>`;
  expect(await runFire(source, { data })).toMatchObject({ output: ["red.png green.png 0 1"], errors: [] });
});

test("each bad line of data is an error that names it, and the rest of the tree stands", async () => {
  const bad = ["}", "Boat,one {", "Mast,3", "}", "Jetty,1 {", "Post,1"].join("\n");
  const source = `${classes}window w = wtree ~t.part_t, bad.txt, -cr=red.png${showAll}`;
  const { output, errors } = await runFire(source, { data: { ...data, "bad.txt": bad } });
  expect(output).toEqual(["Boat", "-Mast", "Jetty", "-Post"]);
  expect(errors.map((error) => error.replace("main.cmd:13: error 2000: In bad.txt, ", ""))).toEqual([
    'line 1 ("}"): this "}" closes nothing',
    'line 2 ("Boat,one {"): expected an image number after the comma, but found "one"',
    'line 3 ("Mast,3"): there is no image 3, as -cr lists 1',
    'line 5 ("Jetty,1 {"): this "{" is never closed',
  ]);
});

test.each([
  ["wtree ~t.part_t, lost.txt", /Cannot read lost.txt/],
  ["wtree '~t.lost_t' { Boat,1 }", /no treenode class named ~t.lost_t/],
  ["wtree -pix=<-4,9>", /-pix must be 1 or more pixels/],
])("%s is an error that leaves an empty tree", async (command, cause) => {
  const { output, errors } = await runFire(`${classes}window w = ${command}\ntell w.node_count`);
  expect([output, errors]).toEqual([["0"], [expect.stringMatching(cause)]]);
});

test("-ch, -cr, -pix and -bc show, and only -ch gives a simple tree check boxes", async () => {
  const source = `${classes}
    window w = wtree ~t.part_t, boat.txt, -ch, -cr=<'red.png','green.png'>, -pix=<40,32>, -bc=yellow, -tit='Large'
    w.nodes[1].expanded = 1
    wtree ~t.part_t, -cr='blue.png', -tit='Plain' { <b>Buoy</b>,1 }
    wtree ~t.part_t, -tit='Classes'`;
  const page = await openMacro(source, { files: { ...data, "blue.png": solidPng(BLUE) } });
  const node = (name) => page.getByRole("treeitem", { name, exact: true });
  await node("Mast").locator(".box").click();
  await expectOutput(page, ["Mast 1"]);
  const pictures = ["Boat", "Mast", "<b>Buoy</b>"].map((name) => node(name).locator("img"));
  for (const [index, color] of [RED, GREEN, BLUE].entries()) expect(await colorAt(pictures[index])).toBe(color);
  expect([await sizeOf(pictures[0]), await sizeOf(pictures[2])]).toEqual([
    [40, 32],
    [16, 16],
  ]);
  expect(await colorAt(page.getByRole("tree").first(), 0.9, 0.9)).toBe(YELLOW);
  expect([await node("<b>Buoy</b>").locator(".box").count(), await node("Parts").locator(".box").count()]).toEqual([
    0, 1,
  ]);
  await expectAccessible(page);
  await screenshot(page, "trees");
});
