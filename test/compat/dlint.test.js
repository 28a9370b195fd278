import { join } from "node:path";
import { expect, test } from "vitest";
import translator from "../../src/compat/dlint/translate.ts";
import { Project } from "../../src/model/project/project.ts";
import { makeTree } from "../helpers.js";
import { importing, places } from "./architecture-tools.js";

test("the translation is one short rule", async () => {
  const root = makeTree({
    "dlint-rules.yml": `
rootDir: ./src
ignorePatterns: ["**/*.spec.js", vendor]
defaultRules: [{ disallow: all }, { allow: selfLayer, on: [core] }]
layers: { core: ["core/**/*.@(js|ts)"], app: [app/*.js, "!app/old.js"] }
rules:
  core:
  app: [{ allow: layers, on: [core] }, { allow: allNodejs }, { disallow: packages, on: [fs] }]
`,
  });
  expect(
    await translator.translate({ file: join(root, "dlint-rules.yml"), root, project: new Project(root) }),
  ).toEqual({
    config: {
      rules: [
        {
          id: "dlint",
          kind: "boundaries",
          elements: { core: "src/core/**/*.{js,ts}", app: ["src/app/*.js", "!src/app/old.js"] },
          overlap: true,
          unclassified: ["src/**/*.spec.js", "src/vendor", "src/vendor/**"],
          policies: [
            { from: "*", deny: ["*"] },
            { from: "*", allow: ["self"] },
            { from: "app", allow: ["core", "node:*"] },
            { from: "app", deny: ["pkg:fs"] },
          ],
        },
      ],
    },
    leftOut: ["defaultRules[1].on: this has no effect with `selfLayer`"],
  });
});

test("layers keep the meaning of fast-glob, and may have any name", async () => {
  const tree = {
    "dlint-rules.yml": `
layers: { self: ["lib/!(old)/*.js"], "1": ["app/**"], empty: [] }
rules:
  self: [{ disallow: allJson }, { disallow: layers, on: ["1"] }]
  "1": [{ disallow: allLayers }, { allow: layers, on: [self] }]
  empty: [{ allow: all }]
`,
    "lib/new/a.js": importing("../../data.json", "../../app/main", "../../app/.hidden.js"),
    "lib/old/a.js": importing("../../data.json"),
    "app/main.js": importing("../lib/new/a", "../lib/old/a", "left-pad"),
    "app/.hidden.js": importing("./main"),
    "data.json": {},
  };
  expect(await places(tree)).toEqual(["app/main.js:2", "lib/new/a.js:1", "lib/new/a.js:2"]);
});

test("a config that only allows finds nothing", async () => {
  const config = "layers: { a: ['*.js'] }\nrules: { a: [{ allow: all }] }";
  expect(await places({ "dlint-rules.yml": config, "a.js": importing("x") })).toEqual([]);
});

test.each([
  ["a: [{ allow: layers }]", /:3:\d+: rules\.a\[0\]: `layers` needs `on`/],
  ["a: [{ allow: layers, on: [b] }]", /:3:\d+: rules\.a\[0\]\.on\[0\]: `b` is not a layer/],
  ["a: [{ allow: all, disallow: all }]", /:3:\d+: rules\.a\[0\]: a rule needs either/],
  ["a: [{ alow: all }]", /:3:\d+: rules\.a\[0\].*alow/],
  ["a: []", /:3:\d+: rules\.a: this layer has no rules/],
  ["{}", /:1:\d+: layers\.a: this layer is missing from `rules`/],
  ["a: [{ allow: all }]\nrootDir: ..", /:4:1: rootDir: this folder is outside the project/],
])("`%s` is refused at its own line", async (rules, problem) => {
  await expect(
    places({ "dlint-rules.yml": `layers: { a: ["*.js"] }\nrules:\n  ${rules}\n` }),
  ).rejects.toThrow(problem);
});
