import { expect, test } from "vitest";
import { lines } from "../../fix/moving.js";
import { makeTree, readTree, report, runCli } from "../../helpers.js";

const rule = { kind: "layers", layers: ["src/features/*", "src/shared"] };
const config = (own) => ({ "espalier.yml": JSON.stringify({ version: 1, rules: [own] }) });
const helps = async (tree) =>
  (await report(tree, rule)).results.flatMap(({ violations }) => violations.map(({ help }) => help));
const feature = (name, initials = "export const initials = (name) => name[0];") => ({
  "src/shared/id.ts": "",
  [`src/features/${name}/store.ts`]: "export const store = 1;\n",
  [`src/features/${name}/model.ts`]: lines(
    'import { store } from "./store";',
    "export const load = () => store;",
    initials,
  ),
  [`src/features/cart/${name}.ts`]: `import { initials } from "../${name}/model";\nexport const label = initials("a");\n`,
});

test("where one function is needed, the advice moves that function, and following it ends the finding", async () => {
  expect(await helps(feature("user"))).toEqual([
    "If both need it, promote it: `espalier mv 'src/features/user/model.ts#initials' src/shared/initials.ts`.",
  ]);
  const root = makeTree({ ...feature("user"), ...config(rule) });
  await runCli(root, "mv", "src/features/user/model.ts#initials", "src/shared/initials.ts");
  expect((await runCli(root, "check")).code).toBe(0);
});

test.each([
  ["needs its feature", "export const initials = () => store;"],
  ["cannot be moved", "export let initials = 1;\nexport const reset = () => (initials = 0);"],
])("no move is recommended for a declaration that %s", async (_, initials) => {
  expect(await helps(feature("user", initials))).toEqual([
    expect.stringMatching(/^Move the code that both need/),
  ]);
});

test("one check plans three moves", async () => {
  const tree = Object.assign({}, ...["a", "b", "c", "d"].map((name) => feature(name)));
  expect((await helps(tree)).map((help) => help.includes("#initials"))).toEqual([true, true, true, false]);
});

test("nothing is planned for a long list of findings", async () => {
  const tree = feature("user");
  for (let count = 0; count < 20; count++)
    tree[`src/features/cart/${count}.ts`] = tree["src/features/cart/user.ts"];
  expect((await helps(tree)).filter((help) => help.includes("#"))).toEqual([]);
});

test.each([
  ["ts", "", "index.ts"],
  ["js", ".js", "index.js"],
])("the fix of no_internal_imports creates a missing entry for .%s", async (extension, ending, entry) => {
  const root = makeTree({
    ...config({ kind: "no_internal_imports", modules: "features/*" }),
    [`features/user/a.${extension}`]: "export const a = 1;\n",
    [`features/user/b.${extension}`]: "export const b = 1;\n",
    [`main.${extension}`]: lines(
      `import { a } from "./features/user/a${ending}";`,
      `import { b } from "./features/user/b${ending}";`,
    ),
  });
  expect((await runCli(root, "fix")).stdout).toContain("0 applied, 2 skipped");
  expect((await runCli(root, "fix", "--unsafe")).code).toBe(0);
  expect(readTree(root)).toMatchObject({
    [`features/user/${entry}`]: lines(
      `export { a } from "./a${ending}";`,
      `export { b } from "./b${ending}";`,
    ),
    [`main.${extension}`]: `import { a, b } from "./features/user${ending && "/index.js"}";\n`,
  });
});
