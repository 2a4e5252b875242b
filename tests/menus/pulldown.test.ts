import { expect, test } from "vitest";
import {
  button,
  eventually,
  expectAccessible,
  expectFocus,
  expectMenus,
  expectOutput,
  item,
  onGo,
  openMacro,
  press,
  styleOf,
} from "./support.js";

const withMenuBar = `
window w = wpanel { label 'A window with room for its menu bar' }
w.button_labels = <'','View','Edit'>
w.buttons[2] = {
    args owner=window
    pulldown {
        0: 'Looks'
        1: 'Closer' { tell <'closer',owner> }
        2: '<b>Bold</b>' { !bold }
        3: '-'
        4: 'Not for picking'
        5: 'Slide' {
            pulldown {
                1: 'West' { !west }
                2,3: 'East' { !east }
            }
        }
    }
    !after
}
w.buttons[3] = {
    pulldown { 1: 'Undo' { !undo } }
}`;

test("it opens below its button with titles, labels and separators, and runs the pick before going on", async () => {
  const page = await openMacro(withMenuBar);
  await item(page, "View").click();
  const menu = page.getByRole("menu", { name: "Looks" });
  await menu.waitFor();
  expect(await menu.getByRole("menuitem").allTextContents()).toEqual(["Closer", "<b>Bold</b>", "Slide"]);
  expect(await menu.getByRole("separator").count()).toBe(1);
  const [bar, box] = [await item(page, "View").boundingBox(), await menu.boundingBox()];
  expect([box.x - bar.x, box.y - bar.y - bar.height]).toEqual([expect.closeTo(0, -1), expect.closeTo(0, -1)]);
  expect(await item(page, "View").getAttribute("aria-expanded")).toBe("true");

  await menu.getByText("Not for picking").click();
  await menu.getByText("Looks").click();
  await item(page, "Closer").click();
  await expectOutput(page, ["closer win1", "after"]);
  await expectMenus(page, 0);
});

test.each(["light", "dark"])(
  "a cascade opens on hover, closes on leaving, and is accessible (%s)",
  async (colorScheme) => {
    const page = await openMacro(withMenuBar, { colorScheme });
    await item(page, "View").click();
    await item(page, "Slide").hover();
    await item(page, "West").hover();
    await expectAccessible(page);
    await item(page, "Closer").hover();
    await expectMenus(page, 1);
    await item(page, "Slide").hover();
    await item(page, "East").click();
    await expectOutput(page, ["east", "after"]);
  },
);

test("the keyboard reaches everything", async () => {
  const page = await openMacro(withMenuBar);
  await item(page, "View").press("ArrowDown");
  await expectFocus(item(page, "Closer"));
  await press(page, "ArrowUp", "ArrowRight");
  await expectFocus(item(page, "West"));
  await press(page, "Escape");
  await expectFocus(item(page, "Slide"));
  await press(page, "Home", "s", "Enter", "End", " ");
  await expectOutput(page, ["east", "after"]);
  await expectFocus(item(page, "View"));

  await press(page, "Enter");
  await expectFocus(item(page, "Closer"));
  await press(page, "ArrowRight");
  await expectFocus(item(page, "Undo"));
  await press(page, "Enter");
  await expectOutput(page, ["east", "after", "after", "undo"]);
});

test("Escape, a click outside and a click on its own button each close it with no pick", async () => {
  const page = await openMacro(withMenuBar);
  const closers = [() => press(page, "Escape"), () => page.mouse.click(900, 600), () => item(page, "View").click()];
  for (const [index, close] of closers.entries()) {
    await item(page, "View").click();
    await expectMenus(page, 1);
    await close();
    await expectOutput(page, Array(index + 1).fill("after"));
    await expectMenus(page, 0);
  }
});

test("a toggle keeps its state, sets menu_switch, and follows a variable in -v", async () => {
  const menu = `pulldown {
    1: 'Snap', -ch, -v=1 { tell <'snap',menu_switch> }
    2: 'Grid', -ch, -v=grid { grid = menu_switch; tell <'grid',grid> }
    3: 'Clear' { grid = 0; !cleared }
  }`;
  const page = await openMacro(onGo(menu, "numeric grid = 0"));
  const toggle = (name, checked) => page.getByRole("menuitemcheckbox", { name, checked });
  for (const target of [
    toggle("Snap", true),
    toggle("Snap", false),
    toggle("Grid", false),
    item(page, "Clear"),
    toggle("Grid", false),
    toggle("Grid", true),
  ]) {
    await button(page, "Go").click();
    await target.click();
  }
  await expectOutput(page, ["snap 0", "snap 1", "grid 1", "cleared", "grid 1", "grid 0"]);
});

test("a macro that is run twice gives menus with their own toggles", async () => {
  const page = await openMacro({
    "main.cmd": "exec one\nexec one",
    "one.cmd": onGo("pulldown { 1: 'Snap', -ch { tell menu_switch } }"),
  });
  for (const index of [0, 1, 0]) {
    await button(page, "Go").nth(index).click();
    await page.getByRole("menuitemcheckbox").click();
  }
  await expectOutput(page, ["1", "1", "0"]);
});

test("a file is a menu, with an image, its colours and its frame", async () => {
  const page = await openMacro({
    "main.cmd": onGo("pulldown tools"),
    "tools.men": "1: 'Pin', -im='pin.xbm', -fc=red, -th=2 { !pin }\n2: 'More' { pulldown more }",
    "more.men": "1: 'Nail' { !nail }",
    "pin.xbm": "#define pin_width 2\n#define pin_height 1\nchar pin_bits[] = { 0x01 };",
  });
  await button(page, "Go").click();
  const image = item(page, "Pin").locator("img");
  const pixels = await image.evaluate(async (element) => {
    await element.decode();
    const context = new OffscreenCanvas(2, 1).getContext("2d");
    context.drawImage(element, 0, 0);
    return [...context.getImageData(0, 0, 2, 1).data];
  });
  expect(pixels).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
  expect(await styleOf(image, "border")).toBe("2px solid rgb(0, 0, 0)");
  await item(page, "More").click();
  await item(page, "Nail").click();
  await expectOutput(page, ["nail"]);
});

test("an item's image can be a blob, named or given", async () => {
  const bitmap = "blob dot = textblob('#define dot_width 3','#define dot_height 1','char dot_bits[] = { 0x01 };')";
  const page = await openMacro(onGo("pulldown {\n1: 'A', -im='blob:dot' { !a }\n2: 'B', -im=dot { !b }\n}", bitmap));
  await button(page, "Go").click();
  const widths = () =>
    page
      .getByRole("menu")
      .locator("img")
      .evaluateAll((images) => images.map((image) => image.naturalWidth));
  await eventually(widths).toEqual([3, 3]);
});

test("a failing option is logged, and the menu opens again", async () => {
  const page = await openMacro(onGo("pulldown { 1: 'Split' { tell 1/zero } }", "numeric zero = 0"));
  await button(page, "Go").click();
  await item(page, "Split").click();
  await expectOutput(page, [expect.stringMatching(/^error: .*zero/i), "0"]);
  await button(page, "Go").click();
  await expectMenus(page, 1);
});

test("a menu taller than the page scrolls", async () => {
  const options = Array.from({ length: 60 }, (_, i) => `${i + 1}: 'Row ${i + 1}' { tell ${i + 1} }`);
  const page = await openMacro(onGo(`pulldown {\n${options.join("\n")}\n}`));
  await button(page, "Go").click();
  await expectMenus(page, 1);
  await press(page, "End");
  const last = await item(page, "Row 60").boundingBox();
  expect(last.y + last.height).toBeLessThanOrEqual(page.viewportSize().height);
  await press(page, "Enter");
  await expectOutput(page, ["60"]);
});

test.each([
  ["left", 1],
  ["right", "mouse_buttons"],
])(
  "a %s click on a drawing opens its .exec menu there, and the next left click only closes it",
  async (name, number) => {
    const page = await openMacro(`window map = wgraphic -dim=<500,400>
    map.exec_button = ${number}
    map.exec = {
        pulldown { 1: 'Details' { !details } }
        !after
    }`);
    await page.locator("canvas").waitFor();
    await page.mouse.click(200, 200, { button: name });
    expect(await page.getByRole("menu").boundingBox()).toMatchObject({ x: 200, y: 200 });
    await page.mouse.click(100, 300);
    await expectOutput(page, ["after"]);
    await page.mouse.click(300, 150, { button: name });
    await item(page, "Details").click();
    await expectOutput(page, ["after", "details", "after"]);
  },
);

test("a closed menu leaves no listeners on the page", async () => {
  const page = await openMacro(withMenuBar);
  await item(page, "View").hover();
  const session = await page.context().newCDPSession(page);
  const expression =
    "[document, window].map((target) => Object.values(getEventListeners(target)).flat().length).join()";
  const listeners = async () =>
    (await session.send("Runtime.evaluate", { expression, includeCommandLineAPI: true })).result.value;
  const before = await listeners();
  await item(page, "View").click();
  await item(page, "Slide").hover();
  expect(await listeners()).not.toBe(before);
  await item(page, "West").click();
  await eventually(listeners).toBe(before);
});

test("exit in an option ends the program", async () => {
  const page = await openMacro(onGo("message 'Working'\npulldown { 1: 'Quit' { !bye; exit } }\n!never"));
  await button(page, "Go").click();
  await item(page, "Quit").click();
  await expectOutput(page, ["bye"]);
  await eventually(() => page.getByRole("dialog").count()).toBe(0);
});

test("a menu can be a blob, and its faulty item costs only itself", async () => {
  const blob = `blob items = textblob("1: 'Bad',-th=p0 { tell 1 }", "2: 'Good' { tell 2 }")`;
  const page = await openMacro(onGo("pulldown 'blob:items'", blob));
  await button(page, "Go").click();
  await item(page, "Good").click();
  await expectOutput(page, ["error: This is a point, but a numeric is needed", "2"]);
});
