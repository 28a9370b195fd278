// Each test fails if one guard against an outdated result is taken away.
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { checkWorkspace } from "../../src/engine/check.ts";
import { IncrementalProject } from "../../src/engine/incremental/incremental-project.ts";
import { toReport } from "../../src/engine/report.ts";
import { openWorkspace } from "../../src/engine/workspace.ts";
import { planChanges } from "../../src/fix/plan.ts";
import { importGraph } from "../../src/model/graph/graph.ts";
import { factOf } from "../../src/model/project/facts.ts";
import { Project } from "../../src/model/project/project.ts";
import { saveStore } from "../../src/model/project/store.ts";
import { makeTree, writeTree } from "../helpers.js";

afterEach(() => vi.restoreAllMocks());

/** A small project gets no cache. */
const FILLER = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`notes/${index}.txt`, ""]));

/** Files that were written just now are never cached. */
const waitAMinute = () => vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);

const pathsIn = (outcome) =>
  toReport(outcome).results.flatMap(({ violations }) => violations.map(({ path }) => path));

test("a fact that came with a notice is found again in the next run, and the others are not", () => {
  const root = makeTree({ ...FILLER, "odd.txt": "" });
  waitAMinute();
  const find = vi.fn((_project, path, doubt) => (path === "odd.txt" && doubt("it is odd"), true));
  const fact = { name: "oddness", find };
  const run = () => {
    const project = new Project(root, { cache: true });
    for (const path of project.tree.files) factOf(project, fact, path);
    saveStore(project);
    return project.notices;
  };
  run();
  find.mockClear();
  expect(run()).toEqual([{ path: "odd.txt", message: "it is odd" }]);
  expect(find).toHaveBeenCalledTimes(1);
});

test("a suppression that is no longer needed is reported by a warm run too", async () => {
  const source = '// espalier-ignore-next-line no_unresolved_imports -- for now\nimport "./b";\n';
  const root = makeTree({ ...FILLER, "a.ts": source, "b.ts": "" });
  waitAMinute();
  const config = { version: 1, rules: [{ kind: "no_unresolved_imports" }] };
  const run = async () => toReport(await checkWorkspace(await openWorkspace({ cwd: root, config })));
  const cold = await run();
  expect(JSON.stringify(cold)).toContain("a.ts");
  expect(await run()).toEqual(cold);
});

test("the editor uses the aliases of a tool's config that has just been created", async () => {
  const root = makeTree({
    "espalier.yml": { version: 1, rules: [{ kind: "no_unresolved_imports" }] },
    "package.json": { devDependencies: { vite: "1" } },
    "main.ts": 'import "~/money";',
    "src/money.ts": "",
  });
  const project = new IncrementalProject({
    cwd: root,
    open: () => openWorkspace({ cwd: root, cache: false }),
  });
  const reported = async () => pathsIn(await project.check(await project.update()));
  expect(await reported()).toEqual(["main.ts"]);
  writeTree(root, { "vite.config.ts": 'export default { resolve: { alias: { "~": "/src" } } };' });
  project.diskChanged(join(root, "vite.config.ts"));
  expect(await reported()).toEqual([]);
});

test("a move is refused if an importer was edited after its imports were read", async () => {
  const root = makeTree({ ...FILLER, "a.ts": 'import "./b";', "b.ts": "" });
  waitAMinute();
  const earlier = new Project(root, { cache: true });
  expect(importGraph(earlier).filesImporting("b.ts")).toEqual(["a.ts"]);
  saveStore(earlier);
  // This snapshot takes the imports from the cache, and reads the text only to edit it.
  const project = new Project(root, { cache: true });
  expect(importGraph(project).filesImporting("b.ts")).toEqual(["a.ts"]);
  writeTree(root, { "a.ts": '// Shifted\nimport "./b";' });
  await expect(planChanges(project, [{ type: "move", from: "b.ts", to: "c.ts" }])).rejects.toThrow(
    "a.ts changed while the fix was being planned",
  );
});
