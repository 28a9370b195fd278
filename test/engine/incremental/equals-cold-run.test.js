import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkWorkspace } from "../../../src/engine/check.ts";
import { IncrementalProject } from "../../../src/engine/incremental/incremental-project.ts";
import { toReport } from "../../../src/engine/report.ts";
import { openWorkspace } from "../../../src/engine/workspace.ts";
import { makeTree, writeTree } from "../../helpers.js";

const RULES = [
  { kind: "no_cycles" },
  { kind: "no_unresolved_imports" },
  { kind: "no_orphans", entries: "app/main.ts" },
  { kind: "no_unused_exports", entries: "app/main.ts" },
  { kind: "layers", layers: ["app", "features/*", "shared"] },
  { kind: "no_internal_imports" },
  { kind: "forbidden_imports", from: "shared/**", to: ["pkg:pg", "features/cart/**"] },
  { kind: "filename_case", paths: "**/*.ts", case: "kebab" },
  { kind: "file_content_forbidden", paths: "**/*.ts", pattern: "TODO" },
  {
    kind: "file_content_forbidden",
    id: "in-modules",
    paths: "**/*.ts",
    pattern: "TODO",
    scope_filter: { has_ancestor: "index.ts" },
  },
  { kind: "file_exists", paths: "features/cart/index.ts" },
  { kind: "max_files_per_directory", paths: "**/*.ts", max_files: 2 },
  { kind: "no_default_exports", paths: "features/**", when: "facts.has_main" },
];
const FACTS = [{ id: "has_main", any_file_exists: "app/main.ts" }];

const FOLDERS = ["app", "features/cart", "features/user", "shared"];
const SOURCES = FOLDERS.flatMap((folder) =>
  ["index.ts", "main.ts", "Bad_Name.ts"].map((name) => `${folder}/${name}`),
);

const start = {
  "espalier.yml": { version: 1, facts: FACTS, rules: RULES },
  "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./features/*"] } } },
  "package.json": { name: "shop", dependencies: { pg: "1" } },
  "app/main.ts": 'import "@/cart";\nimport "../shared/main";\n',
  "features/cart/index.ts": 'import "./main";\n',
  "features/cart/main.ts": 'import "../user/main";\n',
  "features/user/main.ts": 'import "@/cart/main";\n// TODO\n',
  "shared/main.ts": 'import "pg";\n',
};

const sourcePath = fc.constantFrom(...SOURCES);
const line = fc.oneof(
  sourcePath.map((path) => `import "../${path.slice(0, -3)}";`),
  sourcePath.map((path) => `import "../../${path.slice(0, -3)}";`),
  fc.constantFrom(
    'import "./main";',
    'import "./index";',
    'import "@/cart";',
    'import "@/user/main";',
    'import "pg";',
    'import main from "./main";',
    'export { default } from "./main";',
  ),
  fc.constantFrom(
    "",
    "// TODO",
    "export default 1;",
    'import { half from "',
    "// espalier-ignore-next-line layers -- agreed",
  ),
);
const source = fc.array(line, { maxLength: 4 }).map((lines) => `${lines.join("\n")}\n`);
const json = (value) => JSON.stringify(value);
const tsconfig = fc.oneof(
  fc
    .constantFrom("./features/*", "./*", "./shared/*")
    .map((target) => json({ compilerOptions: { paths: { "@/*": [target] } } })),
  fc.constant('{ "compilerOptions": {'),
);
const config = fc
  .tuple(fc.subarray(RULES), fc.constantFrom([], [], ["app"]))
  .map(([rules, ignore]) => json({ version: 1, ignore, facts: FACTS, rules }));
const write = (path, text) => fc.record({ type: fc.constant("write"), path, text });

const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ type: fc.constant("type"), path: sourcePath, text: source }) },
  { weight: 3, arbitrary: write(sourcePath, source) },
  fc.record({ type: fc.constant("type"), path: fc.constant("tsconfig.json"), text: tsconfig }),
  fc.record({ type: fc.constantFrom("save", "close"), index: fc.nat() }),
  fc.record({
    type: fc.constant("delete"),
    path: fc.constantFrom(...SOURCES, ...FOLDERS, "tsconfig.json", ".gitignore"),
  }),
  fc.record({ type: fc.constant("move"), path: sourcePath, to: sourcePath }),
  fc.record({
    type: fc.constant("move"),
    path: fc.constantFrom(...FOLDERS),
    to: fc.constantFrom(...FOLDERS),
  }),
  write(fc.constant("tsconfig.json"), tsconfig),
  write(fc.constant("espalier.yml"), config),
  write(fc.constant(".gitignore"), fc.constantFrom("", "shared/\n", "Bad_Name.ts\n")),
);

/** Takes a step on the disk or in the buffers, and tells the project as a watcher or an editor would. */
function take({ type, path, to, text, index }, { root, buffers, project }) {
  const buffer = (path, text) => {
    if (text === undefined) buffers.delete(path);
    else buffers.set(path, text);
    project.setBuffer(join(root, path), text);
  };
  const save = (path, text) => {
    const event = existsSync(join(root, path)) ? "written" : "renamed";
    writeTree(root, { [path]: text });
    project.diskChanged(join(root, path), event);
  };
  const open = [...buffers][index % buffers.size];
  if (type === "type") buffer(path, text);
  else if (type === "write") save(path, text);
  else if (type === "save" && open) save(...open);
  else if (type === "close" && open) buffer(open[0], undefined);
  else if (path !== undefined && path !== to && existsSync(join(root, path))) {
    rmSync(join(root, to ?? path), { recursive: true, force: true });
    if (to !== undefined) {
      mkdirSync(dirname(join(root, to)), { recursive: true });
      renameSync(join(root, path), join(root, to));
    }
    for (const changed of [path, to ?? path]) project.diskChanged(join(root, changed), "renamed");
  }
}

/** What `espalier check` would say after saving every buffer, except those that would make an ignored file. */
async function coldRun(root, buffers) {
  const copy = makeTree();
  cpSync(root, copy, { recursive: true });
  writeTree(copy, Object.fromEntries(buffers));
  const workspace = await openWorkspace({ cwd: copy, cache: false });
  const kept = [...buffers].filter(([path]) => workspace.project.tree.hasFile(path));
  const report =
    kept.length < buffers.size
      ? await coldRun(root, new Map(kept))
      : toReport(await checkWorkspace(workspace));
  rmSync(copy, { recursive: true });
  return report;
}

/** Such a notice stays true, and is kept, when the rule that read the file no longer applies. */
const ABOUT_A_FILE = /could not be parsed|the suppression/;

async function expectColdReports(files, steps, numRuns) {
  const rounds = fc.array(fc.array(steps, { minLength: 1, maxLength: 3 }), { minLength: 5, maxLength: 10 });
  const property = fc.asyncProperty(rounds, async (batches) => {
    const root = makeTree(files);
    const project = new IncrementalProject({
      cwd: root,
      open: () => openWorkspace({ cwd: root, cache: false }),
    });
    const buffers = new Map();
    for (const batch of [[], ...batches]) {
      for (const each of batch) take(each, { root, buffers, project });
      const report = toReport(await project.check(await project.update()));
      expect(project.configError).toBeUndefined();
      const cold = await coldRun(root, buffers);
      const notices = report.notices.filter(
        (notice) =>
          !ABOUT_A_FILE.test(notice.message) || cold.notices.some((other) => json(other) === json(notice)),
      );
      expect({ ...report, notices }).toEqual(cold);
    }
  });
  await fc.assert(property, { seed: 8, numRuns });
}

test("after any sequence of changes, the report is that of a cold run", () =>
  expectColdReports(start, step, 30));

test("so it is in a project with Python", () => {
  const rules = [...RULES.slice(0, 3), { kind: "layers", layers: ["p/a", "p/b"] }];
  const module = fc.constantFrom(
    "p/__init__.py",
    "p/a.py",
    "p/b.py",
    "p/b/__init__.py",
    "lib/p/__init__.py",
    "wsgi.py",
  );
  const code = fc
    .subarray(["from p import a", "from . import b", "import p.b", "def f(): import p.a", "x = 'p.b'", "f("])
    .map((lines) => lines.join("\n"));
  const steps = fc.oneof(
    { weight: 3, arbitrary: fc.record({ type: fc.constant("type"), path: module, text: code }) },
    { weight: 2, arbitrary: write(module, code) },
    fc.record({ type: fc.constant("delete"), path: fc.oneof(module, fc.constant("app/main.ts")) }),
    write(
      fc.constant("pyproject.toml"),
      fc.constantFrom("", 'tool.pdm.build.package-dir = "lib"', "[build-system]"),
    ),
    write(
      fc.constant("espalier.yml"),
      fc.constantFrom({}, { languages: ["python"] }).map((more) => json({ version: 1, rules, ...more })),
    ),
  );
  const files = {
    "espalier.yml": { version: 1, languages: ["python"], rules },
    "app/main.ts": "",
    "wsgi.py": "from p import a",
    "p/__init__.py": "",
    "p/a.py": "from . import b",
  };
  return expectColdReports(files, steps, 6);
});

test("so it is in a project with Go", () => {
  const rules = [...RULES.slice(0, 3), { kind: "layers", layers: ["internal/a", "internal/b"] }];
  const file = fc.constantFrom(
    "internal/a/a.go",
    "internal/a/a_test.go",
    "internal/b/b.go",
    "internal/b/c.go",
  );
  const code = fc
    .tuple(
      fc.constantFrom("package p", "package p", "package main", "//go:build ignore\npackage p"),
      fc.subarray(['import "m/internal/a"', 'import "m/internal/b"', 'import "x.test/l"', "import ("]),
    )
    .map((lines) => lines.flat().join("\n"));
  const manifest = fc.constantFrom(
    "module m",
    "module n",
    "module m\nrequire x.test/l v1",
    "module m\nrequire (",
  );
  const steps = fc.oneof(
    { weight: 4, arbitrary: fc.record({ type: fc.constant("type"), path: file, text: code }) },
    { weight: 2, arbitrary: write(file, code) },
    fc.record({ type: fc.constant("delete"), path: fc.oneof(file, fc.constant("internal/b/go.mod")) }),
    write(fc.constantFrom("go.mod", "go.mod", "internal/b/go.mod"), manifest),
    write(fc.constant(".gitignore"), fc.constantFrom("", "b/")),
  );
  const files = {
    "espalier.yml": { version: 1, languages: ["go"], rules },
    "app/main.ts": "",
    "go.mod": "module m",
    "main.go": 'package main\nimport "m/internal/a"',
    "internal/a/a.go": 'package a\nimport "m/internal/b"',
    "internal/b/b.go": "package b",
  };
  return expectColdReports(files, steps, 6);
});
