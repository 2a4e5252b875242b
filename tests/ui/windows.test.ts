import { expect, test } from "vitest";
import { openFire } from "../support/browser.js";
import {
  buttonIn,
  centerOf,
  clickOver,
  dragBy,
  eventually,
  expectOutput,
  outputOf,
  sizeOf,
  windowIn,
} from "./support.js";

const titleButtons = (frame) => frame.getByRole("button").evaluateAll((all) => all.map((each) => each.ariaLabel));

test("the user moves and resizes a window, by mouse or keyboard, and .resize hears of it", async () => {
  const page = await openFire(`
    window w = walpha -tit='Notes', -dim=<300,200>, -geo=<40,30>
    w.resize = { args w=window, old=numeric[2], new=numeric[2]; tell <old, 'to', new, 'at', w.outrect[1], w.outrect[2]> }
  `);
  const notes = windowIn(page, "Notes");
  await dragBy(notes.getByText("Notes"), 100, 50);
  expect(await notes.boundingBox()).toEqual({ x: 140, y: 80, width: 302, height: 238 });
  await dragBy(notes.locator(".grip.corner"), 30, -60);
  await eventually(async () => (await outputOf(page)).at(-1)).toBe("320 160 to 330 140 at 140 80");
  await buttonIn(page, "Close window").press("ArrowRight");
  await buttonIn(page, "Close window").press("Shift+ArrowDown");
  await eventually(async () => (await outputOf(page)).at(-1)).toBe("330 140 to 330 156 at 156 80");
  await buttonIn(page, "Maximize").click();
  expect(await sizeOf(notes)).toEqual([1100, 760]);
  await buttonIn(page, "Maximize").click();
  expect(await notes.boundingBox()).toEqual({ x: 156, y: 80, width: 332, height: 194 });
});

test("wmove, wsize and new_window follow the pointer until a click, and Escape takes it back", async () => {
  const page = await openFire(`
    window w = walpha -tit='Notes', -dim=<200,100>
    wmove w; tell <w.outrect>
    wsize w; tell <w.inrect>
    wmove w; tell <w.outrect>
    new_window = walpha -tit='Boxed'
  `);
  const step = (name) => page.getByRole("application", { name }).waitFor();
  await step("Move the window");
  await page.mouse.click(100, 60);
  await step("Resize the window");
  await page.mouse.click(401, 297);
  await step("Move the window");
  await page.mouse.move(600, 400);
  await page.keyboard.press("Escape");
  await expectOutput(page, "100 60 302 198", "101 97 401 297", "100 60 402 298");
  await step("Pick a corner");
  await page.mouse.click(800, 300);
  await step("opposite corner");
  await page.mouse.click(500, 100);
  expect(await windowIn(page, "Boxed").boundingBox()).toEqual({ x: 500, y: 100, width: 300, height: 200 });
});

test("new_window can be dragged out", async () => {
  const page = await openFire("new_window = walpha -tit='Dragged'");
  await page.getByRole("application", { name: "Pick a corner" }).waitFor();
  await page.mouse.move(100, 50);
  await page.mouse.down();
  await page.mouse.move(400, 250, { steps: 3 });
  await page.mouse.up();
  expect(await windowIn(page, "Dragged").boundingBox()).toEqual({ x: 100, y: 50, width: 300, height: 200 });
});

test("new windows cover no others, even after one of them gains a menu bar or a longer label", async () => {
  const page = await openFire(`
    window a = wpanel { note: label 'Short' }
    wpanel -dim=<300,100> { label 'Beside' }
    wpanel -dim=<1000,100> { label 'Below' }
    a.note.label = 'A label that is a good deal longer than it was'
    win2.buttons[2] = { tell 'pressed' }
  `);
  const [a, beside, below] = await Promise.all([0, 1, 2].map((i) => page.getByRole("dialog").nth(i).boundingBox()));
  expect([beside.x - a.x - a.width, below.y - beside.y - beside.height]).toEqual([16, 16]);
});

test("-dec and -fix choose the parts of the frame", async () => {
  const page = await openFire(`
    walpha -tit='full', -c=20, -r=2
    walpha -tit='fixed', -c=20, -r=2, -fix
    walpha -tit='closer', -c=20, -r=2, -dec=2
    walpha -tit='bare', -dim=<100,50>, -no_dec
  `);
  expect(await titleButtons(windowIn(page, "full"))).toEqual(["Minimize", "Maximize", "Close window"]);
  expect(await titleButtons(windowIn(page, "fixed"))).toEqual(["Minimize", "Close window"]);
  expect(await windowIn(page, "fixed").locator(".grip:visible").count()).toBe(0);
  const closer = windowIn(page, "closer");
  const before = await closer.boundingBox();
  await dragBy(closer.getByText("closer"), 50, 50);
  expect([await titleButtons(closer), await closer.boundingBox()]).toEqual([["Close window"], before]);
  expect(await sizeOf(windowIn(page, "bare"))).toEqual([102, 52]);
});

test("iconizing runs its callbacks, and a master window takes the others along", async () => {
  const page = await openFire(`
    window boss = wpanel -tit='Boss', -mas { label 'Orders' }
    window aide = wpanel -tit='Aide' { label 'Errands' }
    aide.icon_name = 'Resting'
    boss.iconify = { tell 'never' }
    aide.iconify = { args w=window; tell <'closed', w.open> }
    aide.deiconify = { args w=window; tell <'opened', w.open> }
  `);
  await buttonIn(windowIn(page, "Boss"), "Minimize").click();
  await expectOutput(page, "closed 0");
  expect(await page.getByText("Errands").isVisible()).toBe(false);
  await buttonIn(windowIn(page, "Resting"), "Restore").click();
  await expectOutput(page, "closed 0", "opened 1");
  expect([await page.getByText("Errands").isVisible(), await page.getByText("Orders").isVisible()]).toEqual([
    true,
    false,
  ]);
});

test(".delete replaces the close button's action until it calls wdelete", async () => {
  const page = await openFire(`
    window w = wpanel -tit='Draft' { label 'Unsaved' }
    w.delete = { args w=window; ifyes 'Discard it?' { wdelete w; tell 'gone' } }
  `);
  await buttonIn(page, "Close window").click();
  await buttonIn(page, "No").click();
  await buttonIn(page, "Close window").click();
  await buttonIn(page, "Yes").click();
  await expectOutput(page, "gone");
  expect(await page.getByRole("dialog").count()).toBe(0);
});

test("a press or wexpose brings a window forward; -inv, whide and -gh", async () => {
  const page = await openFire(`
    window low = wpanel -tit='Low', -geo=<20,20>, -dim=<300,200> { b: button 'Next' }
    window high = wpanel -tit='High', -geo=<200,120>, -dim=<300,200>, -gh { b: button 'Deaf' }
    window shy = wpanel -tit='Shy', -inv { label 'Here' }
    high.b.exec = { tell 'heard' }
    low.b.exec = { wexpose shy; whide high; tell mouse_window }
  `);
  const frontmost = () =>
    page
      .locator("fire-screen")
      .evaluate((host) => host.shadowRoot.elementFromPoint(260, 200).closest(".window").ariaLabel);
  expect([await frontmost(), await windowIn(page, "Shy").count()]).toEqual(["High", 0]);
  await clickOver(page.getByText("Deaf"));
  await page.getByText("Low").click();
  expect(await frontmost()).toBe("Low");
  await buttonIn(page, "Next").click();
  await expectOutput(page, "win1");
  expect([await windowIn(page, "Shy").count(), await windowIn(page, "High").count()]).toEqual([1, 0]);
});

test("a menu bar shows the buttons that have callbacks, with button 1 on the right", async () => {
  const page = await openFire(`
    window w
    w.button_labels = <'&Help','R&&D','Unused','Zoom/&Pan'>
    procedure pressed { args w=window, n=numeric; tell <w, n>; if (n == 2) w.buttons[2] = null }
    w.buttons[1] = pressed; w.buttons[2] = pressed; w.buttons[4] = pressed
    w = wpanel -dim=<400,60> { text }
  `);
  const items = page.getByRole("menubar").getByRole("menuitem");
  expect(await items.allTextContents()).toEqual(["R&D", "Zoom/Pan", "Help"]);
  expect((await centerOf(items.last())).x).toBeGreaterThan(360);
  await page.keyboard.press("Alt+p");
  await expectOutput(page, "win1 4");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await items.first().click();
  await expectOutput(page, "win1 4", "win1 1", "win1 2");
  expect(await items.allTextContents()).toEqual(["Zoom/Pan", "Help"]);
});

test("poll waits for a break, and a modal poll shuts other windows out until its own are deleted", async () => {
  const page = await openFire(`
    window main = wpanel -tit='Main' { other: button 'Other'; stop: button 'Stop' }
    window box = wpanel -tit='Box' { more: button 'More'; ok: button 'OK' }
    main.other.exec = { tell 'other' }
    main.stop.exec = { break }
    box.more.exec = { wpanel -tit='Extra' { label 'Joins the poll' } }
    box.ok.exec = { wdelete box; tell 'deleted' }
    poll box
    tell 'modal over'
    poll
    tell 'poll over'
  `);
  await clickOver(page.getByText("Other"));
  await buttonIn(page, "More").click();
  await buttonIn(page, "OK").click();
  await expectOutput(page, "deleted");
  await buttonIn(windowIn(page, "Extra"), "Close window").click();
  await buttonIn(page, "Other").click();
  await buttonIn(page, "Stop").click();
  await expectOutput(page, "deleted", "modal over", "other", "poll over");
});

test("a modal poll takes the focus, and includes sub-windows only when told to", async () => {
  const page = await openFire(`
    window w = wpanel { next: button 'Next'; a: wpanel { b: button 'A' }; c: wpanel { b: button 'C' } }
    w.a.b.exec = { tell 'a' }
    w.c.b.exec = { tell 'c' }
    w.next.exec = { repoll break }
    poll w; tell 'parent'
    poll w.a; tell 'child'
    poll w, -sub; tell 'all'
  `);
  await page.locator("button:focus", { hasText: "Next" }).waitFor();
  const lines = [];
  for (const heard of [["parent"], ["a", "child"], ["a", "c", "all"]]) {
    for (const name of ["A", "C", "Next"]) await clickOver(page.getByText(name, { exact: true }));
    await expectOutput(page, ...(lines.push(...heard), lines));
  }
});

test("exit in a callback closes the windows and ends the macro that polls", async () => {
  const page = await openFire(`
    window w = wpanel { quit: button 'Quit' }
    w.quit.exec = { tell 'bye'; exit }
    poll w
    tell 'ran on'
  `);
  await buttonIn(page, "Quit").click();
  await expectOutput(page, "bye");
  await page.evaluate(() => globalThis.finished);
  expect([await outputOf(page), await page.getByRole("dialog").count()]).toEqual([["bye"], 0]);
});

test("callbacks run in order; one that waits lets others run, and one that fails is logged", async () => {
  const page = await openFire(`
    window w = wpanel { slow: button 'Slow'; bad: button 'Bad'; quick: button 'Quick' }
    w.slow.exec = { tell 'waiting'; poll; tell 'resumed' }
    w.bad.exec = { w.quick.value = 1 / 0; throw error_exception('Burst main', 7) }
    w.quick.exec = { tell 'quick'; break }
  `);
  for (const name of ["Slow", "Bad", "Quick"]) await buttonIn(page, name).click();
  await expectOutput(
    page,
    "waiting",
    expect.stringMatching(/zero/i),
    expect.stringContaining("Burst main"),
    "quick",
    "resumed",
  );
});
