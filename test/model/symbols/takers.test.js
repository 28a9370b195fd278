import { expect, test } from "vitest";
import { Project } from "../../../src/model/project/project.ts";
import { reExportsOf, takersIn, takersOf } from "../../../src/model/symbols/takers.ts";
import { makeTree } from "../../helpers.js";

const THREE = "export const a = 1, b = 2;\nexport default 3;\n";

function taken(files) {
  const takers = takersIn(new Project(makeTree({ "lib.ts": THREE, ...files })), "lib.ts");
  return [...takers].flatMap(([name, { length }]) => (length > 0 ? name : [])).join(" ");
}

test.each([
  ['import x, { a } from "./lib";', "a default"],
  ['import * as lib from "./lib"; lib.b;', "b"],
  ['import * as lib from "./lib"; use(lib);', "a b default"],
  ['export { a } from "./lib";', ""],
  ['vi.mock("./lib");', ""],
  ['vi.importActual("./lib");', "a b default"],
  ['import.meta.glob("./l*.ts");', "a b default"],
  ['/** @type {import("./lib").b} */ let x;', "b"],
  ['/** @import Main, { b as c } from "./lib" */', "b default"],
  ['/**\n * @import {\n *   a,\n *   b\n * } from "./lib"\n */', "a b"],
  ['/** @import * as lib from "./lib" */', "a b default"],
  ['import * as lib from "./lib"; /** @type {lib.b} */ let x;', "b"],
  ['import { a } from "@/some/lib";', "a"],
])("%s takes %j", (code, names) => {
  expect(taken({ "main.js": code })).toBe(names);
});

test.each([
  ["kit.a;", "a"],
  ["const { b } = kit;", "b"],
  ["kit.a; use(kit);", "a b default"],
])("after `export * as kit`, %s takes %j", (code, names) => {
  const barrel = 'export * as ns from "./lib";';
  expect(taken({ "barrel.ts": barrel, "main.ts": `import { ns as kit } from "./barrel"; ${code}` })).toBe(
    names,
  );
});

test("a taker comes with the re-exports on its way, also in a ring of barrels", () => {
  const project = new Project(
    makeTree({
      "lib.ts": THREE,
      "inner.ts": 'export * from "./lib"; export * from "./outer";',
      "outer.ts": 'export * from "./inner"; export { a as first, b as second } from "./inner";',
      "main.ts": 'import { first } from "./outer";',
    }),
  );
  const [taker, ...others] = takersOf(project, "lib.ts", "a");
  expect([taker.from, ...taker.through.map(({ from }) => from)]).toEqual(["main.ts", "outer.ts", "inner.ts"]);
  expect(others).toEqual([]);
  expect(takersOf(project, "lib.ts", "b")).toEqual([]);
  expect(reExportsOf(project, "lib.ts", "b").map(({ edge, alias }) => [edge.from, alias])).toEqual([
    ["outer.ts", "second"],
  ]);
});
