import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commitAll, git } from "../../git.js";
import { findings, makeTree, report, runCli, writeTree } from "../../helpers.js";

const rules = [{ id: "no-db", kind: "forbidden_imports", from: "ui/**", to: "db/**" }, { kind: "no_cycles" }];
const imports = (...specifiers) => specifiers.map((specifier) => `import "${specifier}";\n`).join("");
const baselineOf = (root) => readFileSync(join(root, "espalier.baseline"), "utf8");
const placesIn = async (root) => (await findings(root)).map((finding) => finding.split(" ")[0]);

async function baselined(files) {
  const root = makeTree({
    "espalier.json": { version: 1, rules },
    "db/a.ts": "",
    "db/b.ts": "",
    "ui/x.ts": "",
    ...files,
  });
  expect((await runCli(root, "baseline")).code).toBe(0);
  return root;
}

test("a baseline is a header and sorted lines without positions", async () => {
  const root = await baselined({
    "ui/x.ts": imports("../db/b", "../db/a", "./y"),
    "ui/y.ts": imports("./x"),
  });
  expect(baselineOf(root)).toBe(`{"espalier_baseline":1.2}
{"path":"ui/x.ts","rule":"no-db","with":["db/a.ts"]}
{"path":"ui/x.ts","rule":"no-db","with":["db/b.ts"]}
{"path":"ui/x.ts","rule":"no_cycles","group":"ui/x.ts","imports":[]}
{"path":"ui/x.ts","rule":"no_cycles","with":["ui/y.ts"],"group":"ui/x.ts","closes":true}
{"path":"ui/y.ts","rule":"no_cycles","group":"ui/x.ts","imports":["ui/x.ts"]}
`);
  expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 3 }, notices: [] });
  expect((await runCli(root, "--no-baseline")).code).toBe(1);
});

test("entries survive shifted lines, and a new violation in the same file fails", async () => {
  const root = await baselined({ "ui/x.ts": imports("../db/a") });
  writeTree(root, { "ui/x.ts": `\n\n${imports("../db/b", "../db/a", "../db/a.ts")}` });
  expect(await placesIn(root)).toEqual(["ui/x.ts:3", "ui/x.ts:5"]);
});

test("entries follow `mv`, and `undo` brings them back", async () => {
  const root = await baselined({ "ui/x.ts": imports("../db/a", "./y"), "ui/y.ts": imports("./x") });
  const before = baselineOf(root);
  await runCli(root, "mv", "db/a.ts", "db/tables/a.ts");
  await runCli(root, "undo");
  expect(baselineOf(root)).toBe(before);
  await runCli(root, "mv", "db/a.ts", "db/tables/a.ts");
  await runCli(root, "mv", "ui/x.ts", "ui/z.ts");
  expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 2 }, notices: [] });
});

const forEachPackage = (...require) => ({ kind: "for_each_dir", select: "p/*", require });
const holding = (pattern) => ({ kind: "file_content_matches", paths: "{path}/x.md", pattern });
const exists = (name) => ({ kind: "file_exists", paths: `{path}/${name}` });

// In each row one finding is fixed and another appears at the same path.
describe.each([
  [
    "nested rules of one kind",
    forEachPackage(holding("one"), holding("two")),
    { "p/a/x.md": "one" },
    { "p/a/x.md": "two" },
  ],
  [
    "nested rules about a missing file",
    forEachPackage(exists("one"), exists("two")),
    { "p/a/one": "" },
    { "p/a/two": "" },
  ],
  [
    "the entries of a loop that fault one file",
    forEachPackage({ kind: "file_content_matches", paths: "list", pattern: "{basename}" }),
    { "p/a/x": "", "p/b/x": "", list: "b" },
    { "p/a/x": "", "p/b/x": "", list: "a" },
  ],
  [
    "missing siblings",
    {
      kind: "tree",
      root: "p/*",
      open: true,
      entries: { "*.ts": { $siblings: ["{self}.css", "{self}.md"] } },
    },
    { "p/a/x.ts": "", "p/a/x.md": "" },
    { "p/a/x.ts": "", "p/a/x.css": "" },
  ],
  [
    "missing entries",
    { kind: "tree", root: "p/*", entries: { one: "required", two: "required" } },
    { "p/a/one": "" },
    { "p/a/two": "" },
  ],
  [
    "dir_contains",
    { kind: "dir_contains", select: "p/*", require: ["one", "two"] },
    { "p/a/one": "" },
    { "p/a/two": "" },
  ],
  [
    "values in data",
    { kind: "json_path_equals", paths: "p/*/*", path: "$.*", equals: 1 },
    { "p/a/x.json": { one: 0, two: 1 } },
    { "p/a/x.json": { one: 1, two: 0 } },
  ],
  [
    "paths in Markdown",
    { kind: "markdown_paths_resolve", paths: "p/*/*", prefixes: ["s/"] },
    { "p/a/x.md": "`s/one`" },
    { "p/a/x.md": "`s/two`" },
  ],
  [
    "unresolved imports",
    { kind: "no_unresolved_imports" },
    { "p/a/x.ts": imports("./one") },
    { "p/a/x.ts": imports("./two") },
  ],
])("%s", (_, rule, before, after) => {
  async function recorded() {
    const root = makeTree({ "espalier.json": { version: 1, rules: [rule] }, ...before });
    await runCli(root, "baseline");
    return root;
  }

  test("are told apart", async () => {
    const root = await recorded();
    rmSync(join(root, "p"), { recursive: true });
    writeTree(root, after);
    expect((await report(root)).summary).toMatchObject({ total_violations: 1, baselined: 0 });
  });

  test("stay known after `mv`", async () => {
    const root = await recorded();
    expect((await runCli(root, "mv", "p/a", "p/z")).code).toBe(0);
    expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 1 }, notices: [] });
  });
});

test("a missing sibling stays known when the file that needs it gets another name and folder", async () => {
  const rule = { kind: "tree", root: "p/*", entries: { "*.ts": { $siblings: "{self}.css" } } };
  const root = await baselined({ "espalier.json": { version: 1, rules: [rule] }, "p/a/x.ts": "" });
  await runCli(root, "mv", "p/a/x.ts", "p/b/y.ts");
  expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 1 }, notices: [] });
});

describe("a cycle that a baseline of version 1 knows", () => {
  const cycles = {
    "a.ts": imports("./b"),
    "b.ts": imports("./a", "./c"),
    "c.ts": imports("./b"),
    "d.ts": imports("./e"),
    "e.ts": imports("./d"),
  };

  test.each([
    ["may lose a file", { "a.ts": "" }, []],
    ["may not gain one", { "c.ts": imports("./f"), "f.ts": imports("./b") }, ["a.ts:1"]],
    [
      "may not merge with another",
      { "c.ts": imports("./b", "./d"), "e.ts": imports("./d", "./a") },
      ["a.ts:1"],
    ],
  ])("%s", async (_, edits, expected) => {
    const groups = Object.entries({ a: "a", b: "a", c: "a", d: "d", e: "d" });
    const lines = groups.map(
      ([file, group]) => `{"path":"${file}.ts","rule":"no_cycles","group":"${group}.ts"}\n`,
    );
    const root = await baselined(cycles);
    writeTree(root, { "espalier.baseline": `{"espalier_baseline":1}\n${lines.join("")}` });
    writeTree(root, edits);
    expect(await placesIn(root)).toEqual(expected);
  });
});

test("fixed entries are reported, --prune only removes, and --no-growth refuses to add", async () => {
  const root = await baselined({ "ui/x.ts": imports("../db/a") });
  const before = baselineOf(root);
  writeTree(root, { "ui/x.ts": imports("../db/b") });
  expect((await report(root)).notices).toEqual([
    {
      path: "espalier.baseline",
      message:
        "1 entry is fixed; run `espalier baseline --prune` to remove the fixed entries, so that those findings cannot return",
    },
  ]);
  expect([(await runCli(root, "baseline", "--no-growth")).code, baselineOf(root)]).toEqual([1, before]);
  expect([(await runCli(root, "baseline", "--prune")).code, baselineOf(root)]).toEqual([
    0,
    '{"espalier_baseline":1}\n',
  ]);
});

test("git merges two branches that each fixed a finding", async () => {
  const root = commitAll(
    await baselined(Object.fromEntries(["a", "b", "c"].map((name) => [`ui/${name}.ts`, imports("../db/a")]))),
  );
  for (const name of ["a", "c"]) {
    git(root, "switch", "-qc", name, "main");
    rmSync(join(root, `ui/${name}.ts`));
    await runCli(root, "baseline", "--prune");
    git(root, "commit", "-qam", "Fix");
  }
  git(root, "merge", "-q", "--no-edit", "a");
  expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 1 }, notices: [] });
});

test.each([
  [
    '{"espalier_baseline":1}\n<<<<<<< ours\n=======\n>>>>>>> theirs\n',
    "2: the baseline has an unresolved merge conflict",
  ],
  ['{"espalier_baseline":1}\n{"rule":\n', "2: this line is not a baseline entry"],
  [
    '{"espalier_baseline":2}\n',
    "1: the baseline has version 2, but this version of espalier reads only version 1",
  ],
  ["", "1: the baseline does not start with its version"],
])("a damaged baseline exits 2 and is left alone (%#)", async (text, problem) => {
  const root = makeTree({ "espalier.json": { version: 1, rules }, "espalier.baseline": text });
  for (const command of ["check", "baseline"]) {
    expect(await runCli(root, command)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`espalier.baseline:${problem}\n`),
    });
  }
  expect(baselineOf(root)).toBe(text);
});

test("a baseline that would be ignored is not written", async () => {
  const files = { "espalier.json": { version: 1, rules }, ".gitignore": "*.baseline", "db/a.ts": "" };
  const root = makeTree({ ...files, "ui/x.ts": imports("../db/a") });
  expect(await runCli(root, "baseline")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("espalier.baseline is ignored, so no check would read it"),
  });
  expect(() => baselineOf(root)).toThrow("ENOENT");
});

describe("a rule that reports a file once", () => {
  const forbidden = { id: "r", kind: "file_content_forbidden", pattern: "debugger" };
  const start = (rule, text) =>
    baselined({ "espalier.json": { rules: [{ id: "r", paths: "a.txt", ...rule }] }, "a.txt": text });

  test.each([
    [forbidden, "debugger\n"],
    [{ kind: "no_trailing_whitespace" }, "a \n"],
    [{ kind: "no_bidi_controls" }, "\u202e\n"],
    [{ kind: "no_zero_width_chars" }, "a\u200b\n"],
    [{ kind: "no_merge_conflict_markers" }, "<<<<<<< HEAD\n"],
    [{ kind: "line_max_width", max_width: 3 }, "wide\n"],
    [{ kind: "line_endings", target: "lf" }, "a\r\n"],
    [{ kind: "indent_style", style: "tabs" }, " a\n"],
    [{ kind: "file_is_ascii" }, "é\n"],
    [{ kind: "max_consecutive_blank_lines", max: 1 }, "a\n\n\n"],
  ])("$kind fails on a second offence, and not on a moved one", async (rule, offence) => {
    const root = await start(rule, offence);
    writeTree(root, { "a.txt": `ok\n${offence}` });
    expect(await placesIn(root)).toEqual([]);
    writeTree(root, { "a.txt": offence + offence });
    expect((await runCli(root, "check")).stdout).toContain(
      "has 2 of these (this is the first), and the baseline allows 1",
    );
  });

  test("pruning lowers a count, and never raises one", async () => {
    const counted = (count) => `{"espalier_baseline":1.1}\n{"path":"a.txt","rule":"r","count":${count}}\n`;
    const root = await start(forbidden, "debugger\n".repeat(3));
    expect(baselineOf(root)).toBe(counted(3));
    writeTree(root, { "a.txt": "debugger\n".repeat(2) });
    expect((await runCli(root, "check")).stderr).toContain("1 entry is fixed, fully or partly");
    await runCli(root, "baseline", "--prune");
    writeTree(root, { "a.txt": "debugger\n".repeat(3) });
    await runCli(root, "baseline", "--prune");
    expect((await runCli(root, "baseline", "--no-growth")).code).toBe(1);
    expect(baselineOf(root)).toBe(counted(2));
  });

  test("an entry of version 1 still excuses the whole file", async () => {
    const released = '{"espalier_baseline":1}\n{"path":"a.txt","rule":"r"}\n';
    const root = await start(forbidden, "debugger\n".repeat(5));
    writeTree(root, { "espalier.baseline": released });
    expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 1 }, notices: [] });
    await runCli(root, "baseline", "--prune");
    expect(baselineOf(root)).toBe(released);
  });
});
