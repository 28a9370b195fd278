import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findings, makeTree, readTree, report, runCli } from "../../helpers.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const check = (tree, entries, options) => findings(tree, { kind: "tree", entries, ...options });
const violations = async (tree, entries, options) =>
  (await report(tree, { kind: "tree", entries, ...options })).results[0].violations;
const rejected = async (...args) => (await violations(...args)).map(({ path }) => path);

const component = {
  "index.ts": "required",
  "{ParentName}.tsx": "required",
  "{ParentName}.test.tsx": "optional",
  "components/": { "{PascalCase}/": "$component" },
};

test("a recursive shape says what is missing and what is allowed", async () => {
  const tree = empty(
    "ui/Card/index.ts",
    "ui/Card/Card.tsx",
    "ui/Card/notes.md",
    "ui/Card/components/Row/Row.tsx",
    "ui/old/x/y.ts",
  );
  expect(await check(tree, { "{PascalCase}/": "$component" }, { root: "ui", shapes: { component } })).toEqual(
    [
      "ui/Card/components/Row `index.ts` is missing",
      "ui/Card/notes.md `notes.md` is not allowed here; the folder may contain `index.ts`, `Card.tsx`, `Card.test.tsx` and `components/`",
      "ui/old `old/` is not allowed here; the folder may contain `{PascalCase}/`",
    ],
  );
});

describe("keys", () => {
  test.each([
    ["*.{ts,tsx}", ["a.ts", ".tsx"], ["a.js"]],
    ["constructor", ["constructor"], ["prototype"]],
    ["v?", ["v1"], ["v", "v10"]],
    ["[id].ts", ["[id].ts"], ["i.ts"]],
    ["$id.tsx", ["$id.tsx"], ["id.tsx"]],
    ["\\$id", ["$id"], ["id"]],
    ["/^\\d{2}-{kebab-case}$/", ["01-a-b"], ["01-a--b", "1-a"]],
    ["/spec/", ["inspector"], ["test"]],
    ["use{PascalCase}.ts", ["useHTML.ts"], ["user.ts"]],
    ["{strictCamelCase}", ["userId", "getX"], ["parseURL"]],
    ["{StrictPascalCase}", ["UserId", "A"], ["UIKit"]],
    ["{index,{SNAKE_CASE}}.md", ["index.md", "A_B.md"], ["_A.md"]],
    ["{hook}.ts", ["useCart.ts", "withCart.ts"], ["cart.ts"]],
  ])("%s", async (key, good, bad) => {
    const placeholders = { hook: "use{PascalCase}|with{PascalCase}" };
    expect(await rejected(empty(...good, ...bad), { [key]: "optional" }, { placeholders })).toEqual(bad);
  });

  test("the first that matches decides, and takes the entry from later ones", async () => {
    expect(
      await check(empty("index.ts", "a.bak.ts"), {
        "*.bak.*": "forbidden",
        "index.ts": "required",
        "*.ts": "required",
      }),
    ).toEqual([
      ". nothing matches `*.ts`, but at least 1 must",
      "a.bak.ts `a.bak.ts` is forbidden here, because it matches `*.bak.*`",
    ]);
  });

  test.each(["PascalCase", "camelCase", "StrictPascalCase", "strictCamelCase", "kebab-case", "snake_case"])(
    "{%s} rejects a long near miss",
    async (name) => {
      const names = ["A", "a"].map((first, i) => `${first}${"1".repeat(200 + i)}!`);
      expect(await rejected(empty(...names), { [`{${name}}`]: "optional" })).toEqual(names);
    },
  );
});

describe("references to folders", () => {
  test.each([
    ["date-picker", "{ParentName}", "DatePicker"],
    ["HTMLEditor", "{ParentName}", "HTMLEditor"],
    ["HTMLEditor", "{parentName}", "htmlEditor"],
    ["DatePicker", "{parent-name}", "date-picker"],
    ["v2-api", "{parent_name}", "v2_api"],
    ["datePicker", "{PARENT_NAME}", "DATE_PICKER"],
    ["my-dir", "{parent|capitalize}", "My-dir"],
    ["a/b", "{parent.parent}-{parent}", "a-b"],
  ])("in %s, %s is %s", async (root, key, name) => {
    expect(await check(empty(`${root}/`), { [key]: "required" }, { root })).toEqual([
      `${root} \`${name}\` is missing`,
    ]);
  });

  test("a folder's name is literal inside a regex", async () => {
    const tree = empty("[id]/[id].ts", "[id]/i.ts", "a.b/aXb.ts", "c++/c++.ts", "(g)/(g).ts");
    expect(await rejected(tree, { "*/": { "/^{parent}\\.ts$/": "optional" } })).toEqual([
      "[id]/i.ts",
      "a.b/aXb.ts",
    ]);
  });
});

test("folders are closed unless they list nothing or are open", async () => {
  const tree = empty("free/x/y", "open/y", "open/inner/y", "shut/y");
  const entries = {
    "free/": "required",
    "open/": { $open: true, "inner/": { x: "optional" } },
    "shut/": { $open: false },
  };
  expect(await rejected(tree, entries)).toEqual(["open/inner/y", "shut/y"]);
  expect(await rejected(tree, entries, { open: true })).toEqual(["shut/y"]);
});

test("counts, with a message of one's own", async () => {
  const entries = {
    "*.ts": { $max: 1 },
    "*.md": { $min: 2, $max: 3 },
    "tmp/": { $max: 0, $message: "no scratch folders" },
  };
  expect(await check(empty("a.ts", "b.ts", "a.md", "tmp/a"), entries)).toEqual([
    ". 1 entry matches `*.md`, but 2 to 3 must",
    ". 2 entries match `*.ts`, but at most 1 may",
    "tmp no scratch folders",
  ]);
});

test("required siblings are reported at the folder that should hold them", async () => {
  const tree = empty("src/Cart.tsx", "src/Cart.css", "src/NavBar.tsx", "src/shop/", "docs/cart.md");
  const src = {
    "*.tsx": { $siblings: ["{self}.css", "../docs/{self-name}.md"] },
    "*/": { $siblings: "{self}/tests/" },
  };
  expect(await check(tree, { "src/": src }, { open: true })).toEqual([
    "docs `nav-bar.md` is missing, but `../src/NavBar.tsx` needs it",
    "src `NavBar.css` is missing, but `NavBar.tsx` needs it",
    "src/shop `tests/` is missing, but `shop` needs it",
  ]);
});

test("a depth limit counts the first level, and still rejects when the recursive key is the only one", async () => {
  const shapes = { level: { $max_depth: 2, "*/": "$level" } };
  expect(await check(empty("a/b/c/d/e.ts", "x/y/"), { "*/": "$level" }, { shapes })).toEqual([
    "a/b/c the shape `level` may be nested only 2 deep",
  ]);
});

test("an included shape gives way to the includer's own keys and settings", async () => {
  const shapes = { base: { $open: true, "a.ts": "required", "b.ts": "required" } };
  expect(
    await check(empty("c.ts"), { $include: "base", $open: false, "a.ts": "optional" }, { shapes }),
  ).toEqual([
    ". `b.ts` is missing",
    "c.ts `c.ts` is not allowed here; the folder may contain `b.ts` and `a.ts`",
  ]);
});

test("content checks", async () => {
  const tree = {
    "Card.tsx": "export function Card() {}\n",
    "Menu.tsx": "// x\nexport default 1;\n",
    "a.json": "{",
    "b.json": "0",
  };
  const entries = {
    "*.tsx": { $contains: "export function {self}\\(", $lacks: "export default" },
    "*.json": {
      $validate: async (text) => (text === "{" ? Promise.reject(new Error("not JSON")) : JSON.parse(text)),
    },
  };
  expect(await check(tree, entries)).toEqual([
    "Menu.tsx nothing in the file matches /export function Menu\\(/",
    "Menu.tsx:2 the file may not contain /export default/",
    "a.json the `validate` function threw an error: not JSON",
    "b.json the `validate` function rejected the file",
  ]);
});

test("`paths` hides entries, and a folder is judged when it holds a selected file", async () => {
  const tree = empty("legacy/a.ts", "img/a.png", "odd/a.ts", "a.md");
  expect(await rejected(tree, { "a.md": "required" }, { paths: ["**/*.ts", "!legacy"] })).toEqual(["odd"]);
});

test("a root may be a glob, and a missing one is a finding only if it must hold something", async () => {
  const tree = empty("packages/a/README.md", "packages/b/");
  expect(await check(tree, { "README.md": "required" }, { root: "packages/*" })).toEqual([
    "packages/b `README.md` is missing",
  ]);
  expect(await check(tree, { "a.ts": "required" }, { root: "packages/c/src" })).toEqual([
    "packages `c/src/` is missing",
  ]);
  expect((await report(tree, { kind: "tree", root: "src", entries: { a: "optional" } })).notices).toEqual([
    { message: "tree: the root `src` matches nothing" },
  ]);
});

test("a symlinked folder is not entered, and a notice says so", async () => {
  const root = makeTree(empty("real/index.ts"));
  symlinkSync("real", join(root, "link"), "dir");
  const { results, notices } = await report(root, {
    kind: "tree",
    entries: { "*/": { "index.ts": "required" } },
  });
  expect(results[0].violations).toEqual([]);
  expect(notices).toEqual([
    { path: "link", message: "tree: the folder is a symlink, so its contents were not checked" },
  ]);
});

describe("suggestions", () => {
  test("name the nearest valid name, with a fix where it is certain", async () => {
    const tree = empty(
      "DatePicker/Datepicker.test.tsx",
      "DatePicker/indx.ts",
      "DatePicker/use-date.ts",
      "DatePicker/My File.md",
      "DatePicker/docs",
    );
    const inside = {
      "index.ts": null,
      "{ParentName}.test.tsx": null,
      "use{PascalCase}.ts": null,
      "{{kebab-case},{snake_case}}.md": null,
      "docs/": null,
    };
    const found = await violations(tree, { "*/": inside });
    expect(found.map(({ help, fixable }) => [help, fixable])).toEqual([
      ["Rename it to `DatePicker.test.tsx`.", true],
      ["Rename it to `my-file.md` or `my_file.md`.", undefined],
      ["`docs` must be a folder.", undefined],
      ["Did you mean `index.ts`?", undefined],
      ["Rename it to `useDate.ts`.", true],
    ]);
  });

  test("are applied from the outside in, with the imports", async () => {
    const rule = {
      kind: "tree",
      root: "ui",
      entries: { "{PascalCase}/": "$component" },
      shapes: { component },
      fix: { file_rename: {} },
    };
    const config = { "espalier.json": JSON.stringify({ version: 1, rules: [rule] }) };
    const root = makeTree({
      ...config,
      "ui/nav-bar/index.ts": 'export * from "./nav-bar";\n',
      "ui/nav-bar/nav-bar.tsx": "",
    });
    expect((await runCli(root, "fix")).code).toBe(0);
    expect(readTree(root)).toEqual({
      ...config,
      "ui/NavBar/index.ts": 'export * from "./NavBar";\n',
      "ui/NavBar/NavBar.tsx": "",
    });
  });
});

test.each([
  [{ entries: { "a/": "$compnent" }, shapes: { component: {} } }, "entries.a/: unknown shape `compnent`"],
  [
    { entries: {}, shapes: { a: "$b", b: { $include: "a" } } },
    "the shape `a` includes itself without a folder in between (a > b > a)",
  ],
  [{ entries: { "/(a/": "optional" } }, "`/(a/` is not a valid regular expression"],
  [{ entries: { a: { $contains: "[" } } }, "entries.a.$contains: `/[/` is not a valid regular expression"],
  [{ entries: { "{Pascalcase}": "optional" } }, "unknown placeholder `{Pascalcase}`"],
  [{ entries: {}, placeholders: { a: "{b}", b: "{a}" } }, "the placeholder `{a}` contains itself"],
  [{ entries: { "{a,b": "optional" } }, "opens a `{` that it never closes"],
  [{ entries: { "{self}.ts": "optional" } }, "a name pattern cannot refer to its own name"],
  [{ entries: { "src/a.ts": "required" } }, "`src/a.ts` is not the name of one file or folder"],
  [{ entries: { "../": "required" } }, "`../` is not the name of one file or folder"],
  [{ entries: { src: { "a.ts": "required" } } }, "entries.src: a file cannot contain entries"],
  [{ entries: { a: "requird" } }, "expected required, optional, forbidden, scaffold, a `$shape` or a map"],
  [{ entries: { a: { $requird: true } } }, "unknown setting `$requird`"],
  [{ entries: { "a/": { $template: "" } } }, "`$template` is for files, and this is a folder"],
  [{ entries: { a: { $min: 2, $max: 1 } } }, "the minimum (`$min` or `$required`) is greater than `$max`"],
  [{ entries: { "a/": { $max_depth: 2 } } }, "`$max_depth` can be used only in a named shape under `shapes`"],
  [
    { entries: { a: { $siblings: "*.css" } } },
    "`*.css` must be a relative path, with no wildcard or name case",
  ],
  [{ entries: {}, root: "../x" }, "root: this is outside the project"],
])("refuses %j at load", async (options, message) => {
  await expect(findings({}, { kind: "tree", ...options })).rejects.toThrow(message);
});
