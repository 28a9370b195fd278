// Speed on Python projects that have a config for import-linter. The peers are taken from PATH.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkouts, NO_CHECKOUTS, workTree } from "../checkouts.js";
import { compareEach } from "../measure.js";
import { cli, firstRunCheck, prints } from "../sides.js";

function hasContracts({ path }) {
  return [".importlinter", "setup.cfg", "pyproject.toml"].some(
    (name) =>
      existsSync(join(path, name)) &&
      /^\[(?:tool\.)?importlinter\]/m.test(readFileSync(join(path, name), "utf8")),
  );
}

function row(name, title, { ours, theirs, ...bounds }) {
  function measure({ rounds }) {
    const [program] = theirs.command;
    if (spawnSync(program, ["--help"]).error) return { summary: `skipped: ${program} is not on PATH` };
    const projects = checkouts().filter(hasContracts);
    if (projects.length === 0)
      return { summary: `skipped: ${NO_CHECKOUTS}, with a config for import-linter` };
    const pairs = projects.map((checkout) => {
      const cwd = workTree(checkout);
      return { name: checkout.name, ours: ours(cwd), theirs: { cwd, ...theirs } };
    });
    return compareEach(pairs, rounds, bounds);
  }
  return { name, title: `${title}, real Python projects`, measure };
}

export default [
  row("python-contracts", "the project's own contracts, cold", {
    ours: (cwd) => ({
      label: "espalier",
      cwd,
      command: [process.execPath, cli, "check", "--format", "json", "--no-cache"],
      verify: ({ stdout }) => assert.ok(JSON.parse(stdout).results.length > 0),
    }),
    theirs: {
      label: "import-linter",
      command: ["lint-imports", "--no-cache"],
      verify: prints(String.raw`^Contracts: \d+ kept`),
    },
    goal: 1,
    limit: 2.2,
  }),
  // ruff only prints the graph, so this row does more than it does.
  row("python-cycles", "graph and cycles, cold", {
    ours: (cwd) => firstRunCheck(cwd, { name: "python", rules: [{ kind: "no_cycles", paths: "**/*.py" }] }),
    theirs: {
      label: "ruff",
      command: ["ruff", "analyze", "graph", "--preview"],
      verify: ({ stdout }) => assert.ok(Object.keys(JSON.parse(stdout)).length > 0),
    },
  }),
];
