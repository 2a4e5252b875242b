import { expect, test } from "vitest";
import { runFire, typeErrorsOf } from "../support/fire.js";

/** Each has its output, and the lines that log errors. */
const cases = {
  "a faulty or unknown sub-panel": [
    `window w = wpanel {
         first: button 1,2,3
         second: knob
         row -g=p0 { third: button 'x' }
         ok: button 'OK'
     }
     w.first.exec = { tell 1 }
     w.second.value = 2
     w.third.label = 'y'
     tell <w.panel_count,w.ok.label>`,
    ["1 OK"],
    [2, 3, 4, 7, 8, 9],
  ],
  "a sub-panel that a table cannot hold": [
    "window t = wtable { row { a: button }; b: text 'x' }\nt.a.ghosted = 1\ntell t.b[1].tvalue",
    ["x"],
    [1, 2],
  ],
  "a faulty creator": ["window w = wpanel lost.pan\nw.ok.label = 'x'\ntell w", ["win0"], [1, 2]],
  "a faulty or unknown setting": [
    `atable t
     treenode_define ~t.a_t {
         expand = p0
         colour = 3
         class_label = 'Kept'
     }
     tell ~t.a_t.class_label`,
    ["Kept"],
    [3, 4],
  ],
  "a null window, panel or node": [
    `window w; panel p; treenode n
     w.add_node('x').add_child('y')
     w.selected_node.parent.kill
     p.exec()
     n.expand
     tell 'end'`,
    ["end"],
    [2, 3, 4, 5],
  ],
  "a panel of a window that has gone, or never came": [
    `window w = wpanel { ok: button }
     wdelete w
     w.ok.rect[3] += 4
     if (0) { window never = wpanel { go: button } }
     never.go.label = 'x'
     tell 'end'`,
    ["end"],
    [3, 5],
  ],
};

test.each(Object.entries(cases))("%s costs only its line", async (_name, [source, expected, lines]) => {
  const { output, errors } = await runFire(source);
  expect(output).toEqual(expected);
  expect([...new Set(errors.map((error) => Number(error.split(":")[1])))]).toEqual(lines);
});

test("the generated code type-checks", () => {
  expect(typeErrorsOf(...Object.values(cases).map(([source]) => source))).toEqual([]);
});
