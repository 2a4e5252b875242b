import { expect, test } from "vitest";
import { printed } from "./support.js";

test("a polygon's origin is its first vertex, and a line's is gc as it was", async () => {
  const output = await printed(`gc = (9,9)
    entity fence = lines { (1,2), e:3 }
    entity pen = polygon { (0.1,0.7), e:3, n:3 }
    entity walls[] = route u:2 { (4,4), e:1, n:1 }
    tell fence.origin, pen.origin, walls[2].origin
    pen.vertex[1] = (0.3,0.9)
    tell pen.origin
    pen.origin = (20,30)
    tell pen.vertex[1]`);
  expect(output).toEqual(["(9,9,0)", "(0.1,0.7,0)", "(5,4,0)", "(0.3,0.9,0)", "(20,30,0)"]);
});

test("holes move with their polygon", async () => {
  const output = await printed(`entity lawn = polygon { p0, e:9, n:9 }
    entity bed = polygon -par=lawn { (5,1), e:2, n:2 }
    lawn.origin = (100,0)
    tell bed.origin`);
  expect(output).toEqual(["(105,1,0)"]);
});

test("a frozen entity is passed over as a whole, but a vertex can be changed", async () => {
  const output = await printed(`entity ring = circle -c=(1,1), -r=2
    entity held = polygon { p0, e:4, n:4 }
    entity loose = polygon { p0, e:4, n:4 }
    modify ring, held { freeze=1 }
    ring.center = (8,8)
    ring.radius = 5
    modify held, loose { origin=(6,6) }
    held.vertex[2] = (5,0)
    tell <ring.center, ring.radius>, <held.origin, loose.origin, held.vertex[2]>`);
  expect(output).toEqual(["(1,1,0) 2", "(0,0,0) (6,6,0) (5,0,0)"]);
});

test("modify changes a compound's origin and leaves its children", async () => {
  const output = await printed(`atable farm
    compound ~farm.plot_t { entity track }
    ~farm.plot_t home
    home.track = vector (1,1), (2,2)
    modify home { origin=(1,1) }
    tell home.origin, home.track.vertex[1]
    home.origin = (11,1)
    tell home.track.vertex[1]`);
  expect(output).toEqual(["(1,1,0)", "(1,1,0)", "(11,1,0)"]);
});
