import { join } from "node:path";
import { expect, test } from "vitest";
import { codeOwnersOf } from "../../../src/model/project/code-owners.ts";
import { Project } from "../../../src/model/project/project.ts";
import { commitAll } from "../../git.js";
import { makeTree } from "../../helpers.js";

const read = (files) => codeOwnersOf(new Project(makeTree(files)));

test.each([
  ["*", ["a.js", "x/.y/a.js"], []],
  ["*.js", ["a.js", "x/a.js"], ["a.json", "A.JS"]],
  ["docs/*", ["docs/a.md"], ["docs/deep/a.md", "x/docs/a.md"]],
  ["apps/", ["apps/a.js", "x/apps/y/a.js"], ["apps", "myapps/a.js"]],
  ["/docs/", ["docs/deep/a.md"], ["x/docs/a.md"]],
  ["/apps/web", ["apps/web", "apps/web/x/a.js"], ["apps/website/a.js"]],
  ["**/logs", ["logs/a", "x/y/logs/z/a"], ["blogs/a"]],
  ["src/**/*.ts", ["src/a.ts", "src/x/y/a.ts"], ["x/src/a.ts"]],
  ["my\\ app/(shop)/\\[id\\]/", ["my app/(shop)/[id]/a.js"], ["my app/shop/i/a.js"]],
])("the pattern %s", (pattern, owned, others) => {
  const owners = read({ CODEOWNERS: `${pattern} @team\n` });
  expect([...owned, ...others].filter((path) => owners.ruleFor(path))).toEqual(owned);
});

test("the last match wins, and a line with wrong syntax is skipped", () => {
  const lines = [
    "# a comment",
    "* @all",
    "/a/ @org/a dev@shop.example # why",
    "/a/free",
    "!/a/x @no",
    "/[ab]/ @no",
    "* team",
    "a\\\\[z-a] @no",
  ];
  const owners = read({ CODEOWNERS: lines.join("\r\n") });
  expect(["x", "a/x", "a/free/x"].map((path) => owners.ruleFor(path).owners)).toEqual([
    ["@all"],
    ["@org/a", "dev@shop.example"],
    [],
  ]);
  expect(owners.invalidLines).toEqual([5, 6, 7, 8]);
});

test("only the first of the three places counts", () => {
  const docs = { "docs/CODEOWNERS": "" };
  expect(read({ ...docs, CODEOWNERS: "", ".github/CODEOWNERS": "" }).file).toBe(".github/CODEOWNERS");
  expect(read({ ...docs, CODEOWNERS: "" }).file).toBe("CODEOWNERS");
  expect(read(docs).file).toBe("docs/CODEOWNERS");
  expect(read({ "src/CODEOWNERS": "" })).toBeUndefined();
});

test("a project in a subfolder uses the file of its repository", () => {
  const top = commitAll(makeTree({ CODEOWNERS: "/web/src/ @web\n/src/ @other\n", "web/src/a.js": "" }));
  const owners = codeOwnersOf(new Project(join(top, "web")));
  expect([owners.file, owners.ruleFor("src/a.js").owners]).toEqual(["../CODEOWNERS", ["@web"]]);
});
