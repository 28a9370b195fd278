import { expect, test } from "vitest";
import { open } from "../helpers.js";

const unknown = (key, guess) =>
  `${key}: this is not a setting, so it has no effect${guess ? `; did you mean \`${guess}\`?` : ""}`;

test.each([
  [
    "domainlint",
    { "domainlint.json": { overrides: { globl: {}, features: { a: { rule: {} } } } }, "src/features/a/": "" },
    [unknown("overrides.globl", "global"), unknown("overrides.features.a.rule", "rules")],
  ],
  [
    "a domainlint workspace",
    {
      "domainlint.json": { barrelFiles: ["api.ts"] },
      "package.json": { workspaces: ["a"] },
      "a/package.json": { name: "a" },
    },
    ["barrelFiles: packages inherit nothing from the workspace's root, so this has no effect"],
  ],
  [
    "feature-lint",
    {
      "feature-lint.json": { rules: [{ name: "dependencies", criteria: ["*", { typ: "deny" }] }] },
      "a/feature.json": { rules: [{ name: "max-modules-per-building-block", max: 1, enabled: false }] },
    },
    [unknown("rules[0].criteria[1].typ", "type"), `a/feature.json: ${unknown("rules[0].enabled")}`],
  ],
  [
    "Stricture",
    {
      ".stricture/config.json": {
        preset: "@stricture/hexagonal",
        boundaries: [{ name: "x", pattern: "x/**", tag: ["core"], metadata: { owner: "us" } }],
        overrides: [{ id: "domain-isolation", name: "Pure", severty: "off" }],
      },
    },
    [unknown("boundaries[0].tag", "tags"), unknown("overrides[0].severty", "severity")],
  ],
])("a key without effect deep in the config of %s gives a notice", async (_tool, tree, messages) => {
  expect((await open(tree)).config.notices.map(({ message }) => message)).toEqual(messages);
});
