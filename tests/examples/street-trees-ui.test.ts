// The street trees example in Chromium, as the static site that `bundle` makes of it.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { accessibilityViolations, newPage, screenshot } from "../support/browser.js";
import { streetTrees } from "./support.js";

// Pixels of the map when it shows the whole ward.
const T008 = { x: 275, y: 245 };
const T012 = { x: 396, y: 235 };
const A_ROOF = { x: 292, y: 375 };
const isGreen = ([red, green]) => green > red + 40;
const isRed = ([red, green]) => red > green + 100;

const poll = (read) => expect.poll(read, { timeout: 20_000 });

async function openSite() {
  const app = streetTrees();
  expect(await app.fire2ts("bundle", "start.cmd", "-o", "out", "--platform", "browser")).toMatchObject({ status: 0 });
  const page = await newPage({ viewport: { width: 1246, height: 760 } });
  await page.goto(pathToFileURL(app.path("out/index.html")).href);
  return page;
}

test("a surveyor finds trees, records a survey, plans the works and reads the report", async () => {
  const page = await openSite();
  const map = page.locator("canvas");
  const says = (text) => page.getByText(text, { exact: true }).waitFor();
  const press = (name) => page.getByRole("button", { name }).click();
  const field = (name) => page.getByRole("textbox", { name });
  const selected = (name) => page.getByRole("treeitem", { name, selected: true }).waitFor();
  const colourAt = (position) =>
    map.evaluate((canvas, { x, y }) => [...canvas.getContext("2d").getImageData(x, y, 1, 1).data], position);
  async function choose(...names) {
    for (const name of names) await page.getByRole("menuitem", { name }).click();
  }
  async function find(tag) {
    await field("Find").fill(tag);
    await field("Find").press("Enter");
  }

  await says("70 trees loaded, 4 records rejected.");
  await says("Stock £1,432,030, works £0 of £6,500");
  await screenshot(page.getByRole("dialog"), "street-trees");

  await page.getByRole("treeitem", { name: "T005 London plane" }).click();
  await says("SO 51089 39136");
  expect(await field("Girth").inputValue()).toBe("190");

  await find("t999");
  await says("No tree has the tag t999.");
  await find("t019");
  await selected("T019 English oak");
  await says("Reduce crown");
  await press("Raise job");
  await says("1001, £515");
  expect(await page.getByRole("button", { name: "Raise job" }).isDisabled()).toBe(true);

  await map.click({ position: T012 });
  await selected("T012 Common lime");
  await field("Girth").fill("2000");
  await press("Save survey");
  await says("Not saved: a girth of 2000 cm is not likely.");

  // A girth of 200 cm is 3,183 cm² of trunk, at £15 each. The tree was worth £7,820 before.
  await field("Girth").fill("200");
  await page.getByRole("combobox", { name: "Condition" }).selectOption("Good");
  await press("Save survey");
  await says("£47,750");
  await says("Stock £1,471,960, works £515 of £6,500");
  await poll(() => colourAt(T012)).toSatisfy(isGreen);
  expect(await colourAt(T008)).toSatisfy(isRed);

  // Of the batch run's 16 jobs, one is raised already and T012's, at £470, is no longer needed.
  await choose("Works", "Plan the season");
  await says("Raised 14 jobs.");
  await says("Stock £1,471,960, works £4,855 of £6,500");
  await choose("Works", "Book urgent jobs");
  await press("Yes");
  await says("Booked 2 jobs.");

  await choose("View", "Colour by", "Risk");
  await says("Crowns show risk: green is low, and red is urgent.");
  await poll(() => colourAt(T012)).not.toSatisfy(isGreen);
  await screenshot(page, "street-trees-risk");

  await map.click({ position: { x: 300, y: 120 }, button: "right" });
  await choose("Zoom to the selected tree");
  await find("t001");
  await selected("T001 Common lime");
  await map.click();
  await selected("T012 Common lime");
  await screenshot(page, "street-trees-zoomed");

  await choose("View", "Whole ward");
  await poll(() => colourAt(A_ROOF)).toEqual([0xdf, 0xd6, 0xc8, 255]);
  await choose("View");
  await page.getByRole("menuitemcheckbox", { name: "Buildings" }).click();
  await poll(() => colourAt(A_ROOF)).toEqual([0xf1, 0xee, 0xe6, 255]);

  // Asking again replaces the report.
  for (let turn = 0; turn < 2; turn++) await choose("Works", "Ward report");
  const report = page.getByRole("dialog", { name: "Ward report" });
  await report.getByText(/1002\s+T008 London plane\s+Fell\s+36\s+£750\s+FEL-1002/).waitFor();
  expect((await report.textContent()).match(/== Streets ==/g)).toHaveLength(1);
  await screenshot(page, "street-trees-report");

  expect(await page.getByRole("log").textContent()).toBe("");
  expect(await accessibilityViolations(page, { runOnly: ["wcag2a", "wcag2aa"] })).toEqual([]);
});
