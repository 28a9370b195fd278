import { afterEach, expect, test, vi } from "vitest";
import * as parser from "../../src/model/languages/javascript/syntax/parser.ts";
import { FileReader } from "../../src/model/project/read-file.ts";
import { report } from "../helpers.js";

afterEach(() => vi.restoreAllMocks());

const HEALTH = [{ kind: "no_orphans" }, { kind: "no_unresolved_imports" }, { kind: "no_cycles" }];

test("a check opens each source once, whatever its rules ask about it", async () => {
  const sources = {
    "vite.config.ts": 'export default { resolve: { alias: { "~": "./src" } } };',
    "src/main.ts": 'import { A } from "~/a";\nimport.meta.glob("./pages/*.vue");\nexport let a: A;',
    "src/a.ts":
      '// espalier-ignore-next-line no_default_exports -- a page\nexport default 1;\nexport class A {}\nimport "./main";',
    "src/pages/home.vue": '<script>import "./gone";</script><template><img src="./a.png"></template>',
    "src/index.ts": 'export * from "./a";',
    "src/a.test.ts": 'import { A } from "./index";\nvi.mock("./a");',
    "src/unused.ts": "",
  };
  const read = vi.spyOn(FileReader.prototype, "read");
  const { summary } = await report(
    { ...sources, "package.json": { main: "src/main.ts", devDependencies: { vite: "7" } } },
    [
      { kind: "file_max_lines", paths: "**/*.ts", max_lines: 9 },
      { kind: "no_default_exports", paths: "src/**" },
      { kind: "no_barrel_imports" },
      ...HEALTH,
    ],
  );
  expect(summary.total_violations).toBe(3);
  const opened = read.mock.calls.flat().filter((path) => path in sources);
  expect(opened.sort()).toEqual(Object.keys(sources).sort());
});

test("unused exports are found without the parser", async () => {
  const parse = vi.spyOn(parser, "parseScript");
  const files = {
    "main.ts": 'import * as kit from "./kit";\nkit.a;',
    "kit.ts": 'export * from "./lib";',
    "lib.ts": "export const b = 1;\nexport const a = b;\nexport type C = 1;",
  };
  expect(
    (await report(files, { kind: "no_unused_exports", entries: "main.ts" })).summary.total_violations,
  ).toBe(2);
  expect(parse).not.toHaveBeenCalled();
  await report(files, { kind: "no_unused_exports", entries: "main.ts", used_in_file: "ignore" });
  expect(parse).toHaveBeenCalledOnce();
});

test.each([
  ["imports", `x = ${"(".repeat(1_000_000)}`, "too many brackets"],
  ["loads", `require(name); x = ${"a => ".repeat(30_000)}1`, "levels deep"],
])(
  "a source whose %s need the parser, and that is too deep for it, gives a notice",
  async (_, code, message) => {
    const files = { "package.json": { main: "a.ts" }, "a.ts": code, "b.ts": "" };
    expect((await report(files, HEALTH)).notices).toContainEqual({
      path: "a.ts",
      line: 1,
      message: expect.stringContaining(message),
    });
  },
);
