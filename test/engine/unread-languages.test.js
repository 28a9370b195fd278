import { expect, test } from "vitest";
import { makeTree, report, runCli } from "../helpers.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const notice = (languages, parts) =>
  `espalier does not read imports in ${languages}, so no import was checked for ${parts}`;

async function notices(tree, ...rules) {
  const found = (await report(tree, rules)).notices.map(({ message }) => message);
  return found.filter((message) => message.includes("does not read imports"));
}

const layers = { kind: "layers", layers: ["app", "core"] };
const mixed = empty("app/page.ts", "core/Order.java");

test.each([
  layers,
  { kind: "no_cycles" },
  { kind: "no_orphans" },
  { kind: "no_unresolved_imports" },
  { kind: "no_isolated_files" },
  { kind: "no_internal_imports" },
  { kind: "no_barrel_imports" },
  { kind: "no_own_barrel_imports" },
  { kind: "no_server_in_client" },
  { kind: "project_boundaries" },
  { kind: "fractal", root: "app" },
  { kind: "max_imports", fan_out: 1 },
  { kind: "forbidden_imports", from: "core/**", to: "app/**" },
  { kind: "required_imports", from: "app/**", to: "core/**" },
])("$kind names the language of a repository that has no other sources", async (rule) => {
  const tree = empty("app/Page.java", "core/Order.java", "docs/intro.mdx");
  expect(await notices(tree, rule)).toEqual([notice("Java", `the rule \`${rule.kind}\``)]);
});

test.each([
  [layers, "the layer `core`"],
  [{ kind: "boundaries", elements: { ui: "app", model: "core" }, policies: [] }, "the element `model`"],
  [{ kind: "boundaries", elements: { unit: "<name>/**" }, policies: [] }, "the element `unit` in core"],
  [{ kind: "no_internal_imports", modules: "*" }, "the module `core`"],
  [{ kind: "no_cycles", modules: "*" }, "the module `core`"],
  [{ ...layers, when: "true" }, "the layer `core`"],
  [{ kind: "no_cycles", paths: "core/**" }, "the rule `no_cycles`"],
  [{ kind: "forbidden_imports", from: "core/**", to: "app/**" }, "the rule `forbidden_imports`"],
  [{ kind: "required_imports", from: "core/**", to: "app/**" }, "the rule `required_imports`"],
])("beside TypeScript, %j names %s", async (rule, part) => {
  expect(await notices(mixed, rule)).toEqual([notice("Java", part)]);
});

test("a project of a monorepo is named", async () => {
  const tree = { ...mixed, "app/project.json": { name: "web" }, "core/project.json": { name: "orders" } };
  expect(await notices(tree, { kind: "project_boundaries" })).toEqual([
    notice("Java", "the project `orders`"),
  ]);
});

test("all rules and languages share one notice", async () => {
  const rules = [layers, { ...layers, id: "again" }, { kind: "no_cycles", paths: "cli/**" }];
  expect(await notices({ ...mixed, ...empty("cli/main.rs") }, ...rules)).toEqual([
    notice("Java or Rust", "the layer `core` or the rule `no_cycles`"),
  ]);
});

test.each([
  ["a script beside read sources", ["app/a.ts", "core/b.ts", "core/seed.rb", "deploy.rb"], layers],
  ["a layer of styles, data and documents", ["app/a.ts", "core/a.css", "core/a.json", "core/a.md"], layers],
  ["a script among modules", ["src/a/a.ts", "src/seed.rb"], { kind: "layers", layers: ["src/*"] }],
  ["a folder of scripts among modules", ["a/a.ts", "scripts/seed.rb"], { kind: "no_cycles", modules: "*" }],
  ["a script in a repository of documents", ["README.md", "scripts/links.rb"], { kind: "no_cycles" }],
  ["a layer that `paths` leaves out", Object.keys(mixed), { ...layers, paths: "!core/**" }],
  ["a rule whose condition is false", ["A.java"], { kind: "no_cycles", when: "false" }],
  ["a rule that is not about imports", ["A.java"], { kind: "no_empty_files" }],
])("%s gives no notice", async (_name, paths, rule) => {
  expect(await notices(empty(...paths), rule)).toEqual([]);
});

test("a check of other paths gives no notice", async () => {
  const root = makeTree({ ...mixed, "espalier.yml": { version: 1, rules: [layers] } });
  expect((await runCli(root, "check", "--fail-on-notice", "app")).code).toBe(0);
  expect((await runCli(root, "check", "--fail-on-notice", "core")).code).toBe(1);
});
