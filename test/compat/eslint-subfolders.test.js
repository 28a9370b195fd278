import { expect, test } from "vitest";
import { importing } from "./architecture-tools.js";
import { flat, located, locatedAndMigrated, noticesOf } from "./migrated.js";

const RULE = "import/no-restricted-paths";
const zone = (target, from) => ({ rules: { [RULE]: [2, { zones: [{ target, from }] }] } });

const monorepo = (root, member) => ({
  "package.json": { workspaces: ["apps/*"], ...root },
  "apps/web/package.json": { name: "web", ...member },
  "apps/web/ui/a.js": importing("../db/a.js", "../old/a.js"),
  "apps/web/db/a.js": "",
  "apps/web/old/a.js": "",
});
const atRoot = zone("apps/web/ui", "apps/web/old");
const linting = { scripts: { lint: "eslint ." } };

test("a package that runs ESLint itself has its own rules, whose paths start at its folder", async () => {
  const files = { ...monorepo({}, linting), "apps/web/eslint.config.mjs": flat(zone("ui", "db")) };
  for (const root of [flat(atRoot), flat({ ignores: ["apps/**"] }, atRoot)])
    expect(await locatedAndMigrated({ ...files, "eslint.config.mjs": root })).toEqual([
      `${RULE}:apps/web apps/web/ui/a.js:1`,
    ]);
});

test("otherwise a flat config below counts from ESLint 10 on", async () => {
  const configs = {
    "eslint.config.mjs": flat(atRoot),
    "apps/web/eslint.config.mjs": flat(zone("apps/web/ui", "apps/web/db")),
  };
  const withVersion = (eslint) => ({ ...monorepo({ devDependencies: { eslint } }), ...configs });
  expect(await locatedAndMigrated(withVersion("^10.0.0"))).toEqual([`${RULE}:apps/web apps/web/ui/a.js:1`]);
  expect(await located(withVersion("^9.0.0"))).toEqual([`${RULE} apps/web/ui/a.js:2`]);
  expect(await noticesOf(withVersion("^9.0.0"))).toEqual([
    "`apps/web/eslint.config.mjs` is not read, since ESLint uses it only when it is run in that folder",
  ]);
});

test.each([
  [{ rules: { [RULE]: "warn" } }, [`${RULE} apps/web/ui/a.js:2 warning`]],
  [{ rules: { [RULE]: "off" } }, []],
  [{ root: true }, []],
  [{ env: {} }, [`${RULE} apps/web/ui/a.js:2`]],
])("an .eslintrc with %j cascades", async (inner, expected) => {
  const files = { ...monorepo(), ".eslintrc.json": atRoot, "apps/web/ui/.eslintrc.json": inner };
  expect(await locatedAndMigrated(files)).toEqual(expected);
});

test("with no config at the root, those of the packages get a notice", async () => {
  const files = {
    ...monorepo({}, linting),
    "apps/web/eslint.config.mjs": flat(zone("ui", "db")),
    "examples/eslint.config.mjs": flat(zone("ui", "db")),
  };
  expect(await noticesOf(files)).toEqual([
    "the structure rules in this config are not checked here. To check them, run espalier in the config's folder",
  ]);
});

test("git-ignored sources that ESLint would visit get a notice, but for build output", async () => {
  const files = {
    ...monorepo(),
    ".gitignore": "dist/\ngenerated/\n",
    "apps/web/dist/a.js": "",
    "apps/web/ui/generated/a.js": "",
  };
  expect(await noticesOf({ ...files, "eslint.config.mjs": flat(atRoot) })).toEqual([
    "git-ignored sources such as `apps/web/ui/generated/a.js` are not checked, although this config does not exclude them",
  ]);
  const hiding = flat({ ignores: ["**/generated"] }, atRoot);
  expect(await noticesOf({ ...files, "eslint.config.mjs": hiding })).toEqual([]);
});
