import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checked, clean, failing, UNRESOLVED, withRules } from "../cli/reported.js";
import { commit, commitAll, git } from "../git.js";
import { makeTree, readTree, runCli, writeTree } from "../helpers.js";

describe("a path argument", () => {
  test("brings the findings about the folders above it, and about no others", async () => {
    const rule = { kind: "dirname_case", paths: "**", case: "kebab-case" };
    const root = makeTree({
      ...withRules(rule),
      "src/a.ts": "",
      "src/Extra/deep/b.ts": "",
      "src/Other/c.ts": "",
    });
    expect(await checked(root, "src/a.ts")).toEqual(clean);
    for (const path of ["src/Extra/deep/b.ts", "src/Extra/deep"]) {
      expect(await checked(root, path)).toEqual(failing("src/Extra"));
    }
  });

  test("brings the root's findings only if it lies directly there", async () => {
    const rule = { kind: "max_files_per_directory", paths: "**", max_files: 1 };
    const root = makeTree({ ...withRules(rule), "a.ts": "", "src/b.ts": "" });
    expect([await checked(root, "a.ts"), await checked(root, "src/b.ts")]).toEqual([failing("."), clean]);
  });

  test("that is ignored gives a notice", async () => {
    const root = makeTree({ ...withRules(UNRESOLVED), ".gitignore": "a.ts", "a.ts": 'import "./gone";' });
    expect(await checked(root, "a.ts")).toEqual({
      ...clean,
      notices: ["a.ts: not checked, because it is ignored"],
    });
  });
});

describe("--changed", () => {
  const repository = (rule, files) => commitAll(makeTree({ ...withRules(rule), ...files }));

  test("reports a cycle only when one of its files is touched", async () => {
    const root = repository({ kind: "no_cycles" }, { "a.ts": 'import "./b";', "b.ts": 'import "./a";' });
    writeTree(root, { "notes.md": "" });
    expect(await checked(root, "--changed")).toEqual(clean);
    writeTree(root, { "b.ts": '\nimport "./a";' });
    expect(await checked(root, "--changed")).toEqual(failing("a.ts"));
  });

  test("reports the import that a deletion broke, and not the old one beside it", async () => {
    const root = repository(UNRESOLVED, {
      "a.ts": 'import "./gone";\nimport "./lib/b";',
      "c.ts": 'import "./gone";',
      "lib/b.ts": "",
    });
    rmSync(join(root, "lib"), { recursive: true });
    const { stdout } = await runCli(root, "--changed", "--compact", "--quiet");
    expect(stdout).toMatch(/^a\.ts:2:8: error[^\n]*\n$/);
  });

  test("reports the file that an edit left unused", async () => {
    const rule = { kind: "no_orphans", entries: ["main.ts"] };
    const root = repository(rule, { "main.ts": 'import "./used";', "used.ts": "", "old.ts": "" });
    writeTree(root, { "main.ts": "" });
    expect(await checked(root, "--changed")).toEqual(failing("used.ts"));
  });

  test("reports the boundary that a changed alias now crosses", async () => {
    const alias = (target) => ({ "tsconfig.json": { compilerOptions: { paths: { x: [target] } } } });
    const files = {
      ...alias("./low/x.ts"),
      "low/a.ts": 'import "x";',
      "low/old.ts": 'import "../high/x";',
      "low/x.ts": "",
      "high/x.ts": "",
    };
    const root = repository({ kind: "layers", layers: ["high", "low"] }, files);
    writeTree(root, alias("./high/x.ts"));
    expect(await checked(root, "--changed")).toEqual(failing("low/a.ts"));
  });

  test("reports the finding whose baseline entry was removed", async () => {
    const root = repository(UNRESOLVED, { "a.ts": 'import "./gone";' });
    await runCli(root, "baseline");
    commit(root);
    rmSync(join(root, "espalier.baseline"));
    expect(await checked(root, "--changed")).toEqual(failing("a.ts"));
  });

  test("says so when the rules themselves changed", async () => {
    const root = repository({ kind: "no_cycles" }, { "a.ts": 'import "./gone";' });
    writeTree(root, withRules(UNRESOLVED));
    expect(await checked(root, "--changed")).toEqual({
      ...clean,
      notices: [expect.stringContaining("the rules have changed")],
    });
  });

  test("keeps alint's kinds as they are there: some in full, and some on the changed files", async () => {
    const pair = { kind: "pair", primary: "*.c", partner: "{stem}.h" };
    const each = {
      kind: "for_each_file",
      select: "*.cc",
      require: [{ kind: "file_exists", paths: "{stem}.hh" }],
    };
    const root = commitAll(makeTree({ ...withRules(pair, each), "old.c": "", "a.cc": "", "a.hh": "" }));
    rmSync(join(root, "a.hh"));
    expect(await checked(root, "--changed")).toEqual(failing("old.c"));
  });

  test("looks inside a submodule and an untracked repository", async () => {
    const root = repository(UNRESOLVED, {});
    const library = commitAll(
      makeTree({ "a.ts": "", "b.ts": "", "c.ts": 'import "./b";', "old.ts": 'import "./gone";' }),
    );
    git(root, "submodule", "add", "-q", library, "vendor");
    commit(root);
    expect(await checked(root, "--changed")).toEqual(clean);
    writeTree(root, { "vendor/a.ts": 'import "./gone";', "loose/d.ts": 'import "./gone";' });
    rmSync(join(root, "vendor/b.ts"));
    commitAll(join(root, "loose"));
    expect(await checked(root, "--changed")).toEqual(failing("loose/d.ts", "vendor/a.ts", "vendor/c.ts"));
  });

  test("fix repairs what the change broke, and leaves what was wrong before", async () => {
    const files = { "a.ts": 'import "./Cart";', "Cart.ts": "", "old.ts": 'import "./Shop";', "shop.ts": "" };
    const root = repository(UNRESOLVED, files);
    git(root, "mv", "Cart.ts", "cart.ts");
    expect((await runCli(root, "fix", "--changed")).code).toBe(0);
    expect(readTree(root)).toMatchObject({ "a.ts": 'import "./cart";', "old.ts": files["old.ts"] });
  });
});

describe("--base", () => {
  test("compares with where the branch forked, for a project in a subfolder too", async () => {
    const files = {
      "app/espalier.yml": { rules: [UNRESOLVED] },
      "app/a.ts": 'import "./b";',
      "app/b.ts": "",
      "app/old.ts": 'import "./gone";',
    };
    const root = commitAll(makeTree(files));
    git(root, "switch", "-qc", "topic");
    git(root, "rm", "-q", "app/b.ts");
    commit(root);
    expect(await checked(root, "app", "--base", "main")).toEqual(failing("a.ts"));
  });

  test("names a misspelt ref as such", async () => {
    expect(await checked(commitAll(makeTree(withRules(UNRESOLVED))), "--base", "maim")).toEqual({
      code: 2,
      stderr: "error: git cannot find the commit `maim`\nhelp: Did you mean `main`?\n",
    });
  });
});
