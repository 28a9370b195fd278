import { describe, expect, test } from "vitest";
import { lines, move } from "./moving.js";

const tsconfig = JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } });

describe("what cannot be followed is listed", () => {
  test("computed paths that the move touches", async () => {
    const code = lines(
      "import(`./pages/${name}.js`);",
      `require("./pages/" + name);`,
      `import.meta.glob("./pages/*.js");`,
      `readFileSync(path.join(__dirname, "pages", "a.js"));`,
      "import(`@/pages/${name}`);",
      "import(`./other/${name}.js`); import(name); path.join(__dirname, 'other'); // require('./other/' + x)",
    );
    const { tree, notices } = await move(
      { "tsconfig.json": tsconfig, "src/main.js": code, "src/pages/a.js": "" },
      "src/pages/a.js",
      "src/b.js",
    );
    expect(tree["src/main.js"]).toBe(code);
    expect(notices).toEqual(
      code
        .split("\n")
        .slice(0, 5)
        .map(
          (line, index) => `src/main.js:${index + 1} not updated: this path is computed at run time: ${line}`,
        ),
    );
  });

  test("paths from the file's folder under any name", async () => {
    const code = lines(
      "const here = path.dirname(fileURLToPath(import.meta.url)), other = dirname(x);",
      `join(here, "a.txt");`,
      "`${here}/a.txt`;",
      `join(dirname(__filename), "a.txt");`,
      `join(other, "b.txt"); join(here, "b.txt"); there + "/b.txt";`,
    );
    const { notices } = await move(
      { "src/main.js": code, "src/a.txt": "", "src/b.txt": "" },
      "src/a.txt",
      "c.txt",
    );
    expect(notices).toEqual(
      [1, 2, 3].map(
        (at) =>
          `src/main.js:${at + 1} not updated: this path is computed at run time: ${code.split("\n")[at]}`,
      ),
    );
  });

  test("an import that starts to cross packages, and a target that is ignored", async () => {
    const files = {
      ".gitignore": "dist",
      "app/package.json": {},
      "app/main.ts": `import "./a";`,
      "app/a.ts": "",
      "ui/package.json": {},
    };
    expect((await move(files, "app/a.ts", "ui")).notices).toEqual([
      "app/main.ts:1 `../ui/a` now reaches into another package",
    ]);
    expect((await move(files, "app/a.ts", "app/dist/")).notices).toEqual([
      "app/dist/a.ts the file's new path is ignored",
    ]);
  });

  test("computed paths in a file that changes folder", async () => {
    const { notices } = await move(
      { "a.js": lines("import(name);", "__dirname + '/x';", "require('pkg/' + x);") },
      "a.js",
      "lib/",
    );
    expect(notices).toEqual([
      "lib/a.js:1 not updated: this path is computed at run time: import(name);",
      "lib/a.js:2 not updated: this path is computed at run time: __dirname + '/x';",
    ]);
  });

  test("paths in configs and documents", async () => {
    const files = {
      "package.json": lines(
        "{",
        `"main": "./src/old/a.js",`,
        `"scripts": { "go": "node src/old/a --watch src" }`,
        "}",
      ),
      "tsconfig.json": `{ "include": ["src/old/**/*", "src/*.ts"] }`,
      "vite.config.ts": `import "./src/old/a.js"; export default { entry: "src/old/a.js" };`,
      ".github/workflows/ci.yml": "run: node src/old/a.js # old news",
      "README.md": "The old code is in `src/old/a.js`.",
      "src/old/a.js": "",
    };
    expect((await move(files, "src/old", "src/new", "--no-settings")).notices).toEqual([
      ".github/workflows/ci.yml:1 not updated: `src/old/a.js` has moved to src/new/a.js",
      "README.md:1 not updated: `src/old/a.js` has moved to src/new/a.js",
      "package.json:2 not updated: `./src/old/a.js` must become `./src/new/a.js`",
      "package.json:3 not updated: `src/old/a` must become `src/new/a`",
      "tsconfig.json:1 not updated: `src/old/**/*` must become `src/new/**/*`",
      "vite.config.ts:1 not updated: `src/old/a.js` must become `src/new/a.js`",
    ]);
  });

  test("paths out of a config that moves", async () => {
    const files = {
      "base.json": "{}",
      "app/tsconfig.json": `{ "extends": "../base.json", "include": ["./src"] }`,
      "app/src/a.ts": "",
    };
    expect((await move(files, "app", "apps/web", "--no-settings")).notices).toEqual([
      "apps/web/tsconfig.json:1 not updated: `../base.json` must become `../../base.json`",
    ]);
  });

  test("but not a config's imports, which are followed", async () => {
    const files = { "a/config.ts": 'import "./types"; // in `.`', "a/types.ts": "" };
    expect((await move(files, "a/config.ts", "a/types.ts", "b")).notices).toEqual([]);
  });

  test("nor the strings in a program's own config.ts", async () => {
    const code = `export default { theme: "styles" };`;
    const files = { "config.ts": code, ".vitepress/config.ts": code, "styles/a.css": "" };
    expect((await move(files, "styles", "css")).notices).toEqual([
      ".vitepress/config.ts:1 not updated: `styles` has moved to css",
    ]);
  });

  test("aliases that only a bundler knows, and companions whose place is taken", async () => {
    const files = {
      "main.js": `import "~/lib/a"; import "~/lib/other";`,
      "src/lib/a.js": "",
      "src/lib/a.d.ts": "",
      "src/lib/__mocks__/a.js": "",
      "src/b.d.ts": "",
      "src/__mocks__/b.js": "",
    };
    expect((await move(files, "src/lib/a.js", "src/b.js")).notices).toEqual([
      "main.js:1 not updated: `~/lib/a` does not resolve, and may mean a file that moved",
      "src/lib/__mocks__/a.js not moved: this file belongs to src/b.js, so it should be at src/__mocks__/b.js",
      "src/lib/a.d.ts not moved: this file belongs to src/b.js, so it should be at src/b.d.ts",
    ]);
  });
});
