import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { checkWorkspace } from "../../src/engine/check.ts";
import { toReport } from "../../src/engine/report.ts";
import { openWorkspace } from "../../src/engine/workspace.ts";
import { ToolConfig } from "../../src/model/languages/javascript/frameworks/config/tool-config.ts";
import { Resolver } from "../../src/model/languages/javascript/resolve/resolver.ts";
import { Project } from "../../src/model/project/project.ts";
import { makeTree, writeTree } from "../helpers.js";
import { importing } from "../model/graph/helpers.js";

afterEach(() => vi.restoreAllMocks());

/** Files that were written just now are never cached. */
const waitAMinute = () => vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);

/** A small project gets no cache. */
const FILLER = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`notes/${index}.txt`, ""]));

const CYCLES = [{ kind: "no_cycles" }, { kind: "layers", layers: ["src", "lib", "ui"] }];
const HEALTH = [{ kind: "no_orphans", entries: "src/main.ts" }, { kind: "no_unresolved_imports" }, ...CYCLES];
const paths = (target) => ({ compilerOptions: { paths: { "@/*": [target] } } });
const vite = (target) =>
  `import { folder } from "./helper.js";\nexport default { resolve: { alias: { "~": ${target} } } };`;
const EVERY_SORT = importing(
  "@/a",
  "~/a",
  "#a",
  "ui",
  "map/a",
  "lib/none",
  "virtual:mine",
  "./made",
  "own/a",
);

/** What each file may hold. The first is how it starts, and `null` means that it is absent. */
const CONTENTS = {
  "espalier.yml": [
    { version: 1, rules: CYCLES },
    { version: 1, rules: HEALTH },
    { version: 1, rules: CYCLES, aliases: { "own/*": "lib/*" } },
    { version: 1, rules: HEALTH, frameworks: { vite: false }, ignore: ["lib/a.ts"] },
  ],
  "package.json": [
    { workspaces: ["ui"], dependencies: { vite: "1" }, imports: { "#a": "./lib/a.ts" } },
    { dependencies: { ui: "1" }, imports: { "#a": "./src/a.ts" } },
    "{ broken",
  ],
  "pnpm-workspace.yaml": [null, "packages: [other]", "packages: [ui]"],
  "ui/package.json": [{ name: "ui", main: "a.ts" }, { name: "ui", exports: "./b.ts" }, null],
  "tsconfig.json": [
    { extends: "./base.json" },
    { extends: "./base.json", compilerOptions: { verbatimModuleSyntax: true } },
    { extends: "shared/tsconfig.json" },
    null,
  ],
  "base.json": [paths("./src/*"), paths("./lib/*"), "{ broken"],
  "vite.config.js": [vite("folder"), vite('"./src"'), vite("compute()"), "export default {", null],
  "helper.js": [
    'export const folder = "./lib";',
    'export const folder = "./ui";\nexport const id = "virtual:mine";',
  ],
  "deno.json": [null, { importMap: "./map.json" }],
  "map.json": [{ imports: { "map/": "./lib/" } }, { imports: { "map/": "./src/" } }],
  ".gitignore": ["node_modules\n", "node_modules\nmade.ts\nnone.ts\n"],
  "node_modules/shared/tsconfig.json": [null, paths("../../ui/*"), paths("../../lib/*")],
  "node_modules/lib/package.json": [null, {}],
  "types.d.ts": ["", 'declare module "lib/none";'],
  "src/made.ts": [null, ""],
  "src/main.ts": [EVERY_SORT, "", `${EVERY_SORT}\nnew Worker(new URL("../ui/b.ts", import.meta.url));`],
  "src/other.ts": [importing("~/a"), importing("./a"), "// espalier-ignore-file layers -- agreed\n"],
  "src/main.test.ts": ['vi.mock("../ui/b");', '// vi.mock("../ui/b");'],
  "src/a.ts": [
    'import { A } from "../lib/a";\nexport let a: A;',
    'import { A } from "../lib/a";\nexport let a = [A];',
    'export { A } from "../lib/a";\nexport let a;',
  ],
  "lib/a.ts": [
    'import { a } from "../src/a";\nexport class A { a = a }',
    'import "../src/a";\nexport type A = 1;',
    null,
  ],
  "ui/a.ts": [importing("../src/main")],
  "ui/b.ts": [""],
};

function set(root, path, content) {
  rmSync(join(root, path), { force: true });
  if (content !== null) writeTree(root, { [path]: content });
}

function reset(root) {
  for (const folder of [".espalier", "node_modules"])
    rmSync(join(root, folder), { recursive: true, force: true });
  for (const [path, [first]] of Object.entries(CONTENTS)) set(root, path, first);
  return root;
}

const run = async (root, cache) => toReport(await checkWorkspace(await openWorkspace({ cwd: root, cache })));

test("after any edit, to a config of any kind too, a warm run gives the report of a cold one", async () => {
  const edits = Object.entries(CONTENTS).flatMap(([path, contents]) =>
    contents.map((content) => [path, content]),
  );
  const root = makeTree(FILLER);
  waitAMinute();
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...edits), { minLength: 20, maxLength: 20 }),
    async (steps) => {
      await run(reset(root), true);
      for (const [path, content] of steps) {
        set(root, path, content);
        expect(await run(root, true)).toEqual(await run(root, false));
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 10 });
});

test("a warm run resolves nothing and reads no tool's config", async () => {
  const root = reset(makeTree(FILLER));
  set(root, "espalier.yml", { version: 1, rules: [CYCLES[0]] });
  waitAMinute();
  const cold = await run(root, true);
  const spies = [vi.spyOn(Resolver.prototype, "from"), vi.spyOn(ToolConfig.prototype, "at")];
  const read = vi.spyOn(Project.prototype, "borrow");
  expect(await run(root, true)).toEqual(cold);
  expect(spies.map(({ mock }) => mock.calls)).toEqual([[], []]);
  expect(read.mock.calls.flat()).not.toContain("vite.config.js");
});

test("a notice about a tool's config is given by a warm run as well, until no import leads to it", async () => {
  const root = reset(makeTree(FILLER));
  set(root, "vite.config.js", vite("compute()"));
  waitAMinute();
  const places = async () => (await run(root, true)).notices.map(({ path }) => path);
  expect(await places()).toContain("vite.config.js");
  expect(await places()).toContain("vite.config.js");
  set(root, "src/main.ts", "");
  expect(await places()).toContain("vite.config.js");
  set(root, "src/other.ts", "");
  expect(await places()).not.toContain("vite.config.js");
});

test("of the folders above the root, only what was looked for counts", async () => {
  const outer = makeTree();
  const root = join(outer, "project");
  writeTree(root, FILLER);
  set(reset(root), "espalier.yml", { version: 1, rules: [CYCLES[0]] });
  waitAMinute();
  const before = await run(root, true);
  writeTree(outer, { "other/a.txt": "" });
  const resolved = vi.spyOn(Resolver.prototype, "from");
  expect(await run(root, true)).toEqual(before);
  expect(resolved).not.toHaveBeenCalled();

  writeTree(outer, { "node_modules/lib/package.json": {} });
  const after = await run(root, true);
  expect(after).toEqual(await run(root, false));
  expect(after).not.toEqual(before);
});
