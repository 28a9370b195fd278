import { packageCycles } from "../../../analysis/boundaries/package-cycles.ts";
import {
  DEPENDENCY_DESCRIPTION,
  dependencyOptions,
} from "../../../analysis/boundaries/package-dependencies.ts";
import { defineKind } from "../../../kind/kind.ts";

const WORKSPACE = {
  "package.json": '{ "workspaces": ["packages/*"] }\n',
  "packages/ui/package.json": '{ "name": "ui", "dependencies": { "tokens": "*" } }\n',
};

export default defineKind({
  summary: "The packages of a workspace have no circular dependencies.",
  why: "Packages in a cycle have no valid build order, and you cannot version or publish them separately.",
  description: `The same as \`no_cycles\` with \`modules: packages\`, but type-only and dynamic imports count by default. ${DEPENDENCY_DESCRIPTION}`,
  paths: "optional",
  options: dependencyOptions,
  examples: [
    {
      rule: {},
      good: { ...WORKSPACE, "packages/tokens/package.json": '{ "name": "tokens" }\n' },
      bad: {
        ...WORKSPACE,
        "packages/tokens/package.json": '{ "name": "tokens", "devDependencies": { "ui": "*" } }\n',
      },
    },
  ],
  check: packageCycles,
});
