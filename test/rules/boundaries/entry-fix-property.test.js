import fc from "fast-check";
import { expect, test } from "vitest";
import { planFixes } from "../../../src/fix/fix.ts";
import { originOf } from "../../../src/model/languages/javascript/exports.ts";
import { fileCycles } from "../../../src/model/graph/cycles/groups.ts";
import { importGraph } from "../../../src/model/graph/graph.ts";
import { importedNames } from "../../../src/model/languages/javascript/imports.ts";
import { open } from "../../helpers.js";

const MODULES = ["p", "q", "r"];
const FILES = MODULES.flatMap((module) => ["a", "b", "c"].map((name) => `${module}/${name}`));
const nameOf = (file) => file.replace("/", "_");

/** Files import only those after them in `order`, so there is no cycle at first. */
function treeOf({ order, picks, exported }) {
  const sources = order.map((file, i) => {
    const imported = order.filter((_, j) => j > i && picks[i * FILES.length + j]);
    const imports = imported.map((other) => `import { ${nameOf(other)} } from "../${other}";\n`);
    return [`${file}.ts`, `${imports.join("")}export const ${nameOf(file)} = 1;\n`];
  });
  const entries = MODULES.map((module) => [
    `${module}/index.ts`,
    exported.flatMap((file) => (file.startsWith(module) ? `export * from "../${file}";\n` : [])).join(""),
  ]);
  return Object.fromEntries([...sources, ...entries]);
}

/** Sorted, since a name that joins another import changes its place in the file. */
const bindingsOf = (project) =>
  FILES.flatMap((file) => importGraph(project).importsOf(`${file}.ts`))
    .flatMap((edge) =>
      importedNames(project, edge).map(({ imported, local }) => [
        edge.from,
        local,
        originOf(project, edge.to, imported),
      ]),
    )
    .sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));

test("fixes keep every binding, close no cycle, and leave nothing for a second run", async () => {
  const size = FILES.length;
  const projects = fc.record({
    order: fc.shuffledSubarray(FILES, { minLength: size }),
    picks: fc.array(fc.constantFrom(true, false, false), { minLength: size ** 2, maxLength: size ** 2 }),
    exported: fc.subarray(FILES),
  });
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(projects, fc.boolean(), async (generated, unsafe) => {
      const workspace = await open(treeOf(generated), { kind: "no_internal_imports" });
      const { plan, items } = await planFixes(workspace, { unsafe });
      const graph = importGraph(plan.after);
      expect(fileCycles(graph)).toEqual([]);
      expect(bindingsOf(plan.after)).toEqual(bindingsOf(workspace.project));
      expect((await planFixes({ ...workspace, project: plan.after }, { unsafe })).plan.files).toEqual([]);
      for (const { status } of items) statuses.add(status);
    }),
    { seed: 6, numRuns: 30 },
  );
  expect(statuses).toEqual(new Set(["applied", "skipped"]));
});
