import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { completions } from "../../src/integrations/lsp/completion.ts";
import { makeTree } from "../helpers.js";
import { startEditor } from "./lsp-client.js";

/** `|` is the cursor. */
function complete(text, name = "espalier.yml") {
  const document = TextDocument.create(`file:///shop/${name}`, "yaml", 1, text.replace("|", ""));
  return completions(document, document.positionAt(text.indexOf("|"))).map((item) => ({
    ...item,
    result: TextDocument.applyEdits(document, [item.textEdit]),
  }));
}
const labels = (...args) => complete(...args).map(({ label }) => label);

test.each([
  ["|", "rules", "rules: "],
  ["version: 1\nru|\nignore: []", "rules", "version: 1\nrules: \nignore: []"],
  ["r|lz: []", "rules", "rules: []"],
  ["rules:\n  - |", "kind", "rules:\n  - kind: "],
  ["rules:\n  - kind: no_c|", "no_cycles", "rules:\n  - kind: no_cycles"],
  ["rules:\r\n  - kind: layers\r\n    |\r\n", "within", "rules:\r\n  - kind: layers\r\n    within: \r\n"],
  ["rules:\n  - ex|\n    kind: layers", "exhaustive", "rules:\n  - exhaustive: \n    kind: layers"],
  ["rules: [{ kind: layers, | }]", "layers", "rules: [{ kind: layers, layers:  }]"],
  ["rules: [{ kind: layers, layers: [{ | }] }]", "name", "rules: [{ kind: layers, layers: [{ name:  }] }]"],
  [
    'rules: [{ kind: filename_case, case: "keb|" }]',
    "kebab-case",
    'rules: [{ kind: filename_case, case: "kebab-case" }]',
  ],
  ["extends: [espalier:rec|]", "espalier:recommended", "extends: [espalier:recommended]"],
  ["extends: |", "espalier:recommended", "extends: espalier:recommended"],
  [
    "vars: *gone\nrules: [{ kind: layers, exhaustive: |",
    "true",
    "vars: *gone\nrules: [{ kind: layers, exhaustive: true",
  ],
])("%j takes %s", (text, label, result) => {
  expect(complete(text).filter((item) => item.label === label)).toMatchObject([{ result }]);
});

test("a rule gets the options of its own kind that it does not have yet", () => {
  const offered = labels("rules:\n  - kind: file_max_lines\n  - kind: layers\n    within: src\n    |");
  expect(offered).toEqual(expect.arrayContaining(["layers", "level"]));
  expect(offered.filter((label) => ["kind", "within", "max"].includes(label))).toEqual([]);
});

test("other spellings, and options for other tools' configs, are not offered", () => {
  const offered = labels("rules:\n  - kind: no_cycles\n    |");
  expect(offered.filter((label) => ["modules", "between", "graph"].includes(label))).toEqual(["modules"]);
  expect(labels("rules:\n  - kind: no_cycles\n    type_imports: |")).toEqual(["ignore", "count"]);
  expect(labels("rules:\n  - kind: |").filter((label) => label.endsWith("max_lines"))).toEqual([
    "file_max_lines",
  ]);
});

test("values come in the schema's order, with their descriptions", () => {
  expect(labels("rules:\n  - level: |")).toEqual(["error", "warning", "info", "off"]);
  expect(complete("rules:\n  - kind: |")[0]).toMatchObject({
    label: "layers",
    documentation: { value: expect.stringMatching(/layer/i) },
  });
});

test.each([
  ["in a comment", "# ru|"],
  ["in free text", "description: the ru|"],
  ["in a list of globs", "rules: [{ kind: layers, layers: [app, |] }]"],
  ["in another file", "|", "compose.yml"],
])("nothing is offered %s", (_, text, name) => {
  expect(labels(text, name)).toEqual([]);
});

test("the server completes an unsaved buffer", async () => {
  const editor = await startEditor(makeTree({ "espalier.yml": "rules: []\n" }));
  await editor.open("espalier.yml", "nested_configs: ");
  const items = await editor.connection.sendRequest("textDocument/completion", {
    textDocument: { uri: editor.uriOf("espalier.yml") },
    position: { line: 0, character: 16 },
  });
  expect(items.map(({ label }) => label)).toEqual(["true", "false"]);
});
