import { expect, test } from "vitest";
import { makeTree, readTree, runCli } from "../helpers.js";
import { absent, check, failing, refused } from "./helpers.js";

test.each([
  [
    "an unquoted placeholder",
    { "espalier.yml": "rules:\n  - kind: file_absent\n    paths: {{vars.src}}\n" },
    "espalier.yml:3:12: this is not valid YAML: object-based map does not support complex keys",
    "Put quotes around a value that starts with `*`, `!`, `@` or `{`.",
  ],
  [
    "a key written twice in JSON",
    { "espalier.json": '{"rules": [{"kind": "no_cycles"}],\n"rules": []}' },
    "espalier.json:2:1: rules: this key is written twice",
  ],
  [
    "a folder to extend",
    { "espalier.yml": "extends: [./base]", "base/": "" },
    "espalier.yml:1:11: extends[0]: `./base` is not a file",
  ],
  [
    "a list for a map",
    { "espalier.yml": "rules: [{ kind: boundaries, elements: [src] }]" },
    "espalier.yml:1:29: rules[0].elements: expected a map, found a list",
  ],
  [
    "an empty id",
    { "espalier.yml": 'rules: [{ id: "", kind: no_cycles }]' },
    "espalier.yml:1:11: rules[0].id: it must not be empty",
  ],
  [
    "a glob for an ancestor's name",
    { "espalier.yml": 'rules: [{ kind: no_cycles, scope_filter: { has_ancestor: "*.json" } }]' },
    "espalier.yml:1:44: rules[0].scope_filter.has_ancestor: expected a file's name, not a path or a glob",
  ],
])("%s is refused", async (_name, tree, ...lines) => {
  expect(await check(tree)).toEqual(refused(...lines));
});

test("a folder does not hide the package of its name", async () => {
  const tree = {
    "espalier.yml": "extends: [policy]",
    "policy/a.log": "",
    "node_modules/policy/espalier.yml": { rules: [absent("logs", "policy/*.log")] },
  };
  expect(await check(tree)).toEqual(failing("error logs policy/a.log"));
});

test("a misspelt var gives a notice, and a workflow's does not", async () => {
  const rules = [absent("logs", "{{vars.sourc}}/*.log", { help: "Use ${{ vars.LOGS }}." })];
  const config = `vars: { source: src }\nrules: ${JSON.stringify(rules)}`;
  expect((await check({ "espalier.yml": config })).stderr).toBe(
    "notice: espalier.yml:2: `vars.sourc` is not defined, so the placeholder is not replaced. Did you mean `source`?\n",
  );
});

test.each(["constructor", "prototype", "__proto__"])("`%s` is a name like any other", async (name) => {
  const tree = {
    "espalier.yml": `
      vars: { ${name}: low }
      rules:
        - kind: boundaries
          elements: { ${name}: "{{vars.${name}}}", high: high }
          policies: [{ from: ${name}, deny: high }]`,
    "low/a.ts": 'import "../high/b";',
    "high/b.ts": "",
  };
  expect(await check(tree)).toEqual(failing("error boundaries low/a.ts"));
});

test("`undo` takes a migration back", async () => {
  const tree = { ".ls-lint.yml": "ls: { .ts: kebab-case }" };
  const root = makeTree(tree);
  expect((await runCli(root, "migrate")).code).toBe(0);
  expect(Object.keys(readTree(root))).toEqual([".ls-lint.yml", "espalier.yml"]);
  expect((await runCli(root, "undo")).code).toBe(0);
  expect(readTree(root)).toEqual(tree);
});

test("`export-agents-md` creates the folder of its output", async () => {
  const root = makeTree({ "espalier.yml": { rules: [absent("logs", "*.log")] } });
  await runCli(root, "export-agents-md", "--output", "docs/AGENTS.md");
  expect(readTree(root)["docs/AGENTS.md"]).toBe((await runCli(root, "export-agents-md")).stdout);
});

test("`export-agents-md` leaves no placeholder for a finding's usual words", async () => {
  const rules = [{ kind: "no_cycles", help: "Ask us. {{ctx.help}}" }];
  const { stdout } = await runCli(makeTree({ "espalier.yml": { rules } }), "export-agents-md", "-f", "json");
  expect(JSON.parse(stdout).directives.map(({ directive }) => directive)).toEqual([
    "Do not create import cycles. Ask us.",
  ]);
});
