import { corpus } from "../corpora.js";
import { peers } from "../peers.js";
import { check, configFile, cycleRules, prints } from "../sides.js";

const GROUPS = { libs: 15, libs5: 75 };
const EDITED = "src/c3/three/core/Object3D.js";

const revDep = (name) => ({
  label: "rev-dep",
  command: [...peers.revDep(), "circular", "--algorithm", "SCC"],
  verify: prints(`^Found ${GROUPS[name]} circular dependencies`),
});

// The next two list single cycles, not groups.
const fallow = () => ({
  label: "fallow",
  command: [...peers.fallow(), "architecture", "--cycles", "--no-cache"],
  verify: prints("30 circular dependencies"),
});

function dependencyCruiser() {
  const config = configFile("dependency-cruiser.json", {
    forbidden: [{ name: "no-circular", severity: "error", from: {}, to: { circular: true } }],
    options: {
      tsPreCompilationDeps: true,
      skipAnalysisNotInRules: true,
      tsConfig: { fileName: "tsconfig.json" },
      doNotFollow: { path: "node_modules" },
    },
  });
  return {
    label: "dependency-cruiser",
    command: [...peers.dependencyCruiser(), "--config", config, "--output-type", "err", "src"],
    verify: prints(String.raw`\(2043 errors, 0 warnings\)\. 4\d{3} modules`),
  };
}

function row(name, corpusName, peer, { warm = false, ...limits }) {
  return {
    name,
    title: `graph and cycles, ${warm ? "warm" : "cold"}, ${corpusName}`,
    ...limits,
    sides() {
      const cwd = corpus(corpusName);
      return {
        // The corpus declares none of its packages, so some of their names are taken for aliases.
        ours: check(cwd, {
          name: "cycles",
          rules: cycleRules,
          findings: GROUPS[corpusName],
          notices: 1,
          warm,
          edits: warm && EDITED,
        }),
        theirs: { cwd, ...peer(corpusName) },
      };
    },
  };
}

export default [
  row("cycles", "libs", revDep, { limit: 2.3, memoryLimit: 200 }),
  row("cycles-fallow", "libs", fallow, { limit: 0.4 }),
  row("cycles-dependency-cruiser", "libs", dependencyCruiser, { limit: 0.08 }),
  row("cycles-large", "libs5", revDep, { goal: 0.8, limit: 1.35 }),
  row("cycles-warm", "libs5", revDep, { goal: 0.45, limit: 0.75, warm: true }),
];
