import { expect, test } from "vitest";
import { findings, report } from "../../helpers.js";

const boundaries = (fields) => ({ kind: "boundaries", ...fields });
const places = async (tree, fields) =>
  (await findings(tree, boundaries(fields))).map((each) => each.split(" ")[0]);

test("captures tie elements to their feature", async () => {
  const tree = {
    "src/features/[id]/ui/page.ts":
      'import "../model/a";\nimport "../../user/model/b";\nimport "react/jsx-runtime";\nimport "fs";\nimport "../../../loose";',
    "src/features/[id]/model/a.ts": 'import "../../../shared/c";',
    "src/features/user/model/b.ts": "",
    "src/shared/c.ts": "",
    "src/loose.ts": 'import "vite";',
  };
  const rule = boundaries({
    elements: {
      ui: "src/features/<feature>/ui/**",
      model: "src/features/<feature>/model",
      shared: "src/shared/**",
    },
    default: "deny",
    policies: [
      { from: "*", allow: ["shared"] },
      { from: "ui", allow: ["ui", "model"], same: ["feature"] },
      { from: "ui", allow: ["pkg:react"] },
    ],
  });
  const allowed =
    "No policy allows it. Allowed from here: `shared`, `ui` (same feature), `model` (same feature) and `pkg:react`. Move the code, or add a policy.";
  expect(
    (await report(tree, rule)).results[0].violations.map(({ line, message, help }) => [line, message, help]),
  ).toEqual([
    [
      2,
      "`ui` (feature [id]) may not import `model` (feature user)",
      "No policy allows it. If both need it, promote it: `espalier mv src/features/user/model/b.ts src/shared/model/b.ts`.",
    ],
    [4, "`ui` (feature [id]) may not import the built-in `fs`", allowed],
    [5, "`ui` (feature [id]) may not import `src/loose.ts`, which is in no element", allowed],
  ]);
});

test.each([
  ["*", [1, 2, 3, 4, 5, 6, 7, 8]],
  ["self", [1]],
  ["low", [2]],
  ["unclassified", [3]],
  ["file:**", [1, 2, 3]],
  ["file:b", [2]],
  ["file:/^c\\./", [3]],
  ["pkg:*", [4, 5, 6, 7, 8]],
  ["pkg:lodash", [4]],
  ["pkg:@scope/*", [6]],
  ["pkg:fs", [7, 8]],
  ["node:fs/promises", [8]],
  ["node:*", [7, 8]],
  ["pkg:/^node:|-es$/", [5, 8]],
  [
    ["pkg:*", "!node:*", "!pkg:lodash"],
    [5, 6],
  ],
  ["!file:**", [4, 5, 6, 7, 8]],
  [{ name: ["o*", "!other"] }, [2]],
  [{ element: "a", name: "one" }, []],
])("the selector %j takes lines %j", async (deny, lines) => {
  const specifiers = [
    "./own",
    "../b/one",
    "../c",
    "lodash/fp",
    "lodash-es",
    "@scope/x/y",
    "fs",
    "node:fs/promises",
  ];
  const tree = {
    "a/main.ts": specifiers.map((each) => `import "${each}";`).join("\n"),
    "a/own.ts": "",
    "b/one.ts": "",
    "c.ts": "",
  };
  const elements = { a: "a", b: { paths: "b/<name>.ts", tags: "low" } };
  expect(await places(tree, { elements, policies: [{ from: "a", deny }] })).toEqual(
    lines.map((line) => `a/main.ts:${line}`),
  );
});

test.each([
  ["same", [1]],
  ["different", [2, 3, 4]],
  ["ancestor", [2]],
  ["descendant", [3]],
])("the relation `%s` takes lines %j", async (relation, lines) => {
  const tree = {
    "a/b/x.ts": 'import "./y";\nimport "../y";\nimport "./c/y";\nimport "../bc/y";',
    ...Object.fromEntries(["a/b", "a", "a/b/c", "a/bc"].map((folder) => [`${folder}/y.ts`, ""])),
  };
  const fields = {
    elements: { part: "/^(?<folder>.+)/[^/]+$/" },
    policies: [{ deny: "part", [relation]: "folder" }],
  };
  expect(await places(tree, fields)).toEqual(lines.map((line) => `a/b/x.ts:${line}`));
});

test("the first element holds a file, unless they overlap", async () => {
  const tree = { "lib/crypto/a.ts": 'import "x";\nimport "y";' };
  const fields = {
    elements: { lib: "lib/**", crypto: "lib/crypto/**" },
    policies: [
      { from: "crypto", deny: "pkg:*" },
      { from: "lib", allow: "pkg:*" },
      { from: "lib", deny: "pkg:y" },
    ],
  };
  expect(await places(tree, fields)).toEqual(["lib/crypto/a.ts:2"]);
  expect(await places(tree, { ...fields, overlap: true })).toEqual([
    "lib/crypto/a.ts:1",
    "lib/crypto/a.ts:2",
  ]);
});

test("groups are judged apart, and the gravest denial brings its level and words", async () => {
  const tree = { "a/x.ts": 'import "p";\nimport "q";\nimport type { T } from "q";' };
  const policies = [
    { deny: "pkg:*", level: "warning", message: "Ask first" },
    { group: "legal", deny: "pkg:q", help: "Its licence does not suit." },
    { group: "legal", allow: "pkg:q", type_only: true },
  ];
  const { results } = await report(tree, boundaries({ elements: { a: "a" }, policies }));
  expect(
    results.map(({ level, violations }) => [
      level,
      violations.map(({ line, message }) => `${line} ${message}`),
    ]),
  ).toEqual([
    ["warning", ["1 Ask first", "3 Ask first"]],
    ["error", ["2 `a` may not import the package `q`"]],
  ]);
});

test("a workspace's package is a file if it is in an element, and else a package", async () => {
  const tree = {
    "package.json": { workspaces: ["*"] },
    "app/main.ts": 'import "db";\nimport "ui";',
    "db/package.json": { name: "db", main: "index.ts" },
    "db/index.ts": "",
    "ui/package.json": { name: "ui", main: "index.ts" },
    "ui/index.ts": "",
  };
  const denying = (deny) => places(tree, { elements: { app: "app", db: "db" }, policies: [{ deny }] });
  expect(await denying("pkg:*")).toEqual(["app/main.ts:2"]);
  expect(await denying("file:**")).toEqual(["app/main.ts:1"]);
  expect(await denying(["pkg:db", "file:ui/**"])).toEqual(["app/main.ts:1", "app/main.ts:2"]);
});

test("files in no element are left alone until the config speaks of them", async () => {
  const tree = { "a/x.test.ts": 'import "vitest";', "b.ts": 'import "vite";' };
  const fields = { elements: { a: "a" }, unclassified: "**/*.test.ts", default: "deny" };
  expect(await places(tree, fields)).toEqual([]);
  expect(await places(tree, { ...fields, exhaustive: true })).toEqual(["a/x.test.ts", "b.ts"]);
  expect(await places(tree, { ...fields, policies: [{ from: "unclassified", deny: "pkg:vite" }] })).toEqual([
    "b.ts:1",
  ]);
});

test("elements and patterns that match nothing are noticed", async () => {
  const fields = {
    elements: { a: "a", typo: "bb", later: "c" },
    optional: "later",
    policies: [{ deny: ["file:d/**", "!file:d/e/**", "pkg:absent"] }],
  };
  expect((await report({ "a/x.ts": "" }, boundaries(fields))).notices.map(({ message }) => message)).toEqual([
    "boundaries: the element `typo` matches nothing",
    "boundaries: the pattern `d/**` matches nothing",
  ]);
});

test.each([
  [{ policies: [{ deny: "modle" }] }, "policies[0].deny: `modle` is not an element or a tag"],
  [{ policies: [{ from: "pkg:x", deny: "model" }] }, "policies[0].from: `pkg:x` can only be the target"],
  [{ policies: [{ deny: "model", same: "feture" }] }, "policies[0].same: no element captures `<feture>`"],
  [{ policies: [{ from: "model" }] }, "policies[0]: a policy needs either `allow` or `deny`"],
  [{ policies: [{ deny: "pkg:/(/" }] }, "policies[0].deny: `(` is not a valid regular expression"],
  [{ policies: [{ allow: "model" }] }, "nothing is denied, so this rule cannot fail"],
  [{ elements: { self: "a" } }, "elements.self: `self` has a special meaning"],
  [{ elements: { a: "{a" } }, "elements.a: the glob `{a` opens"],
  [{ elements: { a: { paths: "a", where: { b: "c" } } } }, "elements.a.where.b: no path here captures `<b>`"],
])("%j is refused", async (fields, problem) => {
  await expect(
    findings({}, boundaries({ elements: { model: "<feature>/model" }, ...fields })),
  ).rejects.toThrow(problem);
});

test("forbidden_imports takes folders, exceptions and packages", async () => {
  const tree = {
    "ui/a.ts":
      'import "../db/rows";\nimport "../db/types";\nimport "pg/lib";\nimport "node:net";\nimport "pgx";',
    "ui/a.test.ts": 'import "../db/rows";',
    "db/rows.ts": 'import "pg";',
    "db/types.ts": "",
  };
  const rule = {
    kind: "forbidden_imports",
    from: ["ui/", "!**/*.test.ts"],
    to: ["db", "!db/types.ts", "pkg:pg", "node:net"],
  };
  expect(await findings(tree, rule)).toEqual([
    "ui/a.ts:1 `ui/a.ts` may not import `db/rows.ts`",
    "ui/a.ts:3 `ui/a.ts` may not import the package `pg/lib`",
    "ui/a.ts:4 `ui/a.ts` may not import the built-in `node:net`",
  ]);
});
