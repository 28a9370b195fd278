import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commit, commitAll, git, setEnvironment } from "../git.js";
import { cliPath, makeTree, readTree, runCli, writeTree } from "../helpers.js";
import { checked, clean, failing, UNRESOLVED, withRules } from "./reported.js";

const NO_KEYS = { kind: "git_no_denied_paths", denied: ["keys/*"] };

test("a tracked file is checked and follows a move, whatever .gitignore says", async () => {
  const root = commitAll(
    makeTree({ ...withRules(UNRESOLVED), "a.ts": "", "lib/b.ts": 'import "../a";\nimport "./gone";' }),
  );
  writeTree(root, { ".gitignore": "lib", "lib/built.js": 'import "./gone";' });
  await runCli(root, "mv", "a.ts", "core/a.ts");
  expect(readTree(root)["lib/b.ts"]).toContain('"../core/a"');
  expect(await checked(root)).toEqual(failing("lib/b.ts"));
});

describe("a repository that git refuses for its owner", () => {
  function refused(rule) {
    const root = commitAll(makeTree({ ...withRules(rule), "keys/a": "" }));
    setEnvironment({
      GIT_TEST_ASSUME_DIFFERENT_OWNER: "1",
      GIT_CONFIG_GLOBAL: "/dev/null",
      GIT_CONFIG_NOSYSTEM: "1",
    });
    return root;
  }
  const namesTheCause = { code: 2, stderr: expect.stringMatching(/another user owns it[^]*safe\.directory/) };

  test("still has its tracked files checked", async () => {
    expect(await checked(refused(NO_KEYS))).toEqual(failing("keys/a"));
  });

  test("names the cause where history is needed", async () => {
    const root = refused({ kind: "git_commit_message", pattern: "." });
    expect([await checked(root), await checked(root, "--changed")]).toEqual([namesTheCause, namesTheCause]);
  });
});

describe("a hook in a linked work tree, for a project in a subfolder", () => {
  function linkedTree(files, flags) {
    const root = commitAll(makeTree(files));
    writeTree(root, {
      ".git/hooks/pre-commit": `#!/bin/sh\nexec "${process.execPath}" "${cliPath}" check app ${flags}`,
    });
    chmodSync(join(root, ".git/hooks/pre-commit"), 0o755);
    const linked = join(makeTree(), "linked");
    git(root, "worktree", "add", "-q", linked);
    return linked;
  }

  test("sees what changed, and no more", () => {
    const rules = { rules: [{ kind: "no_default_exports" }] };
    const linked = linkedTree({ "app/espalier.yml": rules, "app/old.ts": "export default 1;" }, "--changed");
    writeTree(linked, { "app/new.ts": "export const a = 1;" });
    commit(linked);
    writeTree(linked, { "app/new.ts": "export default 1;" });
    expect(() => git(linked, "commit", "-am", "Bad")).toThrow("app/new.ts");
  });

  test("sees what is tracked, in the index that is about to be committed", () => {
    const linked = linkedTree({ "app/espalier.yml": { rules: [NO_KEYS] }, "app/a": "" }, "");
    writeTree(linked, { "app/keys/k": "", "app/a": "edited" });
    git(linked, "add", "app/keys");
    expect(() => git(linked, "commit", "-m", "Bad")).toThrow("app/keys/k");
    git(linked, "commit", "-m", "Only this", "app/a");
  });
});

describe("a sparse checkout", () => {
  async function sparse() {
    const root = makeTree({
      ...withRules(UNRESOLVED),
      "lib/near/u.ts": 'import "./gone";',
      "lib/far/b.ts": 'import "../near/u";\nimport "./gone";',
    });
    await runCli(root, "baseline");
    git(commitAll(root), "sparse-checkout", "set", "lib/near");
    return root;
  }
  const LACKS = "this sparse checkout is missing 1 file (lib/far)";

  test("says what it could not check, and calls no absent entry fixed", async () => {
    expect(await checked(await sparse())).toEqual({ ...clean, notices: [expect.stringContaining(LACKS)] });
  });

  test("does not call the import of an absent file broken", async () => {
    const root = await sparse();
    writeTree(root, { "lib/near/a.ts": 'import "../far/b";', "lib/near/c.ts": 'import "../far/none";' });
    expect((await checked(root)).paths).toEqual(["lib/near/c.ts"]);
  });

  test("--prune keeps the entries of absent files, and only those", async () => {
    const root = await sparse();
    writeTree(root, { "lib/near/u.ts": "" });
    await runCli(root, "baseline", "--prune");
    expect(readFileSync(join(root, "espalier.baseline"), "utf8").match(/lib\/\S+\.ts/g)).toEqual([
      "lib/far/b.ts",
    ]);
  });

  test("mv says that absent importers do not follow", async () => {
    const { stderr } = await runCli(await sparse(), "mv", "lib/near/u.ts", "lib/near/v.ts");
    expect(stderr).toContain(`${LACKS}, so the references in those files are not updated`);
  });

  test.each([
    ["lib", "src"],
    ["lib/near/u.ts", "lib/far/b.ts"],
  ])("mv %s %s is refused", async (from, to) => {
    const root = await sparse();
    const before = readTree(root);
    expect(await runCli(root, "mv", from, to)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("lib/far/b.ts"),
    });
    expect(readTree(root)).toEqual(before);
  });
});

describe("a shallow clone", () => {
  function cloned(depth) {
    const root = commitAll(
      makeTree(withRules({ kind: "git_commit_message", pattern: "^feat", since: "origin/main" })),
    );
    git(root, "switch", "-qc", "side");
    for (const message of ["feat: one", "feat: two"]) commit(root, message);
    const clone = makeTree();
    git(clone, "clone", "-q", `--depth=${depth}`, "--no-single-branch", `file://${root}`, ".");
    return clone;
  }

  test("fails a range of commits that it cuts short", async () => {
    const { code, stdout } = await runCli(cloned(1));
    expect([code, stdout]).toEqual([1, expect.stringContaining("because this clone is shallow")]);
  });

  test("passes one that it holds whole", async () => {
    expect(await checked(cloned(3))).toEqual(clean);
  });

  test("is named when --base finds no common commit", async () => {
    const { stderr } = await checked(cloned(1), "--base", "origin/main");
    expect(stderr).toMatch(/no commit in common[^]*shallow clone/);
  });
});

describe.runIf(process.getuid?.() === 0)("a tree that another user owns", () => {
  const OWNER = 4321;
  function owned() {
    const root = makeTree({ ...withRules(UNRESOLVED), "a.ts": "" });
    chownSync(root, OWNER, OWNER);
    return root;
  }

  test("keeps a state folder that its owner can write in", async () => {
    const root = owned();
    await runCli(root, "mv", "a.ts", "b.ts");
    expect(statSync(join(root, ".espalier")).uid).toBe(OWNER);
  });

  test("has the state folder named when it stands in the way", () => {
    const root = owned();
    writeTree(root, { ".espalier/": "", "drop-root.cjs": `process.seteuid(${OWNER});` });
    const { stderr } = spawnSync(process.execPath, ["-r", "./drop-root.cjs", cliPath, "mv", "a.ts", "b.ts"], {
      cwd: root,
    });
    expect(String(stderr)).toMatch(/permission denied[^]*\.espalier\/\. If another user/);
  });
});
