import { describe, expect, test } from "vitest";
import { importGraph } from "../../../../src/model/graph/graph.ts";
import { findings, makeTree, open, readTree, report, runCli, writeTree } from "../../../helpers.js";

const source = (name, ...paths) => [`package ${name}`, ...paths.map((path) => `import "${path}"`)].join("\n");
const noticesOf = async (files, ...rules) => (await report(files, { rules })).notices;

describe("where an import leads", () => {
  const lib = {
    "lib/go.mod": "module x.test/lib",
    "lib/l.go": "package lib",
    "fork/go.mod": "module x.test/lib",
    "fork/f.go": "package lib",
  };
  test.each([
    ["", {}, ["unresolved"]],
    ["require x.test/lib v1 // indirect", {}, ["package"]],
    ["require x.test/lib v1\nreplace x.test/lib => ../lib", {}, ["lib/l.go"]],
    ["require x.test/lib v1\nreplace x.test/lib v2 => ../lib", {}, ["package"]],
    ["require x.test/lib v1\nreplace x.test/lib => ../../outside", {}, ["package"]],
    ["require x.test/lib v1\nreplace x.test/lib => y.test/lib v1", {}, ["package"]],
    ["", { "go.work": "use (\n./app\n./lib\n)" }, ["lib/l.go"]],
    ["", { "go.work": "use ./lib" }, ["unresolved"]],
    ["replace x.test/lib => ../lib", { "go.work": "use ./app\nreplace x.test/lib => ./fork" }, ["fork/f.go"]],
  ])("with %j and %j", async (directives, more, expected) => {
    const app = { "app/go.mod": `module x.test/app\n${directives}`, "app/a.go": source("a", "x.test/lib") };
    const { project } = await open({ ...lib, ...app, ...more }, { languages: ["go"], rules: [] });
    expect(
      importGraph(project)
        .importsOf("app/a.go")
        .map(({ to, target }) => to ?? target),
    ).toEqual(expected);
  });
});

describe("broken imports", () => {
  const rule = { kind: "no_unresolved_imports" };

  test("each has its cause", async () => {
    const sound = ["database/sql", "database/gen", "database/api", "database/testdata", "database/cmd"];
    const broken = ["./tax", "x.test/lib", "y.test/z"];
    const files = {
      "go.mod": "module database",
      ".gitignore": "gen/\n*.pb.go",
      "a.go": source("a", ...broken, ...sound),
      "api/api.proto": "",
      "testdata/t.go": "package t",
      "cmd/main.go": "package main",
      "lib/go.mod": "module x.test/lib",
      "lib/l.go": source("lib", "x.test/lib/Tax", "x.test/lib/old/tax"),
      "lib/tax/t.go": "package tax",
    };
    expect(await findings(files, { rules: [rule] })).toEqual([
      'a.go:2 cannot resolve "./tax": a Go module cannot have relative imports',
      'a.go:3 cannot resolve "x.test/lib": it is in the module of lib/go.mod, which go.mod does not require',
      'a.go:4 cannot resolve "y.test/z": go.mod requires no module that provides it',
      'lib/l.go:2 "x.test/lib/Tax" has the wrong letter case: the folder is lib/tax',
      'lib/l.go:3 cannot resolve "x.test/lib/old/tax": there is no folder lib/old/tax',
    ]);
  });

  test("a broken go.mod gives notices, and no findings", async () => {
    const files = {
      "go.mod": "module m\nrequire y.test/z",
      "a.go": source("a", "y.test/z"),
      "testdata/go.mod": "?",
    };
    expect(await findings(files, { rules: [rule] })).toEqual([]);
    expect(await noticesOf(files, rule)).toMatchObject([
      { path: "a.go", message: expect.stringContaining("go.mod is broken") },
      { path: "go.mod", line: 2 },
    ]);
  });

  test("files without a go.mod do not pass in silence", async () =>
    expect(await noticesOf({ "a.go": source("a", "y.test/z") }, rule)).toMatchObject([
      { message: expect.stringContaining("Go files without a go.mod") },
    ]));
});

describe("a package is the unit", () => {
  const shop = {
    "go.mod": "module m",
    "main.go": source("main", "m/web"),
    "web/w.go": source("web", "m/db"),
    "db/b.go": "package db",
    "db/c.go": "package db",
  };
  const ban = { kind: "forbidden_imports", from: "web/**", to: "db/**" };

  test.each([
    [ban, ["web/w.go:2 `web/w.go` may not import `db`"]],
    [
      { ...ban, from: "main.go", transitive: true },
      ["main.go:2 `main.go` may not depend on `db`, but it does through web/w.go"],
    ],
    [{ kind: "max_imports", fan_out: 1 }, []],
    [
      { kind: "max_imports", paths: "db/**", fan_in: 0 },
      ["db the package is imported by 1 file; the maximum is 0"],
    ],
    [
      { kind: "imported_by", min: 2 },
      ["db", "web"].map((path) => `${path} the package is imported by 1 file; the minimum is 2`),
    ],
    [{ kind: "no_isolated_files" }, []],
  ])("%j", async (rule, expected) => expect(await findings(shop, { rules: [rule] })).toEqual(expected));

  test("a baseline entry outlives a new file in the imported package, and a move", async () => {
    const root = makeTree({
      ...shop,
      "espalier.yml": { version: 1, rules: [{ ...ban, to: "{db,sql}/**" }] },
    });
    await runCli(root, "baseline");
    expect(readTree(root)["espalier.baseline"]).toContain('"with":["db"]');
    writeTree(root, { "db/a.go": "package db" });
    expect((await runCli(root, "check")).code).toBe(0);
    await runCli(root, "mv", "db", "sql");
    expect(readTree(root)["espalier.baseline"]).toContain('"with":["sql"]');
  });

  test("`why` and `graph` show an import once", async () => {
    const root = makeTree(shop);
    const why = JSON.parse((await runCli(root, "why", "web/w.go", "--format", "json")).stdout);
    expect(why.imports).toMatchObject([{ to: "db", line: 2 }]);
    expect((await runCli(root, "graph")).stdout).toContain("web/w.go\n  -> db\n4 files, 2 imports");
    expect((await runCli(root, "graph", "--by", "folder")).stdout).toContain("web\n  -> db (1 import)");
  });

  test("an external test closes no cycle between modules", async () => {
    const cycles = (name) =>
      findings(
        { ...shop, "db/b_test.go": source(name, "m/web") },
        { rules: [{ kind: "no_cycles", between: "*" }] },
      );
    expect(await cycles("db_test")).toEqual([]);
    expect(await cycles("db")).toEqual(["db/b_test.go:2 module cycle: db -> web -> db"]);
  });

  test("a suppression is a comment, not a string", async () => {
    const mark = "// espalier-ignore-file forbidden_imports -- agreed";
    const withText = (text) =>
      findings({ ...shop, "web/w.go": `${shop["web/w.go"]}\n${text}` }, { rules: [ban] });
    expect(await withText(mark)).toEqual([]);
    expect(await withText(`var s = \`\n${mark}\n\``)).toHaveLength(1);
  });

  test("the JSON summary says which languages were judged", async () => {
    const root = makeTree({
      ...shop,
      "a.ts": "",
      "espalier.yml": { version: 1, rules: [{ kind: "no_cycles" }] },
    });
    const { summary } = JSON.parse((await runCli(root, "check", "--format", "json")).stdout);
    expect(summary.languages).toEqual({ judged: ["javascript"], skipped: ["go"] });
  });
});

test("a package that a broken import may mean is not deleted", async () => {
  const root = makeTree({
    "espalier.yml": { version: 1, rules: [{ kind: "no_orphans", fix: true }] },
    "go.mod": "module m",
    "main.go": source("main", "m/internal/tax"),
    "internal/Tax/t.go": "package tax",
    "internal/old/o.go": "package old",
  });
  await runCli(root, "fix", "--unsafe");
  expect(Object.keys(readTree(root)).filter((path) => /^internal.*go$/.test(path))).toEqual([
    "internal/Tax/t.go",
  ]);
});

describe("unused packages", () => {
  const many = Array.from({ length: 12 }, (_, index) => `internal/old/f${index + 10}.go`);
  const files = {
    "go.mod": "module m",
    "main.go": "package main\n//go:embed all:web/*.js\nvar f embed.FS",
    "web/app.js": "",
    "gen.go": `//go:build ignore\n${source("main", "m/internal/gen")}`,
    "internal/gen/g.go": "package gen",
    "internal/tested/a.go": "package tested",
    "internal/tested/b.go": "package tested",
    "internal/tested/a_test.go": "package tested",
    "client/c.go": "package client",
    ...Object.fromEntries(many.map((path) => [path, "package old"])),
  };
  test.each([
    [{}, many],
    [{ entries: many[5] }, []],
    [{ importable_packages: "ignore" }, ["client/c.go", ...many]],
    [{ tests: "ignore" }, ["internal/gen/g.go", ...many, "internal/tested/a.go", "internal/tested/b.go"]],
  ])("with %j", async (options, expected) => {
    const found = await findings(files, {
      languages: ["javascript", "go"],
      rules: [{ kind: "no_orphans", ...options }],
    });
    expect(found.map((line) => line.split(" ")[0])).toEqual(expected);
  });
});
