import { expect, test } from "vitest";
import { mentioning, outputOf, runAmong } from "./fire.js";

const FILES = { "maps/Roads.dat": "A1\nA2\n", "maps/rail.dat": "", "maps/notes.txt": "", "site/logo.txt": "logo" };

test("fext and chext", async () => {
  const source = `string name = 'old.maps/plan.v2.dat', bare = 'old.maps/plan'
    tell fext(name), fext(bare), chext(name,'bak'), chext(bare,'.bak'), chext(name,'')`;
  expect(await outputOf(source)).toEqual([".dat", "", "old.maps/plan.v2.bak", "old.maps/plan.bak", "old.maps/plan.v2"]);
});

test("names are resolved from current_dir, with variables expanded", async () => {
  const source = `path maps
    pwd
    string name = '$SITE/logo.txt', price = '\\$SITE'
    tell full(../a.txt), flocal(name), full(price), envval(SITE), envval(UNSET), home_dir
    tell <fexist(rail.dat), fexist($SITE), fexist(gone.dat)>
    current_dir = '/site'
    tell current_dir`;
  expect(await outputOf(source, FILES, { environment: { SITE: "/site", HOME: "/home/kim" }, system: "linux" })).toEqual(
    ["/maps/", "/a.txt", "/site/logo.txt", "/maps/$SITE", "/site", "", "/home/kim/", "1 1 0", "/site/"],
  );
});

test("flocal uses backslashes on Windows", async () => {
  const output = await outputOf("tell os_name, flocal('c:/maps/a.dat')", {}, { system: "windows_nt" });
  expect(output).toEqual(["windows_nt", "c:\\maps\\a.dat"]);
});

test("reading falls back to another letter case, and to the roots", async () => {
  expect(await outputOf("type MAPS/ROADS.DAT\ntype logo.txt", FILES, { roots: ["site"] })).toEqual([
    "A1",
    "A2",
    "logo",
  ]);
});

test("writing finds its folder in any letter case, and only appending finds the file so", async () => {
  const source = "open a,a,-f=MAPS/ROADS.DAT\nwrite a,'A3'\nopen b,-of=MAPS/RAIL.DAT";
  const { disk, textOf } = await runAmong(FILES, source);
  expect(textOf("/maps/Roads.dat")).toBe("A1\nA2\nA3\n");
  expect(disk.list("/maps")).toEqual(["Roads.dat", "rail.dat", "notes.txt", "RAIL.DAT"]);
});

test("dir prints or stores the names that fit", async () => {
  const source = "dir maps/r*.dat\ndir maps,-os=names\ntell <names>";
  expect(await outputOf(source, FILES)).toEqual(["Roads.dat", "rail.dat", "Roads.dat notes.txt rail.dat"]);
});

test.each([
  ["path gone", "Cannot change to the folder gone: there is no such folder"],
  ["type $DATA/a.txt", "the environment variable DATA is not set"],
  ["open out,-of=$DATA/a.txt", "the environment variable DATA is not set"],
  ["type 'blob:nobody'", "no blob of that name is visible here"],
  ["type image.png", "Cannot read image.png: it is a binary or encrypted file"],
  ["dir gone/*", "Cannot list gone/"],
])("%s names the cause", async (source, cause) => {
  expect((await runAmong({ "image.png": Uint8Array.of(137, 80, 0, 0, 0, 13) }, source)).errors).toEqual(
    mentioning(cause),
  );
});

test("aexist knows the applications that are listed", async () => {
  const files = { "site/mxapps.def": "apps/survey.mxa Field survey\n" };
  const source = "tell <aexist('@survey'), aexist('survey'), aexist('field')>";
  expect(await outputOf(source, files, { environment: { MXSITE: "/site" } })).toEqual(["-1 -1 0"]);
});
