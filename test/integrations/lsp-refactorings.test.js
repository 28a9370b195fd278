import { expect, test } from "vitest";
import { makeTree } from "../helpers.js";
import { startEditor } from "./lsp-client.js";

test("the editor moves a declaration to a new file or to a chosen one, and says why it cannot", async () => {
  const editor = await startEditor(
    makeTree({
      "espalier.yml": "version: 1\nrules: [{ kind: no_cycles }]\n",
      "cart.ts": "",
      "tax.ts": "export const rate = 7;\n",
      "main.ts": 'import { netPrice, total } from "./cart";\nconsole.log(netPrice, total);\n',
    }),
  );
  const unsaved =
    "export function netPrice() {\n  return 1;\n}\nexport let total = 0;\nexport const add = () => total++;\n";
  await editor.open("cart.ts", unsaved);
  const actionsAt = (line, context = { only: ["refactor"] }) =>
    editor.connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri: editor.uriOf("cart.ts") },
      range: { start: { line, character: 2 }, end: { line, character: 2 } },
      context: { diagnostics: [], ...context },
    });

  expect(await actionsAt(1)).toEqual([]);
  expect(await actionsAt(0, { triggerKind: 2 })).toEqual([]);
  await expect(editor.run((await actionsAt(3))[0])).rejects.toThrow(
    "You can move these declarations together instead: total, add.",
  );

  const [action] = await actionsAt(0, { triggerKind: 1 });
  expect(action.title).toBe("Move netPrice to a new file, net-price.ts");
  const chosen = { ...action, data: { ...action.data, target: editor.uriOf("tax.ts") } };
  const { edit } = await editor.connection.sendRequest("codeAction/resolve", chosen);
  expect(edit.documentChanges.map(({ textDocument }) => textDocument.uri)).toEqual(
    ["cart.ts", "main.ts", "tax.ts"].map(editor.uriOf),
  );

  await editor.run(action);
  expect(editor.textOf("net-price.ts")).toBe("export function netPrice() {\n  return 1;\n}\n");
  expect(editor.textOf("cart.ts")).toBe("export let total = 0;\nexport const add = () => total++;\n");
  expect(editor.textOf("main.ts")).toContain(
    'import { total } from "./cart";\nimport { netPrice } from "./net-price";\n',
  );
});
