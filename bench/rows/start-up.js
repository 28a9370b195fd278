import assert from "node:assert/strict";
import { corpus } from "../corpora.js";
import { check } from "../sides.js";

const rules = [
  { kind: "no_cycles" },
  { kind: "no_unresolved_imports" },
  { kind: "filename_case", paths: "src/**", case: "kebab-case" },
];

export default [
  {
    name: "start-up",
    title: "cycles, unresolved imports and names in a 20-file project",
    goal: 2,
    limit: 3.4,
    sides() {
      const cwd = corpus("small");
      return {
        ours: check(cwd, { name: "start-up", rules, findings: 0, warm: true }),
        theirs: {
          label: "node -e 0",
          cwd,
          command: [process.execPath, "-e", "0"],
          verify: ({ status }) => assert.equal(status, 0),
        },
      };
    },
  },
];
