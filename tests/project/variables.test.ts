// A file that is not found because a $NAME is not set is reported with that cause.
import { expect, test } from "vitest";
import { analyze, runFire } from "../support/fire.js";
import { workspace } from "../support/workspace.js";

const CAUSE = "the environment variable LOST is not set";
const blamed = (count) => Array(count).fill(expect.stringContaining(CAUSE));
const COMPILED = ["exec $LOST/job", "procedure opens { popup $LOST/tools }; opens", "wpanel $LOST/form.pan"];

function messagesWith(environment) {
  return analyze(COMPILED.join("\n"), { environment })[0].diagnostics.map(({ message }) => message);
}

test("when compiling, and only if it is not set", () => {
  expect(messagesWith({})).toEqual(blamed(3));
  expect(messagesWith({ LOST: "/site" })).toEqual(Array(3).fill(expect.stringMatching(/was not found$/)));
});

test.each([
  ...COMPILED,
  "string name = '$LOST/job'; exec ^(name)",
  "string name = '$LOST/tools'; popup ^(name)",
  "open src,-if=$LOST/a.dat",
  "blob b = fileblob($LOST/a.dat)",
  "dir $LOST/*.dat",
  "wdisplay $LOST/a.png",
  "wdisplay $LOST/a.ras",
  "markerstyle pin, $LOST/pin.xpm",
])("when %s runs", async (source) => {
  const { errors } = await runFire(source, { host: { environment: {} } });
  expect(errors[0]).toContain(CAUSE);
});

test("when a site gathers its images", async () => {
  const app = workspace({ "a.cmd": "wdisplay $LOST/a.png\n" });
  expect((await app.fire2ts("bundle", "a.cmd", "-o", "site", "--platform", "browser")).stderr).toContain(CAUSE);
});
