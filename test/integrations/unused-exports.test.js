import { createRequire } from "node:module";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { makeTree } from "../helpers.js";
import { expectEventually } from "./eventually.js";
import { startEditor } from "./lsp-client.js";

const espalier = createRequire(import.meta.url)("../../dist/eslint.cjs");

const tree = {
  "espalier.yml": { version: 1, rules: [{ kind: "no_unused_exports", entries: "main.js", fix: true }] },
  "main.js": 'import { a } from "./lib.js";\n',
  "lib.js": "export const a = 1;\nexport const b = 2;\n",
};

test("the editor fades an export once another file stops importing it, and removes only that one", async () => {
  const editor = await startEditor(makeTree(tree));
  await editor.open("lib.js");
  await editor.open("main.js");
  await editor.type("main.js", 'import "./lib.js";\n');
  await expectEventually(() => editor.diagnostics.get("lib.js")?.map(({ tags }) => tags)).toEqual([[1], [1]]);

  const [removal] = await editor.actions("lib.js", 2);
  expect(removal.title).toBe("Remove `b` (may change behaviour)");
  await editor.run(removal);
  expect(editor.textOf("lib.js")).toBe("export const a = 1;\n");
});

test("ESLint reports the export, and only suggests its removal", async () => {
  const overrideConfig = { plugins: { espalier }, rules: { "espalier/check": "error" } };
  const eslint = new ESLint({ cwd: makeTree(tree), overrideConfigFile: true, overrideConfig, fix: true });
  const [{ messages, output }] = await eslint.lintFiles("lib.js");
  expect(output).toBeUndefined();
  expect(messages).toMatchObject([
    { line: 2, column: 14, suggestions: [{ desc: expect.stringContaining("Remove `b`") }] },
  ]);
});
