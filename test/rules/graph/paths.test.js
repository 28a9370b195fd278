import { expect, test } from "vitest";
import { report } from "../../helpers.js";

test.each([
  { kind: "no_cycles" },
  { kind: "no_unresolved_imports" },
  { kind: "no_orphans", entries: "src/a.ts" },
  { kind: "max_imports", fan_out: 1 },
])("$kind gives a notice when `paths` names only a folder", async (rule) => {
  const noticesFor = async (paths) => (await report({ "src/a.ts": "" }, { ...rule, paths })).notices;
  expect(await noticesFor("src")).toEqual([
    { message: `${rule.kind}: \`paths\` matches only folders; add \`/**\` for the files in them` },
  ]);
  expect(await noticesFor("src/**")).toEqual([]);
});
