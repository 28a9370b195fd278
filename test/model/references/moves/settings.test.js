import { describe, expect, test } from "vitest";
import { expectFollows, lines, move } from "../../../fix/moving.js";

// In these trees, `«old→new»` marks the text that a move must change.

describe("tsconfig", () => {
  test("an alias follows its whole target, and its imports stay", () =>
    expectFollows("libs/money libs/shared/money", {
      "tsconfig.json": lines(
        "{ // aliases",
        `  "compilerOptions": { "paths": {`,
        `    "@money": ["./libs/«→shared/»money/src/index.ts"], /* entry */`,
        `    "@money/*": ["libs/«→shared/»money/src/*", "libs/other/*",],`,
        "} } }",
      ),
      "main.ts": `import "@money"; import "@money/round";`,
      "libs/«→shared/»money/src/index.ts": "",
      "libs/«→shared/»money/src/round.ts": "",
    }));

  test("also when its files are moved one by one", () =>
    expectFollows("lib/a.ts lib/b.ts core/", {
      "tsconfig.json": `{ "compilerOptions": { "paths": { "#lib/*": ["./«lib→core»/*"] } } }`,
      "main.ts": `import "#lib/a";`,
      "«lib→core»/a.ts": "",
      "«lib→core»/b.ts": "",
    }));

  test("paths start at an inherited baseUrl, which follows too", () =>
    expectFollows("src app", {
      "tsconfig.base.json": `{ "compilerOptions": { "baseUrl": "«src→app»" } }`,
      "tsconfig.json": `{ "extends": "./tsconfig.base", "compilerOptions": { "paths": { "@/*": ["lib/*"] } } }`,
      "«src→app»/main.ts": `import "@/a"; import "lib/a";`,
      "«src→app»/lib/a.ts": "",
    }));

  test("an alias for a folder follows the index file", () =>
    expectFollows("ui/index.ts ui/public.ts", {
      "tsconfig.json": `{ "compilerOptions": { "paths": { "ui": ["./ui«→/public»"] } } }`,
      "main.ts": `import "ui";`,
      "ui/«index→public».ts": "",
    }));

  test("extends, references, include, files and output, out of and into a project that moves", () =>
    expectFollows("app apps/web", {
      "base.json": "{}",
      "tsconfig.json": `{ "files": ["«app→apps/web»/env.d.ts"], "references": [{ "path": "./«app→apps/web»" }] }`,
      "«app→apps/web»/tsconfig.json": `{
        "extends": ["../«→../»base.json", "@tsconfig/strictest"],
        "include": ["src", "*.d.ts", "\${configDir}/x", "../«→../»types/**/*"],
        "compilerOptions": { "outDir": "../«→../»dist/app", "rootDir": ".", "types": ["node"] } }`,
      "«app→apps/web»/env.d.ts": "",
      "«app→apps/web»/src/a.ts": "",
    }));

  test("a tsconfig that moves alone keeps its files", () =>
    expectFollows("tsconfig.build.json config/", {
      "«→config/»tsconfig.build.json": `{ "include": ["«→../»src", "«→../»*.ts"], "compilerOptions": { "baseUrl": "«.→..»", "paths": { "a": ["src/a"] } } }`,
      "src/a.ts": "",
    }));
});

describe("package.json", () => {
  test("its entries, files and scripts", () =>
    expectFollows("src lib", {
      "package.json": `{
  "name": "src", "description": "See src",
  "main": "«src→lib»/index", "bin": { "src": "./«src→lib»/cli.js" }, "files": ["«src→lib»", "!«src→lib»/**/*.test.js"],
  "exports": { "./src": { "import": "./«src→lib»/index.js" }, "./*": "./«src→lib»/*.js" },
  "imports": { "#a": "./«src→lib»/index.js", "#b": "src" },
  "scripts": {
    "src": "node --import=./«src→lib»/cli.js «src→lib»/index && eslint --fix «src→lib»",
    "format": "prettier \\"«src→lib»/**/*.{js,json}\\"; npm run src",
    "inside": "cd «src→lib» && node cli.js"
  },
  "jest": { "setupFiles": ["<rootDir>/«src→lib»/cli.js"] },
  "lint-staged": { "«src→lib»/**/*.js": "eslint" }
}`,
      "«src→lib»/index.js": "",
      "«src→lib»/cli.js": `import "#a";`,
    }));

  test("an exported file keeps its subpath, also for the package's own tests", () =>
    expectFollows("src/date.js src/time/", {
      "package.json": `{ "name": "kit", "exports": { "./date": "./src/«→time/»date.js" } }`,
      "test/date.js": `import "kit/date";`,
      "src/«→time/»date.js": "",
    }));

  test("what the compiler builds from a source follows that source", () =>
    expectFollows("src/index.ts src/api/main.ts", {
      "package.json": `{ "main": "dist/«index→api/main».js", "types": "./dist/«index→api/main».d.ts", "scripts": { "build": "tsc" } }`,
      "tsconfig.json": `{ "compilerOptions": { "rootDir": "src", "outDir": "dist" } }`,
      "src/«index→api/main».ts": "",
      "src/other.ts": "",
    }));

  test("what a bundler builds is listed", () =>
    expectFollows(
      "src/index.ts src/main.ts",
      {
        "package.json": `{ "main": "dist/index.js", "scripts": { "build": "tsup" } }`,
        "src/«index→main».ts": "",
      },
      [
        "package.json:1 not updated: `dist/index.js` is built from src/index.ts, which has moved to src/main.ts",
      ],
    ));

  test("a word that may not be a path is listed, and a subcommand is not", () =>
    expectFollows(
      "test spec",
      {
        "package.json": `{ "scripts": { "a": "playwright test",\n"b": "runner --only test" } }`,
        "«test→spec»/a.js": "",
      },
      ["package.json:2 not updated: `test` may have to become `spec`"],
    ));

  test("a file that drops out of what is published, and an entry that leaves the package", () =>
    expectFollows(
      "pkg/lib/a.js pkg/b.js pkg/../",
      {
        "pkg/package.json": `{ "files": ["lib"],\n"main": "b.js" }`,
        "«pkg/lib/→»a.js": "",
        "«pkg/→»b.js": "",
        "pkg/lib/c.js": "",
      },
      [
        "pkg/package.json:1 not updated: `lib` no longer matches a.js",
        "pkg/package.json:2 not updated: `b.js` has moved to b.js, which is outside pkg",
      ],
    ));

  test("a subpath that a pattern offers changes for everyone who installed the package", () =>
    expectFollows(
      "src/a.js src/b.js",
      { "package.json": `{ "name": "kit", "exports": { "./*": "./src/*.js" } }`, "src/«a→b».js": "" },
      ["src/b.js users of the package import this file as `kit/a`, which becomes `kit/b`"],
    ));

  test("if it offers only types, one notice does for all", () =>
    expectFollows(
      "src/a.ts src/b.ts src/c.test.ts src/deep/",
      {
        "package.json": `{ "name": "kit", "exports": { "./*": { "types": "./dist/*.d.ts" } } }`,
        ...Object.fromEntries(["a", "b", "c.test"].map((name) => [`src/«→deep/»${name}.ts`, ""])),
      },
      ["package.json users of the package can no longer import types from kit/a and kit/b"],
    ));
});

describe("workspaces", () => {
  const packages = {
    "«packages→libs»/ui/package.json": `{ "name": "ui", "main": "index.js" }`,
    "«packages→libs»/ui/index.js": "",
    "packages/app/package.json": `{ "dependencies": { "ui": "workspace:*", "linked": "file:../«→../libs/»ui" } }`,
    "packages/app/main.js": `import "ui";`,
  };

  test.each([
    ["package.json", `{ "workspaces": ["packages/*"«→, "libs/ui"»] }`],
    ["package.json", `{ "workspaces": { "packages": [\r\n\t"packages/*"«→,\r\n\t"libs/ui"»\r\n] } }`],
    ["package.json", `{ "workspaces": ["packages/app", "«packages→libs»/ui"] }`],
    ["package.json", `{ "workspaces": ["packages/*", "libs/**"] }`],
    ["pnpm-workspace.yaml", "packages:\n  - 'packages/*' # all\n«→  - 'libs/ui'\n»  - '!**/test/**'\n"],
    ["pnpm-workspace.yaml", "packages: [packages/*«→, libs/ui»]"],
    ["lerna.json", `{ "packages": ["packages/*"«→, "libs/ui"»] }`],
  ])("%s: %s", (name, text) => expectFollows("packages/ui libs/ui", { [name]: text, ...packages }));
});

test("a package that moves out of the root takes its output along", () =>
  expectFollows("src package.json tsconfig.json vite.config.js .gitignore web", {
    "«→web/»package.json": `{ "main": "dist/a.js", "scripts": { "go": "node src/a.ts" } }`,
    "«→web/»tsconfig.json": `{ "include": ["."], "compilerOptions": { "outDir": "dist", "baseUrl": ".", "paths": { "@/*": ["./*"] } } }`,
    "«→web/»vite.config.js": `export default { build: { outDir: "./dist" }, envDir: "«./→../»env" };`,
    "«→web/».gitignore": "/dist\n",
    "«→web/»src/a.ts": `import "@/src/b";`,
    "«→web/»src/b.ts": "",
    "env/a.txt": "",
  }));

describe("tools", () => {
  test("Nx", () =>
    expectFollows("libs/cart libs/shop/cart", {
      "nx.json": `{ "namedInputs": { "default": ["{projectRoot}/**/*", "{workspaceRoot}/libs/«→shop/»cart/a.json"] } }`,
      "libs/«→shop/»cart/a.json": "{}",
      "libs/«→shop/»cart/src/index.ts": "",
      "libs/«→shop/»cart/project.json": `{
        "name": "cart", "$schema": "../../«→../»node_modules/nx/schema.json", "sourceRoot": "libs/«→shop/»cart/src",
        "targets": { "lint": { "executor": "@nx/eslint:lint", "outputs": ["{workspaceRoot}/dist/libs/cart", "{projectRoot}/../../«→../»coverage"],
          "options": { "main": "{projectRoot}/src/index.ts", "command": "tsx libs/«→shop/»cart/src/index.ts" } } } }`,
      "libs/«→shop/»cart/jest.config.ts": `export default { displayName: "cart", preset: "../../«→../»jest.preset.js" };`,
      "libs/«→shop/»cart/.eslintrc.json": `{ "parserOptions": { "project": ["libs/«→shop/»cart/tsconfig.*?.json"] } }`,
      "jest.preset.js": "",
    }));

  test("Nest's assets start at its source root", () =>
    expectFollows("src/mailer/templates src/emails", {
      "nest-cli.json": `{ "sourceRoot": "src", "compilerOptions": { "assets": [{ "include": "«mailer/templates→emails»/**/*" }] } }`,
      "src/«mailer/templates→emails»/hello.hbs": "",
    }));

  test("shadcn's aliases", () =>
    expectFollows("components/ui components/kit", {
      "tsconfig.json": `{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }`,
      "components.json": `{ "aliases": { "components": "@/components", "ui": "@/components/«ui→kit»" } }`,
      "components/«ui→kit»/button.tsx": "",
    }));

  test("Nuxt's styles and locales", () =>
    expectFollows("app/styles app/css", {
      "package.json": `{ "devDependencies": { "nuxt": "^4.0.0" } }`,
      "nuxt.config.ts": `export default defineNuxtConfig({ css: ["~/«styles→css»/global.css", "floating-vue/style.css"] });`,
      "app/app.vue": "",
      "app/«styles→css»/global.css": "",
    }));

  test("a bundler's aliases, however their path is put together", () =>
    expectFollows("src/lib source/kit", {
      "package.json": `{ "devDependencies": { "vite": "*" } }`,
      "vite.config.js": lines(
        `import path from "node:path";`,
        `import { fileURLToPath } from "node:url";`,
        "export default { base: '/src/', resolve: { alias: {",
        `  "@a": path.resolve(__dirname, "«src→source»", "«lib→kit»"),`,
        `  "@b": fileURLToPath(new URL("./«src/lib→source/kit»", import.meta.url)),`,
        "} } };",
      ),
      "src/main.js": `import "@a/x.js"; import "@b/x.js";`,
      "«src/lib→source/kit»/x.js": "",
    }));

  test("Jest's mapper, from the root of its own config", () =>
    expectFollows("src/libs src/shared", {
      "package.json": `{ "devDependencies": { "jest": "*" }, "jest": { "rootDir": "src" } }`,
      "jest-e2e.json": `{ "rootDir": ".", "moduleNameMapper": { "@libs/(.*)$": "<rootDir>/src/«libs→shared»/$1" } }`,
      "src/«libs→shared»/a.ts": "",
    }));

  test("a path from a subfolder that only the tool knows is listed", () =>
    expectFollows(
      "locales texts",
      {
        "nuxt.config.ts": `export default { i18n: { langDir: "../locales" } };`,
        "«locales→texts»/en.json": "{}",
      },
      ["nuxt.config.ts:1 not updated: `../locales` has moved to texts"],
    ));

  test("ESLint's zones, and Storybook's stories", () =>
    expectFollows("src/features/auth src/features/login", {
      ".eslintrc.cjs": `module.exports = { rules: { zones: [{ target: './src/features/«auth→login»', from: './src/features', except: ['./«auth→login»'] }] } };`,
      ".storybook/main.ts": `export default { stories: ["../src/features/{«auth→login»,cart}/*.stories.ts"] };`,
      "src/features/«auth→login»/a.stories.ts": "",
    }));

  test("a file that a tool no longer works on", () =>
    expectFollows(
      "src/a.html lib/",
      {
        "tailwind.config.js": `export default { content: ["./src/**/*.html"] };`,
        "«src→lib»/a.html": "",
        "src/b.html": "",
      },
      ["tailwind.config.js:1 not updated: `./src/**/*.html` no longer matches lib/a.html"],
    ));

  test("a glob and the folder beside it", async () => {
    const config = (base) => ({
      "package.json": "{}",
      "src/content.config.ts": `export const notes = glob({ pattern: "*.md", base: "./src/${base}" });`,
    });
    await expectFollows("src/notes src/posts", { ...config("«notes→posts»"), "src/«notes→posts»/a.md": "" });
    await expectFollows(
      "src/notes/a.md src/notes/old/",
      { ...config("notes"), "src/notes/«→old/»a.md": "" },
      ["src/content.config.ts:1 not updated: `*.md` no longer matches src/notes/old/a.md"],
    );
  });

  test("a config that moves alone may be run from anywhere, so its paths are listed", () =>
    expectFollows(
      "jest.config.js config/",
      { "«→config/»jest.config.js": `module.exports = { setupFiles: ["./setup.js"] };`, "setup.js": "" },
      ["config/jest.config.js:1 not updated: `./setup.js` may have to become `../setup.js`"],
    ));

  test("a config that does not parse is listed", () =>
    expectFollows("src lib", { "turbo.json": `{ "inputs": ["src/a.js" `, "«src→lib»/a.js": "" }, [
      "turbo.json:1 not updated: `src/a.js` has moved to lib/a.js",
    ]));
});

describe("files in the syntax of .gitignore", () => {
  test("anchored lines follow, and stay anchored", () =>
    expectFollows("src/gen gen", {
      ".gitignore": "# src is kept\r\n«src/→»gen/*.js\r\n!/«src/→»gen/keep.js\r\nlog\r\n",
      ".prettierignore": "«src→»/gen/\n",
      ".gitattributes": "«src/→»gen/** linguist-generated\n",
      ".github/CODEOWNERS": "* @all\n/«src/→»gen/   @robots # theirs\n",
      "«src/→»gen/keep.js": "",
      "«src/→»gen/out.js": "",
      "src/a.js": "",
    }));

  test("a name is escaped", () =>
    expectFollows("app/id app/[id]", { ".gitignore": "/app/«id→\\[id\\]»/out\n", "app/«id→[id]»/a": "" }));

  test("a name that matches at any depth is listed when it loses its files", () =>
    expectFollows("src/vendor src/third", { ".prettierignore": "vendor\n", "src/«vendor→third»/a.js": "" }, [
      ".prettierignore:1 not updated: `vendor` no longer matches src/third/a.js",
    ]));

  test("so is a pattern that no longer applies inside a folder", () =>
    expectFollows(
      "apps/web site",
      { ".gitignore": "apps/*/dist\n", "«apps/web→site»/a.js": "", "apps/b/b.js": "" },
      [".gitignore:1 not updated: `apps/*/dist` no longer applies inside site"],
    ));
});

describe("the configs that espalier runs", () => {
  const sources = { "src/«core→domain»/a.ts": "", "src/ui/b.ts": "" };

  test.each([
    [
      "espalier.yml",
      lines(
        "version: 1",
        "ignore: [src/«core→domain»/old]",
        "rules:",
        "  - { id: core, kind: layers, within: src, layers: [ui, «core→domain»] } # core",
        "  - kind: forbidden_imports",
        "    from: src/{«core→domain»,ui}/**",
        "    to: ['!src/«core→domain»/a.ts', core]",
        "  - { kind: no_orphans, entry_points: ['src/{«core→domain»/a,ui/b}.ts'] }",
        "  - kind: boundaries",
        "    elements: { core: src/«core→domain»/<name>, ui: src/ui }",
        "    policies: [{ from: core, allow: ui }]",
        "    default: deny",
        "  - kind: names",
        "    folders: { src/«core→domain»: { .ts: '{kebab-case}' } }",
      ),
    ],
    [
      "espalier.config.js",
      `export default { version: 1, rules: [{ kind: "no_cycles", paths: "src/«core→domain»/**" }] };`,
    ],
    [
      ".ls-lint.yml",
      "ls:\n  src:\n    «core→domain»:\n      .ts: kebab-case\nignore:\n  - src/«core→domain»/a.ts\n",
    ],
    [
      "dlint-rules.yaml",
      "layers:\n  core:\n    - ./src/«core→domain»/**/*\nrules:\n  core: [{ allow: all }]\n",
    ],
    [
      ".stricture/config.json",
      `{ "boundaries": [{ "name": "core", "pattern": "src/«core→domain»/**" }], "rules": [] }`,
    ],
    ["domainlint.json", `{ "srcDir": "src", "featuresDir": "src/«core→domain»" }`],
    [
      ".dependency-cruiser.json",
      `{ "forbidden": [{ "name": "core", "from": { "path": "^src/«core→domain»/" }, "to": { "path": "^src/(ui|«core→domain»)/b\\\\.ts$" } }] }`,
    ],
  ])("%s", (name, text) => expectFollows("src/core src/domain", { [name]: text, ...sources }));

  test("a config that is extended, whatever its name", () =>
    expectFollows("src/core src/domain", {
      "espalier.yml": "version: 1\nextends: [./lint/rules.yml]\n",
      "lint/rules.yml": "rules: [{ kind: no_cycles, paths: src/«core→domain»/** }]\n",
      ...sources,
    }));

  test("a var that names a folder", () =>
    expectFollows("src app", {
      "espalier.yml": "version: 1\nvars: { root: «src→app» }\n",
      "«src→app»/a.ts": "",
    }));

  test("a preset follows through its var, and is listed without one", async () => {
    const preset = "version: 1\nextends: [espalier:feature-layers]\n";
    await expectFollows("src app", {
      "espalier.yml": `${preset}vars: { src: «src→app» }`,
      "«src→app»/features/a/index.ts": "",
    });
    await expectFollows(
      "src/features src/modules",
      { "espalier.yml": preset, "src/«features→modules»/a/index.ts": "" },
      [
        "not updated: a preset looks for src/features, which has moved to src/modules; set the new path in the preset's `vars`",
      ],
    );
  });

  test("a pattern that a tool matches at any depth is listed", () =>
    expectFollows(
      "src/core src/domain",
      { ".eslintrc.json": `{ "settings": { "elements": [{ "pattern": "core/*" }] } }`, ...sources },
      [".eslintrc.json:1 not updated: `core/*` has moved to src/domain"],
    ));

  test("a value gets the quotes that it needs, and a rule that forbids a place keeps it", async () => {
    const config = (path) =>
      `version: 1\nrules:\n  - { kind: no_cycles, paths: ${path} }\n  - { kind: dir_absent, paths: id }\n`;
    const { tree } = await move({ "espalier.yml": config("id/**"), "id/a.ts": "" }, "id", "[id]");
    expect(tree["espalier.yml"]).toBe(config(String.raw`"\\[id\\]/**"`));
  });

  test("a layer that leaves the folder of its stack is listed", () =>
    expectFollows(
      "src/core core",
      {
        "espalier.yml": "version: 1\nrules: [{ kind: layers, within: src, layers: [ui, core] }]",
        "«src/→»core/a.ts": "",
        "src/ui/b.ts": "",
      },
      [
        "espalier.yml:2 not updated: `core` has moved to core, which is outside src",
        "espalier.yml:2 not updated: `src` no longer matches core/a.ts",
      ],
    ));
});

test("--no-settings lists the edits, and leaves the imports that they would keep right", () =>
  expectFollows(
    "lib core --no-settings",
    {
      "tsconfig.json": `{ "compilerOptions": { "paths": { "#lib/*": ["./lib/*"] } } }`,
      "main.ts": `import "#lib/a"; import "./«lib→core»/a";`,
      "«lib→core»/a.ts": "",
    },
    ["tsconfig.json:1 not updated: `./lib/*` must become `./core/*`"],
  ));
