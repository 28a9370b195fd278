// Speed on real applications, with their aliases, workspaces and tools, and nothing installed.
import { join } from "node:path";
import { checkouts, NO_CHECKOUTS, workTree } from "../checkouts.js";
import { run } from "../home.js";
import { compareEach } from "../measure.js";
import { peers } from "../peers.js";
import { cycleRules, edit, firstRunCheck, healthRules, prints, unusedRules } from "../sides.js";

const FEWEST_SOURCES = 800;
const MEMORY_GOAL_MIB = 200;

const revDep = () => ({
  label: "rev-dep",
  command: [...peers.revDep(), "circular", "--algorithm", "SCC"],
  verify: prints(String.raw`^Found \d+ circular dependencies|No circular dependencies`),
});

const fallow = ({ warm, edited }) => ({
  label: "fallow",
  command: [...peers.fallow(), "dead-code", ...(warm ? [] : ["--no-cache"])],
  prepare: () => warm && edit(edited),
  verify: prints(String.raw`Unused files \(\d+\)`),
});

function applications() {
  const sourcesIn = (folder) =>
    run(folder, "git", "ls-files")
      .split("\n")
      .filter((path) => /(?<!\.d)\.[jt]sx?$/.test(path));
  return checkouts()
    .filter(({ path }) => sourcesIn(path).length >= FEWEST_SOURCES)
    .map((checkout) => {
      const cwd = workTree(checkout);
      const sources = sourcesIn(cwd);
      return { name: checkout.name, cwd, edits: sources[sources.length >> 1] };
    });
}

function row(name, title, { rules, peer, warm = false, ...bounds }) {
  function measure({ rounds }) {
    const pairs = applications().map(({ name: application, cwd, edits }) => ({
      name: application,
      ours: firstRunCheck(cwd, { name: "application", rules, warm, edits: warm && edits }),
      theirs: { cwd, ...peer({ warm, edited: join(cwd, edits) }) },
    }));
    if (pairs.length === 0)
      return { summary: `skipped: ${NO_CHECKOUTS}, with ${FEWEST_SOURCES} sources or more` };
    return compareEach(pairs, rounds, { ...bounds, memoryGoal: MEMORY_GOAL_MIB });
  }
  return { name, title: `${title}, ${warm ? "after one edit" : "cold"}, real applications`, measure };
}

const defaultCycles = { rules: [{ kind: "no_cycles" }], peer: revDep };
const allCycles = { rules: cycleRules, peer: revDep };
const deadCode = { rules: [...healthRules, ...unusedRules], peer: fallow };
const DEAD_CODE = "unused files, exports and dependencies, unresolved imports and cycles";

export default [
  row("apps-dead-code", DEAD_CODE, { ...deadCode, goal: 0.8, limit: 1.6 }),
  row("apps-dead-code-warm", DEAD_CODE, { ...deadCode, warm: true, goal: 0.5, limit: 1.3 }),
  row("apps-health", "unused files, unresolved imports and cycles", {
    rules: healthRules,
    peer: fallow,
    goal: 0.9,
    limit: 1.35,
  }),
  // rev-dep counts every import. By default espalier also finds out which imports the compiler erases.
  row("apps-running", "cycles with the default settings", { ...defaultCycles, limit: 5.8 }),
  row("apps-running-warm", "cycles with the default settings", { ...defaultCycles, warm: true, limit: 2.8 }),
  row("apps-cycles", "cycles among all imports", { ...allCycles, goal: 2.5, limit: 5.4 }),
  row("apps-cycles-warm", "cycles among all imports", { ...allCycles, warm: true, goal: 1.4, limit: 2.7 }),
];
