import { describe, expect, test } from "vitest";
import { makeTree, readTree, runCli } from "../helpers.js";
import { check } from "./helpers.js";

const config = `rules:
  - { id: logs, kind: file_absent, paths: "*.log", message: Keep logs out., policy_url: "https://example.test/logs" }
  - { id: cycles, kind: no_cycles, level: warning, when: "true" }
  - { id: hint, kind: file_absent, paths: a, level: info, message: A hint. }
  - { id: unused, kind: no_cycles, level: off }
`;
const run = (...argv) => runCli(makeTree({ "espalier.yml": config }), ...argv);
const json = async (...argv) => JSON.parse((await run(...argv, "--format", "json")).stdout);

test("`list` shows the rules in force, the kinds or the presets", async () => {
  expect((await run("list")).stdout).toBe(
    "error    logs (https://example.test/logs)\nwarning  cycles [when]\ninfo     hint\n",
  );
  expect((await json("list")).rules[1]).toEqual({
    id: "cycles",
    kind: "no_cycles",
    level: "warning",
    when: "true",
  });
  expect((await json("list", "--kinds")).kinds).toContainEqual({
    name: "custom",
    summary: expect.any(String),
  });
  expect((await json("list", "--presets")).presets.map(({ name }) => name)).toContain(
    "monorepo/cargo-workspace",
  );
});

describe("explain", () => {
  test("a rule, with where it was written", async () => {
    expect((await json("explain", "cycles")).rules).toEqual([
      { id: "cycles", kind: "no_cycles", level: "warning", when: "true", source: "espalier.yml:3" },
    ]);
    expect((await run("explain", "logs")).stdout).toContain("policy_url: https://example.test/logs");
  });

  test("a kind or a preset, even when the config is broken", async () => {
    const root = makeTree({ "espalier.yml": "rules: 1" });
    expect((await runCli(root, "explain", "max_lines")).stdout).toMatch(
      /^file_max_lines\n.*  max: number, required/s,
    );
    expect((await runCli(root, "explain", "espalier:rust")).stdout).toMatch(
      /error +rust-cargo-toml-exists +file_exists/,
    );
  });

  test("a preset from a package", async () => {
    const rules = [{ id: "flat", kind: "no_cycles" }];
    const root = makeTree({
      "espalier.yml": { extends: "@acme/preset" },
      "node_modules/@acme/preset/espalier.yml": { description: "Ours.", rules },
    });
    const { stdout } = await runCli(root, "explain", "@acme/preset", "--format", "json");
    expect(JSON.parse(stdout).preset).toEqual({
      name: "@acme/preset",
      address: "@acme/preset",
      description: "Ours.",
      vars: {},
      rules,
    });
  });

  test.each([
    ["unused", "error: the rule `unused` is off\n"],
    ["cylces", "error: `cylces` is not a rule, a kind or a preset\nhelp: Did you mean `cycles`?\n"],
  ])("refuses %s", async (name, stderr) => {
    expect(await run("explain", name)).toEqual({ code: 2, stdout: "", stderr });
  });
});

test("`validate-config` exits 0, 1 for an invalid config, and 2 for none", async () => {
  expect(await json("validate-config")).toEqual({
    schema_version: 1,
    valid: true,
    rule_count: 3,
    config_path: "espalier.yml",
    error: null,
  });
  const root = makeTree({ ".git/": "", "bad.yml": "rules: [{ kind: no_cycles, when: 'a b' }]" });
  const { code, stdout } = await runCli(root, "validate-config", "bad.yml", "--format", "json");
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    { valid: false, error: expect.stringContaining("bad.yml:1:28: rules[0].when") },
  ]);
  expect((await runCli(root, "validate-config")).code).toBe(2);
});

describe("export-agents-md", () => {
  const inline = ["export-agents-md", "--inline", "--output", "AGENTS.md"];

  test("orders by level, and takes info only on request", async () => {
    expect((await json("export-agents-md")).directives).toEqual([
      {
        rule_id: "logs",
        severity: "error",
        directive: "Keep logs out.",
        policy_url: "https://example.test/logs",
      },
      { rule_id: "cycles", severity: "warning", directive: expect.stringContaining('(`when: "true"`)') },
    ]);
    expect((await run("export-agents-md", "--include-info")).stdout).toContain("- `hint`: A hint.\n");
  });

  test.each([
    ["Mine\r\n", "Mine\r\n\r\n@\r\n"],
    ["A\r\n<!-- alint:start -->\r\nold\r\n<!-- alint:end -->\r\nB", "A\r\n@\r\nB"],
  ])("--inline keeps the rest of %j", async (before, after) => {
    const root = makeTree({ "espalier.yml": config, "AGENTS.md": before });
    const section = (await runCli(root, "export-agents-md")).stdout.trimEnd().replaceAll("\n", "\r\n");
    await runCli(root, ...inline);
    expect(readTree(root)["AGENTS.md"]).toBe(after.split("@").join(section));
    expect((await runCli(root, ...inline)).stderr).toBe("AGENTS.md is up to date.\n");
  });

  test("--inline leaves a file with broken markers alone", async () => {
    const tree = {
      "espalier.yml": config,
      "AGENTS.md": "<!-- espalier:end -->\nMine\n<!-- espalier:start -->",
    };
    const root = makeTree(tree);
    expect((await runCli(root, ...inline)).code).toBe(2);
    expect(readTree(root)).toEqual(tree);
  });
});

describe("migrate", () => {
  const alint = `# House rules
version: 1
extends:
  - alint://bundled/rust@v1
rules:
  - id: empty # on purpose
    kind: no_empty_files
    paths: "*.ts"
    level: error
`;

  test("keeps an alint config's comments, and lists what it drops", async () => {
    const root = makeTree({ ".alint.yml": `${alint}    note: x\n` });
    const { stdout } = await runCli(root, "migrate");
    expect(readTree(root)["espalier.yml"]).toBe(alint.replace("alint://bundled/rust@v1", "espalier:rust"));
    expect(stdout).toContain(".alint.yml: `note` is not an option of `no_empty_files`");
  });

  test("joins several tools, with the same findings", async () => {
    const root = makeTree({
      ".alint.yml": alint,
      ".ls-lint.yml": "ls:\n  .ts: kebab-case\nignore: [Old.ts]",
      "Bad.ts": "",
      "Old.ts": "",
    });
    const { found } = await check(root);
    expect(found).toHaveLength(3);
    await runCli(root, "migrate");
    expect(readTree(root)["espalier.yml"]).toContain("# From .ls-lint.yml");
    expect((await check(root)).found).toEqual(found);
  });

  test("writes nothing over a config, on a dry run, or without a source", async () => {
    const tree = { ".alint.yml": alint, "espalier.json": "{}" };
    const root = makeTree(tree);
    expect((await runCli(root, "migrate")).code).toBe(2);
    expect((await runCli(root, "migrate", "--dry-run")).stdout).toContain("espalier:rust");
    expect(readTree(root)).toEqual(tree);
    expect((await runCli(makeTree({ ".git/": "" }), "migrate")).stderr).toContain(
      "no config of another tool",
    );
  });
});
