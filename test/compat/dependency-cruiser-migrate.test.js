import fc from "fast-check";
import { expect, test } from "vitest";
import { choicesOf, regexAsGlob } from "../../src/compat/dependency-cruiser/regex-as-glob.ts";
import { findCheckingScript } from "../../src/compat/dependency-cruiser/script.ts";
import { matchGlobs } from "../../src/support/patterns/glob.ts";
import { makeTree, runCli } from "../helpers.js";
import { importing } from "./architecture-tools.js";
import { locatedAndMigrated } from "./migrated.js";

test.each([
  ["^src/(ui|db)/", "src/{ui,db}/**"],
  ["^src/[^/]+/index\\.tsx?$", "src/*/index.ts{,x}"],
  ["[.](spec|test)[.]ts$", "**/*.{spec,test}.ts"],
  ["(^|/)tsconfig[.]json$", "**/tsconfig.json"],
  ["^src/.*\\.d\\.[cm]?ts$", "src/**/*.d.{,c,m}ts"],
  ["^src", undefined],
  ["^src/a.ts$", undefined],
  ["^src/a+/", undefined],
])("the regex %s is the glob %s", (regex, glob) => expect(regexAsGlob(regex)).toBe(glob));

test("a glob, and a list of choices, match what their regex matches", () => {
  const joined = (pieces, maxLength, between = "") =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((each) => each.join(between));
  const middle = joined(
    ["a", "b", "b?", "/", "/", "[.]", "(a|b)", "(a|ab)?", "[ab]", "[^/]+", "[^/]*", ".*", "|"],
    4,
  );
  const regexes = fc.tuple(fc.constantFrom("^", "", "(^|/)"), middle, fc.constantFrom("$", "/", "/.+", ""));
  const names = ["a", "b", "ab", "a.b", ".a", "aab"];
  const paths = [1, 2].reduce(
    (all) => [...names, ...all.flatMap((path) => names.map((name) => `${path}/${name}`))],
    names,
  );
  let converted = 0;
  fc.assert(
    fc.property(regexes, (parts) => {
      const regex = parts.join("");
      const matching = (...sources) => {
        const compiled = sources.map((source) => new RegExp(source));
        return paths.filter((path) => compiled.some((each) => each.test(path))).join();
      };
      expect(matching(...choicesOf(regex))).toBe(matching(regex));
      const glob = regexAsGlob(regex);
      if (glob === undefined) return;
      converted++;
      expect(paths.filter(matchGlobs(glob)).join(), glob).toBe(matching(regex));
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(converted).toBeGreaterThan(100);
});

test("migrate writes shared settings once, globs for regexes, and short lines", async () => {
  const packages = Array.from({ length: 20 }, (_, i) => `old-package-${i}`);
  const files = {
    "package.json": { scripts: { deps: "depcruise src" } },
    ".dependency-cruiser.json": {
      forbidden: [
        {
          name: "ui",
          comment: "Use the service. ".repeat(20),
          from: { path: "^src/ui/.*[.]js$", pathNot: "[.]spec[.]js$" },
          to: { path: "^src/db/|^src/net/" },
        },
        { name: "old", from: {}, to: { path: `^(${packages.join("|")})$` } },
        { name: "cycle", from: {}, to: { circular: true } },
      ],
      options: { exclude: { path: ["generated-by-the-build", "copied-from-elsewhere"] } },
    },
    "src/ui/a.js": importing("../db/a.js", "old-package-7"),
    "src/ui/a.spec.js": importing("../db/a.js"),
    "src/db/a.js": "",
  };
  const { stdout } = await runCli(makeTree(files), "migrate", "--dry-run");
  expect(stdout).toContain('from: [src/ui/**/*.js, "!**/*.spec.js"]\n    to: [src/db/**, src/net/**]');
  expect(stdout.match(/generated-by-the-build/g)).toHaveLength(1);
  expect(stdout.split("\n").filter((line) => line.length > 110)).toEqual([]);
  expect(await locatedAndMigrated(files)).toEqual(["old src/ui/a.js:2 warning", "ui src/ui/a.js:1 warning"]);
});

test.each([
  "npm-run-all --parallel lint depcruise test",
  "run-s depcruise test",
  "node --run depcruise test",
])("`%s` names a script, and does not say what to scan", (check) => {
  const scripts = { check, depcruise: "depcruise src" };
  expect(findCheckingScript(scripts, ".dependency-cruiser.js", true).roots).toEqual(["src"]);
});

test("a captured folder becomes a glob with a name", async () => {
  const files = {
    ".dependency-cruiser.json": {
      forbidden: [
        {
          name: "apart",
          from: { path: "^src/([^/]+)/", pathNot: "^src/app/" },
          to: { path: "^src/[^/]+/", pathNot: "^src/$1/" },
        },
      ],
    },
    "src/[id]/a.js": importing("./b.js", "../cart/a.js"),
    "src/[id]/b.js": "",
    "src/app/a.js": importing("../cart/a.js"),
    "src/cart/a.js": "",
  };
  const { stdout } = await runCli(makeTree(files), "migrate", "--dry-run");
  expect(stdout).toContain('from: [src/<name>/**, "!src/app/**"]\n    to: [src/*/**, "!src/${name}/**"]');
  expect(await locatedAndMigrated(files)).toEqual(["apart src/[id]/a.js:2 warning"]);
});
