// Code made at run time knows no classes, so it finds their members by name.
import { expect, test } from "vitest";
import { runFire } from "../support/fire.js";

const JOBS = `
  atable t
  class ~t.job {
    numeric hours = 2
    procedure done
    numeric_function cost
  }
  class ~t.rush, ~t.job { numeric fee }
  ~t.job first, second
  ~t.rush urgent
  stanza step`;

test("a stanza assigns and calls a procedure that has no body", async () => {
  const { output, errors } = await runFire(`${JOBS}
    step = 'first.done(0)'
    step
    step = 'first.done = { args j=~t.job, k=numeric; tell <j.hours, k> }'
    step
    first.done(1)
    step = 'first.done(2); second.done(3); urgent.done(4)'
    step`);
  expect([output, errors]).toEqual([["2 1", "2 2"], []]);
});

test("one that was assigned to the class gets its object first", async () => {
  const { output, errors } = await runFire(`${JOBS}
    ~t.job.cost = { args j=~t.job, rate=numeric; funcval = j.hours * rate }
    tell ^('second.cost(4)'), ^('urgent.cost(5)')`);
  expect([output, errors]).toEqual([["8", "10"], []]);
});
