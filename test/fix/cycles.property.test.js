import fc from "fast-check";
import { expect, test } from "vitest";
import { planFixes } from "../../src/fix/fix.ts";
import { runtimeCycles } from "../../src/model/graph/cycles/running.ts";
import { open } from "../helpers.js";
import { outputsOf, programs } from "./programs.js";

const RUNS = 50;

const filesInCycles = (project) => runtimeCycles(project).flatMap(({ members }) => members).length;

test("a program prints the same after its cycles are repaired", async () => {
  const pairs = [];
  for (const { files } of fc.sample(programs({ cycles: true }), { seed: 26, numRuns: RUNS })) {
    const workspace = await open(files, { kind: "no_cycles" });
    const { plan, items } = await planFixes(workspace, { unsafe: true });
    if (!items.some(({ status }) => status === "applied")) continue;
    const after = Object.fromEntries(plan.after.tree.files.map((path) => [path, plan.after.text(path)]));
    expect(filesInCycles(plan.after), JSON.stringify(files)).toBeLessThan(filesInCycles(workspace.project));
    pairs.push({ before: files, after });
  }
  const outputs = outputsOf(pairs.flatMap(({ before, after }) => [before, after]));
  // A generated cycle may read a name too early from the start. Such a program has no behaviour to keep.
  const working = pairs
    .map((pair, at) => ({ ...pair, printed: outputs[2 * at], prints: outputs[2 * at + 1] }))
    .filter(({ printed }) => !printed.some((line) => line.startsWith("THROWS")));
  expect(
    working.filter(({ printed, prints }) => printed.join("\n") !== prints.join("\n")).slice(0, 1),
  ).toEqual([]);
  expect(working.length).toBeGreaterThan(RUNS / 10);
});
