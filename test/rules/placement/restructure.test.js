import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edgesOf, generatedProject } from "../../fix/projects.js";
import { makeTree, readTree, runCli } from "../../helpers.js";
import { sources } from "./trees.js";

const project = sources({
  "src/main.js": ["src/cart.js", "src/lib/money.js"],
  "src/cart.js": ["src/lib/money.js", "src/tax.js"],
  "src/docs/notes.md": "",
});

async function planned(cwd, ...args) {
  const { code, stdout, stderr } = await runCli(cwd, "restructure", ...args, "--format", "json", "--quiet");
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return Object.fromEntries(JSON.parse(stdout).changes.moved.map(({ from, to }) => [from, to]));
}

const everything = {
  "src/cart.js": "src/main/cart.js",
  "src/lib/money.js": "src/main/shared/money.js",
  "src/tax.js": "src/main/cart/tax.js",
};

describe("espalier restructure", () => {
  test("previews the tree with no config, and writes nothing", async () => {
    const root = makeTree(project);
    expect(await runCli(root, "restructure")).toEqual({
      code: 0,
      stderr: "",
      stdout: `src/
├── docs/
├── main/
│   ├── cart/
│   │   └── tax.js  ← src/tax.js
│   ├── cart.js  ← src/cart.js
│   └── shared/
│       └── money.js  ← src/lib/money.js
└── main.js

3 files would move. Add --write to move them, or --dry-run to see the edits.
`,
    });
    expect((await runCli(root, "restructure", "--write", "--dry-run")).stdout).toContain(
      '+import "./main/cart";',
    );
    expect(readTree(root)).toEqual(project);
  });

  test("applies it with --write", async () => {
    const root = makeTree(project);
    expect(await planned(root, "src", "--write")).toEqual(everything);
    expect(readTree(root)).toEqual({
      ...sources({
        "src/main.js": ["src/main/cart.js", "src/main/shared/money.js"],
        "src/main/cart.js": ["src/main/shared/money.js", "src/main/cart/tax.js"],
      }),
      "src/docs/notes.md": "",
    });
    expect((await runCli(root, "restructure")).stdout).toBe("No file needs to move.\n");
  });

  test("takes paths from the current folder, and sees importers above it", async () => {
    const root = makeTree({ ...project, "package.json": "{}", "tool.js": 'import "./src/tax";' });
    expect(await planned(join(root, "src"), "-w", "--entries", "lib/*.js", "--entries", "cart.js")).toEqual({
      "src/tax.js": "src/cart/tax.js",
    });
    expect(readTree(root)["tool.js"]).toBe('import "./src/cart/tax";');
  });

  test("follows the config's rule, with the flags on top", async () => {
    const rules = [{ kind: "fractal", shared_folder: "common" }, { kind: "no_default_exports" }];
    const root = makeTree({ ...project, "espalier.json": { version: 1, rules } });
    expect(await planned(root)).toEqual({ ...everything, "src/lib/money.js": "src/main/common/money.js" });
    expect(await planned(root, "-S", "--routes", "src/lib")).toEqual({
      "src/cart.js": "src/main/cart.js",
      "src/tax.js": "src/main/tax.js",
    });
  });

  test("takes a folder's name literally", async () => {
    const root = makeTree(sources({ "[a]/m.js": ["[a]/x.js"], "a/m.js": ["a/x.js"] }));
    expect(await planned(root, "[a]")).toEqual({ "[a]/x.js": "[a]/m/x.js" });
  });

  test.each(["missing", "src/main.js"])("refuses %s", async (folder) => {
    const { code, stderr } = await runCli(makeTree(project), "restructure", folder);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`${folder} is not a folder of the project`)]);
  });

  test("refuses a target that an ignored file holds", async () => {
    const files = { ...project, ".gitignore": "src/main/\n", "src/main/cart.js": "// built" };
    const root = makeTree(files);
    expect((await runCli(root, "restructure", "--write")).code).toBe(2);
    expect(readTree(root)).toEqual(files);
  });
});

describe("Destiny's config", () => {
  test.each([
    [".destinyrc", "include:\n  - src\n"],
    [".destinyrc", '{ "include": ["./src/**/*.*"] }'],
    [".destinyrc.json", '{ "include": "src", "debug": false }'],
    [".destinyrc.yml", ""],
    ["destiny.config.js", 'module.exports = { include: ["src/"] };'],
    ["package.json", '{ "destiny": { "include": ["src/**"] } }'],
    ["package.json", '{ "destiny": { "include": ["src"], }, } // not strict JSON'],
  ])("is read from %s: %s", async (name, text) => {
    const root = makeTree({ ...project, [name]: text });
    expect(await planned(root)).toEqual(everything);
    expect((await runCli(root, "check")).code).toBe(1);
  });

  test("a narrower glob limits what moves, and `write` never writes", async () => {
    const files = {
      ...sources({ "app/m.js": ["app/a.js", "app/b.js", "app/look.css"], "app/a.js": ["app/c.js"] }),
      ".destinyrc": 'include: ["app/**/*.js"]\navoidSingleFile: true\nwrite: true\n',
    };
    const root = makeTree(files);
    expect(await planned(root)).toEqual({
      "app/a.js": "app/m/a.js",
      "app/b.js": "app/m/b.js",
      "app/c.js": "app/m/c.js",
    });
    expect((await runCli(root, "restructure")).stderr).toContain("`write` is not carried over");
    expect(readTree(root)).toEqual(files);
  });

  test.each([
    [
      ".destinyrc",
      "include: [src]\navoidSingleFiles: true\n",
      /\.destinyrc:2.*avoidSingleFiles[^]*`avoidSingleFile`/,
    ],
    [
      "package.json",
      '{\n"destiny": { "include": ["../x"] } }',
      /package\.json:2.*destiny\.include\[0\].*outside/,
    ],
  ])("a mistake in %s is reported at its key", async (name, text, message) => {
    const { code, stderr } = await runCli(makeTree({ [name]: text }), "check");
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

test("a restructure keeps the graph up to renaming, is final, and can be undone", async () => {
  const RUNS = 100;
  let moving = 0;
  const property = fc.asyncProperty(generatedProject, fc.boolean(), async ({ files }, avoid) => {
    const rules = [{ kind: "fractal", avoid_single_file_folders: avoid }];
    const root = makeTree({ ...files, "espalier.json": { version: 1, rules } });
    const before = readTree(root, "latin1");
    const moves = await planned(root);
    const edges = edgesOf(root, (path) => moves[path] ?? path);
    const fix = async () => JSON.parse((await runCli(root, "fix", "--format", "json")).stdout);

    expect((await fix()).changes.moved.map(({ from, to }) => [from, to])).toEqual(Object.entries(moves));
    expect(edgesOf(root)).toEqual(edges);
    expect((await fix()).results).toEqual([]);
    if (Object.keys(moves).length === 0) return;
    await runCli(root, "undo");
    expect(readTree(root, "latin1")).toEqual(before);
    moving++;
  });
  await fc.assert(property, { seed: 4, numRuns: RUNS });
  expect(moving).toBeGreaterThan(RUNS / 3);
}, 60_000);

test.each([
  ["next", "src/middleware.js"],
  ["@remix-run/dev", "src/app/root.js"],
  ["@sveltejs/kit", "src/hooks.server.js"],
  ["@sveltejs/kit", "src/lib/server/db.js"],
])("what %s finds by its path stays, though it is imported: %s", async (framework, file) => {
  const files = sources({ "src/main.js": [file, "src/a.js"] });
  const root = makeTree({ ...files, "package.json": { dependencies: { [framework]: "*" } } });
  expect(await planned(root)).toEqual({ "src/a.js": "src/main/a.js" });
});
