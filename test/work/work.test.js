// Speed is kept by counting work, which is the same on every machine. When a change needs more work, raise the bound
// in the same commit and say why. When it needs less, lower the bound.
import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { cliPath, makeTree } from "../helpers.js";
import { APPLICATION } from "./application.js";

const COUNTER = fileURLToPath(new URL("count-work.cjs", import.meta.url));

const DEAD_CODE = [
  "no_orphans",
  "no_unused_exports",
  "no_unused_dependencies",
  "no_unresolved_imports",
  "no_cycles",
];

function counted(root) {
  const file = join(makeTree(), "counts.json");
  const { stdout } = spawnSync(
    process.execPath,
    ["--require", COUNTER, cliPath, "check", "--format", "json"],
    {
      cwd: root,
      env: { ...process.env, COUNTS_FILE: file },
      encoding: "utf8",
    },
  );
  return {
    findings: JSON.parse(stdout).summary.total_violations,
    counts: JSON.parse(readFileSync(file, "utf8")),
  };
}

function expectWithin(counts, bounds) {
  const excess = Object.entries(counts).filter(([name, count]) => !(count <= bounds[name]));
  expect(Object.fromEntries(excess)).toEqual({});
  // Otherwise the counter no longer sees the work.
  for (const name of ["opens", "stats", "listings", "chunks"]) expect(counts[name]).toBeGreaterThan(0);
}

test.each([
  {
    name: "cycles",
    kinds: ["no_cycles"],
    findings: 1,
    cold: { opens: 220, stats: 240, listings: 56, parses: 1, chunks: 7, kilobytes: 1150 },
    warm: { opens: 8, stats: 240, listings: 56, parses: 0, chunks: 6, kilobytes: 1120 },
  },
  {
    name: "dead code",
    kinds: DEAD_CODE,
    findings: 43,
    cold: { opens: 265, stats: 285, listings: 57, parses: 1, chunks: 30, kilobytes: 1350 },
    warm: { opens: 14, stats: 285, listings: 57, parses: 0, chunks: 29, kilobytes: 1310 },
  },
])(
  "a check for $name does no more work than its bounds, cold and after an edit",
  ({ kinds, findings, cold, warm }) => {
    const root = makeTree({
      ...APPLICATION,
      "espalier.yml": { version: 1, rules: kinds.map((kind) => ({ kind })) },
    });
    const first = counted(root);
    appendFileSync(join(root, "apps/web/src/features/f7/api.ts"), "// Edited\n");
    const second = counted(root);
    expect([first.findings, second.findings]).toEqual([findings, findings]);
    expect(first.counts.parses, "the config of Vite is parsed").toBeGreaterThan(0);
    expectWithin(first.counts, cold);
    expectWithin(second.counts, warm);
  },
);
