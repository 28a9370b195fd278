import { expect, test } from "vitest";
import { findings, makeTree, readTree, report, runCli, writeTree } from "../../helpers.js";
import { importing } from "../../model/graph/helpers.js";

const rule = { kind: "no_unresolved_imports" };
const lock = (...names) => ({
  packages: Object.fromEntries(names.map((name) => [`node_modules/${name}`, { version: "2.1.0" }])),
});
const app = {
  "espalier.yml": "version: 1\nrules:\n  - kind: no_unresolved_imports\n",
  "package.json": { name: "app" },
  "package-lock.json": lock("dates"),
  "b.js": importing("dates"),
  "c.js": importing("dates/utc"),
};
const FINDING = "the package dates is not declared in package.json (1 more import)";
const levels = async (tree, config) =>
  (await report(tree, config)).results
    .filter(({ violations }) => violations.length > 0)
    .map(({ level }) => level);

test("is one finding for each manifest, with and without an install", async () => {
  const tree = { ...app, "web/package.json": {}, "web/a.js": importing("dates") };
  const expected = [`b.js:1 ${FINDING}`, "web/a.js:1 the package dates is not declared in web/package.json"];
  expect(await findings(tree, rule)).toEqual(expected);
  const installed = { ".gitignore": "node_modules", "node_modules/dates/package.json": { version: "2.1.0" } };
  expect(await findings({ ...tree, ...installed }, rule)).toEqual(expected);
});

test("is a warning only if something provides it", async () => {
  expect(await levels(app, rule)).toEqual(["warning"]);
  expect(await levels(app, { ...rule, level: "info" })).toEqual(["info"]);
  expect(await levels(app, { ...rule, undeclared: "deny" })).toEqual(["error"]);
  const broken = { ...app, "package-lock.json": "{" };
  expect(await levels(broken, rule)).toEqual(["error"]);
  expect((await report(broken, rule)).notices).toMatchObject([{ path: "package-lock.json" }]);
});

test("a suppression covers one import, and a path argument finds any of them", async () => {
  const suppressed = `// espalier-ignore-next-line no_unresolved_imports -- from a CDN\n${importing("dates")}`;
  expect(await findings({ ...app, "b.js": suppressed }, rule)).toEqual([`c.js:1 ${FINDING}`]);
  const all = await report({ ...app, "b.js": suppressed, "c.js": suppressed }, rule);
  expect([all.results.flatMap(({ violations }) => violations), all.notices]).toEqual([[], []]);
  expect((await runCli(makeTree(app), "check", "c.js")).stdout).toContain(FINDING);
});

test("an old baseline excuses it, and so does a new one when the first import changes", async () => {
  const root = makeTree(app);
  await runCli(root, "baseline");
  const [name, recorded] = Object.entries(readTree(root)).find(([path]) => path.includes("baseline"));
  const entry = (path, subject) => JSON.stringify({ path, rule: rule.kind, subject });
  const current = entry("package.json", "pkg:dates");
  expect(recorded).toContain(current);
  writeTree(root, { "a.js": importing("dates/local") });
  expect(await findings(root)).toEqual([]);

  writeTree(root, {
    [name]: recorded.replace(current, `${entry("b.js", "dates")}\n${entry("c.js", "dates/utc")}`),
  });
  expect(await findings(root)).toEqual([]);
  expect((await report(root)).notices).toEqual([]);
  await runCli(root, "baseline", "--prune");
  expect(readTree(root)[name]).toBe(recorded);
});

test("the fix declares each package in its section, and says to install", async () => {
  const root = makeTree({
    ...app,
    "package-lock.json": lock("dates", "clock", "colors", "@types/estree"),
    "a.ts": `${importing("colors")}\nimport type { Node } from "estree";`,
    "a.test.js": importing("clock"),
  });
  expect((await runCli(root, "fix")).stdout).toContain("`npm install`");
  const dependencies = { colors: "^2.1.0", dates: "^2.1.0" };
  const devDependencies = { "@types/estree": "^2.1.0", clock: "^2.1.0" };
  expect(readTree(root)["package.json"]).toBe(
    JSON.stringify({ name: "app", dependencies, devDependencies }, null, 2),
  );
});

test("the fix takes the workspace's range, and skips a version that is not certain", async () => {
  const root = makeTree({
    "espalier.yml": app["espalier.yml"],
    "package.json": { workspaces: ["api", "web"] },
    "pnpm-lock.yaml": "lockfileVersion: '9.0'\npackages:\n  a@1.0.0: {}\n  b@1.0.0: {}\n  b@2.0.0: {}\n",
    "api/package.json": { dependencies: { a: "catalog:" } },
    "web/package.json": {},
    "web/main.js": importing("a", "b"),
  });
  expect((await runCli(root, "fix")).stdout).toContain("not certain which version of b");
  expect(JSON.parse(readTree(root)["web/package.json"])).toEqual({ dependencies: { a: "catalog:" } });
});
