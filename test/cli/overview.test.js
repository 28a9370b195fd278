import { expect, test } from "vitest";
import { makeTree, runCli } from "../helpers.js";
import { withDependencies } from "../infer/helpers.js";

const app = {
  "package.json": { main: "src/a.js", devDependencies: { vite: "6" } },
  "src/a.js": 'import "./b.js";\nimport "./gone.js";\n',
  "src/b.js": 'import "./a.js";\n',
  "src/unused.js": "export {};\n",
};

test("with no config, the output ends with what the code shows, and the run still passes", async () => {
  const { code, stdout } = await runCli(makeTree(app), "check");
  expect(code).toBe(0);
  expect(stdout.slice(stdout.indexOf("No rule checks")))
    .toBe(`No rule checks the imports yet. This is what espalier found:
  frameworks and tools: Vite
  1 import cycle: src/a.js:1
  1 broken import: src/a.js:2
  1 unused file: src/unused.js
  no unused exports
Run \`espalier init\` to add rules for these. Existing problems go into a baseline, so only new problems fail.
`);
});

test("it counts unused exports", async () => {
  const { stdout } = await runCli(makeTree({ ...app, "src/b.js": "export const b = 1;\n" }), "check");
  expect(stdout).toContain("  1 unused export: src/b.js:1\n");
});

test("it counts unused dependencies", async () => {
  const tree = { ...app, ...withDependencies(["dayjs", "moment"]) };
  expect((await runCli(makeTree(tree), "check")).stdout).toContain("  2 unused dependencies: package.json");
});

test("it looks at every language", async () => {
  const tree = {
    ...app,
    "shop/a.py": "import shop.b\n",
    "shop/b.py": "import shop.a\n",
    "shop/__init__.py": "",
  };
  expect((await runCli(makeTree(tree), "check")).stdout).toContain("  2 import cycles: ");
});

test("it does not call a project free of unused files when no entry point is known", async () => {
  const { stdout } = await runCli(makeTree({ "package.json": {}, "src/a.js": "export {};\n" }), "check");
  expect(stdout).toContain(`This is what espalier found:
  no import cycles
  no broken imports
  unused files: none found, but some code could not be checked
`);
});

test("a cluster is named, and its files and imports are not counted", async () => {
  const screens = Array.from({ length: 12 }, (_, i) => [`screens/s${i}.js`, `import "$gen/m${i}";\n`]);
  const { stdout } = await runCli(makeTree({ ...app, ...Object.fromEntries(screens) }), "check");
  expect(stdout).toContain(`  1 broken import: src/a.js:2
  1 unused file: src/unused.js
  unused exports: none found, but some code could not be checked
Not counted, because the cause may be a tool that espalier does not know:
  no entry point reaches any of the 12 files in \`screens\`
  none of the 12 imports of "$gen/*" resolves
`);
});

test.each([
  [app, ["--format", "json"]],
  [app, ["--quiet"]],
  [app, ["src/a.js"]],
  [{ ...app, "espalier.yml": "rules: []" }, []],
  [{ "main.rs": "fn main() {}\n" }, []],
])("it is left out where nobody asked for a first look: %#", async (tree, args) => {
  const { code, stdout } = await runCli(makeTree(tree), "check", ...args);
  expect(code).toBe(0);
  expect(stdout).not.toContain("cycle");
});
