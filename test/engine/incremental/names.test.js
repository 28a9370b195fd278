import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { checkWorkspace } from "../../../src/engine/check.ts";
import { IncrementalProject } from "../../../src/engine/incremental/incremental-project.ts";
import { toReport } from "../../../src/engine/report.ts";
import { openWorkspace } from "../../../src/engine/workspace.ts";
import { Resolver } from "../../../src/model/languages/javascript/resolve/resolver.ts";
import { makeTree, writeTree } from "../../helpers.js";
import { importing } from "../../model/graph/helpers.js";

afterEach(() => vi.restoreAllMocks());

const RULES = [
  { kind: "no_cycles" },
  { id: "in-modules", kind: "no_cycles", scope_filter: { has_ancestor: "mark.ts" } },
  { kind: "layers", layers: ["app", "lib", "ui"] },
  {
    kind: "boundaries",
    elements: { app: "app/**", lib: "lib/**" },
    default: "allow",
    policies: [{ from: "lib", deny: ["app"] }],
  },
  { kind: "no_internal_imports", modules: "lib/*", index_pattern: "^entry" },
];
const SPECIFIERS = [
  "./a",
  "./a.js",
  "../app/b",
  "../lib/a",
  "../lib/b",
  "../lib/box",
  "../lib/box/a",
  "./",
  "../app/gen",
  "@/a",
  "@/b",
  "@/Box/a",
  "exact",
  "ui",
  "ui/c",
  "~/a",
  "lib/none",
];

const start = {
  "espalier.yml": { version: 1, rules: RULES },
  ".gitignore": "gen.ts\n",
  "package.json": { workspaces: ["ui"], dependencies: { vite: "1", "react-native": "1" } },
  "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./app/*", "./lib/*"], exact: ["./lib/odd"] } } },
  "vite.config.js":
    'import { folder } from "./lib/helper";\nexport default { resolve: { alias: { "~": folder } } };',
  "ui/package.json": { name: "ui", exports: { ".": "./start.js", "./*": "./*-part.js" } },
  "lib/box/package.json": { main: "entry.ts" },
  ...Object.fromEntries(["app", "lib", "lib/box", "ui"].map((folder) => [`${folder}/keep.ts`, ""])),
};

const PATHS = [
  ...["a.ts", "a.js", "a.ios.ts", "b.ts", "index.ts", "mark.ts"].flatMap((name) => [
    `app/${name}`,
    `lib/${name}`,
  ]),
  "lib/box.ts",
  "lib/box/a.ts",
  "lib/box/entry.ts",
  "lib/box/index.ts",
  "lib/odd.ts",
  "app/gen.ts",
  "ui/start.ts",
  "ui/c-part.ts",
  "lib/helper.ts",
  "app/new.ts",
  "app/a.d.ts",
  "lib/jest.config.js",
];

const contentOf = (path, specifiers) =>
  ({
    "lib/helper.ts": 'export const folder = "./lib";',
    "app/a.d.ts": 'declare module "lib/none";',
    "lib/jest.config.js": 'module.exports = { moduleNameMapper: { "^~/(.*)$": "<rootDir>/box/$1" } };',
  })[path] ?? importing(...specifiers);

function open(root) {
  const project = new IncrementalProject({
    cwd: root,
    open: () => openWorkspace({ cwd: root, cache: false }),
  });
  const set = (path, content) => {
    if (content === null) rmSync(join(root, path), { force: true });
    else writeTree(root, { [path]: content });
    project.diskChanged(join(root, path));
  };
  const check = async () => toReport(await project.check(await project.updateOrThrow()));
  return { project, set, check };
}

/** A notice about a config stays until that file is edited, even when no import leads to it any more. */
const withoutFileNotices = (report) => ({
  ...report,
  notices: report.notices.filter(({ path }) => path !== "vite.config.js"),
});

test("as files come and go, the report is that of a cold run", async () => {
  const specifiers = fc.subarray(SPECIFIERS, { maxLength: 5 });
  const step = fc.tuple(fc.constantFrom(...PATHS), fc.option(specifiers, { freq: 3 }));
  const steps = fc.array(step, { minLength: 25, maxLength: 25 });
  const property = fc.asyncProperty(specifiers, specifiers, steps, async (inApp, inLib, changes) => {
    const root = makeTree({
      ...start,
      "app/keep.ts": importing(...inApp),
      "lib/keep.ts": importing(...inLib),
    });
    const { set, check } = open(root);
    await check();
    for (const [path, imports] of changes) {
      set(path, imports && contentOf(path, imports));
      const cold = toReport(await checkWorkspace(await openWorkspace({ cwd: root, cache: false })));
      expect(withoutFileNotices(await check())).toEqual(withoutFileNotices(cold));
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 12 });
});

test("a new file costs no walk, and only the files that spell its name are resolved again", async () => {
  const root = makeTree({ ...start, "app/keep.ts": importing("./new"), "lib/keep.ts": importing("@/keep") });
  writeTree(root, { "app/new.js": "" });
  const { project, set, check } = open(root);
  await check();
  const before = (await project.update()).project.tree;
  const resolved = vi.spyOn(Resolver.prototype, "from");
  set("app/new.ts", importing("./keep"));

  const { results } = await check();
  expect(results[0].violations.map(({ message }) => message)).toEqual([
    "import cycle: app/keep.ts -> app/new.ts -> app/keep.ts",
  ]);
  expect((await project.update()).project.tree.folders).toBe(before.folders);
  expect(new Set(resolved.mock.calls.flat())).toEqual(new Set(["app/new.ts", "app/keep.ts"]));
});
