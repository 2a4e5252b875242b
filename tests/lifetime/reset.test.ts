import { expect, test } from "vitest";
import { onInterrupt } from "../../runtime/core/interrupts.js";
import { errors, events, interrupt, reset } from "../../runtime/index.js";
import { programState } from "../../runtime/lifetime/state.js";
import { runFire } from "../support/fire.js";

// First, since nothing may have failed or been hooked yet.
test("it forgets settings that were only assigned", () => {
  errors.err_level = 0;
  events.eventing = 0;
  reset();
  expect([errors.err_level, events.eventing]).toEqual([10, 1]);
});

test("it closes later state first, and renews it all afterwards", () => {
  const seen = [];
  const lower = programState(
    () => ({ count: 0 }),
    () => seen.push(`lower ${lower.count}`),
  );
  const upper = programState(
    () => ({ items: [] }),
    () => seen.push(`upper ${upper.items} ${lower.count++}`),
  );
  lower.count = 5;
  upper.items.push("a");
  upper.added = true;
  reset();
  expect(seen).toEqual(["upper a 5", "lower 6"]);
  expect([lower, upper]).toEqual([{ count: 0 }, { items: [] }]);
});

test("a wait of the earlier program hears of no interrupt", () => {
  let heard = 0;
  onInterrupt(() => heard++);
  interrupt();
  reset();
  interrupt();
  expect(heard).toBe(1);
});

test("a class keeps nothing that an earlier run gave it", async () => {
  const { exports, output, errors } = await runFire(`
    atable t
    gstructure ~t.well { procedure test }
    ~t.well w
    tell ~t.well.visibility
    w.test()
    ~t.well.visibility = 0
    ~t.well.test = { tell 'stale' }`);
  reset();
  await exports.default();
  expect([output, errors]).toEqual([["1", "1"], []]);
});

test("no two styles share an id after it", async () => {
  await runFire("tell no_change.id");
  const { output } = await runFire("tell red.id, no_change.id");
  expect(output).toEqual(["1", "2"]);
});
