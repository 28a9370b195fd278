import { describe, expect, test } from "vitest";
import { importGraph } from "../../../src/model/graph/graph.ts";
import { Project } from "../../../src/model/project/project.ts";
import { usesOf } from "./helpers.js";
import { findings, makeTree } from "../../helpers.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const used = (files, from) =>
  [...new Set(usesOf(new Project(makeTree(files)), from).map(({ to }) => to))].sort();

const tree = {
  "package.json": {},
  "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
  ...empty("src/a.ts", "src/a.html", "src/a.css", "src/lib/b.js", "src/lib/c.json", "src/lib/deep/d.js"),
  ...empty("public/sw.js", "public/logo.png"),
};
const [A, B, C, D] = ["src/a.ts", "src/lib/b.js", "src/lib/c.json", "src/lib/deep/d.js"];

describe("a script keeps in use", () => {
  test.each([
    ['new Worker(new URL("./a.ts", import.meta.url));', [A]],
    ['new SharedWorker("./lib/b.js");', [B]],
    ['navigator.serviceWorker.register("/sw.js");', ["public/sw.js"]],
    ['importScripts("lib/b.js", "./lib/deep/d.js");', [B, D]],
    ['require.resolve("./a"); import.meta.resolve("@/lib/b.js");', [A, B]],
    ['/** @type {import("./a").T} */ let x;', [A]],
    ['@Component({ templateUrl: "a.html", styleUrls: ["./a.css"] }) class X {}', ["src/a.css", "src/a.html"]],
    ['import.meta.glob("./lib/*.js");', [B]],
    ['import.meta.glob<T>(["@/lib/**/*.(js|json)", "!**/b.js"], { eager: true });', [C, D]],
    ['import.meta.glob("./lib/*.js?(on)");', [B, C]],
    ['import.meta.glob(["./lib/**/*.@(js|json)", "!./lib/*.js?(x)"]);', [C, D]],
    ['import.meta.glob("./a.ts?(x)");', [A]],
    ["import(`./lib/${name}(old).js`);", []],
    ['fork(join(__dirname, anywhere, "..", "a.ts"));', []],
    ['import.meta.glob("/src/lib/**/*.js");', [B, D]],
    ['import.meta.glob("./*.js", { base: "./lib" });', [B]],
    ['require.context("./lib", false, /\\.js$/);', [B]],
    ['require.context("@/lib");', [B, C, D]],
    ["import(`./lib/${name}.js`);", [B, D]],
    ['const folder = "./lib/deep/"; require(folder + name);', [D]],
    ["new URL(`./lib/${name}.json`, import.meta.url);", [C]],
    ['fork(path.join(__dirname, "lib", "b.js"));', [B]],
    [
      'const here = dirname(fileURLToPath(import.meta.url)); const lib = join(here, "lib"); import(join(lib, name));',
      [B, C, D],
    ],
    ["for (const file of readdirSync(`${__dirname}/lib/deep`)) require(file);", [D]],
    ['app.register(AutoLoad, { dir: join(__dirname, "lib/deep") });', [D]],
    ['connect({ entities: [__dirname + "/lib/*{.ts,.js}"] });', [B]],
    ['read(`${dist}/deep/d.js`, path.join(out, "a.js"));', [A, D]],
    ['const table = { b: "./lib/b.js" }; import(table[name]);', [B]],
  ])("%s", (code, expected) => {
    expect(used({ ...tree, "src/main.ts": code }, "src/main.ts")).toEqual(expected);
  });

  test.each([
    'const alias = { "@": path.resolve(__dirname, "lib") };',
    "const at = (name) => path.join(__dirname, name);",
    'readdirSync(path.join(__dirname, "lib"));',
    'const content = [path.join(__dirname, "lib/**/*.{js,ts}")];',
    '// new Worker("./a.ts")\nconst text = \'require.resolve("./a")\', table = { a: "./a.ts" };',
    'const logo = "/logo.png";',
    "import(name);",
    "read(`${dist}/other/d.js`);",
  ])("nothing with %s", (code) => {
    expect(used({ ...tree, "src/main.ts": code }, "src/main.ts")).toEqual([]);
  });
});

test.each([
  ["index.html", '<a href="src/a.html"></a><script type="module" src="/src/a.ts"></script>', [A]],
  ["src/page.astro", '<script src="./lib/b"></script>', [B]],
  ["src/main.css", '@import "./a.css"; @plugin "./lib/b"; @source "./a.ts";', ["src/a.css", B]],
  ["src/page.md", "---\nlayout: ./a.ts\nsource: ./lib/b.js\n---\n[code](./lib/deep/d.js)", [A]],
  [
    "src/page.md",
    '<script setup>\nimport a from "./a";\n</script>\n\n```js\nimport b from "./lib/b";\n```',
    [A],
  ],
  ["src/page.mdx", '<Chart data={require("./lib/c.json")} />', [C]],
])("%s with %j", (path, text, expected) => {
  expect(used({ ...tree, [path]: text }, path)).toEqual(expected);
});

test("a pattern that cannot be read gives a notice", () => {
  const project = new Project(makeTree({ ...tree, "src/main.ts": 'import.meta.glob("./lib/{b");' }));
  expect(usesOf(project, "src/main.ts")).toEqual([]);
  expect(project.notices).toEqual([
    { path: "src/main.ts", message: expect.stringContaining("was not followed") },
  ]);
});

test("auto-imported names and tags", () => {
  const files = {
    "package.json": { dependencies: { nuxt: "^3.0.0" } },
    "nuxt.config.ts": "export default defineNuxtConfig({});",
    "app.vue":
      "<script setup>const cart = useCart(); cart.price(); useTheme();</script>\n" +
      "<template><status-card /><LazyLogo /></template>",
    ...empty("components/status/StatusCard.vue", "components/Logo.vue", "components/Unused.vue"),
    "composables/cart.ts": "export function useCart() {}",
    "composables/use-theme.ts": "export default () => {};",
    "utils/price.ts": "export const price = 1;",
  };
  expect(used(files, "app.vue")).toEqual([
    "components/Logo.vue",
    "components/status/StatusCard.vue",
    "composables/cart.ts",
    "composables/use-theme.ts",
  ]);
});

describe("the graph has", () => {
  const edges = (files, from) =>
    importGraph(new Project(makeTree(files)))
      .importsOf(from)
      .map(({ line, to, specifier }) => `${line} ${to ?? specifier}`);

  test.each([
    [
      "A.svelte",
      '<p>Write import("./no")</p>\n{#await import("./a")}{`import("./no")`}{/await}<!-- {import("./no")} -->',
    ],
    ["A.astro", '<Code code={\'import("./no")\'} />\n{(await import("./a")).title}'],
    [
      "A.vue",
      "<template><p title=\"import('./no')\">\n<X :is=\"lazy(() => import('./a'))\" /></p></template>",
    ],
    [
      "a.mdx",
      '# Title\nimport a from "./a";\n\n````md\n```\nimport b from "./no";\n```\n````\n\nTo\nimport c from "./no"',
    ],
  ])("the imports in the markup of %s", (path, text) => {
    expect(edges({ [path]: text, "a.ts": "" }, path)).toEqual(["2 a.ts"]);
  });

  const native = {
    "package.json": { dependencies: { "react-native": "*" } },
    "main.ts": 'import "./ui/toast";\nimport "./ui/toast.ios";',
    ...empty("ui/toast.tsx", "ui/toast.ios.tsx", "ui/toast.web.js"),
  };

  test("an edge to each platform's file", () => {
    const named = "2 ui/toast.ios.tsx";
    expect(edges(native, "main.ts")).toEqual([
      "1 ui/toast.tsx",
      "1 ui/toast.ios.tsx",
      "1 ui/toast.web.js",
      named,
    ]);
    expect(edges({ ...native, "package.json": {} }, "main.ts")).toEqual(["1 ui/toast.tsx", named]);
  });

  test("those edges once, after a change", () => {
    const project = new Project(makeTree(native));
    importGraph(project);
    const next = project.withChanges([{ type: "delete", path: "ui/toast.web.js" }]);
    expect(importGraph(next).importsOf("main.ts")).toHaveLength(3);
  });

  test("but a boundary reports the import once", async () => {
    const rules = [{ kind: "forbidden_imports", from: "main.ts", to: "ui/**" }];
    expect(await findings(native, { rules })).toEqual([
      "main.ts:1 `main.ts` may not import `ui/toast.tsx`",
      "main.ts:2 `main.ts` may not import `ui/toast.ios.tsx`",
    ]);
  });
});
