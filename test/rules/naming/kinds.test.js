import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findings, makeTree, readTree, report, runCli } from "../../helpers.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

const advice = async (tree, rule) =>
  (await report(tree, rule)).results.flatMap(({ violations }) =>
    violations.map(({ path, help }) => `${path} ${help}`),
  );

describe("filename_case", () => {
  const rule = { kind: "filename_case", paths: "**", case: "kebab" };

  test("leaves a leading dot and lower-case suffixes alone", async () => {
    const tree = empty(
      ".eslintrc.json",
      "user-card.test.ts",
      "UserCard.e2e-spec.ts",
      ".myRc.json",
      "a.MyPart.ts",
      "[id].ts",
    );
    expect(await advice(tree, rule)).toEqual([
      ".myRc.json Rename it to `.my-rc.json`.",
      "UserCard.e2e-spec.ts Rename it to `user-card.e2e-spec.ts`.",
      "[id].ts Choose a name in kebab-case, or exclude this path from the rule's `paths`.",
      "a.MyPart.ts Rename it to `a.my-part.ts`.",
    ]);
  });

  test("takes a list of cases", async () => {
    const tree = empty("Card.tsx", "useCard.test.ts", "user-card.ts");
    expect(await advice(tree, { ...rule, case: ["camel", "pascal"] })).toEqual([
      "user-card.ts Rename it to `userCard.ts` or `UserCard.ts`.",
    ]);
  });

  test("names the cases when given an unknown one", async () => {
    await expect(findings({}, { ...rule, case: "train" })).rejects.toThrow(
      "`train` is not a name case; use kebab-case,",
    );
  });
});

describe("renaming", () => {
  const files = {
    "src/UserCard/Avatar.ts": "export const a = 1;\n",
    "main.ts": 'import "./src/UserCard/Avatar";\n',
  };
  const config = (fix) => ({
    "espalier.json": JSON.stringify({
      version: 1,
      rules: ["filename_case", "dirname_case"].map((kind) => ({ kind, paths: "src/**", case: "kebab", fix })),
    }),
  });
  const renamed = {
    "src/user-card/avatar.ts": "export const a = 1;\n",
    "main.ts": 'import "./src/user-card/avatar";\n',
  };

  test("moves files and folders, and their importers follow", async () => {
    const root = makeTree({ ...files, ...config({ file_rename: {} }) });
    expect((await runCli(root, "fix")).code).toBe(0);
    expect(readTree(root)).toEqual({ ...renamed, ...config({ file_rename: {} }) });
  });

  test("needs --unsafe when the rule does not ask for it", async () => {
    const root = makeTree({ ...files, ...config() });
    await runCli(root, "fix");
    expect(readTree(root)).toEqual({ ...files, ...config() });
    await runCli(root, "fix", "--unsafe");
    expect(readTree(root)).toEqual({ ...renamed, ...config() });
  });

  test("declines a name that is taken", async () => {
    const tree = { "src/a_b.ts": "1", "src/a-b.ts": "2", ...config({ file_rename: {} }) };
    const root = makeTree(tree);
    expect((await runCli(root, "fix")).code).toBe(1);
    expect(readTree(root)).toEqual(tree);
  });
});

test("dirname_case reports only the outermost misnamed folder", async () => {
  const tree = empty(".github/a", "Bad/Worse/a", "Bad2/a", "v1.2/a");
  expect(await findings(tree, { kind: "dirname_case", paths: "**", case: "kebab" })).toEqual([
    "Bad `Bad` is not in kebab-case",
    "Bad2 `Bad2` is not in kebab-case",
  ]);
});

test("filename_regex anchors every alternative, and takes flags", async () => {
  const rule = { kind: "filename_regex", paths: "*", pattern: "(?i)index|main", stem: true };
  expect(await findings(empty("INDEX.ts", "index-old.ts", "my-main.ts"), rule)).toEqual([
    "index-old.ts `index-old` does not match /(?i)index|main/",
    "my-main.ts `my-main` does not match /(?i)index|main/",
  ]);
});

test("a denied name is not respelt to slip past the pattern", async () => {
  expect(
    await advice(empty("Utils/a", "utils2/a"), {
      kind: "dirname_pattern",
      allow: "^[a-z]+$",
      deny: "^utils2$",
    }),
  ).toEqual(["Utils Rename it to `utils`.", "utils2 Choose a name that the rule allows."]);
});

test("a pattern kind needs a pattern", async () => {
  await expect(findings({}, { kind: "path_pattern" })).rejects.toThrow("give `allow`, `deny` or both");
});

test("a folder that holds only ignored files or a symlink is not empty", async () => {
  const root = makeTree({ ".gitignore": "*.log", ...empty("logs/a.log", "links/", "outer/inner/") });
  symlinkSync("../outer", join(root, "links/to-folder"), "dir");
  expect(await findings(root, { kind: "no_empty_folders" })).toEqual(["outer/inner the folder is empty"]);
});

test("entry_count counts what each folder holds directly", async () => {
  const tree = empty("p/a/1.md", "p/a/2.md", "p/a/x.draft.md", "p/b/deep/1.md", "p/c/1.md", "p/skip/1.ts");
  const rule = {
    kind: "entry_count",
    select: ["p/*", "!p/skip", "p/a/docs"],
    match: ["*.md", "!*.draft.md"],
    min: 1,
    max: 1,
  };
  expect(await findings(tree, rule)).toEqual([
    "p/a 2 entries match `*.md`, but exactly 1 must",
    "p/a the folder `docs` is missing; it must contain `*.md`",
    "p/b nothing matches `*.md`, but exactly 1 must",
  ]);
});

describe.each(["NFC", "NFD"])("with names in %s", (form) => {
  test.each([
    [{ kind: "filename_regex", paths: "**", pattern: "caf.\\.ts" }, []],
    [{ kind: "filename_case", paths: "**", case: "lower" }, []],
    [{ kind: "dirname_pattern", deny: "^cafe\u0301$" }, ["café `café` matches the denied pattern /^café$/"]],
    [{ kind: "no_parent_name" }, ["café/café.ts `café.ts` repeats the name of its folder"]],
    [{ kind: "names", folders: { café: { ".ts": "thé" } } }, ["café/café.ts the name `café` must be `thé`"]],
    [{ kind: "entry_count", select: "café", match: "café.ts", min: 1 }, []],
    [{ kind: "tree", root: "café", entries: { "{parent}.ts": "required" } }, []],
  ])("%j", async (rule, expected) => {
    const found = await findings(empty("café/café.ts".normalize(form)), rule);
    expect(found.map((text) => text.normalize("NFC"))).toEqual(expected);
  });
});

test("names refuses a case without its braces, unless it is escaped", async () => {
  const rule = (pattern) => ({ kind: "names", folders: { ".": { ".ts": pattern } } });
  await expect(findings({}, rule("kebab-case"))).rejects.toThrow(
    "`kebab-case` without braces matches only the literal name",
  );
  expect(await findings(empty("kebab-case.ts"), rule("\\kebab-case"))).toEqual([]);
});
