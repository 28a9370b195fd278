import { expect, test } from "vitest";
import { dependencyNames, rangeOf } from "../../../src/model/packages/package.ts";
import { packagesOf } from "../../../src/model/packages/packages.ts";
import { subprojectsOf } from "../../../src/model/packages/subprojects.ts";
import { expectFollows } from "../../fix/moving.js";
import { projectOf } from "../graph/helpers.js";

const FILES = {
  "package.json": { workspaces: ["apps/*"], devDependencies: { vitest: "4" } },
  "apps/web/package.yaml": "name: web\ndependencies: { next: 15 }\nnx: { tags: [app] }\n",
  "apps/web/src/a.ts": "",
  "edge/deno.jsonc": '{ "imports": { "ui": "npm:preact@10" }, /* none */ }',
  "libs/cart/project.json": { name: "cart" },
};

const write = (project, path, content) => project.withChanges([{ type: "create", path, content }]);

test("each format of manifest gives a package in its ecosystem", () => {
  const project = projectOf(FILES);
  const listed = (ecosystem) =>
    packagesOf(project, ecosystem).all.map((each) => [each.manifestPath, each.name, each.workspace]);
  expect(listed("javascript")).toEqual([
    ["package.json", "", undefined],
    ["apps/web/package.yaml", "web", ""],
    ["edge/deno.jsonc", "edge", undefined],
  ]);
  expect(listed("nx")).toEqual([["libs/cart/project.json", "cart", undefined]]);
  expect(subprojectsOf(project).holding("apps/web/src/a.ts").tags).toEqual(["app", "npm:public"]);
});

test("dependencies are listed by section", () => {
  const packages = packagesOf(projectOf(FILES));
  expect(rangeOf(packages.at("apps/web"), "next")).toBe("15");
  expect(dependencyNames(packages.at(""), ["dev"])).toEqual(["vitest"]);
  expect(dependencyNames(packages.at(""), ["production"])).toEqual([]);
  expect(dependencyNames(packages.at("edge"), ["mapped"])).toEqual(["preact"]);
});

test("a path belongs to the innermost package of the ecosystem", () => {
  const packages = packagesOf(projectOf(FILES));
  const paths = ["apps/web/src/new.ts", "apps/web", "apps/website/a.ts", "libs/cart/a.ts", "../a.ts"];
  expect(paths.map((path) => packages.holding(path)?.folder)).toEqual([
    "apps/web",
    "apps/web",
    "",
    "",
    undefined,
  ]);
});

test("a manifest is parsed again only after it is edited", () => {
  const project = projectOf(FILES);
  const packages = packagesOf(project);
  expect(packagesOf(write(project, "apps/web/src/b.ts", ""))).toBe(packages);
  const next = packagesOf(write(project, "package.json", "{}"));
  expect(next.members).toEqual([]);
  expect(next.at("apps/web").manifest).toBe(packages.at("apps/web").manifest);
});

test("mv follows the paths in package.yaml", () =>
  expectFollows("src/a.js lib/", {
    "package.yaml":
      "main: «src→lib»/a.js\nexports:\n  .: ./«src→lib»/a.js\nscripts:\n  start: node «src→lib»/a.js\n",
    "«src→lib»/a.js": "",
  }));

test("a member with a package.yaml stays in its workspace", () =>
  expectFollows("apps/web sites/", {
    "pnpm-workspace.yaml": "packages:\n  - «apps→sites»/web\n",
    "«apps→sites»/web/package.yaml": "name: web\nmain: a.js\n",
    "«apps→sites»/web/a.js": "",
  }));
