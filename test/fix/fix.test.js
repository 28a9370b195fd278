import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { planFixes } from "../../src/fix/fix.ts";
import { applyPlan } from "../../src/fix/transaction.ts";
import { applyEdits } from "../../src/model/project/change.ts";
import { commitAll } from "../git.js";
import { makeTree, open, readTree, runCli, writeTree } from "../helpers.js";
import { lines } from "./moving.js";

const trim = {
  kind: "no_trailing_whitespace",
  paths: "**/*.{ts,txt}",
  fix: { file_trim_trailing_whitespace: {} },
};
const newline = { kind: "final_newline", paths: "**/*.{ts,txt}", fix: { file_append_final_newline: {} } };
const kebab = { kind: "filename_case", paths: "**/*.ts", case: "kebab", fix: { file_rename: {} } };
const endings = (target) => ({
  id: target,
  kind: "line_endings",
  paths: "*.txt",
  target,
  fix: { file_normalize_line_endings: {} },
});

/** A rule that reports each occurrence of `word`, and whose fix is what `fixFor` makes of it. */
const onWord =
  (word, fixFor) =>
  ({ path, text }) =>
    Array.from(text.matchAll(new RegExp(word, "g")), ({ 0: found, index: start }) => ({
      message: `has ${found}`,
      fix: () => ({ description: "Fix", ...fixFor({ path, start, end: start + found.length }) }),
    }));
const replacing = (word, text, more) =>
  onWord(word, ({ path, ...span }) => ({
    changes: [{ type: "edit", path, edits: [{ ...span, text }] }],
    ...more,
  }));

/** Fixes a tree, and checks that a second run has nothing to do. A function among the rules is a `checkFile`. */
async function fix(tree, rules, options = {}, config = {}) {
  const root = typeof tree === "string" ? tree : makeTree(tree);
  const plan = async () => {
    const specs = rules.map((rule) =>
      typeof rule === "function" ? { id: "own", kind: "final_newline", paths: "**" } : rule,
    );
    const workspace = await open(root, { ...config, rules: specs });
    const built = workspace.rules.map((rule, index) =>
      typeof rules[index] === "function"
        ? { ...rule, kind: { ...rule.kind, checkFile: rules[index] } }
        : rule,
    );
    return planFixes({ ...workspace, rules: built }, options);
  };
  const outcome = await plan();
  for (const { original, edits, bytes } of outcome.plan.files.filter((file) => file.original)) {
    expect(applyEdits(original.toString(), edits)).toBe(bytes.toString());
  }
  await applyPlan(outcome.plan);
  expect((await plan()).plan.files).toEqual([]);
  const items = outcome.items.map(
    ({ status, finding, detail }) => `${status} ${finding.path}${status === "skipped" ? `: ${detail}` : ""}`,
  );
  return { items, tree: readTree(root) };
}

describe("passes", () => {
  test("several rules fix one file, which also moves", async () => {
    expect(
      await fix({ "UserCard.ts": "let a; \nlet b;", "main.ts": `import "./UserCard"; ` }, [
        kebab,
        trim,
        newline,
      ]),
    ).toEqual({
      items: [
        "applied UserCard.ts",
        "applied UserCard.ts",
        "applied main.ts",
        "applied main.ts",
        "applied UserCard.ts",
      ],
      tree: { "user-card.ts": "let a;\nlet b;\n", "main.ts": `import "./user-card";\n` },
    });
  });

  test("a created file is checked, and renamed, in the same run", async () => {
    const create = {
      kind: "file_exists",
      paths: "docs/*.ts",
      fix: { file_create: { path: "docs/ReadMe.ts", content: "// hi " } },
    };
    expect((await fix({ "x.md": "" }, [create, kebab, trim])).tree).toEqual({
      "x.md": "",
      "docs/read-me.ts": "// hi",
    });
  });

  test("overlapping edits take turns, and equal ones count once", async () => {
    const withNext = onWord("[xy]", ({ path, start }) => ({
      changes: [{ type: "edit", path, edits: [{ start, end: start + 2, text: "--" }] }],
    }));
    expect(await fix({ "a.txt": "xy." }, [withNext])).toEqual({
      items: ["applied a.txt"],
      tree: { "a.txt": "--." },
    });
    const both = onWord("x|y", ({ path }) => ({
      changes: [{ type: "edit", path, edits: [{ start: 0, end: 2, text: "z" }] }],
    }));
    expect(await fix({ "a.txt": "xy" }, [both])).toEqual({
      items: ["applied a.txt", "applied a.txt"],
      tree: { "a.txt": "z" },
    });
  });

  const neverSettles = "the fix does not make the finding go away, or another rule's fix brings it back";

  test("a fix that does not work leaves no trace", async () => {
    expect(await fix({ "a.txt": "bad " }, [replacing("bad", "bad!"), trim])).toEqual({
      items: [`skipped a.txt: ${neverSettles}`, "applied a.txt"],
      tree: { "a.txt": "bad" },
    });
  });

  test("nor does one whose finding reads differently each time", async () => {
    expect(
      await fix({ "a.txt": "x" }, [
        onWord("x+", ({ path, end }) => ({
          changes: [{ type: "edit", path, edits: [{ start: end, end, text: "x" }] }],
        })),
      ]),
    ).toEqual({
      items: [`skipped a.txt: ${neverSettles}`],
      tree: { "a.txt": "x" },
    });
  });

  test("of two rules that undo each other, the one that holds already wins", async () => {
    expect(await fix({ "a.txt": "a\n" }, [endings("lf"), endings("crlf")])).toEqual({
      items: [`skipped a.txt: ${neverSettles}`],
      tree: { "a.txt": "a\n" },
    });
  });
});

describe("a fix that fails a check is skipped, and the rest go on", () => {
  test("a taken target", async () => {
    expect(await fix({ "A_b.ts": "1", "aB.ts": "2", "Other.ts": "3" }, [kebab])).toEqual({
      items: ["applied A_b.ts", "applied Other.ts", "skipped aB.ts: a-b.ts already exists"],
      tree: { "a-b.ts": "1", "aB.ts": "2", "other.ts": "3" },
    });
  });

  test("a rename that would capture an import", async () => {
    const rest = { "main.ts": `import "./util";`, "util/index.ts": "", "Util.ts": "" };
    expect(await fix({ ...rest, "Other.ts": "" }, [kebab])).toEqual({
      items: [
        "applied Other.ts",
        "skipped Util.ts: `./util` in main.ts:1 would resolve to util.ts instead of util/index.ts",
      ],
      tree: { ...rest, "other.ts": "" },
    });
  });

  test("the deletion of an imported file", async () => {
    const rule = { kind: "no_empty_files", paths: "*.ts", fix: { file_remove: {} } };
    expect(await fix({ "main.ts": `import "./used";`, "used.ts": "", "unused.ts": "" }, [rule])).toEqual({
      items: [
        "applied unused.ts",
        "skipped used.ts: `./used` in main.ts:1 refers to used.ts, which would be deleted",
      ],
      tree: { "main.ts": `import "./used";`, "used.ts": "" },
    });
  });

  test("the deletion of a tsconfig that an import needs", async () => {
    const rule = { kind: "file_absent", paths: ["tsconfig.json", "*.bak"], fix: { file_remove: {} } };
    const files = {
      "tsconfig.json": `{ "compilerOptions": { "baseUrl": "." } }`,
      "main.ts": `import "a";`,
      "a.ts": "",
    };
    expect(await fix({ ...files, "x.bak": "" }, [rule])).toEqual({
      items: ["applied x.bak", "skipped tsconfig.json: `a` in main.ts:1 would no longer resolve to a.ts"],
      tree: files,
    });
  });

  test("an edit after which a file does not parse", async () => {
    const { items, tree } = await fix(
      { "a.ts": `let a = X, b = "X";`, "b.json": "[1, X]", "c.json": `{ "X": 1 }` },
      [replacing("X", "(")],
    );
    expect(items).toEqual([
      "applied a.ts",
      "applied b.json",
      "applied c.json",
      expect.stringMatching(/^skipped a.ts: a.ts would no longer parse/),
    ]);
    expect(tree).toEqual({ "a.ts": `let a = X, b = "(";`, "b.json": "[1, (]", "c.json": `{ "(": 1 }` });
    expect((await fix({ "a.json": "[1]" }, [replacing("1", "(")])).items).toEqual([
      "skipped a.json: a.json would no longer parse",
    ]);
  });

  test("an edit that breaks an import", async () => {
    expect((await fix({ "a.ts": `import "./old";`, "old.ts": "" }, [replacing("old", "new")])).items).toEqual(
      ["skipped a.ts: a.ts would import `./new`, which does not resolve"],
    );
  });

  test("an edit through a symlink, or a file outside the root", async () => {
    const top = makeTree({ "outside.txt": "a \n", "root/a.txt": "escape" });
    symlinkSync("../outside.txt", join(top, "root/link.txt"));
    const escaping = onWord("escape", () => ({
      changes: [{ type: "create", path: "../new.txt", content: "" }],
    }));
    expect((await fix(join(top, "root"), [trim, escaping])).items).toEqual([
      "skipped link.txt: link.txt is a symlink, and espalier does not write through symlinks",
      "skipped a.txt: ../new.txt is outside the project",
    ]);
    expect(readTree(top)).toEqual({ "outside.txt": "a \n", "root/a.txt": "escape", "root/link.txt": "a \n" });
  });

  test("a file over fix_size_limit, whose imports follow all the same", async () => {
    expect(
      await fix(
        { "big.ts": `import "./Small"; `, "Small.ts": "1 " },
        [trim, kebab],
        {},
        { fix_size_limit: 10 },
      ),
    ).toEqual({
      items: [
        "applied Small.ts",
        "skipped big.ts: big.ts has 18 bytes, more than the `fix_size_limit` of 10",
        "applied Small.ts",
      ],
      tree: { "big.ts": `import "./small"; `, "small.ts": "1" },
    });
  });
});

test("an unsafe fix needs asking for", async () => {
  const rules = [replacing("old", "new", { unsafe: true })];
  expect((await fix({ "a.txt": "old" }, rules)).items).toEqual([
    "skipped a.txt: needs --unsafe, because it can change what the program does: Fix",
  ]);
  expect((await fix({ "a.txt": "old" }, rules, { unsafe: true })).tree).toEqual({ "a.txt": "new" });
});

test("a scope stays with a file that is renamed, and importers outside it follow", async () => {
  const files = { "UserCard.ts": "1 \n2", "Main.ts": `import "./UserCard"; ` };
  expect((await fix(files, [kebab, trim, newline], { paths: ["UserCard.ts"] })).tree).toEqual({
    "user-card.ts": "1\n2\n",
    "Main.ts": `import "./user-card"; `,
  });
});

describe("the command", () => {
  const configured = (rules, files) => makeTree({ "espalier.json": { version: 1, rules }, ...files });
  const mixed = () =>
    configured(
      [
        { ...trim, id: "trim" },
        {
          id: "no-bak",
          kind: "file_absent",
          paths: "*.bak",
          level: "warning",
          message: "a backup",
          help: "Delete it.",
        },
      ],
      { "a.txt": "a \n", "old.bak": "" },
    );

  test("prints JSON", async () => {
    const { code, stdout } = await runCli(mixed(), "fix", "-f", "json");
    expect(code).toBe(0);
    const applied = {
      path: "a.txt",
      line: 1,
      column: expect.any(Number),
      message: expect.any(String),
      status: "applied",
      detail: expect.any(String),
    };
    expect(JSON.parse(stdout)).toEqual({
      schema_version: 1,
      dry_run: false,
      summary: { applied: 1, skipped: 1, unfixable: 0 },
      results: [
        { id: "trim", level: "error", items: [applied] },
        {
          id: "no-bak",
          level: "warning",
          items: [
            {
              path: "old.bak",
              message: "a backup",
              status: "skipped",
              detail: "the fix is switched off: set `fix: true` in the rule",
              help: "Delete it.",
            },
          ],
        },
      ],
      changes: { moved: [], edited: ["a.txt"], created: [], deleted: [] },
      notices: [],
    });
  });

  test("prints text and Markdown, and fails on what is left", async () => {
    const root = mixed();
    expect((await runCli(root, "fix")).stdout).toMatch(
      /^applied {3}a.txt:1:\d: trim: .+\nskipped {3}old.bak: no-bak: a backup \(.+`fix: true`.+\)\n\n1 applied, 1 skipped, 0 unfixable. 1 file edited; `espalier undo` reverts this.\n$/,
    );
    expect(await runCli(root, "fix", "-f", "markdown", "--fail-on-warning")).toEqual({
      code: 1,
      stdout: lines(
        "# espalier fix",
        "",
        "**0 applied, 1 skipped, 0 unfixable**",
        "",
        "## no-bak (warning)",
        "",
        "- **skipped** old.bak: a backup (the fix is switched off: set \\`fix: true\\` in the rule)",
      ),
      stderr: "",
    });
  });

  test("refuses a bad format before writing", async () => {
    const root = mixed();
    expect((await runCli(root, "fix", "-f", "jsno")).code).toBe(2);
    expect(readTree(root)["a.txt"]).toBe("a \n");
  });

  test("--dry-run shows every kind of change, and no file's text drives the terminal", async () => {
    const rules = [
      trim,
      { kind: "file_absent", paths: "*.bak", fix: { file_remove: {} } },
      { kind: "file_exists", paths: "NEW", fix: { file_create: { content: "new" } } },
    ];
    const root = configured(rules, {
      "a.txt": "\x1b[2J\r\n::error::x\r\nb \r\n",
      "b.bak": "old\n",
      "c.bak": "\0\x01",
    });
    const before = readTree(root);
    const { code, stdout } = await runCli(root, "fix", "--dry-run");
    expect(stdout.split("\n\n")[0].split("\n")).toEqual([
      "diff --git a/NEW b/NEW",
      "new file mode 100644",
      "--- /dev/null",
      "+++ b/NEW",
      "@@ -0,0 +1,1 @@",
      "+new",
      "\\ No newline at end of file",
      "diff --git a/a.txt b/a.txt",
      "--- a/a.txt",
      "+++ b/a.txt",
      "@@ -1,3 +1,3 @@",
      " \\u{1b}[2J",
      " : :error::x",
      "-b ",
      "+b",
      "diff --git a/b.bak b/b.bak",
      "deleted file mode 100644",
      "--- a/b.bak",
      "+++ /dev/null",
      "@@ -1,1 +0,0 @@",
      "-old",
      "diff --git a/c.bak b/c.bak",
      "deleted file mode 100644",
      "Binary files a/c.bak and /dev/null differ",
    ]);
    expect({ code, tree: readTree(root) }).toEqual({ code: 0, tree: before });
  });

  test("leaves suppressed and baselined findings, also in a file that it renames", async () => {
    const root = configured([{ ...trim, id: "trim" }, kebab], { "a.ts": "", "known.txt": "a \n" });
    writeTree(root, {
      "OldName.ts": "let a; \n",
      "espalier.json": { version: 1, rules: [{ ...trim, id: "trim" }] },
    });
    await runCli(root, "baseline");
    const suppressed = "// espalier-ignore-file trim -- generated\nlet a; \n";
    writeTree(root, {
      "a.ts": suppressed,
      "new.txt": "a \n",
      "espalier.json": { version: 1, rules: [{ ...trim, id: "trim" }, kebab] },
    });
    expect((await runCli(root, "fix")).code).toBe(0);
    expect(readTree(root)).toMatchObject({
      "a.ts": suppressed,
      "known.txt": "a \n",
      "old-name.ts": "let a; \n",
      "new.txt": "a\n",
    });
    expect((await runCli(root, "check")).code).toBe(0);
  });

  test("--changed fixes only what changed", async () => {
    const root = configured([trim], { "old.txt": "a \n" });
    commitAll(root);
    writeTree(root, { "new.txt": "a \n" });
    await runCli(root, "fix", "--changed");
    expect(readTree(root)).toMatchObject({ "old.txt": "a \n", "new.txt": "a\n" });
  });
});
