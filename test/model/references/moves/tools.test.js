import { describe, expect, test } from "vitest";
import { expectFollows, lines, move } from "../../../fix/moving.js";

// In these trees, `«old→new»` marks the text that a move must change.

const uses = (...names) =>
  JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, "1"])) });

describe("a tsconfig of any name", () => {
  test("is found through a chain of `extends`, and through a package of the workspace", () =>
    expectFollows("src app", {
      "package.json": `{ "workspaces": ["presets"] }`,
      "tsconfig.json": `{ "extends": ["./config/strict", "presets/web.json"] }`,
      "config/strict.json": `{ "extends": "./paths.json", "compilerOptions": { "rootDir": "../«src→app»" } }`,
      "config/paths.json": `{ "compilerOptions": { "paths": { "@/*": ["../«src→app»/*"] } } }`,
      "presets/package.json": `{ "name": "presets" }`,
      "presets/web.json": `{ "include": ["../«src→app»"] }`,
      "«src→app»/main.ts": `import "@/a";`,
      "«src→app»/a.ts": "",
    }));

  test("is found through `references`", () =>
    expectFollows("src app", {
      "tsconfig.json": `{ "files": [], "references": [{ "path": "./build.json" }] }`,
      "build.json": `{ "include": ["«src→app»"] }`,
      "«src→app»/a.ts": "",
    }));
});

describe("CODEOWNERS", () => {
  test("a file that leaves its team is named, though a `*` line still covers it", () =>
    expectFollows(
      "billing/a.ts lib/a.ts",
      { CODEOWNERS: "* @all\n/billing/ @pay\n", "«billing→lib»/a.ts": "", "billing/b.ts": "" },
      ["CODEOWNERS:2 the owner of lib/a.ts changes from @pay to @all"],
    ));

  test("so is a file whose line follows, but is overridden by a later line", () =>
    expectFollows(
      "billing lib/billing",
      { CODEOWNERS: "/«→lib/»billing/ @pay\n/lib/ @core\n", "«→lib/»billing/a.ts": "", "lib/b.ts": "" },
      ["CODEOWNERS:1 the owner of lib/billing/a.ts changes from @pay to @core"],
    ));

  test("`docs/*` matches no file in a subfolder", () =>
    expectFollows(
      "docs/a.md docs/old/a.md",
      { CODEOWNERS: "docs/* @docs\n", "docs/«→old/»a.md": "", "docs/b.md": "" },
      ["CODEOWNERS:1 the owner of docs/old/a.md changes from @docs to nobody"],
    ));

  test("nothing is said if another line gives the same owners", () =>
    expectFollows("a/x.ts b/x.ts", {
      CODEOWNERS: "/a/ @one @two\n/b/ @two @one\n",
      "«a→b»/x.ts": "",
      "a/y.ts": "",
    }));

  test("every file loses its owner when CODEOWNERS moves to where GitHub does not look", () =>
    expectFollows("CODEOWNERS meta/", { "«→meta/»CODEOWNERS": "*.ts @all\n", "a.ts": "" }, [
      "meta/CODEOWNERS:1 the owner of a.ts changes from @all to nobody",
    ]));
});

describe("Prisma", () => {
  const schema = "no longer a Prisma schema, because that depends on its path";

  test("without a config, the schema and the migrations are found by their paths", () =>
    expectFollows(
      "prisma db/prisma",
      {
        "package.json": uses("prisma"),
        "«→db/»prisma/schema.prisma": "",
        "«→db/»prisma/migrations/1_a/migration.sql": "",
      },
      [
        "db/prisma/migrations/1_a/migration.sql this file is no longer a Prisma migration, because that depends on its path",
        `db/prisma/schema.prisma this file is ${schema}`,
      ],
    ));

  test.each([
    ["prisma.config.ts", ""],
    [".config/prisma.ts", "../"],
  ])("with %s, the schema and the seed command follow", (config, up) =>
    expectFollows("store db", {
      "package.json": uses("prisma"),
      [config]: `export default { schema: "${up}«store→db»/schema.prisma", migrations: { seed: "tsx «store→db»/fill.ts" } };`,
      "«store→db»/schema.prisma": `generator client {\n  output = "../src/client"\n}`,
      "«store→db»/migrations/1_a/migration.sql": "",
      "«store→db»/fill.ts": "",
    }),
  );

  test("the seed command in package.json follows", () =>
    expectFollows("fill.ts db/", {
      "package.json": `{ "prisma": { "seed": "tsx «→db/»fill.ts" } }`,
      "«→db/»fill.ts": "",
    }));

  test("the path of an SQLite file follows", () =>
    expectFollows("schema.prisma db/", { "«→db/»schema.prisma": `url = "file:«.→..»/dev.db"` }));
});

describe("electron-builder", () => {
  const manifest = (tool) =>
    `{ "devDependencies": { "${tool}": "26" }, "build": { "extraResources": [{ "from": "«extras→native»", "to": "extras" }] } }`;

  test("`build` in package.json follows", () =>
    expectFollows("extras native", {
      "package.json": manifest("electron-builder"),
      "«extras→native»/a": "",
    }));

  test("`build` is not read in a package without Electron", async () => {
    const text = manifest("other").replace("«extras→native»", "extras");
    const { tree } = await move({ "package.json": text, "extras/a": "" }, "extras", "native");
    expect(tree["package.json"]).toBe(text);
  });

  test("icons are found in `build` by default", () =>
    expectFollows("build art", { "package.json": uses("electron-builder"), "«build→art»/icon.png": "" }, [
      "art/icon.png this file is no longer an Electron build resource, because that depends on its path",
    ]));
});

test("the module in `module#Type` follows", () =>
  expectFollows("src/rows.ts src/db/rows.ts", {
    "package.json": uses("@graphql-codegen/cli"),
    "codegen.yml": lines(
      "generates:",
      "  src/types.ts:",
      "    config: { mappers: { Order: './«→db/»rows#Order' } }",
    ),
    "src/«→db/»rows.ts": "",
  }));

describe("Docusaurus", () => {
  const site = {
    "package.json": uses("@docusaurus/core"),
    "docusaurus.config.js": lines(
      `export default { presets: [["classic", { docs: { sidebarPath: "./nav.js" } }]],`,
      `  themeConfig: { navbar: { items: [{ docId: "guide/a", label: "guide/b" }] } } };`,
    ),
    "nav.js": lines(
      `export default { main: ["guide/a",`,
      `  { type: "doc", id: "guide/own" },`,
      `  { type: "autogenerated", dirName: "01-guide" }] };`,
    ),
    "docs/01-guide/a.md": "",
    "docs/01-guide/b.md": "---\nid: own\n---\n",
  };
  const aboutIds = async (...args) =>
    (await move(site, ...args)).notices.filter((notice) => /not updated: `/.test(notice));

  test("the ids of documents and the folders of a sidebar are listed", async () =>
    expect(await aboutIds("docs/01-guide", "docs/manual")).toEqual([
      "docusaurus.config.js:2 not updated: `guide/a` must become `manual/a`",
      "nav.js:1 not updated: `guide/a` must become `manual/a`",
      "nav.js:2 not updated: `guide/own` must become `manual/own`",
      "nav.js:3 not updated: `01-guide` must become `manual`",
    ]));

  test("a new number, or a new name for a file with an id of its own, changes no id", async () => {
    expect(await aboutIds("docs/01-guide/a.md", "docs/01-guide/02-a.md")).toEqual([]);
    expect(await aboutIds("docs/01-guide/b.md", "docs/01-guide/c.md")).toEqual([]);
  });

  test("a document that leaves the site is listed", async () =>
    expect(await aboutIds("docs/01-guide/b.md", "b.md")).toEqual([
      "nav.js:2 not updated: `guide/own` is no longer the id of a document",
    ]));
});

describe("wrangler", () => {
  test("paths follow at the top and in each environment", () =>
    expectFollows("site web", {
      "wrangler.toml": lines(
        `pages_build_output_dir = "./«site→web»/dist"`,
        `containers = [{ image = "./«site→web»/Dockerfile" }, { image = "docker.io/site/a:1" }]`,
        `[env.test]`,
        `assets.directory = "«site→web»"`,
        `d1_databases = [{ migrations_dir = "«site→web»/sql" }]`,
      ),
      "«site→web»/Dockerfile": "",
      "«site→web»/sql/1.sql": "",
    }));

  test("`migrations` matters only with a D1 database", async () => {
    const files = { "«migrations→sql»/a.sql": "" };
    await expectFollows("migrations sql", { ...files, "wrangler.json": "{}" });
    await expectFollows("migrations sql", { ...files, "wrangler.json": `{ "d1_databases": [{}] }` }, [
      "sql/a.sql this file is no longer a Cloudflare Workers D1 migration, because that depends on its path",
    ]);
  });
});

test("Deno's tasks and its import map follow", () =>
  expectFollows("src lib", {
    "deno.json": `{ "importMap": "./config/map.json", "tasks": { "go": "deno run -A «src→lib»/a.ts" } }`,
    "config/map.json": `{ "imports": { "@/": "../«src→lib»/", "b": "../«src→lib»/b.ts" } }`,
    "«src→lib»/a.ts": `import "@/b.ts"; import "b";`,
    "«src→lib»/b.ts": "",
  }));

test("a folder of Expo's fonts follows", () =>
  expectFollows("fonts type", {
    "package.json": uses("expo"),
    "app.json": `{ "expo": { "plugins": [["expo-font", { "fonts": ["./«fonts→type»"] }]] } }`,
    "«fonts→type»/a.ttf": "",
  }));

test("a dependency on a bare path, Yarn's patches and pnpm's hooks follow", () =>
  expectFollows("vendor third", {
    "pnpm-workspace.yaml": "pnpmfile: «vendor→third»/hooks.cjs\n",
    "app/package.json": `{ "dependencies": {
      "a": "../«vendor→third»/a",
      "b": "patch:b@npm%3A1.0.0#~/«vendor→third»/b.patch",
      "c": "patch:c@1.0.0#../«vendor→third»/b.patch::version=1.0.0" } }`,
    "«vendor→third»/a/package.json": "{}",
    "«vendor→third»/b.patch": "",
    "«vendor→third»/hooks.cjs": "",
  }));

test("Nx's commands follow after a placeholder", () =>
  expectFollows("app/tools app/bin", {
    "nx.json": "{}",
    "app/project.json": `{ "targets": {
      "a": { "command": "node {projectRoot}/«tools→bin»/a.js {workspaceRoot}/app/«tools→bin»/a.js" },
      "b": { "options": { "cwd": "{projectRoot}", "command": "node «tools→bin»/a.js" } } } }`,
    "app/«tools→bin»/a.js": "",
  }));
