import { cpSync } from "node:fs";
import { join } from "pathe";
import { build, createLogger, createServer, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import fire from "../../dist/src/plugin/vite.js";
import { accessibilityViolations, newPage, screenshot } from "../support/browser.js";
import { repository, tinyImage, workspace } from "../support/workspace.js";

const LOOPBACK = { host: "127.0.0.1", port: 0 };

async function serve(app) {
  const logs = [];
  const customLogger = {
    ...createLogger("silent"),
    ...Object.fromEntries(["info", "warn", "error"].map((level) => [level, (text) => logs.push(`${level}: ${text}`)])),
  };
  const server = await createServer({
    root: app.root,
    configFile: false,
    plugins: [fire()],
    server: LOOPBACK,
    customLogger,
  });
  onTestFinished(() => server.close());
  await server.listen();
  return { address: server.resolvedUrls.local[0], logs };
}

test("starts cold with no complaint, and an edit updates the page without doubling its windows", async () => {
  const app = workspace(
    {
      "index.html": `<script type="module" src="/main.js"></script>`,
      "main.js": `import { run } from "fire2ts/runtime"; import form from "./form.cmd"; run(form); import.meta.hot.accept();`,
      "form.cmd": "window w = wpanel {\n  button 'One'\n  button -cr=logo.png\n}\nexec ../shared/step\ntell 'after'\n",
      "logo.png": await tinyImage(),
      "../shared/step.cmd": "numeric zero = 0\ntell 1 / zero\n",
    },
    "my café",
  ).install();
  const { address, logs } = await serve(app);
  const page = await newPage();
  await page.goto(address);
  await page.getByRole("log").getByText("step.cmd:2: error").waitFor();
  expect(await page.locator("button img").evaluate((image) => image.naturalHeight)).toBe(3);
  expect(logs.filter((log) => !log.startsWith("info") || /new dependencies|reloading/.test(log))).toEqual([]);

  app.write({ "form.cmd": app.read("form.cmd").replace("One", "Two") });
  await page.getByRole("button", { name: "Two" }).waitFor();
  expect(await page.getByRole("button", { name: /One|Two/ }).count()).toBe(1);

  app.write({ "../shared/step.cmd": "tell 1\ntell (\n" });
  await page.locator("vite-error-overlay").getByText("step.cmd:2").first().waitFor();

  // The callee now waits, so its caller has to.
  app.write({ "../shared/step.cmd": "string s\nask 'Your name?', s\ntell 'asked'\n" });
  await page.getByRole("textbox").press("Enter");
  await page.getByRole("log").getByText("after").waitFor();
  expect(await page.getByRole("log").innerText()).toMatch(/asked\s+after/);
});

test("the page shares a table with its macros, and reloads when only the table's module changes", async () => {
  const app = workspace({
    "index.html": `<script type="module" src="/main.js"></script>`,
    "main.js": `import { inn } from "./inn.table.js"; import { run, tell } from "fire2ts/runtime"; import a from "./a.cmd";
      run(() => (a(), tell(\`\${Object.keys(inn)} is there\`)));`,
    "a.cmd": "atable inn\nexec b\nidentloop ~inn.* { tell ident.type }\n",
    "b.cmd": "string ~inn.sign\n",
  }).install();
  const { address, logs } = await serve(app);
  const page = await newPage();
  await page.goto(address);
  await page.getByRole("log").getByText("sign is there").waitFor();
  expect(await page.getByRole("log").innerText()).toMatch(/^string/);

  app.write({ "b.cmd": "stanza ~inn.sign\n" });
  await page.getByRole("log").getByText("stanza").waitFor();
  expect(logs.filter((log) => !log.startsWith("info"))).toEqual([]);
});

test("other queries are left alone, and nothing is served that Vite would refuse", async () => {
  const app = workspace({ "a.cmd": "tell 6 * 7\n", "../private.cmd": "tell 'private'\n" }).install();
  const { address } = await serve(app);
  const textOf = async (url) => (await fetch(address + url)).text();
  expect(await textOf("a.cmd?import&t=1")).toContain("export {");
  expect(await textOf("a.cmd?import&raw")).toContain(`export default "tell 6 * 7\\n"`);
  expect(await textOf("a.cmd?import&url")).toContain(`export default "/a.cmd"`);
  expect(await textOf("a.cmd?import&worker")).toContain("new Worker(");
  expect(await textOf(`@fs/${app.path("../private.cmd").replace(/^\//, "")}?import`)).not.toContain("tell");
});

test("the example app type-checks, mounts its panel and calls its function", async () => {
  const app = workspace();
  cpSync(join(repository, "examples/vite-app"), app.root, {
    recursive: true,
    filter: (path) => !/vite-app.(node_modules|dist)/.test(path),
  });
  app.install("vite");
  await build({ root: app.root, logLevel: "silent" });
  expect((await app.tsc()).stdout).toBe("");

  const server = await preview({ root: app.root, logLevel: "silent", preview: LOOPBACK });
  onTestFinished(() => server.close());
  const page = await newPage();
  await page.goto(server.resolvedUrls.local[0]);
  expect(await page.locator("#table").innerText()).toMatch(/30 m\s+13/);
  await page.locator("#panel").getByRole("button", { name: "Estimate" }).click();
  await page.getByRole("status").getByText("17 posts").waitFor();
  await screenshot(page, "vite-app");
  expect(await accessibilityViolations(page)).toEqual([]);
});
