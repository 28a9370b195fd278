import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { configPaths } from "../../../../../src/model/languages/javascript/frameworks/config-paths.ts";
import {
  frameworkAliases,
  isVirtualModule,
} from "../../../../../src/model/languages/javascript/frameworks/modules.ts";
import { manifest, projectOf } from "./helpers.js";

const IMPORTS = 'import path, { resolve } from "node:path";\nimport { fileURLToPath } from "node:url";\n';

function viteApp(config, more = {}) {
  return projectOf({
    "web/package.json": manifest("vite"),
    "web/vite.config.ts": IMPORTS + config,
    "web/src/a.ts": "",
    ...more,
  });
}

/** Declares `a1` to `a40`, each made from the one before. The first is made from `a`. */
const doubled = (make, length = 40) =>
  Array.from({ length }, (_, index) => `const a${index + 1} = ${make(`a${index || ""}`)};`).join("");

const aliasesIn = (project) =>
  Object.fromEntries(
    frameworkAliases(project, "web/src/a.ts").map(({ pattern, targets }) => [pattern, targets]),
  );

describe("a path", () => {
  test.each([
    '"./src"',
    '"/src"',
    'path.resolve(__dirname, "src")',
    'resolve("src")',
    'path.join(__dirname, "..", "web", "src")',
    'path.posix.join(process.cwd(), "src")',
    "`${import.meta.dirname}/src`",
    '__dirname + "/src"',
    "`${import.meta.dir}/src`",
    'path.join(path.dirname(fileURLToPath(new URL(".", import.meta.url))), "web/src")',
    'fileURLToPath(new URL("./src", import.meta.url))',
    'new URL("src/", import.meta.url).pathname',
    'path.join(path.dirname(fileURLToPath(import.meta.url)), "src")',
    'normalizePath(resolve(__dirname, "src")) as string',
    'resolve(process.env.SOURCES ?? "src")',
  ])("can be %s", (expression) => {
    const project = viteApp(`export default { resolve: { alias: { "@": ${expression} } } };`);
    expect(aliasesIn(project)).toEqual({ "@": ["web/src"], "@/*": ["web/src/*"] });
    expect(project.notices).toEqual([]);
  });
});

describe("a config", () => {
  const alias = '{ "@/": "./src/" }';
  test.each([
    `export default defineConfig({ resolve: { alias: ${alias} } });`,
    `export default defineConfig(async ({ mode }) => { if (mode) return {}; return { resolve: { alias: ${alias} } }; });`,
    `const alias = ${alias}; const base = { resolve: { alias } }; export default { ...base } satisfies Config;`,
    `module.exports = withExtras({ more: true })(merge({}, { resolve: { alias: ${alias} } }));`,
    `const config = { resolve: {} }; config.resolve.alias = ${alias}; export { config as default };`,
    'const at = (folder) => resolve(__dirname, folder); export default { resolve: { alias: [{ find: "@/", replacement: at("src") }] } };',
    'export default { resolve: { alias: [{ find: /^@\\/(.*)$/, replacement: resolve("src/$1") }] } };',
    'export default { resolve: { alias: Object.fromEntries([["@/", "src"]].map(([key, to]) => [key, resolve(to)])) } };',
    `let config = { resolve: { alias: ${alias} } }; ${"config = wrap(config);".repeat(40)} export default config;`,
    'import { alias } from "../shared.js"; export default { resolve: { alias } };',
    'const { alias } = require("../shared"); module.exports = { resolve: { alias: { ...alias } } };',
  ])("can be %s", (config) => {
    const shared = 'export const alias = { "@/": `${__dirname}/web/src` };';
    const project = viteApp(config, { "shared.ts": shared });
    expect(aliasesIn(project)).toEqual({ "@/*": ["web/src/*"] });
    expect(project.notices).toEqual([]);
  });

  test.each([
    ["export default { resolve: {", "could not be parsed"],
    ["export default await load();", "the exported value cannot be read"],
    ["export default { resolve: { alias: { ...found(), ...more() } } };", "an alias cannot be read"],
    ['export default { resolve: { alias: fs.readdirSync("src").map(toAlias) } };', "an alias cannot be read"],
    [`let a = [0]; ${"a = [...a, ...a];".repeat(40)} export default a;`, "too complex"],
    [`let a = [0]; ${doubled((last) => `${last}.concat(${last})`)} export default a40;`, "too complex"],
    [`let a = [0]; ${doubled((last) => `[0, 0].flatMap(() => ${last})`)} export default a40;`, "too complex"],
    [`let a = [0]; ${doubled((last) => `({ k: ${last} })`, 3000)} export default a3000;`, "too complex"],
  ])("gives one notice for unreadable config %#", (config, message) => {
    const project = viteApp(config);
    expect(aliasesIn(project)).toEqual({});
    expect(project.notices).toEqual([
      { path: "web/vite.config.ts", line: expect.any(Number), message: expect.stringContaining(message) },
    ]);
  });

  test.each([
    ["wrappers", doubled((last) => `wrap(${last})`) + "export default a40;"],
    ["conditions", doubled((last) => `c ? ${last} : ${last}`) + "export default [...a40];"],
  ])("is read through forty %s", (_, code) => {
    const project = viteApp(`const a = [{ resolve: { alias: { "@": "/src" } } }]; ${code}`);
    expect(aliasesIn(project)).toEqual({ "@": ["web/src"], "@/*": ["web/src/*"] });
    expect(project.notices).toEqual([]);
  });

  test("is never run", () => {
    const project = viteApp(
      'import fs from "node:fs"; fs.writeFileSync(resolve(__dirname, "ran"), ""); export default {};',
    );
    expect(aliasesIn(project)).toEqual({});
    expect(existsSync(`${project.root}/web/ran`)).toBe(false);
  });
});

test("an alias for a package provides its name", () => {
  const project = viteApp('export default { resolve: { alias: { legacy: "modern/compat" } } };');
  expect(
    ["legacy", "legacy/x", "legacyy"].map((name) => isVirtualModule(project, "web/src/a.ts", name)),
  ).toEqual([true, true, false]);
});

test("the strings that hold paths come with their place and their base", () => {
  const project = viteApp(`
    const pages = resolve(__dirname, "src", "pages");
    export default {
      base: "/src/",
      build: { rollupOptions: { input: { admin: \`\${pages}/admin.html\`, shop: "./src/a.ts" } } },
      resolve: { alias: [{ find: "lib", replacement: "/lib" }] },
    };`);
  const source = project.text("web/vite.config.ts");
  expect(
    configPaths(project).map(({ start, end, text, base, role }) => [
      source.slice(start, end),
      text,
      base,
      role,
    ]),
  ).toEqual([
    ["admin.html", "admin.html", "web/src/pages", "entry"],
    ['src", "pages', "src/pages", "web", "path"],
    ["./src/a.ts", "./src/a.ts", "web", "entry"],
    ["lib", "lib", "web", "alias"],
  ]);
});
