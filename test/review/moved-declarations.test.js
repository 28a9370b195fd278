import { expect, test } from "vitest";
import { commitAll } from "../git.js";
import { makeTree, runCli } from "../helpers.js";
import { change, config } from "./helpers.js";

const IMPORT = 'import { page } from "../app/page.js";\n';
const TITLE = "export const title = () => page;\n";

async function adopted() {
  const root = makeTree({
    ...config({ kind: "layers", layers: ["app", "core"] }),
    "app/page.js": "export const page = 1, menu = 2;\n",
    "core/old.js": `${IMPORT}${TITLE}export const size = 1;\n`,
  });
  await runCli(root, "baseline");
  return commitAll(root);
}

const gate = async (root) => (await runCli(root, "baseline", "--no-growth", "--base", "main")).code;

test("an import that moved with its declaration is no growth", async () => {
  const root = await adopted();
  expect((await runCli(root, "mv", "core/old.js#title", "core/title.js")).code).toBe(0);
  expect(await gate(root)).toBe(0);
});

test.each([
  ["both files have the import", `${IMPORT}export const size = page;\n`, IMPORT + TITLE],
  ["it takes another name", "export const size = 1;\n", IMPORT.replace("page }", "page, menu }") + TITLE],
  ["no declaration moved", "export const title = 1, size = 1;\n", `${IMPORT}export const other = page;\n`],
])("it is growth if %s", async (_, old, title) => {
  const root = await adopted();
  change(root, { "core/old.js": old, "core/title.js": title });
  await runCli(root, "baseline");
  expect(await gate(root)).toBe(1);
});
