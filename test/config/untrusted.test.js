import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { commands } from "../../src/cli/commands.ts";
import { Project } from "../../src/model/project/project.ts";
import { FileReader } from "../../src/model/project/read-file.ts";
import { checked, failing, UNRESOLVED, withRules } from "../cli/reported.js";
import { commitAll, git, setEnvironment } from "../git.js";
import { makeTree, runCli, writeTree } from "../helpers.js";

const PRIVATE = "made-up-words";

describe("nothing from outside the checkout is printed", () => {
  const anyText = (paths) => withRules({ kind: "file_content_forbidden", paths, pattern: "." });

  test.each([
    ["a link to a file", anyText("link.txt"), { "link.txt": "../private.yml" }],
    ["a link into .git", anyText("link.txt"), { "link.txt": ".git/description" }],
    ["a link through a linked folder", anyText("link.txt"), { up: "..", "link.txt": "up/private.yml" }],
    ["a config that is a link", {}, { "espalier.yml": "../private.yml" }],
    ["another tool's config that is a link", {}, { ".ls-lint.yml": "../private.yml" }],
    [
      "a tsconfig base",
      { ...withRules(UNRESOLVED), "tsconfig.json": { extends: "../base.json" }, "a.ts": 'import "x";' },
      {},
    ],
    ["a variable", withRules({ kind: "git_commit_message", pattern: ".", since: "${PRIVATE_VALUE}" }), {}],
  ])("%s", async (_, files, links) => {
    const outer = makeTree({
      "private.yml": `{ ${PRIVATE}: 1, ls: { .js: ${PRIVATE} } }`,
      "base.json": { extends: `./${PRIVATE}` },
      "repo/": "",
    });
    const root = join(outer, "repo");
    writeTree(root, files);
    for (const [link, target] of Object.entries(links)) symlinkSync(target, join(root, link));
    writeTree(commitAll(root), { ".git/description": PRIVATE });
    setEnvironment({ PRIVATE_VALUE: PRIVATE });
    const printed = async (...flags) => JSON.stringify(await runCli(root, "check", ...flags));
    expect(await printed()).toContain(PRIVATE);
    expect(await printed("--untrusted")).not.toContain(PRIVATE);
  });
});

describe("every command stays inside the checkout", () => {
  /** What a command needs in order to read the project. */
  const ARGUMENTS = {
    fix: ["--dry-run"],
    mv: ["src/main.ts", "src/start.ts", "--dry-run"],
    restructure: ["src", "--dry-run"],
    scaffold: ["--dry-run"],
    init: ["--dry-run"],
    migrate: ["--dry-run"],
    why: ["src/main.ts"],
    explain: ["no_cycles"],
    diff: ["--base", "HEAD"],
  };
  const WITHOUT_CONFIG = { init: {}, migrate: { ".ls-lint.yml": "ls: { .ts: kebab-case }" } };
  /** It speaks on the streams of the process, and gets its projects from the same `openWorkspace`. */
  const names = [...commands.keys()].filter((name) => name !== "lsp");

  test.each(names)("%s", async (name) => {
    const outer = makeTree({ "private.ts": 'import "./main";', "repo/src/main.ts": 'import "./link";' });
    const root = join(outer, "repo");
    writeTree(root, WITHOUT_CONFIG[name] ?? withRules({ kind: "no_cycles" }, UNRESOLVED));
    symlinkSync("../../private.ts", join(root, "src/link.ts"));
    commitAll(root);
    const opened = vi.spyOn(FileReader.prototype, "read");
    const walked = vi.spyOn(Project.prototype, "tree", "get");
    onTestFinished(() => vi.restoreAllMocks());
    const { stderr } = await runCli(root, name, ...(ARGUMENTS[name] ?? []), "--untrusted");
    expect(stderr).not.toContain("Usage:");
    expect(opened.mock.calls.flat()).not.toContain("src/link.ts");
    expect(walked.mock.contexts.filter(({ options }) => !options.untrusted || options.cache)).toEqual([]);
  });
});

test("a link or an import cannot tell whether a file exists outside", async () => {
  const outer = makeTree({ "repo/espalier.yml": { rules: [UNRESOLVED] }, "repo/a.ts": 'import "../b";' });
  const root = join(outer, "repo");
  symlinkSync("../b.ts", join(root, "link"));
  const without = await checked(root, "--untrusted");
  expect(without.notices).toEqual([expect.stringContaining("points outside the checkout")]);
  writeTree(outer, { "b.ts": "" });
  expect(await checked(root, "--untrusted")).toEqual(without);
});

test("the rest of the repository is inside the checkout", async () => {
  const base = { compilerOptions: { paths: { x: ["./app/b.ts"] } } };
  const app = {
    "app/espalier.yml": { rules: [UNRESOLVED] },
    "app/tsconfig.json": { extends: "../base.json" },
  };
  const root = commitAll(makeTree({ ...app, "base.json": base, "app/a.ts": 'import "x";', "app/b.ts": "" }));
  expect(await checked(root, "app", "--untrusted")).toEqual({ code: 0, paths: [], notices: [] });
});

describe("a policy from outside", () => {
  const BROKEN = 'import "./gone";';
  const rules = { rules: [{ ...UNRESOLVED, paths: "src/**" }] };
  const judged = (root, name = "rules.yml", ...args) => {
    const policy = makeTree({ [name]: { extends: ["./base.yml"] }, "base.yml": rules });
    return checked(root, ...args, "--untrusted", "--config", join(policy, name));
  };

  test("checks the current folder, whatever it is called", async () => {
    expect(await judged(commitAll(makeTree({ "src/a.ts": BROKEN })), "espalier.yml")).toEqual(
      failing("src/a.ts"),
    );
  });

  test("may be a second checkout inside the first", async () => {
    const root = commitAll(makeTree({ "src/a.ts": BROKEN }));
    writeTree(root, { "policy/espalier.yml": rules });
    commitAll(join(root, "policy"));
    expect(await checked(root, "--untrusted", "--config", "policy/espalier.yml")).toEqual(
      failing("src/a.ts"),
    );
  });

  test("sees every tracked file, and still leaves out what was built", async () => {
    const hiding = { ".ignore": "a.ts", ".gitignore": "*.ts", "src/espalier.yml": { rules: [] } };
    const root = makeTree({ ...hiding, "src/a.ts": BROKEN, "src/.espalier/b.ts": BROKEN });
    git(root, "init", "-q");
    git(root, "add", "--force", ".");
    writeTree(root, { "src/built.ts": BROKEN });
    expect(await judged(root, "rules.yml", "src")).toEqual(failing("src/.espalier/b.ts", "src/a.ts"));
  });

  test("heeds no ignore file where there is no index", async () => {
    expect(await judged(makeTree({ ".gitignore": "src", "src/a.ts": BROKEN }))).toEqual(failing("src/a.ts"));
  });
});
