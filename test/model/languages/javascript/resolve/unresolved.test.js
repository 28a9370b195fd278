import { expect, test } from "vitest";
import { importGraph } from "../../../../../src/model/graph/graph.ts";
import { causeOf } from "../../../../../src/model/languages/javascript/resolve/unresolved/causes.ts";
import { report } from "../../../../helpers.js";
import { importing, projectOf } from "../../../graph/helpers.js";

function expectCauses(tree, expected) {
  const project = projectOf({ ...tree, "src/main.ts": importing(...Object.keys(expected)) });
  const causes = importGraph(project)
    .importsOf("src/main.ts")
    .map((edge) => [edge.specifier, edge.target === "unresolved" ? causeOf(project, edge).is : edge.target]);
  expect(Object.fromEntries(causes)).toEqual(expected);
}

test("a path that git ignores is generated, and a typo beside it is broken", () => {
  expectCauses(
    {
      ".gitignore": "generated/\nsrc/schema.ts\n*.gen.ts\nsrc/gql/*.ts\ntmp\n",
      "tsconfig.json": { compilerOptions: { baseUrl: ".", paths: { "@/*": ["src/*"] } } },
      "src/gql/query.graphql": "",
    },
    {
      "./generated": "generated",
      "./generated/client.js": "generated",
      "@/schema": "generated",
      "./schema.js": "generated",
      "src/generated/client": "generated",
      "./routes.gen": "generated",
      "./gql/types": "generated",
      "./shema": "broken",
      "@/generatd/client": "broken",
      tmp: "broken",
    },
  );
});

test.each(["*.js", "*.d.ts", "src/**/*.js", "index.js", "*.json"])(
  "ignoring all of %s excuses no import",
  (pattern) => {
    expectCauses(
      { ".gitignore": pattern },
      { "./typo": "broken", "./typo.js": "broken", "./no/such/folder": "broken" },
    );
  },
);

const plugin = {
  "package.json": { devDependencies: { plugin: "1", "@types/host": "1" } },
  ".gitignore": "node_modules",
};
const installed = {
  "node_modules/plugin/package.json": { exports: { "./client": { types: "./types/client.d.ts" } } },
  "node_modules/plugin/types/client.d.ts":
    '/// <reference path="./more.d.ts" />\ndeclare module "~icons/*" {}',
  "node_modules/plugin/types/more.d.ts": 'declare module "virtual:info" {}',
  "node_modules/@types/host/index.d.ts": 'declare module "shell:api" {}',
};
const listing = {
  "tsconfig.json": { compilerOptions: { types: ["plugin/client"], paths: { "@/*": ["./src/*"] } } },
};

test.each([
  [listing, "broken"],
  [{ "src/env.d.ts": '/// <reference types="plugin/client" />' }, "virtual"],
  [{ "src/env.d.ts": 'import "plugin/client";' }, "virtual"],
])("installed types declare modules: %j", (use, fromTypesPackage) => {
  expectCauses(
    { ...plugin, ...installed, ...use },
    {
      "~icons/home": "virtual",
      "virtual:info": "virtual",
      "shell:api": fromTypesPackage,
      "~icon/home": "broken",
    },
  );
});

test("before those types are installed, what they may declare gets a notice", async () => {
  const tree = {
    ...plugin,
    ...listing,
    "src/main.ts": importing("~icons/a", "~icons/b", "@/typo", "left-pad"),
  };
  const { results, notices } = await report(tree, { kind: "no_unresolved_imports" });
  expect(results[0].violations.map(({ line }) => line)).toEqual([3, 4]);
  expect(notices.map(({ message }) => message)).toEqual([
    'no_unresolved_imports: 2 imports like "~icons/a" could not be checked: `plugin/client` may declare these modules, but is not installed',
  ]);
});

test("declaring a whole alias hides no typo in it", () => {
  expectCauses({ ...listing, "env.d.ts": 'declare module "@/*";' }, { "@/typo": "broken" });
});

test("a submodule that is not checked out cannot be judged", () => {
  const tree = { ".gitmodules": '[submodule "ee"]\n\tpath = src/ee\n' };
  expectCauses(tree, { "./ee/billing": "unknown", "./eel": "broken" });
  expectCauses({ ...tree, "src/ee/index.ts": "" }, { "./ee/billing": "broken" });
});
