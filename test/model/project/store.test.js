import { readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { importGraph } from "../../../src/model/graph/graph.ts";
import { RelativeResolver } from "../../../src/model/languages/javascript/resolve/relative-resolver.ts";
import { Project } from "../../../src/model/project/project.ts";
import { makeTree, writeTree } from "../../helpers.js";
import { importing, projectOf, targetsOf } from "../graph/helpers.js";
import { saveStore } from "../../../src/model/project/store.ts";

const COUNT = 200;
const sources = Object.fromEntries(
  Array.from({ length: COUNT }, (_, index) => [
    `f${index}.ts`,
    `import type {} from "./f${index + 1}";\nimport("é")`,
  ]),
);

afterEach(() => vi.restoreAllMocks());

/** Files that were written just now are never cached. */
const waitAMinute = () => vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);

function run(root, changes = []) {
  const project = projectOf(root, { cache: true }).withChanges(changes);
  const borrow = vi.spyOn(project, "borrow");
  const { imports } = importGraph(project);
  saveStore(project);
  const uncached = projectOf(root).withChanges(changes);
  expect(imports).toEqual(importGraph(uncached).imports);
  expect(project.notices).toEqual(uncached.notices);
  return { project, read: borrow.mock.calls.flat() };
}

test("a second run reads no file, and gives the same graph", () => {
  const root = makeTree({ ...sources, "quiet.ts": `// espalier-${"ignore"}-file a -- b` });
  waitAMinute();
  expect(run(root).read).toHaveLength(COUNT + 1);
  const { read, project } = run(root);
  expect([read, [...project.suppressing]]).toEqual([[], ["quiet.ts"]]);
});

test("files that could still change within their timestamp are read again", () => {
  const root = makeTree(sources);
  vi.spyOn(Date, "now").mockReturnValue(Date.now() - 60_000);
  run(root);
  expect(run(root).read).toHaveLength(COUNT);
});

test("an edit that keeps the size and the modification time is seen", async () => {
  const root = makeTree({ ...sources, "a.ts": importing("./f1") });
  const file = join(root, "a.ts");
  utimesSync(file, 1000, 1000);
  waitAMinute();
  run(root);
  await new Promise((resolve) => setTimeout(resolve, 20));
  writeFileSync(file, importing("./f2"));
  utimesSync(file, 1000, 1000);
  expect(targetsOf(run(root).project, "a.ts")).toEqual({ "./f2": "f2.ts" });
});

test("unsaved contents are neither taken from the cache nor put in it", () => {
  const root = makeTree(sources);
  const unsaved = [{ type: "write", path: "f0.ts", content: sources["f0.ts"].replace("f1", "f2") }];
  waitAMinute();
  run(root, unsaved);
  expect(run(root).read).toEqual(["f0.ts"]);
  expect(run(root, unsaved).read).toEqual(["f0.ts"]);
});

test.each([
  ["cut short", (text) => text.slice(0, 500)],
  ["from another version", (text) => text.replace(/"build":"/, "$&9")],
  ["of another shape", (text) => text.replace('"sections"', '"parts"')],
  ["with a changed specifier", (text) => text.replace("./f7", "./f8")],
  ["with a changed path", (text) => text.replace('"f7.ts"', '"f8.ts"')],
  ["with a changed target", (text) => text.replace(/(\["f7.ts",\[)\d/, "$19")],
  ["with a changed number", (text) => text.replace("\0\0\0", "\0\0\x01")],
])("a cache %s is replaced", (_, damage) => {
  const root = makeTree(sources);
  waitAMinute();
  run(root);
  const file = join(root, ".espalier/cache");
  writeFileSync(file, damage(readFileSync(file, "latin1")), "latin1");
  expect(run(root).read).toHaveLength(COUNT);
  expect(run(root).read).toEqual([]);
});

/** Like `writeTree`, where `null` removes a path and `-> x` makes it a symlink. */
function change(root, files) {
  for (const [path, content] of Object.entries(files)) {
    rmSync(join(root, path), { recursive: true, force: true });
    if (content === null) continue;
    if (typeof content === "string" && content.startsWith("-> "))
      symlinkSync(content.slice(3), join(root, path));
    else writeTree(root, { [path]: content });
  }
}

test("a second run does not search for what names alone decide, until they change", () => {
  const root = makeTree(sources);
  const searches = () => {
    const find = vi.spyOn(RelativeResolver.prototype, "find").mockClear();
    const project = projectOf(root, { cache: true });
    importGraph(project);
    saveStore(project);
    return find.mock.calls.filter(([, specifier]) => specifier === "./f7").length;
  };
  waitAMinute();
  run(root);
  expect(searches()).toBe(0);
  change(root, { "a.md": "" });
  expect(searches()).toBeGreaterThan(0);
  expect(searches()).toBe(0);
});

const options = (compilerOptions) => ({ compilerOptions });
const suffixed = options({ moduleSuffixes: [".ios", ""] });
const platforms = { "a.ts": "", "a.ios.ts": "" };

test.each([
  ["a file that shadows the target", "./a", { "a.js": "" }, { "a.ts": "" }, "a.js", "a.ts"],
  ["a file that shadows a folder", "./a", { "a/index.ts": "" }, { "a.js": "" }, "a/index.ts", "a.js"],
  ["a removed target", "./a", { "a.ts": "" }, { "a.ts": null }, "a.ts", "unresolved"],
  [
    "a target that is now ignored",
    "./a",
    { "a.ts": "", "a.js": "", ".gitignore": "" },
    { ".gitignore": "a.ts" },
    "a.ts",
    "a.js",
  ],
  [
    "an edited tsconfig",
    "./a",
    { ...platforms, "tsconfig.json": {} },
    { "tsconfig.json": suffixed },
    "a.ts",
    "a.ios.ts",
  ],
  [
    "a tsconfig that loses a setting",
    "./a",
    { ...platforms, "tsconfig.json": suffixed },
    { "tsconfig.json": {} },
    "a.ios.ts",
    "a.ts",
  ],
  [
    "an edited base outside the tree",
    "./a",
    { ...platforms, ".gitignore": "odd.json", "tsconfig.json": { extends: "./odd.json" }, "odd.json": {} },
    { "odd.json": suffixed },
    "a.ts",
    "a.ios.ts",
  ],
  [
    "an edited alias",
    "@",
    { ...platforms, "tsconfig.json": options({ paths: { "@": ["./a"] } }) },
    { "tsconfig.json": options({ paths: { "@": ["./f1"] } }) },
    "a.ts",
    "f1.ts",
  ],
  [
    "an edited package.json",
    "./a",
    { "a/index.ts": "", "a/b.ts": "", "a/package.json": {} },
    { "a/package.json": { main: "b.ts" } },
    "a/index.ts",
    "a/b.ts",
  ],
  [
    "an installed package",
    "a",
    { ".gitignore": "node_modules" },
    { "node_modules/a/index.js": "" },
    "unresolved",
    "package a",
  ],
  ["a generated target", "./a", { ".gitignore": "a.ts" }, { "a.ts": "" }, "unresolved", "a.ts"],
  ["a retargeted symlink", "./a", { "a.ts": "-> f1.ts" }, { "a.ts": "-> f2.ts" }, "f1.ts", "f2.ts"],
  ["a file that becomes a symlink", "./a", { "a.ts": "" }, { "a.ts": "-> f2.ts" }, "a.ts", "f2.ts"],
])("%s takes effect at once", (_, specifier, files, changes, before, after) => {
  const root = makeTree({ ...sources, "main.ts": importing(specifier) });
  change(root, files);
  waitAMinute();
  run(root);
  expect(targetsOf(run(root).project, "main.ts")).toEqual({ [specifier]: before });
  change(root, changes);
  const { project, read } = run(root);
  expect(targetsOf(project, "main.ts")).toEqual({ [specifier]: after });
  expect(read).not.toContain("main.ts");
  expect(targetsOf(run(root).project, "main.ts")).toEqual({ [specifier]: after });
});

test("a planned file shadows a target only in its own snapshot", () => {
  const root = makeTree({ ...sources, "main.ts": importing("./a"), "a.js": "" });
  const planned = [{ type: "write", path: "a.ts", content: "" }];
  waitAMinute();
  const targets = [planned, [], [], planned, []].map(
    (changes) => targetsOf(run(root, changes).project, "main.ts")["./a"],
  );
  expect(targets).toEqual(["a.ts", "a.js", "a.js", "a.ts", "a.js"]);
});

test("a graph from the cache follows an edit to a base of any name", () => {
  const root = makeTree({
    ...sources,
    ...platforms,
    "main.ts": importing("./a"),
    "tsconfig.json": { extends: "./odd.json" },
    "odd.json": {},
  });
  waitAMinute();
  run(root);
  const edited = run(root).project.withChanges([
    { type: "write", path: "odd.json", content: JSON.stringify(suffixed) },
  ]);
  expect(targetsOf(edited, "main.ts")).toEqual({ "./a": "a.ios.ts" });
});

test("after any changes, the graph and the notices are those of a run without the cache", () => {
  const specifiers = [".", "..", "./a", "./a/", "./a.js", "./a?raw", "../a", "./a/../a", "./a/b", "@/a", "a"];
  const code = ["", "-> f1.ts", "-> ../f2.ts"];
  const contents = {
    ...Object.fromEntries(
      ["a.ts", "a.js", "a.d.ts", "a.ios.ts", "index.ts", "a/index.js", "a/b.ts"].map((path) => [path, code]),
    ),
    "a/package.json": [{}, { name: "a", main: "b.ts" }, "{ broken"],
    "package.json": [{ main: "f3.ts" }, { workspaces: ["a"] }],
    "tsconfig.json": [
      { extends: "./odd.json" },
      options({ paths: { "@/*": ["./*"] }, rootDirs: [".", "a"] }),
    ],
    "odd.json": [{}, suffixed, "{ broken"],
    ".gitignore": ["a.ts", "odd.json", "a/package.json"],
  };
  const step = fc.oneof(
    ...Object.entries(contents).map(([path, values]) =>
      fc.constantFrom(null, ...values).map((value) => ({ [path]: value })),
    ),
  );
  const root = makeTree({
    ...sources,
    "main.ts": importing(...specifiers),
    "a/main.ts": importing(...specifiers),
  });
  waitAMinute();
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 10 }), (steps) => {
      change(root, Object.fromEntries(Object.keys(contents).map((path) => [path, null])));
      for (const files of steps) {
        change(root, files);
        run(root);
      }
    }),
    { seed: 1, numRuns: 6 },
  );
}, 30_000);

test("after any changes to Python files, the graph is that of a run without the cache", () => {
  const contents = {
    "main.py": [
      "from p import a",
      "from p import b",
      "from p import a, b",
      "try: import p.b\nexcept: pass",
      "import p.b",
    ],
    ...Object.fromEntries(
      ["p/__init__.py", "p/a.py", "p/b.pyi", "lib/p/__init__.py"].map((path) => [path, [""]]),
    ),
    "pyproject.toml": ['tool.pdm.build.package-dir = "lib"', 'project.dependencies = ["p"]', "[broken"],
    ".gitignore": ["b.py"],
  };
  const step = fc.oneof(
    ...Object.entries(contents).map(([path, values]) => ({
      weight: values.length,
      arbitrary: fc.constantFrom(null, ...values).map((value) => ({ [path]: value })),
    })),
  );
  const others = Array.from({ length: COUNT }, (_, index) => [`m${index}.py`, "from p import a"]);
  const root = makeTree({ ...Object.fromEntries(others), "p/__init__.py": "", "p/a.py": "" });
  waitAMinute();
  const edits = contents["main.py"].map((text) => ({ "main.py": text }));
  for (const files of [...edits, ...fc.sample(step, { seed: 1, numRuns: 20 })]) {
    change(root, files);
    run(root);
  }
  expect(run(root).read).not.toContain("m0.py");
});

test("after any changes to Go files, the graph is that of a run without the cache", () => {
  const contents = {
    "go.mod": ["module m", "module n", "module m\nrequire x.test/l v1\nreplace x.test/l => ./l", "module ("],
    "go.work": ["use (\n.\n./l\n)"],
    "l/go.mod": ["module x.test/l"],
    "p/a.go": ["package p", "package main", "//go:build ignore\npackage p"],
    "p/b.go": ['package p\nimport "x.test/l"'],
    ".gitignore": ["p"],
  };
  const changes = Object.entries(contents).flatMap(([path, values]) =>
    [null, ...values].map((value) => ({ [path]: value })),
  );
  const others = Array.from({ length: COUNT }, (_, index) => [`m${index}.go`, 'package m\nimport "m/p"']);
  const root = makeTree({ ...Object.fromEntries(others), "go.mod": "module m", "l/l.go": "package l" });
  waitAMinute();
  const edits = contents["p/a.go"].map((text) => ({ "p/a.go": text }));
  for (const files of [...edits, ...fc.sample(fc.constantFrom(...changes), { seed: 1, numRuns: 16 })]) {
    change(root, files);
    run(root);
  }
  expect(run(root).read).not.toContain("m0.go");
});

test("two folders that swap names are seen, even if their files were written in the same instant", () => {
  const root = makeTree({ ...sources, "a/x.ts": importing("../f1"), "b/x.ts": importing("../f2") });
  const stat = Reflect.get(Project.prototype, "stat");
  vi.spyOn(Project.prototype, "stat").mockImplementation(function (path) {
    return { ...stat.call(this, path), mtimeMs: 1000, ctimeMs: 1000 };
  });
  run(root);
  for (const [from, to] of ["ac", "ba", "cb"]) renameSync(join(root, from), join(root, to));
  expect(targetsOf(run(root).project, "a/x.ts")).toEqual({ "../f2": "f2.ts" });
});
