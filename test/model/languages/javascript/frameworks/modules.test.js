import { describe, expect, test } from "vitest";
import { configPaths } from "../../../../../src/model/languages/javascript/frameworks/config-paths.ts";
import { FRAMEWORKS } from "../../../../../src/model/languages/javascript/frameworks/known.ts";
import { empty, faultsIn, importing, manifest, NO_FAULTS, projectOf } from "./helpers.js";

describe("a virtual module", () => {
  const app = (...specifiers) =>
    faultsIn({
      "package.json": manifest("vite", "vite-plugin-pwa", "unplugin-icons"),
      "vite.config.ts": 'import own from "./own";\nexport default { plugins: [own()] };',
      "own.ts":
        'export default () => ({ resolveId: (id) => ["virtual:build-info", "~shop/flags"].includes(id) || id.startsWith("virtual:texts/") });',
      "start.ts": importing(...specifiers),
    });

  test("passes if a known plugin has it, or one of the repository spells it", async () => {
    const known = ["virtual:pwa-register/vue", "virtual:icons/mdi/home"];
    expect(await app(...known, "virtual:build-info", "virtual:texts/en", "~shop/flags")).toEqual(NO_FAULTS);
  });

  test("is broken if it is a slip away from such a one", async () => {
    const slips = [
      "virtual:pwa-regster",
      "virtual:icon/mdi/home",
      "virtual:build-inf",
      "virtual:text/en",
      "~shop/flag",
    ];
    expect(await app(...slips)).toEqual({ ...NO_FAULTS, broken: slips });
  });

  test("gives one notice otherwise", async () => {
    expect(await app("virtual:sprites", "virtual:sitemap")).toEqual({
      ...NO_FAULTS,
      notices: [expect.stringContaining('2 imports like "virtual:sprites" could not be checked')],
    });
  });

  test("is broken without Vite", async () => {
    expect((await faultsIn({ "start.ts": importing("virtual:sprites") })).broken).toEqual([
      "virtual:sprites",
    ]);
  });

  test("is listed without braces, so that a slip can be measured", () => {
    const listed = FRAMEWORKS.flatMap(({ virtual = [] }) => virtual);
    expect(listed.filter((glob) => glob.includes("virtual:") && glob.includes("{"))).toEqual([]);
  });
});

describe("an alias that is a regex", () => {
  const vite = (alias) => ({ "vite.config.ts": `export default { resolve: { alias: [${alias}] } };` });
  const jest = (moduleNameMapper) => ({ "jest.config.json": { moduleNameMapper } });

  test.each([
    ["@ui/a", vite("{ find: /^@(ui|db)\\//, replacement: `${__dirname}/src/$1/` }")],
    ["@/ui/a", vite("{ find: /^@(?=\\/)/, replacement: `${__dirname}/src` }")],
    ["UI:a", vite('{ find: new RegExp("^ui:(\\\\w+)$", "i"), replacement: "/src/ui/$1" }')],
    ["@ui/a", jest({ "^@(ui|db)/(.*)$": "<rootDir>/src/$1/$2" })],
    ["@/ui/a", jest({ "@/(.*)": ["<rootDir>/lib/$1", "<rootDir>/src/$1"] })],
    [
      "@ui-a",
      { ".babelrc": { plugins: [["module-resolver", { alias: { "^@(\\w+)-(.+)": "./src/\\1/\\2" } }]] } },
    ],
  ])("leads %s to its file, and leaves a typo broken", async (specifier, config) => {
    const files = { ...config, "src/ui/a.ts": "", "start.ts": importing(specifier, `${specifier}x`) };
    expect(await faultsIn(files)).toEqual({ ...NO_FAULTS, broken: [`${specifier}x`] });
  });

  test("may lead to a package, which must be declared", async () => {
    const files = {
      ...vite('{ find: /^~(.*)$/, replacement: "$1" }'),
      "package.json": manifest("theme"),
      "start.ts": importing("~theme/dark.css", "~them/dark.css"),
    };
    expect(await faultsIn(files)).toEqual({ ...NO_FAULTS, broken: ["~them/dark.css"] });
  });

  test("excuses no missing file by a stub for its type", async () => {
    const files = {
      ...jest({ "\\.svg$": "<rootDir>/stub.js", "^.+\\.css$": "styles-stub" }),
      "package.json": manifest("styles-stub"),
      "stub.js": "",
      "start.ts": importing("@/gone.svg", "@/gone.css"),
    };
    expect(await faultsIn(files)).toEqual({ ...NO_FAULTS, broken: ["@/gone.svg", "@/gone.css"] });
  });

  test.each([
    [vite('{ find: patternFor("ui"), replacement: "/src" }'), "an alias cannot be read"],
    [jest({ "^(ui": "<rootDir>/src" }), "is not a valid regular expression"],
  ])("gives a notice if it cannot be followed", async (config, message) => {
    expect(await faultsIn({ ...config, "start.ts": importing("@ui/a", "@ui/b") })).toEqual({
      orphans: [],
      broken: ["@ui/a", "@ui/b"],
      notices: [expect.stringContaining(message)],
    });
  });
});

describe("settings from a workspace package", () => {
  const SETTINGS = '{ resolve: { alias: { "@": "./src" } }, build: { lib: { entry: "boot" } } }';
  const monorepo = (fields, shared, config) => ({
    "package.json": { workspaces: ["*"] },
    "settings/package.json": { name: "@acme/settings", ...fields },
    ...shared,
    "web/package.json": manifest("vite"),
    "web/vite.config.ts": config,
    "web/boot.ts": importing("@/a"),
    ...empty("web/src/a.ts web/src/old.ts"),
  });
  const FOLLOWED = { ...NO_FAULTS, orphans: ["web/src/old.ts"] };

  test.each([
    ["", { main: "base.js" }, "base.js"],
    ["", {}, "index.js"],
    ["", { exports: { types: "./dist/index.d.ts", default: "./dist/index.mjs" } }, "src/index.ts"],
    ["/vite", { exports: { "./vite": { import: "./tools/vite.ts" } } }, "tools/vite.ts"],
    ["/vite", { exports: { "./*": "./tools/*.ts" } }, "tools/vite.ts"],
  ])("are followed through %j and %j", async (subpath, fields, file) => {
    const shared = { [`settings/${file}`]: `export default ${SETTINGS};` };
    const config = `export { default } from "@acme/settings${subpath}";`;
    expect(await faultsIn(monorepo(fields, shared, config))).toEqual(FOLLOWED);
  });

  test.each([
    [`export const make = () => (${SETTINGS});`, "make()"],
    [
      "export const make = (own) => { const all = {}; for (const key in own) all[key] = own[key]; return all; };",
      `make(${SETTINGS})`,
    ],
    [`let a = [0]; ${"a = [...a, ...a];".repeat(40)} export const make = a;`, `make(${SETTINGS})`],
  ])("count beside the config's own", async (source, call) => {
    const config = `import { make } from "@acme/settings";\nexport default ${call};`;
    expect(await faultsIn(monorepo({}, { "settings/index.js": source }, config))).toEqual(FOLLOWED);
  });

  test("are not rewritten for one of the packages that share them", () => {
    const config = 'export { default } from "@acme/settings";';
    const files = monorepo({}, { "settings/index.js": `export default ${SETTINGS};` }, config);
    const paths = (more) => configPaths(projectOf({ ...files, ...more })).map(({ text }) => text);
    expect(paths({})).toEqual(["boot", "./src"]);
    expect(paths({ "admin/package.json": manifest("vite"), "admin/vite.config.ts": config })).toEqual([]);
  });
});
