import { describe, expect, test } from "vitest";
import { check } from "../config/helpers.js";
import { makeTree, readTree, runCli } from "../helpers.js";

const config = (id, more) => ({ rules: [{ id, kind: "no_empty_files", fix: true }], ...more });
const found = async (tree, ...argv) =>
  (await check(tree, ...argv)).found.map((text) => text.replace("error ", ""));

describe("quoted globs", () => {
  const tree = {
    "espalier.json": config("top"),
    "src/a.ts": "",
    "src/b.css": "",
    "src/[id]/c.ts": "",
    "src/i/d.ts": "",
    "e.ts": "",
  };

  test.each([
    [["src/**/*.ts"], ["src/[id]/c.ts", "src/a.ts", "src/i/d.ts"]],
    [
      ["src/*.{css,md}", "./*.ts"],
      ["e.ts", "src/b.css"],
    ],
    [["src/[id]"], ["src/[id]/c.ts"]],
    [["src/[id]/*.ts"], ["src/[id]/c.ts"]],
    [
      ["./**/*", "-i", "src/*/**", "--ignore", "**/*.{css,md}", "-s"],
      ["e.ts", "src/a.ts"],
    ],
  ])("%j", async (argv, paths) =>
    expect(await found(tree, ...argv)).toEqual(paths.map((path) => `top ${path}`)),
  );

  test("start from the current folder, and need no command before them", async () => {
    const { code, stdout } = await runCli(`${makeTree(tree)}/src`, "-s", "*.css");
    expect([code, stdout.match(/^\S+?(?=:)/gm)]).toEqual([1, ["b.css"]]);
  });

  test("must match something, and one path where a command takes one", async () => {
    const root = makeTree(tree);
    expect((await check(root, "src/*.rs")).stderr).toContain("matches nothing");
    expect((await runCli(root, "why", "**/a.ts")).stdout).toContain("src/a.ts is in");
    expect((await runCli(root, "why", "src/*.*")).stderr).toContain("matches src/a.ts and src/b.css");
  });

  test("limit what `fix` repairs and what `restructure` moves", async () => {
    const root = makeTree(tree);
    await runCli(root, "fix", "**/*.ts");
    expect(Object.keys(readTree(root)).filter((path) => !path.endsWith("/"))).toEqual([
      "espalier.json",
      "src/b.css",
    ]);

    const app = makeTree({
      "src/main.js": 'import "./a.js";\nimport "./b.mjs";\n',
      "src/a.js": "",
      "src/b.mjs": "",
    });
    await runCli(app, "restructure", "-w", "src/**/*.js");
    expect(Object.keys(readTree(app)).sort()).toEqual(["src/b.mjs", "src/main.js", "src/main/a.js"]);
  });
});

describe("the config of a target", () => {
  const apps = {
    "apps/a/espalier.json": config("a"),
    "apps/a/src/x": "",
    "apps/b/espalier.json": config("b"),
    "apps/b/y": "",
  };
  const both = ["a a/src/x", "b b/y"];

  test("is the nearest at or above it", async () => {
    for (const target of ["apps/a/src", "apps/a/src/x", "apps/a/src/**"])
      expect(await found(apps, target)).toEqual(["a src/x"]);
    expect(await found({ ...apps, "espalier.json": config("top") }, "apps/a/src")).toEqual(["a src/x"]);
  });

  test("may differ for each, and the report's paths start above them all", async () => {
    expect(await found(apps, "apps/a", "apps/b")).toEqual(both);
    expect(await found(apps, "apps/*")).toEqual(both);
    const { stdout } = await runCli(makeTree(apps), "check", "apps/a", "apps/b", "--format", "github");
    expect(stdout.match(/file=[^:,]+/g)).toEqual(["file=apps/a/src/x", "file=apps/b/y"]);
  });

  test("is the current folder's for a file, and for a config that is nested in that one", async () => {
    expect(await found({ ...apps, "espalier.json": config("top") }, "apps/a/src/x")).toEqual([
      "top apps/a/src/x",
    ]);
    const nesting = { ...apps, "espalier.json": config("top", { nested_configs: true }) };
    expect(await found(nesting, "apps/a/src")).toEqual(["top apps/a/src/x", "a apps/a/src/x"]);
  });

  test("`fix` repairs each project, and prints one document", async () => {
    const { code, stdout } = await runCli(makeTree(apps), "fix", "apps/a", "apps/b", "--format", "json");
    expect([code, JSON.parse(stdout)]).toMatchObject([
      0,
      { summary: { applied: 2 }, changes: { deleted: ["a/src/x", "b/y"] } },
    ]);
  });

  test("a second --config replaces the first, with a notice", async () => {
    const both = await check(apps, "-c", "apps/a/espalier.json", "-c", "apps/b/espalier.json");
    const last = await check(apps, "-c", "apps/b/espalier.json");
    expect(both.code).toBe(last.code);
    expect(both.stderr).toContain("only the last one is read. Not read: apps/a/espalier.json");
    expect(last.stderr).not.toContain("--config");
  });
});
