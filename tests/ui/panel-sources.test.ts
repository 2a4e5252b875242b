import { expect, test } from "vitest";
import { runFire, runFireDynamically, typeErrorsOf } from "../support/fire.js";
import { images } from "./support.js";

const data = { ...images, "form.pan": "who: text 'Ada'", "notes.txt": "Hello" };

const cases = {
  "a blob, bare or by name, whose lines see the macro's variables": [
    `string caption = 'Go'
     blob layout = textblob("row { ok: button caption }", "file: text 'x.dat'")
     window a = wpanel layout
     window b = wpanel 'blob:layout'
     tell <a.ok.label,b.ok.label,a.file.tvalue>`,
    ["Go Go x.dat"],
  ],
  "a computed name": ["string name = 'form'\nwindow w = wtable name|'.pan', -row=2\ntell w.who[2].tvalue", ["Ada"]],
  "a blob in a sub-window, which is filled before the next line": [
    `blob page = textblob("ok: button 'Inner'")
     window w = wtab { one: wpanel page, -tit='One'; two: wpanel { three: wpanel page } }
     tell <w.one.ok.label,w.two.three.ok.label,w.one.title>`,
    ["Inner Inner One"],
  ],
  "a blob as a text, an image or a log": [
    `blob words = fileblob('notes.txt'), picture = fileblob('red.png'), record
     window a = walpha words
     window d = wdisplay picture
     window w = wpanel { b: button -cr=picture; o: options -cr=<picture,'blob:picture'>; l: log record }
     w.l.tvalue = 'abc'
     tell <a.style,d.style,w.o.image.alength,record.size>`,
    ["alpha display 2 4"],
  ],
  "strings given with commas, alone or beside lists": [
    `string more[] = <'L','XL'>
     window w = wpanel {
         a: options 'S',-d=3,'M',more
         b: list 'x','y'
         c: radio_box 'on','off',-d=2
         d: combo_box <'p','q'>,'r'
     }
     tell <w.a.tvalue,w.a.label.alength,w.b.label[2],w.c.tvalue,w.d.label[3]>`,
    ["L 4 y off r"],
  ],
};

test.each(Object.entries(cases))("%s", async (_name, [source, output]) => {
  expect(await runFire(source, { data })).toMatchObject({ output, errors: [], diagnostics: [] });
});

test("the generated code type-checks", () => {
  expect(typeErrorsOf(...Object.values(cases).map(([source]) => source))).toEqual([]);
});

test("a macro that is itself read at run time can name a panel file", async () => {
  const files = { "main.cmd": "window w = wpanel form.pan\ntell w.who.tvalue", "form.pan": data["form.pan"] };
  expect(await runFireDynamically(files)).toMatchObject({ output: ["Ada"], errors: [] });
});

test("a fault in a file that is read at run time names its line there", async () => {
  const source = "string name = 'bad.pan'\nwindow w = wpanel name\ntell w.panel_count";
  const { output, errors } = await runFire(source, { data: { "bad.pan": "a: button\nb: knob" } });
  expect([output, errors]).toEqual([["1"], ['bad.pan:2: error 2000: Unknown panel "knob"']]);
});
