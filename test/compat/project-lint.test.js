import { join } from "node:path";
import { expect, test } from "vitest";
import translator from "../../src/compat/project-lint/translate.ts";
import { makeTree, report } from "../helpers.js";

const file = (name) => ({ name, type: "file" });
const dir = (name, ...children) => ({ name, type: "dir", children });
const use = (ruleId) => ({ ruleId });
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

const rejected = async (config, files) =>
  (await report({ ".projectlintrc": config, ...files })).results[0].violations.map(({ path }) => path);

const rules = {
  stores: [
    dir(
      "stores",
      file("/^use${{PascalCase}}(\\.test)?\\.ts$/"),
      dir("/^use${{PascalCase}}$/", use("stores"), file("/^${{parentName}}\\.ts$/")),
    ),
  ],
  views: [dir("views", use("view"))],
  view: [dir("/^${{PascalCase}}$/", file("/^${{ParentName}}\\.tsx$/"), use("stores"), use("views"))],
};

test("recursive rules become shapes", async () => {
  const root = makeTree({
    ".projectlintrc": { gitignore: true, root: [use("views"), { allowAny: true }], rules },
  });
  expect((await translator.translate({ file: join(root, ".projectlintrc"), root })).config).toEqual({
    ignore: ["/node_modules"],
    rules: [
      {
        id: "project-lint",
        kind: "tree",
        ignore_empty_folders: true,
        entries: { $open: true, "views/": "$view" },
        shapes: {
          view: {
            "{PascalCase}/": {
              "stores/": "$stores",
              "views/": "$view",
              "{parent|capitalize}.tsx": "optional",
            },
          },
          stores: {
            "/^use{PascalCase}(\\.test)?\\.ts$/": "optional",
            "use{PascalCase}/": { "stores/": "$stores", "{parent|uncapitalize}.ts": "optional" },
          },
        },
        placeholders: { PascalCase: "[A-Z0-9][A-Za-z0-9]*" },
      },
    ],
  });
});

test("a project with recursion, ignores and the bundled rules under the README's path", async () => {
  const config = {
    extends: "./node_modules/project-lint/extends/rules.yml",
    gitignore: true,
    ignorePatterns: ["src/legacy/", "*.{log,tmp}"],
    root: [use("basic_root"), dir("src", use("stores"), use("views"))],
    rules: { ...rules, basic_root: ["projectlint_root", "git_root", "eslint_root", "env_root"].map(use) },
  };
  const good = empty(
    "README.md",
    ".eslintrc.json",
    ".env.local",
    "a.log",
    "dist/a.js",
    "src/legacy/X.js",
    "src/hollow/",
  );
  const nested = empty(
    "src/views/Shop/views/Cart/Cart.tsx",
    "src/views/Shop/stores/useCart/stores/useTax.test.ts",
  );
  const bad = empty(
    ".envrc",
    "src/a.log",
    "src/stores/useCart/useTax.ts",
    "src/views/Shop/views/Cart/Shop.tsx",
  );
  expect(await rejected(config, { ".gitignore": "dist", ...good, ...nested, ...bad })).toEqual(
    Object.keys(bad),
  );
});

test("git-ignored files are judged unless `gitignore` is set, and `allowAny: false` allows nothing", async () => {
  const config = { root: [file("/^\\./"), { allowAny: false }] };
  expect(await rejected(config, { ".gitignore": "dist", ...empty("dist/a", "node_modules/a/b") })).toEqual([
    "dist",
  ]);
});

test("a parent's name is literal, a placeholder may repeat, and `*` is no wildcard", async () => {
  const inside = [
    file("/^${{parentName}}\\.ts$/"),
    file("/^${{snake_case}}-${{snake_case}}$/"),
    file("*.md"),
  ];
  const files = empty("[id]/[id].ts", "[id]/a_b-c", "[id]/a.md", "[id]/i.ts", "c++/c++.ts");
  expect(await rejected({ root: [file(".projectlintrc"), dir("/./", ...inside)] }, files)).toEqual([
    "[id]/a.md",
    "[id]/i.ts",
  ]);
});

test("a rule that can match nothing gives a notice", async () => {
  const { notices } = await report({
    ".projectlintrc": { root: [{ allowAny: true }, { name: "src", type: "folder" }] },
  });
  expect(notices.map(({ message }) => message)).toEqual([
    "the rule for `src` allows nothing, because its `type` is not `file` or `dir`",
  ]);
});

test.each([
  [{}, "`root` is missing"],
  [
    { root: [use("a")], rules: { a: [use("b")], b: [use("a")] } },
    "rules.b[0].ruleId: `a` includes itself without a folder in between",
  ],
  [{ root: [dir("a", use("nope"))] }, "root[0].children[0].ruleId: unknown rule id `nope`"],
  [{ root: [file("/(/")] }, "root[0].name: `/(/` is not a valid regular expression"],
  [{ root: [file("/${{Kebab}}/")] }, "unknown placeholder `Kebab`"],
  [{ root: [], extends: ".projectlintrc" }, "also extends this file, which forms a cycle"],
  [{ root: [], extends: "gone.yml" }, "gone.yml: the file could not be read"],
  [{ root: [], workdir: ".." }, "workdir: this is outside the project"],
])("refuses %j", async (config, message) => {
  await expect(rejected(config)).rejects.toThrow(message);
});

test("JSON may have comments, and a misspelt key gives a notice", async () => {
  const config = '{\n  // ours\n  "root": [{ "allowAny": true }],\n  "ignorePattern": [],\n}';
  const { results, notices } = await report({ ".projectlintrc": config });
  expect(results[0].violations).toEqual([]);
  expect(notices.map(({ message }) => message)).toEqual([
    "ignorePattern: this is not a setting, so it has no effect; did you mean `ignorePatterns`?",
  ]);
});
