import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CASES } from "../../src/compat/ls-lint/rules.ts";
import translator from "../../src/compat/ls-lint/translate.ts";
import { findings, makeTree, report, runCli } from "../helpers.js";

const tree = (config, paths) => ({
  ".ls-lint.yml": config,
  ...Object.fromEntries(paths.map((path) => [path, ""])),
});
const check = (config, ...paths) => findings(tree(config, paths));
const rejected = async (...args) => (await check(...args)).map((text) => text.split(" ")[0]);

test("becomes short native rules", async () => {
  const ls = { ".dir": "snakecase", ui: { "*": { ".tsx": "regex:${0} | regex:!a|b | exists:1-2" } } };
  const root = makeTree({ ".ls-lint.yml": { ls, ignore: ["vendor", "**/{dist,out}"] } });
  expect((await translator.translate({ file: join(root, ".ls-lint.yml"), root })).config).toEqual({
    respect_gitignore: false,
    ignore: ["/vendor", "**/dist", "**/out"],
    rules: [
      {
        id: "ls-lint",
        kind: "names",
        folders: { ".": { "/": "{snake_case}" }, ui: {}, "ui/*": { ".tsx": ["{parent}", "!/^(?:a|b)$/"] } },
        placeholders: { snake_case: CASES.snake_case },
      },
      {
        id: "ls-lint-exists",
        kind: "entry_count",
        select: "ui/*",
        match: ["*.tsx", "!*.*.*"],
        min: 1,
        max: 2,
      },
    ],
  });
});

test("the capital rule holds for any name", () => {
  const obeys = (name) =>
    [...name.matchAll(/(?<=.)[AÉ]/g)].every(({ index }) => /(?:[aé1]|[aé][AÉ])$/.test(name.slice(0, index)));
  const accepts = (nameCase, name) => new RegExp(`^(?:${CASES[nameCase]})$`, "u").test(name);
  fc.assert(
    fc.property(fc.stringMatching(/^[aéAÉ1]{0,7}$/), (name) => {
      expect(accepts("camelCase", name)).toBe(obeys(name) && !/^[AÉ]/.test(name));
      expect(accepts("PascalCase", name)).toBe(obeys(name) && !/^[aé]/.test(name));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("dotfiles, files with no dot, and a name with many dots", async () => {
  const ls = { ".*.js": "PascalCase", ".": "lowercase", ".*": "kebab-case" };
  expect(await check({ ls }, ".eslintrc.js", "Makefile", `A${".a".repeat(60)}`, "Bad_Dir/B.c")).toEqual([
    "Bad_Dir/B.c the name `B` must be `{kebab-case}`",
    "Makefile the name `Makefile` must be `{lowercase}`",
  ]);
});

test("of two globs the more specific wins, a plain path beats both, and `src/**` includes `src`", async () => {
  const ls = {
    "src/*/ui": { ".js": "PascalCase" },
    "src/**": { ".js": "kebab-case" },
    "src/[id]/ui": { ".js": "snake_case" },
  };
  const paths = ["src/A.js", "src/a/ui/A.js", "src/a/ui/a-b.js", "src/[id]/ui/a_b.js", "src/i/ui/a_b.js"];
  expect(await rejected({ ls }, ...paths)).toEqual(["src/A.js", "src/a/ui/a-b.js", "src/i/ui/a_b.js"]);
});

test("a regex is anchored as a whole, and a folder's name is literal in it", async () => {
  const ls = { ".js": "regex:index|${0}", "a.b": { ".dir": "regex:${1}-.+ | regex:a\\.b" } };
  expect(
    await rejected({ ls }, "[id]/[id].js", "[id]/i.js", "index-old.js", "a.b/a.b-x/", "a.b/aXb-x/"),
  ).toEqual(["[id]/i.js", "a.b/aXb-x", "index-old.js"]);
});

test("exists counts by best key, and can require or forbid a folder or a name", async () => {
  const ls = {
    ".*.ts": "exists:1 | kebab-case",
    ".d.ts": "exists:1",
    "README.md": "exists:1",
    tmp: { ".dir": "exists:0" },
    "src/lib": { ".dir": "exists" },
  };
  expect(await rejected({ ls }, "Types.d.ts", "a.test.ts", "README.md", "src/lib/a")).toEqual([]);
  expect(await check({ ls }, "Types.d.ts", "tmp/a", "src/a")).toEqual([
    ". nothing matches `*.*.ts`, but exactly 1 must",
    ". nothing matches `README.md`, but exactly 1 must",
    expect.stringMatching(/^tmp /),
    "src nothing matches `lib/`, but at least 1 must",
  ]);
});

test("git-ignored files are judged, and a symlink is a file", async () => {
  const root = makeTree({
    ...tree({ ls: { ".dir": "kebab-case", ".js": "kebab-case" } }, ["out/A.js"]),
    ".gitignore": "out",
  });
  for (const name of ["Link", "Link.js"]) symlinkSync("out", join(root, name), "dir");
  expect((await findings(root)).map((text) => text.split(" ")[0])).toEqual(["Link.js", "out/A.js"]);
});

test("a config without rules says so", async () => {
  expect((await report(tree("ignore: [a]", []))).notices).toEqual([
    { message: "the config has no rules, so nothing is checked" },
    { path: ".ls-lint.yml", message: "there are no rules under `ls`, so nothing is checked" },
  ]);
});

test.each([
  ["point.case", ":2:3: ls..js: unknown rule `point.case`"],
  ["[kebab-case]", "expected rules joined by ` | `"],
  ["regex:(", "is not a valid regular expression"],
  ["exists:3-1", "`exists:3-1` is not a count"],
])("refuses %s", async (rule, message) => {
  await expect(check(`ls:\n  .js: ${rule}\n`)).rejects.toThrow(message);
});

test("a folder may be called `prototype`", async () => {
  const ls = { ".js": "kebab-case", prototype: { ".js": "PascalCase" } };
  expect(await rejected({ ls }, "prototype/A.js", "prototype/a.js")).toEqual(["prototype/a.js"]);
});

test("what is ignored is neither named nor counted, and `a/**` takes in `a`", async () => {
  const ls = { ".dir": "kebab-case", "guides/**": { ".md": "exists:1" }, "old/lib": { ".ts": "exists:1" } };
  const tree = {
    ".ls-lint.yml": JSON.stringify({ ls, ignore: ["**/Media/**", "old"] }),
    "guides/a.md": "",
    "guides/Media/a.svg": "",
    "old/lib/a.ts": "",
  };
  expect(await findings(tree)).toEqual([]);
});

test.each(["PascalCase", "exists:1"])("`migrate` writes no file that `%s` would reject", async (rule) => {
  const root = makeTree({ ".ls-lint.yml": JSON.stringify({ ls: { ".yml": rule } }), "Words.yml": "" });
  expect((await runCli(root, "migrate")).code).toBe(0);
  expect(await findings(root)).toEqual([]);
});

test("a nested `**` leaves its parent's folder to the parent, if that has rules", async () => {
  const below = { "**": { ".ts": "kebab-case | exists:1" } };
  const paths = ["apps/shop/Main.ts", "apps/shop/Other.ts", "apps/shop/parts/List.ts"];
  expect(await rejected({ ls: { "apps/*": { ".ts": "PascalCase", ...below } } }, ...paths)).toEqual([
    paths[2],
  ]);
  expect(await rejected({ ls: { "apps/*": below } }, ...paths)).toEqual(expect.arrayContaining(paths));
});
