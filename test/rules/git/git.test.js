import { describe, expect, onTestFinished, test, vi } from "vitest";
import { commitAll, git } from "../../git.js";
import { findings, makeTree, report, writeTree } from "../../helpers.js";
import { offeredFixes } from "../fixes.js";

const withoutHashes = (lines) => lines.map((line) => line.replace(/ [\da-f]{7} /, " "));

function setEnvironment(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

test("no_submodules", async () => {
  const rule = { kind: "no_submodules", fix: { file_remove: {} } };
  expect(await offeredFixes({ ".gitmodules": "", "a/.gitmodules": "" }, rule)).toEqual({
    ".gitmodules": null,
  });
});

test("git_no_denied_paths sees tracked files at any depth, ignored or not", async () => {
  const root = commitAll(makeTree({ "keys/a.pem": "", "b.txt": "" }));
  writeTree(root, { ".gitignore": "keys\n", "untracked.pem": "" });
  expect(await findings(root, { kind: "git_no_denied_paths", denied: ["*.pem"] })).toEqual([
    "keys/a.pem git tracks this file, but it matches the denied glob `*.pem`",
  ]);
});

test("git_no_denied_paths makes an exception for a glob with `!`", async () => {
  const root = commitAll(makeTree({ "a/.env.local": "", "a/.env.example": "" }));
  expect(await findings(root, { kind: "git_no_denied_paths", denied: ["*.env.*", "!*.example"] })).toEqual([
    "a/.env.local git tracks this file, but it matches the denied glob `*.env.*`",
  ]);
});

describe("git_commit_message", () => {
  const rule = { kind: "git_commit_message", pattern: "^fix: ", subject_max_length: 8, requires_body: true };
  function history() {
    const root = commitAll(makeTree());
    git(root, "tag", "base");
    git(root, "commit", "--allow-empty", "-m", "Something long");
    git(root, "commit", "--allow-empty", "-m", "fix: 😀😀😀\n\nWhy.");
    return root;
  }

  test("checks the last commit, or each one since a ref from the environment", async () => {
    const root = history();
    expect(await findings(root, rule)).toEqual([]);
    setEnvironment("BASE_REF", "base");
    for (const since of ["${BASE_REF}", "${UNSET_REF:-base}"]) {
      expect(withoutHashes(await findings(root, { ...rule, since }))).toEqual([
        'the commit "Something long" does not match `^fix: `',
        'the commit "Something long" has a subject of 14 characters; the limit is 8',
        'the commit "Something long" has no body',
      ]);
    }
  });

  test("fails on a ref that cannot be found, and on a rule that tests nothing", async () => {
    expect(await findings(history(), { ...rule, since: "nowhere" })).toEqual([
      "the commits since `nowhere` could not be listed",
    ]);
    await expect(findings({}, { ...rule, since: "${UNSET_REF}" })).rejects.toThrow("UNSET_REF is not set");
    await expect(findings({}, { kind: rule.kind })).rejects.toThrow("give at least one of");
  });
});

test("git_blame_age reports old lines only", async () => {
  const root = commitAll(makeTree());
  writeTree(root, { "[a].ts": "x\r\n// FIXME old\r\n" });
  git(root, "add", "-A");
  git(root, "commit", "-m", "Old", "--date", "2020-01-01T00:00:00Z");
  writeTree(root, { "[a].ts": "// TODO new\r\nx\r\n// FIXME old\r\n", untracked: "TODO" });
  const rule = { kind: "git_blame_age", paths: "**", pattern: "// (TODO|FIXME)", max_age_days: 30 };
  expect(await findings(root, { ...rule, message: "{{ctx.match}}" })).toEqual(["[a].ts:3 FIXME"]);
});

describe.each([
  { kind: "git_no_denied_paths", denied: "*" },
  { kind: "git_commit_message", requires_body: true },
  { kind: "git_blame_age", paths: "*", pattern: ".", max_age_days: 1 },
])("$kind", (rule) => {
  test("passes with a notice outside git", async () => {
    const { summary, notices } = await report({ a: "x" }, rule);
    expect(summary.total_violations).toBe(0);
    expect(notices).toEqual([{ message: expect.stringContaining(`${rule.kind}: not checked, because`) }]);
  });

  test("says so when git is missing", async () => {
    setEnvironment("PATH", makeTree());
    await expect(report({ a: "x" }, rule)).rejects.toThrow(`rule \`${rule.kind}\`: this needs git`);
  });
});
