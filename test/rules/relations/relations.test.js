import { describe, expect, test } from "vitest";
import { checkWorkspace } from "../../../src/engine/check.ts";
import { findings, open, report } from "../../helpers.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

test("pair fills tokens, in the root too", async () => {
  const tree = empty("a.c", "a.h", "b.c", "[x]/c.d.c", "[x]/c.d.h", "y/e.c");
  expect(await findings(tree, { kind: "pair", primary: "**/*.c", partner: "{dir}/{stem}.h" })).toEqual([
    "b.c the partner file b.h is missing",
    "y/e.c the partner file y/e.h is missing",
  ]);
  expect(await findings(tree, { kind: "pair", primary: "a.c", partner: "{stem}.{ext}" })).toEqual([
    "a.c `{stem}.{ext}` does not give the path of another file",
  ]);
});

test("unique_by compares files with files and folders with folders", async () => {
  const tree = empty("a/ui/x", "b/ui/x", "c/ui", "c/x");
  const rule = { kind: "unique_by", message: "{{ctx.count}} {{ctx.key}}: {{ctx.paths}}" };
  expect(await findings(tree, { ...rule, select: "*/*" })).toEqual(["a/ui 2 ui: a/ui, b/ui"]);
  expect(await findings(tree, { ...rule, select: "**" })).toEqual(["a/ui/x 3 x: a/ui/x, b/ui/x, c/x"]);
  expect(await findings(tree, { ...rule, select: "**", key: "{ext}" })).toEqual([]);
});

test("dir_contains and dir_only_contains judge direct children", async () => {
  const tree = empty("p/a/src/README.md", "p/b/README.md", "p/b/notes.txt");
  expect(await findings(tree, { kind: "dir_contains", select: "p/*", require: ["src", "*.md"] })).toEqual([
    "p/a the folder contains no `*.md`",
    "p/b the folder contains no `src`",
  ]);
  expect(await findings(tree, { kind: "dir_only_contains", select: "p/*", allow: "*.md" })).toEqual([
    "p/b/notes.txt this folder may contain only `*.md`",
  ]);
});

test("a select that matches nothing gives a notice", async () => {
  const { notices } = await report(empty("a"), { kind: "dir_contains", select: "p/*", require: "x" });
  expect(notices).toEqual([{ message: "dir_contains: `select` matches nothing" }]);
});

describe("loops", () => {
  const eachFolder = (tree, require, fields) =>
    findings(tree, { kind: "for_each_dir", select: "p/*", require, ...fields });

  test("a path is literal in a nested glob and regex", async () => {
    const tree = { "p/[id]/a.ts": "[id]", "p/c++/a.ts": "c", "p/d/b.ts": "", "p/{a,d}/b.ts": "" };
    const require = [
      { kind: "file_exists", paths: "{path}/a.*" },
      { kind: "content_matches", paths: "{path}/a.ts", pattern: "^{basename}$", message: "say {basename}" },
    ];
    expect(await eachFolder(tree, require)).toEqual([
      "p/c++/a.ts say c++",
      "p/d no file matches `p/d/a.*`",
      "p/{a,d} no file matches `p/{a,d}/a.*`",
    ]);
  });

  test("findings take the loop's id and level, and its message if they have none of their own", async () => {
    const require = [
      { kind: "final_newline", paths: "{path}/*", fix: { file_append_final_newline: {} } },
      { kind: "dir_exists", paths: { include: "{path}/*", exclude: "{path}/tmp" }, message: "own" },
    ];
    const rule = {
      id: "loop",
      kind: "for_each_dir",
      level: "info",
      select: "p/*",
      message: "outer",
      require,
    };
    const { results, notices } = await report({ "p/a/x": "x", "p/a/tmp/": "" }, rule);
    expect(results).toMatchObject([
      {
        id: "loop",
        level: "info",
        fixable: false,
        violations: [
          { path: "p/a", message: "own" },
          { path: "p/a/x", message: "outer" },
        ],
      },
    ]);
    expect(notices).toEqual([]);
  });

  test("when_iter and a nested when skip entries", async () => {
    const tree = empty("p/[a]/src/x.rs", "p/b/x.rs", "p/c/x.js");
    const require = [{ kind: "file_exists", paths: "none", when: 'iter.basename != "b"', message: "x" }];
    expect(await eachFolder(tree, require, { when_iter: 'iter.has_file("**/*.rs")' })).toEqual(["p/[a] x"]);
    expect(await eachFolder(empty("p/a/"), require, { when_iter: "iter.path > 1" })).toEqual([
      expect.stringContaining("p/a the condition could not be evaluated"),
    ]);
  });

  test("every_matching_has takes both types, and a loop can hold a loop", async () => {
    const inner = {
      kind: "for_each_file",
      select: "{path}/*.c",
      require: [{ kind: "file_exists", paths: "{path}/Makefile" }],
    };
    const require = [inner, { kind: "file_absent", paths: "{path}" }];
    expect(
      await findings(empty("p/[a]/x.c", "p/b/", "p/c"), {
        kind: "every_matching_has",
        select: "p/*",
        require,
      }),
    ).toEqual(["p/[a]/x.c no file matches `p/[a]/Makefile`", "p/c this file is not allowed"]);
  });

  test("a mistake in a nested rule is a config error, even with nothing selected", async () => {
    await expect(eachFolder({}, [{ kind: "header", paths: "{path}", pattern: "(" }])).rejects.toThrow(
      "require[0].pattern",
    );
  });

  test("a nested command counts as running code", async () => {
    const require = [{ kind: "command", paths: "{path}", command: ["no-such-program"] }];
    const workspace = await open(empty("a"), { kind: "for_each_file", select: "*", require });
    expect((await checkWorkspace(workspace, { runCode: false })).outcomes).toEqual([]);
  });
});

test("markdown_paths_resolve", async () => {
  const text = [
    "`src/a.ts:3`, `` src/a.ts#top ``, `src/`, `src/*.ts`, `src/[id]/b.ts`, `src/<name>.ts` and `lib/x`.",
    "````",
    "```",
    "`src/fenced`",
    "````",
    "    `src/indented`",
    "`src/gone.ts` `src/*.rs` `src/{`",
  ].join("\r\n");
  const tree = { "a.md": text, ...empty("src/a.ts", "src/[id]/b.ts") };
  expect(await findings(tree, { kind: "markdown_paths_resolve", paths: "*.md", prefixes: ["src/"] })).toEqual(
    [
      "a.md:7 `src/gone.ts` does not exist",
      "a.md:7 `src/*.rs` does not exist",
      "a.md:7 `src/{` does not exist",
    ],
  );
});

describe("command", () => {
  const run = (script, fields, tree = empty("a")) =>
    findings(tree, {
      vars: { team: "web" },
      rules: [
        { id: "tool", kind: "command", paths: "*", command: ["node", "-e", script, "{path}"], ...fields },
      ],
    });

  test("passes the path, never as an option, and the environment", async () => {
    const script =
      "const e = process.env; console.log(process.argv[1], e.ALINT_PATH, e.ESPALIER_RULE_ID, e.ALINT_VAR_TEAM); process.exit(3)";
    expect(await run(script, {}, empty("-x"))).toEqual(["-x `node` exited with code 3:\n./-x -x tool web"]);
  });

  test("keeps the start of a flood of output", async () => {
    expect(
      await run("console.error('x'.repeat(1e6)); process.exitCode = 1", { message: "{{ctx.output}}" }),
    ).toEqual([`a ${"x".repeat(16 * 1024)}`]);
  });

  test("names a program that hangs or is missing", async () => {
    expect(await run("setInterval(() => {}, 1000)", { timeout: 0.1 })).toEqual([
      "a `node` did not finish within 0.1 s",
    ]);
    expect(await run("", { command: ["no-such-program"] })).toEqual(["a `no-such-program` was not found"]);
  });
});

test("a token is literal in any option that is a regex", async () => {
  const tree = { "c++/c++.md": "", "a.b/axb.md": "" };
  const named = { kind: "filename_pattern", paths: "{path}/*", allow: "^{basename}\\.md$" };
  expect(await findings(tree, { kind: "for_each_dir", select: "*", require: [named] })).toEqual([
    "a.b/axb.md `axb.md` does not match /^a\\.b\\.md$/",
  ]);
});
