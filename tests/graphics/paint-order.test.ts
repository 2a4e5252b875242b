import { expect, test } from "vitest";
import { openFire } from "../support/browser.js";
import { drawn } from "./support.js";

const ROAD = "vector (0,50), (100,50), -col=red, -th=5";
const field = (switches) => `polygon ${switches} { (20,20), e:60, n:60, w:60 }`;

test("a fill made later hides no line, and within a kind the later is on top", async () => {
  const picture = await drawn(`${ROAD}\n${field("-fil=blue")}\n${field("-fil=yellow")}`);
  expect([picture.at(50, 50), picture.at(50, 70)]).toEqual(["red", "yellow"]);
});

test("a filled rect goes with the polygons", async () => {
  const picture = await drawn(`${ROAD}\nrect p0, (100,100), -fil=blue\n${field("-fil=yellow")}`);
  expect([picture.at(10, 50), picture.at(50, 70), picture.at(10, 70)]).toEqual(["red", "yellow", "blue"]);
});

test("a circle covers a line that is made after it", async () => {
  const picture = await drawn(`circle -c=(50,50), -r=20, -fil=blue\n${ROAD}`);
  expect([picture.at(50, 50), picture.at(10, 50)]).toEqual(["blue", "red"]);
});

test("the overlay is painted by kind, above all else", async () => {
  const picture = await drawn(`vector (50,0), (50,100), -th=5
    ${ROAD}, -g=w.overlay
    ${field("-fil=blue, -g=w.overlay")}`);
  expect([picture.at(50, 50), picture.at(50, 70)]).toEqual(["red", "blue"]);
});

test("so are the children of a compound", async () => {
  const picture = await drawn(`atable farm
    compound ~farm.plot_t { entity track; entity ground }
    ~farm.plot_t home
    home.track = ${ROAD}
    home.ground = ${field("-fil=blue")}`);
  expect(picture.at(50, 50)).toBe("red");
});

test("a pick finds what is on top", async () => {
  const page = await openFire(`window w = wgraphic -dim=<200,200>, -wb=<p0,(100,100)>
    entity pond = circle -c=(65,50), -r=12, -fil=blue
    entity road = ${ROAD}
    entity hedge = vector (20,20), (80,20)
    entity meadow = ${field("-fil=yellow")}
    for turn=1,4 {
      tell <'pick', turn>
      epointer hit = epick
      tell <turn, hit.name>
    }`);
  const clicks = [
    [60, 100, "road"],
    [130, 100, "pond"],
    [100, 160, "hedge"],
    [70, 65, "meadow"],
  ];
  for (const [index, [x, y, name]] of clicks.entries()) {
    await page.getByText(`pick ${index + 1}`).waitFor();
    await page.locator("canvas").click({ position: { x, y } });
    await expect.poll(() => page.getByRole("log").textContent()).toContain(`${index + 1} ${name}`);
  }
});
