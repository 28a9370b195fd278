import { execFile } from "node:child_process";
import { describe, expect, test } from "vitest";
import { defineRule } from "../../../src/kind/custom/define.ts";
import { testRule } from "../../../src/api/testing.ts";
import { check, failing, refused } from "../../config/helpers.js";
import { cliPath, makeTree } from "../../helpers.js";

/** What `look` returns when a rule calls it on a tree. */
async function seenIn(tree, look, fields) {
  let seen;
  await testRule(
    defineRule({ id: "look", check: (context) => void (seen = look(context)), ...fields }),
    tree,
  );
  return seen;
}

test("a rule sees the files that `paths` selects, and the whole project", async () => {
  const tree = { "src/a.ts": "let a;", "docs/b.md": "" };
  const look = ({ files, project }) => [
    files,
    project.files(),
    project.folders("d*"),
    project.has("docs"),
    project.text("src/a.ts"),
    project.text("gone"),
    project.syntax("src/a.ts").body[0].type,
  ];
  expect(await seenIn(tree, look, { paths: "src/**" })).toEqual([
    ["src/a.ts"],
    ["docs/b.md", "src/a.ts"],
    ["docs"],
    true,
    "let a;",
    undefined,
    "VariableDeclaration",
  ]);
});

describe("the graph", () => {
  const tree = {
    "a.ts": 'import b, { x } from "./b";\nimport "node:fs";',
    "b.ts": 'import "./lib/c";',
    "lib/c.ts": 'import type { T } from "../b";',
  };
  const ends = (edges) => edges.map(({ from, to, packageName }) => `${from}>${to ?? packageName}`);

  test.each([
    [(graph) => ends(graph.imports({ from: "a.ts" })), ["a.ts>b.ts", "a.ts>fs"]],
    [(graph) => ends(graph.imports({ to: "lib/**" })), ["b.ts>lib/c.ts"]],
    [(graph) => ends(graph.importersOf("b.ts")), ["a.ts>b.ts", "lib/c.ts>b.ts"]],
    [(graph) => graph.dependenciesOf("a.ts"), ["b.ts", "lib/c.ts"]],
    [(graph) => graph.dependentsOf("lib/c.ts"), ["b.ts", "a.ts", "lib/c.ts"]],
    [(graph) => ends(graph.chain("a.ts", "lib/c.ts")), ["a.ts>b.ts", "b.ts>lib/c.ts"]],
    [(graph) => graph.chain("b.ts", "a.ts"), undefined],
    [(graph) => graph.cycles(), [["b.ts", "lib/c.ts"]]],
    [(graph) => graph.where((edge) => !edge.typeOnly).cycles(), []],
    [(graph) => graph.namesOf(graph.importsOf("a.ts")[0]), ["default", "x"]],
  ])("answers query %#", async (query, expected) => {
    expect(await seenIn(tree, ({ graph }) => query(graph))).toEqual(expected);
  });
});

test("a finding can stand at an import or at offsets, and be suppressed", async () => {
  const rule = defineRule({
    id: "mine",
    level: "warning",
    async check({ graph, report }) {
      await Promise.resolve();
      for (const edge of graph.imports()) report({ at: edge, message: "import", help: "Don't." });
      report({ path: "b.ts", at: { start: 2, end: 3 }, message: "span" });
    },
  });
  const tree = {
    "a.ts": 'import "./b";\n// espalier-ignore-next-line mine -- needed\nimport "./b";',
    "b.ts": ";\n;",
  };
  const common = { rule: "mine", level: "warning" };
  expect(await testRule(rule, tree)).toEqual({
    findings: [
      {
        ...common,
        path: "a.ts",
        line: 1,
        column: 8,
        end_line: 1,
        end_column: 13,
        message: "import",
        help: "Don't.",
      },
      { ...common, path: "b.ts", line: 2, column: 1, end_line: 2, end_column: 2, message: "span" },
    ],
    notices: [],
  });
});

test("a fix that moves a file rewrites its importers, and an unsafe one waits to be asked for", async () => {
  const rule = defineRule({
    id: "no-util",
    paths: "util.ts",
    check({ files, report }) {
      const fix = {
        description: "Rename it",
        unsafe: true,
        changes: [{ type: "move", from: "util.ts", to: "dates.ts" }],
      };
      for (const path of files) report({ path, message: "vague", fix });
    },
  });
  const tree = { "main.ts": 'import "./util";', "util.ts": "" };
  expect((await testRule(rule, tree, { fix: true })).fixed).toEqual(tree);
  expect((await testRule(rule, tree, { fix: "unsafe" })).fixed).toEqual({
    "main.ts": 'import "./dates";',
    "dates.ts": "",
  });
});

test("`testRule` runs a preset", async () => {
  const config = { extends: [{ url: "espalier:oss-baseline", only: ["oss-readme-exists"] }] };
  expect((await testRule(config, {})).findings).toMatchObject([{ rule: "oss-readme-exists" }]);
  expect((await testRule(config, { "README.md": "" })).findings).toEqual([]);
});

describe("from a config", () => {
  const module = `import { defineRule } from "espalier";
export const named = defineRule({
  id: "names",
  paths: "*.txt",
  options: { prefix: "a", suffix: ".txt" },
  check({ files, options, report }) {
    for (const path of files as string[]) if (path === options.prefix + options.suffix) report({ path, message: "no" });
  },
});
export default named;`;
  const files = { "rule.ts": module, "a.txt": "", "b.txt": "" };
  const withRule = (fields) => ({ ...files, "espalier.yml": `rules: [{ kind: custom, ${fields} }]` });

  test("the module gives defaults, and the config overrides them", async () => {
    expect(await check(withRule("module: rule.ts"))).toEqual(failing("error names a.txt"));
    expect(
      await check(withRule("module: ./rule.ts, export: named, id: other, options: { prefix: b }")),
    ).toEqual(failing("error other b.txt"));
  });

  test("a config in code holds the rule itself", async () => {
    const config = 'import rule from "./rule.ts";\nexport default { rules: [rule] };';
    expect(await check({ ...files, "espalier.config.ts": config })).toEqual(failing("error names a.txt"));
  });

  test.each([
    [
      "module: gone.ts",
      "espalier.yml:1:25: rules[0].module: `gone.ts` is neither a file nor an installed package",
    ],
    [
      "module: rule.ts, export: name",
      "espalier.yml:1:42: rules[0].export: `rule.ts` does not export a rule as `name`",
      "Did you mean `named`?",
    ],
    ["id: a", "espalier.yml:1:9: rules[0]: `custom` needs `module`"],
  ])("%s is refused", async (fields, ...lines) => {
    expect(await check(withRule(fields))).toEqual(refused(...lines));
  });

  const withBody = (body) => ({
    "espalier.yml": "rules: [{ kind: custom, module: rule.js }]",
    "rule.js": `export default { id: "mine", async check({ report }) {\n${body}\n} };`,
  });

  test.each([
    ["throw new Error('boom');", "rule.js:2: the rule `mine` failed: boom"],
    ["await Promise.reject('plain');", "rule.js: the rule `mine` failed: plain"],
    [
      "report({ message: 'a', path: '../b' });",
      "rule.js:2: the rule `mine` failed: finding.path: `../b` is outside the project",
    ],
    [
      "report({ mesage: 'a' });",
      "rule.js:2: the rule `mine` failed: finding.mesage: unknown key `mesage`",
      "Did you mean `message`?",
    ],
    [
      "return [{ message: 'a' }];",
      "rule.js: the rule `mine` failed: `check` returned a list; pass each finding to `report` instead",
    ],
  ])("a rule that does %s is named and never passes", async (body, ...lines) => {
    expect(await check(withBody(body))).toEqual(refused(...lines));
  });

  test("a rule that waits forever does not let the process end as if it had passed", async () => {
    const cwd = makeTree(withBody("await new Promise(() => {});"));
    const ended = await new Promise((resolve) => {
      execFile(process.execPath, [cliPath], { cwd }, (error, _stdout, stderr) =>
        resolve([error?.code, stderr]),
      );
    });
    expect(ended).toEqual([
      2,
      "error: rule.js: the rule `mine` failed: it waits for a promise that never settles\n",
    ]);
  });
});
