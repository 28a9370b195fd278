// The expectations come from runs of eslint-plugin-boundaries 7.4.4.
import { expect, test } from "vitest";
import { importing } from "./architecture-tools.js";
import { flat, locatedAndMigrated, noticesOf } from "./migrated.js";

const TARGETS = ["shared/ui/a", "shared/lib/b", "api/cart.get", "api/home.post", "shared/lib/b.test"];

const project = (disallow, settings, options) => ({
  "eslint.config.mjs": flat({
    settings: {
      "boundaries/elements": [
        { type: "page", pattern: "pages/*", capture: ["name"] },
        { type: "ui", pattern: "shared/ui" },
        { type: "shared", pattern: "shared/*", capture: ["part"] },
        { type: "lib", pattern: "lib" },
        { type: "api", pattern: "api" },
      ],
      "boundaries/files": [
        { category: "route", pattern: "**/api/*.*.js", capture: ["folders", "owner", "verb"] },
        { category: "test", pattern: "**/*.test.js" },
        { category: "code", pattern: "**/*.js" },
      ],
      ...settings,
    },
    rules: { "boundaries/dependencies": [2, { default: "allow", policies: [{ disallow }], ...options }] },
  }),
  "src/pages/home/page.js": `${importing(...TARGETS.map((path) => `../../${path}.js`))}jest.mock("../../api/cart.get.js");\n`,
  ...Object.fromEntries(TARGETS.map((path) => [`src/${path}.js`, ""])),
});

const lines = async (...given) =>
  (await locatedAndMigrated(project(...given))).map((found) => Number(found.split(":").at(-1)));

test.each([
  [{ type: "shared" }, []],
  [{ type: "!ui" }, [2, 3, 4, 5]],
  [{ types: "shared" }, [1]],
  [{ types: "!ui" }, [1, 2, 3, 4, 5]],
  [{ types: { noneOf: ["ui"] } }, [2, 3, 4, 5]],
  [{ types: { hasLength: 2 } }, [1]],
  [{ types: { equalsTo: ["ui", "shared"] } }, [1]],
  [{ types: { equalsTo: ["shared", "ui"] } }, []],
  [{ types: { atIndex: { index: -1, matches: "shared" } } }, [1]],
  [{ captured: { part: "ui" } }, [1]],
])("an element of several types: %j", async (element, expected) => {
  expect(await lines({ to: { element } }, { "boundaries/elements-single-match": false })).toEqual(expected);
});

test.each([
  [{ categories: { hasLength: 1 } }, [1, 2]],
  [{ categories: { equalsTo: ["route", "code"] } }, [3, 4]],
  [{ categories: { equalsTo: ["code", "route"] } }, []],
  [{ categories: { atIndex: { index: 0, matches: ["code", "test"] } } }, [1, 2, 5]],
  [{ captured: { verb: "get" } }, [3]],
  [{ captured: { owner: "!cart" } }, [4]],
  [{ captured: { owner: "{{from.element.captured.name}}" } }, [4]],
])("the categories of a file: %j", async (file, expected) => {
  expect(await lines({ to: { file } })).toEqual(expected);
});

test("customSourcePatterns makes packages of files", async () => {
  const settings = { "boundaries/flag-as-external": { customSourcePatterns: ["../../api/*"] } };
  expect(await lines({ to: { element: { type: "api" } } }, settings)).toEqual([]);
  expect(
    await lines({ to: { module: { origin: "external" } } }, settings, { checkAllOrigins: true }),
  ).toEqual([3, 4]);
});

test("an additional dependency node is judged if it is a call, and otherwise gives a notice", async () => {
  const selector =
    "CallExpression[callee.object.name=jest][callee.property.name='mock'] > Literal:first-child";
  const nodes = (...list) => ({ "boundaries/additional-dependency-nodes": list });
  const mocks = nodes({ selector, kind: "value", name: "mock" });
  const toApi = { to: { element: { type: "api" } } };
  expect(await lines(toApi, mocks)).toEqual([3, 4, 6]);
  expect(await lines(toApi, { ...mocks, "boundaries/dependency-nodes": ["export"] })).toEqual([6]);
  expect(await lines({ dependency: { nodeKind: "mock" } }, mocks)).toEqual([6]);
  expect(await noticesOf(project(toApi, nodes({ selector: "JSXAttribute > Literal" })))).toContain(
    "the dependency node `JSXAttribute > Literal` is not checked: espalier supports only the arguments of calls",
  );
});
