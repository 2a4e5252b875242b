import { expect, test } from "vitest";
import { openFire } from "../support/browser.js";
import {
  BLUE,
  buttonIn,
  centerOf,
  colorAt,
  dragBy,
  eventually,
  expectOutput,
  GREEN,
  images,
  outputOf,
  RED,
  sizeOf,
  styleOf,
} from "./support.js";

const isFocused = (locator) => locator.evaluate((element) => element.matches(":focus"));

test("text: typing reaches the model at once, Return runs .exec, and the label before it names it", async () => {
  const page = await openFire(`
    window w = wpanel { row { label 'Depth:'; depth: text '1', -lim=4 }; b: button 'Double' }
    w.depth.exec = { args w=window, p=panel; tell <p.tvalue, p.value + 1, w.changed> }
    w.b.exec = { w.depth.value = w.depth.value * 2 }
  `);
  const depth = page.getByRole("textbox", { name: "Depth", exact: true });
  await depth.press("End");
  await depth.pressSequentially("2.567");
  await depth.press("Enter");
  await expectOutput(page, "12.5 13.5 1");
  await depth.fill("21");
  await buttonIn(page, "Double").click();
  await eventually(() => depth.inputValue()).toBe("42");
});

test("text of many lines: Ctrl+Return runs .exec, and -max limits the lines", async () => {
  const page = await openFire(`
    window w = wpanel { memo: text -r=2, -max=3, -ww, -c=30 }
    w.memo.exec = { args w=window, p=panel; tell p.text.alength, p.text[3] }
  `);
  await page.getByRole("textbox").pressSequentially("a\nb\nc\nd");
  await page.getByRole("textbox").press("Control+Enter");
  await expectOutput(page, "3", "cd");
  expect(await styleOf(page.getByRole("textbox"), "whiteSpace")).toBe("pre-wrap");
});

test(".before runs on arrival, and .after holds the focus until the macro passes it on", async () => {
  const page = await openFire(`
    window w = wpanel { a: text; off: text -gh; b: text; c: text }
    w.a.before = { tell 'in' }
    w.a.after = { args w=window, p=panel; if (p.tvalue) { focus p, -n } else { tell 'needed' } }
    w.b.after = { }
    focus w.a
  `);
  const box = (name) => page.getByRole("textbox", { name, exact: true });
  await expectOutput(page, "in");
  await page.keyboard.press("Tab");
  await expectOutput(page, "in", "needed");
  await page.keyboard.type("x\t");
  await page.keyboard.press("Tab");
  await eventually(() => isFocused(box("b"))).toBe(true);
  await page.keyboard.press("Tab");
  expect(await isFocused(box("c"))).toBe(true);
});

test("a dialog in .before does not bring .before back", async () => {
  const page = await openFire(`
    window w = wpanel { a: text }
    w.a.before = { ifyes 'Edit it?' { tell 'asked' } }
    w.a.exec = { tell 'done' }
  `);
  await page.getByRole("textbox").click();
  await buttonIn(page, "Yes").click();
  await expectOutput(page, "asked");
  await page.getByRole("textbox").press("Enter");
  await expectOutput(page, "asked", "done");
  expect(await buttonIn(page, "Yes").count()).toBe(0);
});

test("combo_box takes a pick or typed text", async () => {
  const page = await openFire(`
    window w = wpanel { gauge: combo_box <'10','25','50'>, -d='7' }
    w.gauge.exec = { args w=window, p=panel; tell p.value }
  `);
  const gauge = page.getByRole("combobox");
  await gauge.press("Enter");
  await expectOutput(page, "7");
  await buttonIn(page, "Show options").click();
  await page.getByRole("option", { name: "25" }).click();
  await expectOutput(page, "7", "25");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await gauge.press(key);
  await expectOutput(page, "7", "25", "50");
  expect(await gauge.inputValue()).toBe("50");
});

test("check_button and radio_box work both ways", async () => {
  const page = await openFire(
    `
    window w = wpanel {
      lit: check_button 'Lit'
      side: radio_box <'Port','Starboard'>, -d=0, -fra, -g=12
      flag: radio_box -cr='set.ras', -h
    }
    w.lit.text = <'dark','bright'>
    w.lit.exec = { args w=window, p=panel; tell <p.value, p.tvalue>; w.side.value = 2 }
    w.side.exec = { args w=window, p=panel; tell <p.value, p.tvalue>; w.lit.value = 0 }`,
    { files: images },
  );
  const side = page.getByRole("radiogroup", { name: "side" });
  expect(await side.getByRole("radio", { checked: true }).count()).toBe(0);
  await page.getByText("Lit").click();
  await page.getByRole("radio", { name: "Starboard", checked: true }).press("ArrowUp");
  await expectOutput(page, "1 bright", "1 Port");
  expect(await page.getByRole("checkbox").isChecked()).toBe(false);
  expect((await centerOf(side.getByText("Starboard"))).y - (await centerOf(side.getByText("Port"))).y).toBe(36);
  const flags = page.getByRole("radiogroup", { name: "flag" }).locator("img");
  expect(await colorAt(flags.last())).toBe(BLUE);
  expect((await centerOf(flags.first())).y).toBe((await centerOf(flags.last())).y);
});

test("list: a click runs .drag, a double click or Return runs .exec, and typing finds a label", async () => {
  const page = await openFire(`
    window w = wpanel { trees: list <'Alder','Beech','Birch','Cedar'>, -r=3 }
    w.trees.drag = { args w=window, p=panel; tell <'drag', p.tvalue> }
    w.trees.exec = { args w=window, p=panel; tell <'exec', p.value> }
  `);
  const lines = ["drag Alder", "exec 1"];
  await page.getByRole("option", { name: "Alder" }).dblclick();
  await expectOutput(page, ...lines);
  for (const [keys, line] of [
    [["b"], "drag Beech"],
    [["i"], "drag Birch"],
    [["Escape", "c"], "drag Cedar"],
    [["Enter"], "exec 4"],
  ]) {
    for (const key of keys) await page.keyboard.press(key);
    await expectOutput(page, ...(lines.push(line), lines));
  }
  expect(await sizeOf(page.getByRole("listbox"))).toEqual([expect.any(Number), 3 * 24 + 8]);
});

test("list -mul selects with Ctrl and Shift, and from the macro", async () => {
  const page = await openFire(`
    window w = wpanel { days: list <'Mon','Tue','Wed','Thu','Fri'>, -mul; b: button 'Read' }
    w.b.exec = { tell <w.days.tvalue>, <w.days.selected>; w.days.selected = <0,1,0,1,0> }
  `);
  await page.getByRole("option", { name: "Mon" }).click();
  await page.getByRole("option", { name: "Wed" }).click({ modifiers: ["Shift"] });
  await page.getByRole("option", { name: "Fri" }).click({ modifiers: ["ControlOrMeta"] });
  await buttonIn(page, "Read").click();
  await expectOutput(page, "Mon Tue Wed Fri", "1 1 1 0 1");
  expect(await page.getByRole("option", { selected: true }).allTextContents()).toEqual(["Tue", "Thu"]);
});

test("slider: dragging, reversed and vertical ranges, and -out", async () => {
  const page = await openFire(`
    window w = wpanel {
      level: slider 0,1,0.5, -dp=2
      back: slider 10,0,5
      tall: slider 0,10,5, -v, -h=200
      shown: slider 0,10,5, -out
    }
    procedure report { args w=window, p=panel; tell <p.name, p.tvalue> }
    for i=1,4 { w.panels[i].exec = report }
    w.level.drag = { w.shown.value = w.level.value * 10 }
  `);
  const slider = (name) => page.getByRole("slider", { name });
  await slider("shown").press("End");
  expect(await slider("shown").inputValue()).toBe("5");
  await dragBy(slider("level"), -200, 0);
  await dragBy(slider("back"), 200, 0);
  await dragBy(slider("tall"), 0, 200);
  await expectOutput(page, "level 0.00", "back 0", "tall 10");
  expect(await slider("shown").inputValue()).toBe("0");
});

test("progress fills from the left or the bottom, in its -icol", async () => {
  const page = await openFire(`
    window w = wpanel { flat: progress 0,200, -icol=red, -bc=green; tall: progress 0,1,0.25, -dp=2, -v, -icol=red, -bc=green }
    w.flat.value = 50
  `);
  const [flat, tall] = ["flat", "tall"].map((name) => page.getByRole("progressbar", { name }));
  expect([await colorAt(flat, 0.2), await colorAt(flat, 0.3)]).toEqual([RED, GREEN]);
  expect([await colorAt(tall, 0.5, 0.8), await colorAt(tall, 0.5, 0.7)]).toEqual([RED, GREEN]);
  expect([await flat.innerText(), await tall.innerText(), await flat.getAttribute("aria-valuenow")]).toEqual([
    "50",
    "0.25",
    "50",
  ]);
});

test("clocks keep time, with hands or in digits", async () => {
  const page = await openFire(
    `date_format = "%Y"; wpanel { clock -icol=red, -h=120; clock -dig; clock -dig, -df=0; clock -dig, -df=9 }`,
    {
      timezoneId: "UTC",
    },
  );
  await page.clock.setFixedTime(new Date("2021-03-04T15:00:00Z"));
  await eventually(() => page.getByRole("timer").allTextContents()).toEqual(["4-Mar-2021 15:00", "15:00", "2021"]);
  const face = page.getByRole("img", { name: "Clock, 15:00" });
  expect(await sizeOf(face)).toEqual([120, 120]);
  expect([await colorAt(face, 0.65, 0.5), await colorAt(face, 0.5, 0.25)]).toEqual([RED, RED]);
});

test("a log lists what is assigned to it and shows the latest; a label can show an image", async () => {
  const page = await openFire(
    `
    window w = wpanel { diary: log -r=2; separator; lamp: label -cr='set.ras', -mul }
    for i=1,30 { w.diary.tvalue = 'Entry ' | ns(i) }
    w.lamp.value = 2`,
    { files: images },
  );
  const diary = page.getByRole("log", { name: "diary" });
  expect(await diary.locator("div").count()).toBe(30);
  expect(await diary.evaluate((log) => log.scrollHeight - log.scrollTop - log.clientHeight)).toBeLessThan(2);
  expect((await sizeOf(page.getByRole("separator")))[0]).toBe((await sizeOf(diary))[0]);
  expect(await colorAt(page.getByRole("img", { name: "lamp" }))).toBe(GREEN);
  expect(await outputOf(page)).toEqual([]);
});

test(".undo goes back to when .changed was cleared, and .reset to the initial values", async () => {
  const page = await openFire(`
    window w = wpanel { who: text 'Ann'; back: button 'Undo'; fresh: button 'Reset'; keep: button 'Keep' }
    w.keep.exec = { w.changed = 0; tell 'kept' }
    w.back.exec = { w.undo(); tell <w.who.tvalue, w.changed, w.who.changed> }
    w.fresh.exec = { w.reset() }
  `);
  const who = page.getByRole("textbox");
  await who.fill("Bea");
  await buttonIn(page, "Keep").click();
  await expectOutput(page, "kept");
  await who.pressSequentially("trice");
  await buttonIn(page, "Undo").click();
  await expectOutput(page, "kept", "Bea 0 0");
  await buttonIn(page, "Reset").click();
  await eventually(() => who.inputValue()).toBe("Ann");
});
