import { expect, test } from "vitest";
import { findings } from "../../helpers.js";
import { importing } from "../../model/graph/helpers.js";

const kind = "max_imports";
const tree = {
  "a.ts": `${importing("./b", "./b.js", "node:fs")}import type {} from "./c";`,
  "b.ts": importing("./c"),
  "c.ts": "",
};

test("fan-out counts each file once, and points at the first import too many", async () => {
  expect(await findings(tree, { kind, fan_out: 2 })).toEqual([]);
  expect(await findings(tree, { kind, fan_out: 1 })).toEqual([
    "a.ts:4 the file imports 2 files; the maximum is 1",
  ]);
  expect(await findings(tree, { kind, fan_out: 1, type_imports: "allow", count_packages: true })).toEqual([
    "a.ts:3 the file imports 2 files and packages; the maximum is 1",
  ]);
});

test("fan-in counts importers outside `paths` too", async () => {
  expect(await findings(tree, { kind, fan_in: 1, paths: "{b,c}.ts" })).toEqual([
    "c.ts the file is imported by 2 files; the maximum is 1",
  ]);
});

test("a rule without a limit is refused", async () => {
  await expect(findings(tree, { kind })).rejects.toThrow("needs `fan_out` or `fan_in`");
});
