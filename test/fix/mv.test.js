import { readFileSync, readlinkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { planChanges } from "../../src/fix/plan.ts";
import { applyPlan } from "../../src/fix/transaction.ts";
import { applyEdits } from "../../src/model/project/change.ts";
import { Project } from "../../src/model/project/project.ts";
import { makeTree, readTree, runCli } from "../helpers.js";
import { lines, move, refusal } from "./moving.js";

const pair = { "main.ts": `import "./src/a";\n`, "src/a.ts": "" };

test("mv lists what it did", async () => {
  expect(await runCli(makeTree(pair), "mv", "src/a.ts", "lib/b.ts")).toEqual({
    code: 0,
    stdout: lines(
      "moved   src/a.ts -> lib/b.ts",
      "edited  main.ts",
      "",
      "1 file moved and 1 edited; `espalier undo` reverts this.",
    ),
    stderr: "",
  });
});

test("--dry-run shows a diff and writes nothing", async () => {
  const root = makeTree(pair);
  expect((await runCli(root, "mv", "src/a.ts", "lib/b.ts", "--dry-run")).stdout).toBe(
    lines(
      "diff --git a/main.ts b/main.ts",
      "--- a/main.ts",
      "+++ b/main.ts",
      "@@ -1,1 +1,1 @@",
      `-import "./src/a";`,
      `+import "./lib/b";`,
      "diff --git a/src/a.ts b/lib/b.ts",
      "rename from src/a.ts",
      "rename to lib/b.ts",
      "",
      "Dry run: 1 file moved and 1 edited; nothing was written.",
    ),
  );
  expect(readTree(root)).toEqual(pair);
});

test.each([
  [
    ["a.txt", "there"],
    ["b.txt", "there/a.txt", "there/c.txt"],
  ],
  [
    ["a.txt", "new/"],
    ["b.txt", "new/a.txt", "there/c.txt"],
  ],
  [
    ["a.txt", "b.txt", "new"],
    ["new/a.txt", "new/b.txt", "there/c.txt"],
  ],
  [
    ["there\\c.txt", "."],
    ["a.txt", "b.txt", "c.txt"],
  ],
  [
    ["./there/", "new"],
    ["a.txt", "b.txt", "new/c.txt"],
  ],
])("mv %j", async (args, paths) => {
  expect(
    Object.keys((await move({ "a.txt": "", "b.txt": "", "there/c.txt": "" }, ...args)).tree).sort(),
  ).toEqual(paths);
});

test("an empty folder is listed itself", async () => {
  const { stdout } = await runCli(makeTree({ "a/": "" }), "mv", "a", "b", "--quiet");
  expect(stdout).toBe("moved   a/ -> b/\n");
});

test("only folders that the move emptied go", async () => {
  const { tree } = await move(
    { ".gitignore": "*.log", "a/b/x.txt": "", "c/y.txt": "", "c/debug.log": "", "empty/": "" },
    "a/b/x.txt",
    "c/y.txt",
    ".",
  );
  expect(tree).toEqual({ ".gitignore": "*.log", "x.txt": "", "y.txt": "", "c/debug.log": "", "empty/": "" });
});

test("without a config, importers above the current folder follow", async () => {
  const root = makeTree({ ".git/": "", ...pair });
  await runCli(join(root, "src"), "mv", "a.ts", "b.ts");
  expect(readTree(root)).toEqual({ "main.ts": `import "./src/b";\n`, "src/b.ts": "" });
});

test("the baseline follows", async () => {
  const rule = { kind: "file_absent", paths: "**/*.bak" };
  const root = makeTree({ "espalier.json": { version: 1, rules: [rule] }, "a/x.bak": "" });
  await runCli(root, "baseline");
  await move(root, "a", "b");
  expect((await runCli(root, "check")).code).toBe(0);
  await runCli(root, "undo");
  expect((await runCli(root, "check")).code).toBe(0);
});

test("a symlink moves as a link, and one that breaks is listed", async () => {
  const root = makeTree({ "a/real.ts": "", "b/keep.txt": "" });
  symlinkSync("real.ts", join(root, "a/near.ts"));
  symlinkSync("../a/real.ts", join(root, "b/far.ts"));
  const { stderr } = await runCli(root, "mv", "a", "c");
  expect(stderr).toBe(
    "notice: b/far.ts: not updated: the symlink's target `../a/real.ts` is no longer there\n",
  );
  expect(readlinkSync(join(root, "c/near.ts"))).toBe("real.ts");
});

test("an import through a symlink keeps its extension", async () => {
  const root = makeTree({ "main.js": `import "./link.js";`, "real.js": "" });
  symlinkSync("real.js", join(root, "link.js"));
  await runCli(root, "mv", "real.js", "lib/");
  expect(readFileSync(join(root, "main.js"), "utf8")).toBe(`import "./lib/real.js";`);
});

test("mv and undo print JSON", async () => {
  const root = makeTree({ "main.ts": `import "./a";`, "a.ts": "" });
  const json = async (...args) => JSON.parse((await runCli(root, ...args, "--format", "json")).stdout);
  expect(await json("mv", "a.ts", "b.ts")).toEqual({
    schema_version: 1,
    dry_run: false,
    changes: { moved: [{ from: "a.ts", to: "b.ts" }], edited: ["main.ts"], created: [], deleted: [] },
    notices: [],
  });
  expect(await json("undo")).toEqual({
    schema_version: 1,
    interrupted: false,
    restored: ["a.ts", "main.ts"],
    deleted: ["b.ts"],
  });
});

describe("refusals", () => {
  const files = {
    ".gitignore": "secret.txt\n",
    "secret.txt": "",
    "tsconfig.json": { compilerOptions: { baseUrl: "." } },
    "package.json": { workspaces: ["packages/*"], dependencies: { react: "*" } },
    "main.ts": `import "./util";\nimport "react";\nimport "ui";`,
    "util/index.ts": "",
    "a.ts": "",
    "other/a.ts": "",
    "latin.ts": Buffer.from(`// é\nimport "./other/a";`, "latin1"),
    "packages/ui/package.json": { name: "ui", main: "entry.ts" },
    "packages/ui/entry.ts": "",
    "vendor/lib/.git": "gitdir: elsewhere",
  };

  test.each([
    [["a.ts", "main.ts"], "main.ts already exists"],
    [["a.ts", "secret.txt"], "secret.txt already exists"],
    [["a.ts", "other"], "other/a.ts already exists"],
    [["a.ts", "other/a.ts", "new"], "a.ts moves to new/a.ts as well"],
    [["a.ts", "a.ts"], "a.ts cannot move to its own path"],
    [["a.ts", "main.ts/a.ts"], "main.ts/a.ts cannot be created, because main.ts is a file or a symlink"],
    [["util", "util/deep"], "util cannot move into itself"],
    [[".", "new"], "the project root itself cannot be changed"],
    [["missing.ts", "b.ts"], "missing.ts does not exist"],
    [["secret.txt", "b.txt"], "secret.txt is ignored, or is inside a symlinked folder"],
    [["a.ts", ".git/a.ts"], ".git/a.ts belongs to git, so espalier does not change it"],
    [["a.ts", ".espalier/a.ts"], ".espalier/a.ts belongs to espalier, so it cannot be changed"],
    [["vendor", "third-party"], "vendor/lib/.git marks a git repository, which only git can move"],
    [["a.ts", "util.ts"], "`./util` in main.ts:1 would resolve to util.ts instead of util/index.ts"],
    [["a.ts", "react.ts"], "`react` in main.ts:2 would resolve to react.ts instead of a package"],
    [
      ["packages/ui/entry.ts", "b.ts"],
      "`ui` in main.ts:3 goes through packages/ui/package.json, which cannot export b.ts, because that file is outside the package",
    ],
    [
      ["other/a.ts", "lib"],
      "`./other/a` in latin.ts:2 would resolve to lib, which has no extension. If you meant a folder, write lib/",
    ],
  ])("mv %j", async (args, reason) => {
    expect(await refusal(files, ...args)).toBe(reason);
  });

  test("out of the root, directly or through a symlink", async () => {
    const top = makeTree({ "root/espalier.yml": "version: 1", "root/a.ts": "", "outside/": "" });
    const root = join(top, "root");
    expect(await refusal(root, "a.ts", "../outside/a.ts")).toContain("is outside the project");
    symlinkSync("../outside", join(root, "link"));
    expect((await runCli(root, "mv", "a.ts", "link/a.ts")).stderr).toContain("link is a file or a symlink");
    expect(readTree(join(top, "outside"))).toEqual({});
  });
});

describe("changes happen at once", () => {
  async function moveAll(files, ...pairs) {
    const root = makeTree(files);
    await applyPlan(
      await planChanges(
        new Project(root),
        pairs.map(([from, to]) => ({ type: "move", from, to })),
      ),
    );
    return readTree(root);
  }

  test("a chain", async () => {
    const files = { "a.ts": `import "./b";`, "b.ts": `import "./c";`, "c.ts": "" };
    expect(await moveAll(files, ["a.ts", "b.ts"], ["b.ts", "c.ts"], ["c.ts", "d.ts"])).toEqual({
      "b.ts": `import "./c";`,
      "c.ts": `import "./d";`,
      "d.ts": "",
    });
  });

  test("two folders swap", async () => {
    expect(await moveAll({ "a/x.ts": `import "../b/y";`, "b/y.ts": "" }, ["a", "b"], ["b", "a"])).toEqual({
      "b/x.ts": `import "../a/y";`,
      "a/y.ts": "",
    });
  });

  test("a file takes the name of the folder that it leaves, and the reverse", async () => {
    expect(await moveAll({ "a/a": "1", b: "2" }, ["a/a", "a"], ["b", "b/b"])).toEqual({ a: "1", "b/b": "2" });
  });

  test("renames inside renamed folders", async () => {
    const files = { "main.ts": `import "./Ui/Forms/TextField";`, "Ui/Forms/TextField.ts": "" };
    const renames = [
      ["Ui/Forms/TextField.ts", "Ui/Forms/text-field.ts"],
      ["Ui", "ui"],
      ["Ui/Forms", "Ui/forms"],
    ];
    expect(await moveAll(files, ...renames)).toEqual({
      "main.ts": `import "./ui/forms/text-field";`,
      "ui/forms/text-field.ts": "",
    });
  });

  test("but two folders cannot move into each other", async () => {
    await expect(moveAll({ "a/x": "", "b/y": "" }, ["a", "b/a"], ["b", "a/b"])).rejects.toThrow(
      "cannot move into each other",
    );
  });
});

test("a plan gives its edits against the old text, unsaved text included", async () => {
  const unsaved = `// new\nimport "./src/a";`;
  const project = new Project(makeTree(pair)).withChanges([
    { type: "write", path: "main.ts", content: unsaved },
  ]);
  const { files, moves } = await planChanges(project, [{ type: "move", from: "src", to: "lib" }]);
  expect(moves).toEqual([{ from: "src/a.ts", to: "lib/a.ts" }]);
  expect(files[0].edits).toEqual([{ start: 15, end: 22, text: "./lib/a" }]);
  expect(applyEdits(unsaved, files[0].edits)).toBe(files[0].bytes.toString());
});
