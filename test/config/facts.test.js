import { expect, test } from "vitest";
import { checkWorkspace } from "../../src/engine/check.ts";
import { git } from "../git.js";
import { makeTree, open, runCli } from "../helpers.js";
import { absent, check, failing } from "./helpers.js";

const printing = (code) => ({ argv: [process.execPath, "-e", code] });

test("`facts` shows the value of every kind of fact", async () => {
  const facts = [
    { id: "any", any_file_exists: ["*.md", "!a.md"] },
    { id: "all", all_files_exist: ["a.md", "*.txt"] },
    { id: "count", count_files: "*.md" },
    { id: "content", file_content_matches: { paths: "*.md", pattern: "(?i)^hello" } },
    { id: "branch", git_branch: {} },
    { id: "output", custom: printing("console.log('one')") },
    { id: "broken", custom: printing("console.log('one'); process.exit(4)") },
  ];
  const root = makeTree({
    "espalier.json": { facts, rules: [{ kind: "no_cycles" }] },
    "a.md": "",
    "b.md": "Hello",
  });
  git(root, "init", "-q", "-b", "topic/x");
  const { stdout, stderr } = await runCli(root, "facts", "--format", "json");
  expect(JSON.parse(stdout).facts.map(Object.values)).toEqual([
    ["any", "any_file_exists", true],
    ["all", "all_files_exist", false],
    ["count", "count_files", 2],
    ["content", "file_content_matches", true],
    ["branch", "git_branch", "topic/x"],
    ["output", "custom", "one"],
    ["broken", "custom", ""],
  ]);
  expect(stderr).toBe(`notice: the fact \`broken\` is empty, since \`${process.execPath}\` exited with 4\n`);
});

test("`when` admits a rule, drops it, or fails it", async () => {
  const rules = ["facts.logs == 1", "facts.logs > 1", "facts.logs > 'a'"].map((when, i) =>
    absent(`r${i}`, "*.log", { when }),
  );
  const tree = { "espalier.json": { facts: [{ id: "logs", count_files: "*.log" }], rules }, "a.log": "" };
  expect(await check(tree)).toEqual(failing("error r0 a.log", "error r2 -"));
});

test("a misspelt fact gets a notice", async () => {
  const config = "facts: [{ id: logs, count_files: '*' }]\nrules: [{ kind: no_cycles, when: facts.log }]";
  expect((await check({ "espalier.yml": config })).stderr).toBe(
    "notice: espalier.yml:2: `facts.log` is not defined, so it is null. Did you mean `logs`?\n",
  );
});

test("where no program may start, a rule that needs one's output is skipped", async () => {
  const config = {
    facts: [{ id: "f", custom: printing("") }],
    rules: [absent("logs", "*.log", { when: "not facts.f" })],
  };
  const workspace = await open({ "a.log": "" }, config);
  expect((await checkWorkspace(workspace)).outcomes).toHaveLength(1);
  expect((await checkWorkspace(workspace, { runCode: false })).outcomes).toEqual([]);
});
