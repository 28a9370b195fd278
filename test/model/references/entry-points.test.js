import { describe, expect, test } from "vitest";
import { frameworksOf } from "../../../src/model/languages/javascript/frameworks/frameworks.ts";
import { entryPoints } from "./helpers.js";
import { findings, report } from "../../helpers.js";
import { manifest, projectOf } from "../languages/javascript/frameworks/helpers.js";

const SOURCES = { "src/main.ts": "", "src/index.ts": "", "tools/seed.ts": "", "tools/mail.ts": "" };

const started = (files) =>
  entryPoints(projectOf({ "package.json": { main: "none" }, ...SOURCES, ...files }))
    .filter(({ isSupport }) => !isSupport)
    .map(({ file }) => file)
    .sort();

describe("a command", () => {
  test.each([
    ["node dist/main", ["src/main.ts"]],
    [
      "NODE_ENV=test node --import ./tools/seed.js -r tools/mail dist/main.js",
      ["src/main.ts", "tools/mail.ts", "tools/seed.ts"],
    ],
    ["cd tools && tsx seed", ["tools/seed.ts"]],
    ["nodemon --watch src/ --exec 'ts-node tools/seed'", ["tools/seed.ts"]],
    ["tsx src", ["src/index.ts"]],
    ['node --test "tools/*.{js,ts}"', ["tools/mail.ts", "tools/seed.ts"]],
    ['eslint src ./src "tools/**/*.ts" && rimraf dist', []],
    ["deno check tools/*.ts", []],
  ])("%s", (command, files) => {
    expect(started({ "package.json": { main: "none", scripts: { go: command } } })).toEqual(files);
  });

  test.each([
    ["Dockerfile", 'COPY src/ ./src/\n# RUN node tools/mail.js\nCMD ["node", "/app/tools/seed.js"]\n'],
    [
      ".github/workflows/ci.yml",
      "jobs:\n  a:\n    steps:\n      - working-directory: tools\n        run: |\n          npx tsx \\\n            seed.ts\n",
    ],
    ["deploy/run.sh", 'node "$ROOT/tools/seed.js"\r\n'],
    ["nodemon.json", { exec: "tsx tools/seed", ignore: ["tools/mail.ts"] }],
    ["deno.json", { tasks: { seed: "deno run -A tools/seed.ts" } }],
    [
      "odd.config.js",
      'export default { hook: "./tools/seed", exclude: ["./tools/mail.ts"], folder: "./src" };',
    ],
  ])("in %s", (path, content) => {
    expect(started({ [path]: content })).toEqual(["tools/seed.ts"]);
  });
});

test.each([
  [{ "./*": "./dist/*.js" }, ["src/index.ts", "src/main.ts"]],
  [{ "./*": { types: "./dist/*.d.ts" } }, []],
])("the exports %o", (exports, files) => {
  const published = started({ "package.json": { exports } });
  expect(published.filter((file) => file.startsWith("src/"))).toEqual(files);
});

describe("no_orphans", () => {
  const rule = { kind: "no_orphans" };
  const monorepo = {
    "app/package.json": { main: "main.ts" },
    "app/main.ts": "",
    "app/old.ts": "",
    "app/shared.ts": "",
    "odd/package.json": {},
    "odd/a.ts": 'import "../app/shared";',
    "odd/a.test.ts": 'import "./a";',
    "odd/b.ts": "",
  };

  test("says once that a package has no entry, and trusts what that package imports", async () => {
    expect(await findings(monorepo, rule)).toEqual(["app/old.ts no entry point reaches this file"]);
    expect((await report(monorepo, rule)).notices.map(({ message }) => message)).toEqual([
      expect.stringContaining("`odd` is not checked, because no entry point was found"),
    ]);
  });

  test("says nothing of a package that its `paths` leave out", async () => {
    expect((await report(monorepo, { ...rule, paths: "app/**" })).notices).toEqual([]);
  });

  test("follows an executable without an extension, and an import of build output", async () => {
    const tree = {
      "package.json": { bin: "bin/cli.js", scripts: { start: "node ./bin/www" } },
      "bin/www": '#!/usr/bin/env node\nrequire("../app");',
      "bin/cli.js": 'import "../dist/cli.js";',
      "app.js": "",
      "src/cli.ts": "",
      "src/old.ts": "",
    };
    expect(await findings(tree, rule)).toEqual(["src/old.ts no entry point reaches this file"]);
  });

  test("leaves alone executable scripts, fixtures, examples and compiled twins", async () => {
    const tree = {
      "package.json": { main: "main.ts" },
      "main.ts": "",
      "main.js": "",
      "bin/tidy.js": '#!/usr/bin/env node\nrequire("./tidy-core");',
      "bin/tidy-core.js": "",
      "test/fixtures/a.js": "",
      "examples/a.js": "",
      "src/examples/a.js": "",
    };
    expect(await findings(tree, rule)).toEqual(["src/examples/a.js no entry point reaches this file"]);
  });
});

test("a broken glob in a tool's config matches nothing", () => {
  const files = {
    "knexfile.js": 'module.exports = { seeds: { directory: "tools/{a*" } };',
    "tsup.config.json": { entry: ["src/{main*", "tools/seed.ts"] },
  };
  expect(started(files)).toEqual(["tools/seed.ts"]);
});

test("a build script names entry points, and a test beside it does not", () => {
  const files = {
    "package.json": { main: "none", scripts: { go: "node tasks/pack.js && node tasks/pack.test.js" } },
    "tasks/pack.js": 'bundle({ entry: "src/main.ts" });',
    "tasks/pack.test.js": 'expect(output).toContain("src/index.ts");',
  };
  expect(started(files).filter((file) => file.startsWith("src/"))).toEqual(["src/main.ts"]);
});

test("the frameworks of a snapshot last until a config, or what one imports, is edited", () => {
  const project = projectOf({
    "package.json": manifest("vite"),
    "vite.config.js": 'import { input } from "./inputs.js"; export default { build: { ssr: input } };',
    "inputs.js": 'export const input = "tools/seed.ts";',
    ...SOURCES,
  });
  const write = (path, content) => project.withChanges([{ type: "create", path, content }]);
  expect(entryPoints(project).map(({ file }) => file)).toContain("tools/seed.ts");
  expect(frameworksOf(write("src/main.ts", "1;"))).toBe(frameworksOf(project));
  const files = entryPoints(write("inputs.js", 'export const input = "tools/mail.ts";')).map(
    ({ file }) => file,
  );
  expect(files.filter((file) => file.startsWith("tools/"))).toEqual(["tools/mail.ts"]);
});
