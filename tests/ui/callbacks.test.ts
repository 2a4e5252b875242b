import { describe, expect, test } from "vitest";
import { runFire, runFireDynamically, typeErrorsOf } from "../support/fire.js";

const setup = `window w = wpanel { ok: button 'OK'; edge: sash; inner: walpha }
w.iconify = { args x=window; tell x; funcval = 7 }
w.inner.deiconify = { args x=window; tell x }
w.resize = { args x=window, old=numeric[2], new=numeric[2]; tell <x,new[2]> }
w.ok.exec = { args x=window, p=panel; tell <x,p.name> }
w.edge.exec = { args x=window, p=panel, diff=numeric; tell <x,p.name,diff> }
w.buttons[3] = { args x=window, n=numeric; tell <x,n> }
`;

const tree = `atable t
treenode_define ~t.leaf_t { check = { args n=treenode, state=numeric; tell <n.label,state> } }
window trees = wtree
treenode oak = trees.add_node('~t.leaf_t',1,1,0,0,'Oak')
`;

const cases = {
  "every spelling passes the window once": [
    "w.iconify; w.iconify(); w.iconify(w); window.iconify(w); tell w.iconify() + 1",
    ["win1", "win1", "win1", "win1", "win1", "8"],
  ],
  "a call that passes another window is taken as written": ["w.iconify(win9)", ["win9"]],
  "further arguments follow the object": [
    "w.resize(<1,2>,<3,4>); window.resize(w,<1,2>,<3,5>); w.resize(w,<1,2>,<3,6>)",
    ["win1 4", "win1 5", "win1 6"],
  ],
  "a panel's callback gets the window and the panel": [
    "w.ok.exec; w.ok.exec(w,w.ok); panel.exec(w.ok); panel.exec(w,w.ok); w.edge.exec(5)",
    ["win1 ok", "win1 ok", "win1 ok", "win1 ok", "win1 edge 5"],
  ],
  "a sub-window passes itself": ["w.inner.deiconify(); window.deiconify(w.inner)", ["win2", "win2"]],
  "a menu bar button passes its number": [
    "w.buttons[3](); w.buttons[3]; w.menubar.panels[3].exec; w.buttons[3](w,9)",
    ["win1 3", "win1 3", "win1 3", "win1 9"],
  ],
  "a cell passes its row": [
    `window grid = wtable -row=3 { go: button 'Go' }
     grid.go.exec = { args x=window, p=panel, r=numeric; tell <x,r> }
     grid.go[2].exec()`,
    ["win3 2"],
  ],
  "a tab window is not confused with its page": [
    `window tabs = wtab { page: walpha }
     tabs.select = { args x=window, page=window; tell <x,page> }
     tabs.select(tabs.child[1]); tabs.select(tabs,tabs.child[1])`,
    ["win3 win4", "win3 win4"],
  ],
  "a node passes itself, and its class passes nothing": [
    `${tree}oak.check(1); treenode.check(oak,2); oak.check(oak,3); ~t.leaf_t.check(oak,4)`,
    ["Oak 1", "Oak 2", "Oak 3", "Oak 4"],
  ],
  "a generic value does the same": [
    `procedure poke { args a=generic, b=generic; a.iconify; a.iconify(a); a.deiconify(); b.exec(8) }
     poke(w,w.edge)`,
    ["win1", "win1", "win1 edge 8"],
  ],
  "so does the callback of a class": [
    `atable t
     class ~t.box { numeric size = 4; procedure grow }
     ~t.box crate
     crate.grow = { args me=~t.box, by=numeric; tell me.size + by }
     procedure poke { args a=generic; a.grow(2) }
     crate.grow(1); poke(crate)`,
    ["5", "6"],
  ],
  "a button of the menu bar is called through the type's name": [
    "window.buttons[3](w,3); window.buttons[3](w)",
    ["win1 3", "win1 3"],
  ],
  "an added callback gets its object": [
    "w.customize { procedure greet { args x=window, n=numeric; tell <x,n> } }\nw.greet(3)",
    ["win1 3"],
  ],
  "a callback that is not set does nothing": ["w.delete(); tell w.deiconify()", ["0"]],
};

describe.each([
  ["compiled", runFire],
  ["compiled at run time", runFireDynamically],
])("%s", (_how, run) => {
  test.each(Object.entries(cases))("%s", async (_name, [source, output]) => {
    expect(await run(setup + source)).toMatchObject({ output, errors: [] });
  });
});

test("the generated code type-checks", () => {
  expect(typeErrorsOf(...Object.values(cases).map(([source]) => setup + source))).toEqual([]);
});
