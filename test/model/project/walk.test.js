import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Project } from "../../../src/model/project/project.ts";
import { commitAll, git } from "../../git.js";
import { makeTree, writeTree } from "../../helpers.js";

const filesOf = (root, options) => new Project(root, options).tree.files;

test("lists segment by segment, with empty folders and without state folders", () => {
  const { tree } = new Project(
    makeTree({ "a-b": "", "a/b": "", "c/": "", ".git/HEAD": "", ".espalier/x": "" }),
  );
  expect([tree.files, tree.folders]).toEqual([
    ["a/b", "a-b"],
    ["a", "c"],
  ]);
});

test("ignores exactly what git ignores", () => {
  const names = ["a", "b.log", "c d", "#e", "[f]", "é"];
  const folders = ["", "x/", "x/y/", "x/y/x/", "y/", "build/"];
  const root = makeTree(
    Object.fromEntries(folders.flatMap((folder) => names.map((name) => [folder + name, ""]))),
  );
  git(root, "init", "-q");
  const segment = fc.constantFrom(
    "a",
    "*",
    "**",
    "*.log",
    "x",
    "y",
    "b?ild",
    "[a-c]*",
    "\\#e",
    "\\[f]",
    "c\\ d",
    "é",
    "{a,x}",
    "#e",
  );
  const pattern = fc
    .tuple(
      fc.constantFrom("", "", "!"),
      fc.constantFrom("", "", "/"),
      fc.array(segment, { minLength: 1, maxLength: 3 }),
      fc.constantFrom("", "", "/", "  "),
    )
    .map(([negation, anchor, segments, end]) => negation + anchor + segments.join("/") + end);
  const file = fc.array(pattern, { maxLength: 4 }).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(file, file, file, (top, nested, excluded) => {
      writeTree(root, { ".gitignore": top, "x/.gitignore": nested, ".git/info/exclude": excluded });
      const seenByGit = git(root, "ls-files", "-z", "--others", "--exclude-standard")
        .split("\0")
        .slice(0, -1);
      expect(filesOf(root).toSorted()).toEqual(seenByGit.toSorted());
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("applies the ignore files above the root, up to the repository's top", () => {
  const outer = makeTree({
    ".gitignore": "*.ts",
    "repo/.git/": "",
    "repo/.gitignore": "/app/dist\n*.log",
    "repo/app/dist/a.js": "",
    "repo/app/a.log": "",
    "repo/app/a.ts": "",
  });
  expect(filesOf(join(outer, "repo/app"))).toEqual(["a.ts"]);
});

test("reads an ignore file with a mark and CRLF, and the repository's excludesFile", () => {
  const root = makeTree({ ".gitignore": "\ufeffa\r\nb\r\n", a: "", b: "", c: "", d: "" });
  git(root, "init", "-q");
  git(root, "config", "core.excludesFile", join(makeTree({ ignore: "c" }), "ignore"));
  expect(filesOf(root)).toEqual([".gitignore", "d"]);
});

test("`ignore` holds even when ignore files are off", () => {
  const root = makeTree({ ".gitignore": "a", a: "", "b/c": "", "d/b": "" });
  expect(filesOf(root, { respectGitignore: false, ignore: ["./b/"] })).toEqual([".gitignore", "a", "d/b"]);
});

test("a linked worktree uses its repository's exclude file", () => {
  const root = commitAll(makeTree({ a: "" }));
  writeFileSync(join(root, ".git/info/exclude"), "b");
  const worktree = join(makeTree(), "tree");
  git(root, "worktree", "add", "-q", worktree);
  writeTree(worktree, { b: "", c: "" });
  expect(filesOf(worktree)).toEqual(["a", "c"]);
});

test("a submodule's files are listed, without its .git file", () => {
  const root = commitAll(makeTree());
  git(root, "submodule", "add", "-q", commitAll(makeTree({ a: "" })), "vendor");
  expect(filesOf(root)).toEqual([".gitmodules", "vendor/a"]);
});

test("symlinks are listed but not entered, and broken ones give a notice", () => {
  const root = makeTree({ "a/b": "" });
  for (const [link, target] of Object.entries({ file: "a/b", "a/up": "..", gone: "nowhere", loop: "loop" })) {
    symlinkSync(target, join(root, link));
  }
  const project = new Project(root);
  expect([project.tree.files, project.tree.folders]).toEqual([
    ["a/b", "file"],
    ["a", "a/up"],
  ]);
  expect([...project.tree.symlinks]).toEqual(["a/up", "file", "gone", "loop"]);
  expect(project.notices).toEqual([
    { path: "gone", message: "the symlink's target could not be reached: it does not exist" },
    { path: "loop", message: "the symlink's target could not be reached: its symlinks form a loop" },
  ]);
});

test("a folder past the depth limit gives a notice", () => {
  const project = new Project(makeTree({ [`${"a/".repeat(300)}b`]: "" }));
  expect(project.tree.files).toEqual([]);
  expect(project.notices).toEqual([
    {
      path: "a/".repeat(256).slice(0, -1),
      message: "not checked: espalier reads at most 256 levels of nested folders",
    },
  ]);
});
