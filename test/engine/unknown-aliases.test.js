import { expect, test } from "vitest";
import { findings, report } from "../helpers.js";
import { importing } from "../model/graph/helpers.js";

const forbidden = { kind: "forbidden_imports", from: "src/ui/**", to: "src/db/**" };
const tree = {
  "src/ui/page.ts": importing("left-pad", "./gone", "virtual:x", "~/db/rows", "@db/rows"),
  "src/db/rows.ts": "",
};
const noticesOf = async (config) => (await report(tree, config)).notices.map(({ message }) => message);

test("rules about imports say once that they met aliases which nothing defines", async () => {
  expect(await noticesOf([forbidden, { kind: "no_cycles" }])).toEqual([
    '`forbidden_imports` and `no_cycles` could not resolve 2 imports, such as "~/db/rows" at src/ui/page.ts:4. ' +
      "Map such imports to files under `aliases`. The rule `no_unresolved_imports` lists them all.",
  ]);
});

test("no notice if the aliases are given, another rule reports them, or no rule looks there", async () => {
  const withAliases = { aliases: { "~": "src", "@db": "src/db" }, rules: [forbidden] };
  expect(await noticesOf(withAliases)).toEqual([]);
  expect(await findings(tree, withAliases)).toHaveLength(2);
  expect(await noticesOf([forbidden, { kind: "no_unresolved_imports" }])).toEqual([]);
  expect(await noticesOf({ kind: "no_cycles", paths: "src/db/**" })).toEqual([]);
});

test("a boundary judges generated code alike before and after it is written", async () => {
  const fresh = {
    ".gitignore": "src/db/client",
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    "src/ui/page.ts": importing("@/db/client/types", "../db/client/types"),
    "src/db/rows.ts": "",
  };
  const before = await findings(fresh, forbidden);
  expect(before).toHaveLength(2);
  expect(await findings({ ...fresh, "src/db/client/types.ts": "" }, forbidden)).toEqual(before);
});
