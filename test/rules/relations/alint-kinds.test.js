import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { cliPath, findings, makeTree, readTree, report, runCli } from "../../helpers.js";

const places = async (tree, rule) => (await findings(tree, rule)).map((text) => text.split(" ")[0]);

describe("import_gate", () => {
  test.each([
    [
      "js",
      'import a from "bad";\nexport * from \'bad\';\nawait import ("bad");\n// import "bad"\n/*\nrequire("bad")\n*/ "//"; require("bad")',
      [1, 2, 3, 7],
    ],
    ["go", 'import "bad"\nimport (\n  _ "bad" // why\n  . "bad"\n)\nvar x = f("bad")', [1, 3, 4]],
    ["python", "import bad.sub\n  from bad import x\nimport good, bad", [1, 2]],
    ["rust", "use bad::x;\npub(crate) use bad::{a};\n// use bad;", [1, 2]],
    ["java", "import static bad.X;\nimport good.bad;", [1]],
    ["scala", "import bad._", [1]],
    ["dart", "export 'bad';", [1]],
  ])("reads %s", async (language, text, lines) => {
    const rule = { kind: "import_gate", paths: "a", language, forbid: "^bad" };
    expect(await places({ a: text }, rule)).toEqual(lines.map((line) => `a:${line}`));
  });

  test("`allow` starts from the folder of a nested config", async () => {
    const rule = { kind: "import_gate", paths: "*.py", language: "python", forbid: "os", allow: "run.py" };
    const tree = {
      "api/espalier.json": { rules: [rule] },
      "api/run.py": "import os",
      "api/a.py": "import os",
    };
    expect(await places(tree, { nested_configs: true })).toEqual(["api/a.py:1"]);
  });
});

test("for_each_match reports each failed demand, and each match whose groups differ", async () => {
  const rule = {
    kind: "for_each_match",
    paths: "a",
    select: "(?P<shown>\\d)=(?P<linked>\\d)",
    require: { matches: ["\\.$"], forbid: ["draft"], equal: ["shown", "linked"] },
  };
  expect(await findings({ a: "draft\r\n1=1.\r\n1=1 2=3 draft\r\n" }, rule)).toEqual([
    "a:3 the line does not match `\\.$`",
    "a:3 shown `2` and linked `3` differ",
    "a:3 the line contains `draft`, which matches the forbidden pattern `draft`",
  ]);
});

test("a query that must find nothing reports a file once, also for null", async () => {
  const tree = { "a.json": '{\n"a": null,\n"b": 1 }', "b.json": "{}" };
  expect(await findings(tree, { kind: "json_path_absent", paths: "*.json", path: "$['a','b']" })).toEqual([
    "a.json:2 $.a and $.b must not be set",
  ]);
});

describe("cross_file", () => {
  const lines = { lines: {} };
  const between = (relation, more) => ({
    kind: "cross_file",
    relation,
    source: { file: "source", extract: lines },
    targets: { files: "*.txt", extract: lines },
    ...more,
  });
  const sets = { source: "a\nb\n", "fewer.txt": "a\n", "more.txt": "b\na\nc\n", "same.txt": "b\na\n" };

  test.each([
    ["subset", ["fewer.txt"]],
    ["superset", ["more.txt:3"]],
    ["set_equals", ["fewer.txt", "more.txt:3"]],
  ])("%s", async (relation, expected) => expect(await places(sets, between(relation))).toEqual(expected));

  test("equals needs one value in the source, and one in each target", async () => {
    expect(await places(sets, between("equals"))).toEqual(["source"]);
    const tree = { source: "V1.2.3", "a.txt": "1.2.9\n1.3.0\n", "empty.txt": "" };
    const rule = between("equals", { normalize: "semver-minor" });
    expect(await places(tree, rule)).toEqual(["a.txt:2", "empty.txt"]);
    expect(await places(tree, { ...rule, allow_missing_target: true })).toEqual(["a.txt:2"]);
  });

  test("missing files are findings, and a computed value is a notice", async () => {
    expect(await places({ "a.txt": "1" }, between("equals"))).toEqual(["source"]);
    expect(await findings({ source: "1" }, between("equals"))).toEqual(["source nothing matches `*.txt`"]);
    const { summary, notices } = await report({ source: "1", "a.txt": "${VERSION}" }, between("equals"));
    expect([summary.total_violations, notices.map(({ path }) => path)]).toEqual([0, ["a.txt"]]);
  });

  test("a file that does not parse is an error at any level, and an ignored one is read", async () => {
    const rule = between("equals", {
      level: "info",
      targets: [{ file: "a.json", extract: { json: "$.v" } }],
    });
    const { results } = await report({ source: "1", "a.json": "{", ".gitignore": "a.json" }, rule);
    expect(results.map(({ level, violations }) => [level, violations[0].path])).toEqual([
      ["error", "a.json"],
    ]);
  });

  test("identical compares the bytes below the header", async () => {
    const rule = between("identical", {
      source: { file: "source" },
      targets: { files: "*.txt" },
      skip_header_lines: 1,
    });
    expect(await places({ source: "1\nx\n", "a.txt": "2\nx\n", "b.txt": "1\nx\r\n" }, rule)).toEqual([
      "b.txt",
    ]);
  });

  test("registered lists folders too, and resolves starts from the source's folder", async () => {
    const tree = { "crates/a/x": "", "crates/b/x": "", "crates/list.txt": "a\ngone\n" };
    const list = { file: "crates/list.txt", extract: lines };
    const source = { files: ["crates/*", "!**/*.txt"] };
    expect(
      await findings(tree, between("registered", { source, targets: [list], register_as: "{basename}" })),
    ).toEqual(["crates/list.txt crates/b is not listed"]);
    expect(await places(tree, { kind: "cross_file", relation: "resolves", source: list })).toEqual([
      "crates/list.txt:2",
    ]);
  });

  test.each([
    [{ relation: "identical" }, "`identical` does not use this option"],
    [{ skip_header_lines: 1 }, "`equals` does not use this option"],
    [{ targets: { files: "*" } }, "needs `extract` here"],
    [{ source: { file: "../a", extract: lines } }, "inside the project"],
    [{ source: { file: "a", extract: { regex: "a" } } }, "needs a group"],
    [
      { source: { file: "a", extract: { json: "a-b" } } },
      "source.extract.json: `a-b` is not a valid JSONPath",
    ],
  ])("refuses %j", (fields, problem) =>
    expect(report({}, between("equals", fields))).rejects.toThrow(problem),
  );
});

describe("file_graph", () => {
  const tree = {
    "n/start": "see ./a\nsee ./gone\nsee ./gone\nsee ../../outside\nsee ./${name}",
    "n/a": "see ./b",
    "n/b": "see ./a\nsee ../secret",
    "n/lost": "see ./lost",
    secret: "",
  };
  const edges = { from_content: { extract: { regex: "see (\\S+)" } } };

  test.each([
    ["no_dangling", ["n/start:2"]],
    ["acyclic", ["n/a:1"]],
    ["no_orphans", ["n/lost", "n/start"]],
    [{ no_orphans: { roots: ["**/start"] } }, ["n/lost"]],
    [{ forbidden_edges: [{ from: "n/*", to: "secret" }] }, ["n/b:2"]],
  ])("%j", async (require, expected) => {
    expect(await places(tree, { kind: "file_graph", nodes: "n/*", edges, require })).toEqual(expected);
  });

  test("fresh looks for the digest of the node in the derived file", async () => {
    const ofNothing = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
    const files = {
      "a.in": "",
      "a.out": `from ${ofNothing}`,
      "b.in": "new",
      "b.out": `from ${ofNothing}`,
      "c.in": "",
    };
    const rule = {
      kind: "file_graph",
      nodes: "*.in",
      edges: { derive_target: { from: "(?P<name>.+)\\.in", to: "${name}.out" } },
      require: { fresh: { marker: "from (\\w+)" } },
    };
    expect(await places(files, rule)).toEqual(["b.out", "c.out"]);
  });
});

test("markdown_links_resolve follows links, images and labels, and leaves code and other sites alone", async () => {
  const tree = {
    "docs/a.md": [
      "[ok](b%20c.md#top) [ok](..) [ok](mailto:a@b.example) [ok](/help/b%20c) [ok](/other) [ok][Known]",
      "`[no](gone)` <!-- [no](gone) --> [^1][^2] \\[no][label]",
      "![bad](gone.png)",
      "[bad](/help/gone) [bad][nowhere]",
      "",
      "[known]: ../../outside",
    ].join("\r\n"),
    "docs/b c.md": "",
  };
  const rule = {
    kind: "markdown_links_resolve",
    paths: "**/*.md",
    root: { url_prefix: "/help/", dir: "docs" },
  };
  expect(await places(tree, rule)).toEqual([3, 4, 4, 6].map((line) => `docs/a.md:${line}`));
  expect(await places(tree, { ...rule, relative: "forbid" })).toEqual(
    [1, 1, 3, 4, 4, 6].map((line) => `docs/a.md:${line}`),
  );
});

describe("programs that run once", () => {
  const node = (script) => [process.execPath, "-e", script];

  test("command_idempotent reports the files that it names from its folder, or else that folder", async () => {
    const rule = {
      kind: "command_idempotent",
      workdir: "web",
      command: node("console.error('bad a.js\\nbad a.js\\nend'); process.exit(1)"),
    };
    const tree = { "web/a.js": "" };
    expect(await places(tree, { ...rule, files_from: "stderr", files_pattern: "bad (.+)" })).toEqual([
      "web/a.js",
    ]);
    expect(await places(tree, { ...rule, files_from: "stdout" })).toEqual(["web"]);
  });

  test("generated_file_fresh compares all that was printed", async () => {
    const rule = {
      kind: "generated_file_fresh",
      file: "a",
      command: node("process.stdout.write('x\\n'.repeat(50000))"),
    };
    expect(await places({ a: "x\n".repeat(50000) }, rule)).toEqual([]);
    expect(await places({ a: `${"x\n".repeat(49999)}y\n` }, rule)).toEqual(["a:50000"]);
  });

  const tree = { "out/same": "1", "out/stale": "old", "out/dropped": "1" };
  const generator = `const fs = require("fs");
    fs.rmSync("out", { recursive: true }); fs.mkdirSync("out/new", { recursive: true });
    for (const name of ["same", "stale", "new/added"]) fs.writeFileSync("out/" + name, "1");`;
  const outputs = (script) => ({
    kind: "generated_file_fresh",
    outputs: "out/**",
    level: "warning",
    command: node(script),
  });

  test("it puts the outputs back, with their modes, after a failure too", async () => {
    const root = makeTree(tree);
    chmodSync(join(root, "out/same"), 0o755);
    const { mode } = statSync(join(root, "out/same"));
    expect(await places(root, outputs(generator))).toEqual(["out/dropped", "out/new/added", "out/stale:1"]);
    expect((await report(root, outputs(`${generator} process.exit(3)`))).summary.has_errors).toBe(true);
    expect(readTree(root)).toEqual(tree);
    expect(statSync(join(root, "out/same")).mode).toBe(mode);
  });

  test.skipIf(process.platform === "win32")("and after Ctrl-C", async () => {
    const files = {
      ...tree,
      "espalier.json": JSON.stringify({ rules: [outputs(`${generator} setTimeout(() => {}, 60000)`)] }),
    };
    const root = makeTree(files);
    const child = spawn(process.execPath, [cliPath, "check"], { cwd: root, stdio: "ignore" });
    await vi.waitUntil(() => existsSync(join(root, "out/new/added")), 20_000);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(readTree(root)).toEqual(files);
  });

  test.each(["command_idempotent", "generated_file_fresh"])(
    "%s falls under the trust rules",
    async (kind) => {
      const config = { rules: [{ kind, command: node("") }] };
      const root = makeTree({ "base.json": config, "espalier.json": { extends: ["./base.json"] } });
      expect((await runCli(root, "check")).stderr).toContain("an extended config may not");
      expect((await runCli(root, "check", "-c", "base.json", "--untrusted")).stderr).toContain(
        "--untrusted forbids",
      );
    },
  );
});

describe("later options and characters of older kinds", () => {
  test.each([
    [{ kind: "file_absent", paths: "*", content_prefix_hex: ["4142"] }, { a: "ABC", b: "A" }, ["a"]],
    [{ kind: "file_is_ascii", allow: ["é", "U+2010-U+2015"] }, { a: "é—", b: "é\nü" }, ["b:2"]],
    [{ kind: "unique_by", select: "**", case_insensitive: true }, { "a/X": "", "b/x": "" }, ["a/X"]],
    [{ kind: "line_max_width", max_width: 8, tab_width: 8 }, { a: "ab\t", b: "\tx" }, ["b:1"]],
    [{ kind: "no_bidi_controls" }, { a: "\u061c", b: "\u200f" }, ["a:1", "b:1"]],
    [{ kind: "no_bidi_controls", marks: "ignore" }, { a: "\u200e", b: "\u202e" }, ["b:1"]],
    [{ kind: "no_zero_width_chars" }, { a: "\u180e", b: "\u2060" }, ["a:1", "b:1"]],
    [
      { kind: "markdown_paths_resolve", paths: "d/*.md", prefixes: ["bin/", "./"] },
      { "d/a.md": "`bin/run --all` `bin/run now` `./a.md`\n`bin/run bin/gone`", "bin/run": "" },
      ["d/a.md:2"],
    ],
  ])("%j", async (rule, tree, expected) => expect(await places(tree, rule)).toEqual(expected));

  test("the marks of right-to-left text are stripped only with --unsafe", async () => {
    const config = JSON.stringify({ rules: [{ kind: "no_bidi_controls", fix: true }] });
    const root = makeTree({ "espalier.json": config, a: "x\u200e", b: "שלום\u200f" });
    await runCli(root, "fix");
    expect(readTree(root)).toMatchObject({ a: "x", b: "שלום\u200f" });
  });
});
