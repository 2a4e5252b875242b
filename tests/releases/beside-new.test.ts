// Modules of the first release and of this one in one program, with a table between them.
import { cpSync } from "node:fs";
import { join } from "pathe";
import { expect, test } from "vitest";
import { repository, workspace } from "../support/workspace.js";

const FIXTURE = join(repository, "tests/releases/fixtures/0.1.0/shared-table");
const CLEAN = { status: 0, stderr: "" };

/** The fixture, with the release's modules in `modules` and this one's in `new`. */
async function both() {
  const app = workspace().install();
  cpSync(FIXTURE, app.root, { recursive: true });
  expect(await app.fire2ts("build", "macros", "-o", "new")).toMatchObject(CLEAN);
  expect(app.read("new/pier.ts")).toContain("constructor(name");
  return app;
}

const starting = (folder) => `import { run } from "fire2ts/runtime";
import main from "./${folder}/main.js";
await run(main);
`;

test("a mix of the two passes tsc, and prints the same", async () => {
  const app = await both();
  const mixes = [["hire"], ["audit"], ["main", "hire", "audit"], ["pier", "hire"]];
  const folders = mixes.map((old) => `old-${old.join("-")}`);
  for (const [index, old] of mixes.entries()) {
    cpSync(app.path("new"), app.path(folders[index]), { recursive: true });
    for (const name of old) app.write({ [`${folders[index]}/${name}.ts`]: app.read(`modules/${name}.ts`) });
    app.write({ [`${folders[index]}.ts`]: starting(folders[index]) });
  }
  expect.soft((await app.tsc("--module", "nodenext", ...folders.map((folder) => `${folder}.ts`))).stdout).toBe("");
  for (const folder of folders)
    expect.soft(await app.node(`${folder}.js`), folder).toEqual({ ...CLEAN, stdout: app.read("output.txt") });
});

test("hand-written code that imports a module's exports or asks for its table works with both", async () => {
  const app = await both();
  const handWritten = (folder) => `
    import { construct, ref, run, table, type Ref, type StructureClass } from "fire2ts/runtime";
    import setUp, { bank, Boat, fare, Ferry } from "./${folder}/pier.js";

    interface Pier { takings: number; fare(minutes: number): number; bank(sum: Ref<number>): void; boat: StructureClass<Boat> }
    const pier = table<Pier>("pier");
    await run(() => {
      setUp();
      pier.takings = 5;
      bank(ref(fare(50)));
      pier.bank(ref(pier.fare(100)));
      const [tern, coot] = [new pier.boat(), new pier.boat()];
      construct(tern, "Tern", 2);
      construct(coot, "Coot", 4);
      console.log(pier.takings, tern.title(), coot.copy().title(), Boat.last_no, coot instanceof Boat, coot instanceof Ferry);
    });`;
  app.write({ "with-modules.ts": handWritten("modules"), "with-new.ts": handWritten("new") });
  expect.soft((await app.tsc("--module", "nodenext", "with-modules.ts", "with-new.ts")).stdout).toBe("");
  const stdout = "Launching Tern\nLaunching Coot\n65 101 Tern 102 Coot 102 true false\n";
  for (const script of ["with-modules.js", "with-new.js"])
    expect.soft(await app.node(script), script).toEqual({ ...CLEAN, stdout });
});

test.each([
  ["build", "macros"],
  ["build", "macros/hire.cmd"],
])("%s %s brings the release's folder up to date", async (...command) => {
  const app = await both();
  expect(await app.fire2ts(...command, "-o", "modules")).toMatchObject(CLEAN);
  expect(app.contents("modules")).toEqual(app.contents("new"));
});

test("eject hands over what this release writes, though the first one built the folder", async () => {
  const app = await both();
  for (const folder of ["modules", "new"]) {
    app.write({ "fire2ts.config.json": "{}" });
    expect(await app.fire2ts("eject", "macros/pier.cmd", "-o", folder)).toMatchObject(CLEAN);
  }
  expect(app.contents("modules")).toEqual(app.contents("new"));
});

test.each(["main", "pier", "hire"])(
  "the release's %s.ts, edited by hand, works on, and can be ejected",
  async (name) => {
    const app = (await both()).write({ "start.ts": starting("modules") });
    const build = () => app.fire2ts("build", "macros", "-o", "modules");
    app.write({ [`modules/${name}.ts`]: `${app.read(`modules/${name}.ts`)}// mine\n` });
    expect((await build()).stderr).toContain(`To take it over, eject macros/${name}.cmd`);
    expect((await app.tsc("--module", "nodenext", "--outDir", "js", "start.ts")).stdout).toBe("");
    expect(await app.node("js/start.js")).toEqual({ ...CLEAN, stdout: app.read("output.txt") });

    const others = () => ({ ...app.contents("modules"), [`${name}.ts`]: "", [`${name}.ts.map`]: "" });
    const before = others();
    const eject = () => app.fire2ts("eject", `macros/${name}.cmd`, "-o", "modules");
    expect([(await eject()).status, (await eject()).stderr]).toEqual([0, ""]);
    expect(await build()).toMatchObject(CLEAN);
    expect(others()).toEqual(before);
    expect(app.read(`modules/${name}.ts`)).toContain("// mine");
  },
);
