import { afterEach, expect, test, vi } from "vitest";
import { mentioning, outputOf, runAmong } from "./fire.js";

afterEach(() => vi.useRealTimers());

const AFTERNOON = "time t = '7-Feb-2003 14:05:09'\n";

test("a string becomes a time with all its parts", async () => {
  const source = `${AFTERNOON}time none\ntell t, <t.year, t.month, t.day, t.hour, t.minute, t.second, t.weekday, t.ticks>, none`;
  expect(await outputOf(source)).toEqual(["7-Feb-2003 14:05", "2003 2 7 14 5 9 6 1044626709", "1-Jan-1970 00:00"]);
});

test.each([
  ["07-FEBRUARY-2003", "7-Feb-2003 00:00"],
  ["2003-02-07 9:30", "7-Feb-2003 09:30"],
  ["9:30", "09:30"],
])("%s is read", async (text, printed) => {
  expect(await outputOf(`time t = '${text}'\ntell t`)).toEqual([printed]);
});

test.each(["30-Feb-2003", "7-Fbr-2003", "7-Feb-03", "07/02/2003", "7-Feb-2003 24:00"])(
  "%s is refused",
  async (text) => {
    expect((await runAmong({}, `time t = '${text}'`)).errors).toEqual(mentioning(`'${text}' is not a time`));
  },
);

test("assigning a part changes that variable alone, and carries over", async () => {
  const source = `${AFTERNOON}time later = t\nlater.day += 25\nlater.minute = 0\ntell t, later\nlater.ticks = 86460\ntell later`;
  expect(await outputOf(source)).toEqual(["7-Feb-2003 14:05", "4-Mar-2003 14:00", "2-Jan-1970 00:01"]);
});

test("outside 1970 to 2037 a time is a day, with negative ticks, and still compares in order", async () => {
  const source = `${AFTERNOON}time old = '2-Jan-1900 10:00', far = '1-Jan-2040', back
    back.ticks = far.ticks
    tell <old.ticks, old.hour>, back
    if (old < t && t < far && back == far) !in order`;
  expect(await outputOf(source)).toEqual(["-729602 0", "1-Jan-2040 00:00", "in order"]);
});

test("a year out of range is an error that changes nothing", async () => {
  const run = await runAmong({}, `${AFTERNOON}t.year = 10**9\ntell t.year`);
  expect(run).toMatchObject({ output: ["2003"], errors: mentioning("years 1 to 9999") });
});

test("now and its relatives follow the local clock", async () => {
  vi.useFakeTimers({ now: new Date(2024, 1, 29, 23, 40), toFake: ["Date"] });
  expect(await outputOf("tell now, current_time, today, current_date, tomorrow, yesterday")).toEqual([
    "29-Feb-2024 23:40",
    "29-Feb-2024 23:40",
    "29-Feb-2024 00:00",
    "29-Feb-2024 00:00",
    "1-Mar-2024 00:00",
    "28-Feb-2024 00:00",
  ]);
});

test.each([
  ["%A %e %B %Y, %r", "Friday  7 February 2003, 02:05:09 PM"],
  ["%a %h %D %T %%", "Fri Feb 02/07/03 14:05:09 %"],
  ["%j %u %U %V %k %l %q", "038 6 05 06 14  2 %q"],
])("date_format %s applies in date_mode 9 only", async (format, printed) => {
  const source = `${AFTERNOON}date_format = '${format}'\ntell t\ndate_mode = 9\ntell t`;
  expect(await outputOf(source)).toEqual(["7-Feb-2003 14:05", printed]);
});

test("date_mode 0 is the way back from 9, and otherwise warns that it keeps the date", async () => {
  const back = `${AFTERNOON}date_format = '%R'\ndate_mode = 9\ntell t\ndate_mode = 0\ntell t`;
  expect(await outputOf(back)).toEqual(["14:05", "7-Feb-2003 14:05"]);
  expect((await runAmong({}, "date_mode = 0")).errors).toEqual(mentioning("leaves the date in"));
});
