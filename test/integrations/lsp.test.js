import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { makeTree, readTree, writeTree } from "../helpers.js";
import { expectEventually } from "./eventually.js";
import { FULL_CLIENT, startEditor } from "./lsp-client.js";

const LAYERS = "version: 1\nrules:\n  - { id: tiers, kind: layers, layers: [app, shared] }\n";
const layered = { "espalier.yml": LAYERS, "app/main.ts": "export const main = 1;\n", "shared/money.ts": "" };
const upward = 'import "../app/main";\n';
const withRule = (rule) => ({ "espalier.yml": { version: 1, rules: [rule] } });
const titles = (actions) => actions.map(({ title }) => title);

describe("diagnostics", () => {
  test("follow an unsaved buffer, and the disk again once it is closed", async () => {
    const editor = await startEditor(makeTree(layered));
    await editor.open("shared/money.ts");
    await editor.type("shared/money.ts", `/* 💶 */ ${upward}`);
    await expectEventually(() => editor.diagnostics.get("shared/money.ts")).toEqual([
      {
        source: "espalier",
        code: "tiers",
        severity: 1,
        message: expect.stringContaining("`shared`"),
        range: { start: { line: 0, character: 16 }, end: { line: 0, character: 29 } },
      },
    ]);

    await editor.close("shared/money.ts");
    await expectEventually(editor.shown).toEqual([]);
  });

  test("reach files that are not open, and count a buffer that was never saved", async () => {
    const editor = await startEditor(
      makeTree({ ...withRule({ kind: "no_unresolved_imports" }), "a.ts": 'import "./new/b";\n' }),
    );
    await expectEventually(editor.shown).toEqual(["a.ts:1 no_unresolved_imports"]);
    await editor.open("new/b.ts", '\nimport "./c";\n');
    await expectEventually(editor.shown).toEqual(["new/b.ts:2 no_unresolved_imports"]);
  });

  test("follow changes on disk that the editor never mentions", async () => {
    const root = makeTree(layered);
    const editor = await startEditor(root);
    await editor.actions("shared/money.ts", 1);
    writeTree(root, { "shared/deep/er/rates.ts": 'import "../../../app/main";\n' });
    await expectEventually(editor.shown).toEqual(["shared/deep/er/rates.ts:1 tiers"]);
    renameSync(join(root, "shared/deep"), join(root, "shared/low"));
    await expectEventually(editor.shown).toEqual(["shared/low/er/rates.ts:1 tiers"]);
    rmSync(join(root, "shared/low"), { recursive: true });
    writeTree(root, { "shared/low/er/rates.ts": '\nimport "../../../app/main";\n' });
    await expectEventually(editor.shown).toEqual(["shared/low/er/rates.ts:2 tiers"]);
    writeTree(root, { "shared/low/er/rates.ts": '\n\nimport "../../../app/main";\n' });
    await expectEventually(editor.shown).toEqual(["shared/low/er/rates.ts:3 tiers"]);
    writeTree(root, { ".gitignore": "low/\n" });
    await expectEventually(editor.shown).toEqual([]);
  });

  test("about a missing file stand at their rule in the config", async () => {
    const config = "version: 1\nrules:\n  - id: readme\n    kind: file_exists\n    paths: README.md\n";
    const editor = await startEditor(makeTree({ "espalier.yml": config }));
    await expectEventually(editor.shown).toEqual(["espalier.yml:3 readme"]);
  });

  test("come from a package's own config when the workspace has none", async () => {
    const inPackage = Object.entries({ ...layered, "shared/money.ts": upward }).map(([path, text]) => [
      `web/${path}`,
      text,
    ]);
    const editor = await startEditor(makeTree(Object.fromEntries(inPackage)), { folders: [] });
    await editor.open("web/shared/money.ts");
    await expectEventually(editor.shown).toEqual(["web/shared/money.ts:1 tiers"]);
  });

  test("are shown once where workspace folders overlap, and go with the last of them", async () => {
    const editor = await startEditor(makeTree({ ...layered, "shared/money.ts": upward }), {
      folders: ["", "shared"],
    });
    expect(await editor.actions("shared/money.ts", 1)).toHaveLength(2);
    expect(editor.shown()).toEqual(["shared/money.ts:1 tiers"]);
    const removed = ["", "shared"].map((name) => ({ uri: editor.uriOf(name), name }));
    await editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", {
      event: { added: [], removed },
    });
    await expectEventually(editor.shown).toEqual([]);
  });
});

describe("bad input", () => {
  test("a config that is broken from the start is shown, and mending it starts the checks", async () => {
    const root = makeTree({
      ...layered,
      "espalier.yml": LAYERS.replace("kind: layers", "kind: layer"),
      "shared/money.ts": upward,
    });
    const editor = await startEditor(root);
    await expectEventually(editor.shown).toEqual([
      "espalier.yml:3 rules[0].kind: unknown kind `layer`\nDid you mean `layers`?",
    ]);
    writeTree(root, { "espalier.yml": LAYERS });
    await expectEventually(editor.shown).toEqual(["shared/money.ts:1 tiers"]);
  });

  test("a half-typed source is shown as such", async () => {
    const editor = await startEditor(
      makeTree({ ...withRule({ kind: "max_props", max: 1 }), "Card.tsx": "" }),
    );
    await editor.open("Card.tsx", "export const Card = ({ a, b ");
    await expectEventually(editor.shown).toEqual([
      expect.stringMatching(/^Card.tsx:1 the file could not be parsed/),
    ]);
    await editor.type("Card.tsx", "export const Card = ({ a, b }) => <p />;\n");
    await expectEventually(editor.shown).toEqual(["Card.tsx:1 max_props"]);
  });

  test("a config that prints does not break the protocol, and is read again when it changes", async () => {
    const config = (id) =>
      `console.log("loading");\nexport default { version: 1, rules: [{ id: "${id}", kind: "no_empty_files", paths: "*.ts" }] };\n`;
    const root = makeTree({ "espalier.config.mjs": config("first"), "a.ts": "" });
    const editor = await startEditor(root);
    await expectEventually(editor.shown).toEqual(["a.ts:1 first"]);
    writeTree(root, { "espalier.config.mjs": config("second") });
    await expectEventually(editor.shown).toEqual(["a.ts:1 second"]);
  });

  test("a command rule is never run, and a notice says so", async () => {
    const command = [process.execPath, "-e", "require('fs').writeFileSync('ran', '')"];
    const root = makeTree({
      ...withRule({ id: "slow", kind: "command", paths: "*.ts", command }),
      "a.ts": "",
    });
    const editor = await startEditor(root);
    await editor.open("a.ts", "typed");
    await editor.actions("a.ts", 1);
    expect(editor.shown()).toEqual([
      "espalier.yml:1 rules that start programs are skipped here, and run only in `espalier check`: `slow`",
    ]);
    expect(existsSync(join(root, "ran"))).toBe(false);
  });
});

describe("quick fixes", () => {
  const misnamed = {
    ...withRule({
      id: "names",
      kind: "filename_case",
      paths: "**/*.ts",
      case: "kebab",
      fix: { file_rename: {} },
    }),
    "UserCard.ts": "export const card = 1;\n",
    "main.ts": 'import { card } from "./UserCard";\n',
  };

  test("a move takes its imports along, those in unsaved buffers too", async () => {
    const root = makeTree(misnamed);
    const editor = await startEditor(root);
    await editor.open("main.ts", '// unsaved\nimport { card } from "./UserCard";\n');
    const actions = await editor.actions("UserCard.ts", 1);
    expect(titles(actions)).toEqual([
      "Rename UserCard.ts to user-card.ts",
      "Suppress names in this file, with a reason",
    ]);

    await editor.run(actions[0]);
    expect(editor.textOf("main.ts")).toBe('// unsaved\nimport { card } from "./user-card";\n');
    expect(Object.keys(readTree(root))).toEqual(["espalier.yml", "main.ts", "user-card.ts"]);
    await expectEventually(editor.shown).toEqual([]);
  });

  test("a move is not offered to a client that cannot make it", async () => {
    const editor = await startEditor(makeTree(misnamed), { capabilities: {} });
    expect(titles(await editor.actions("UserCard.ts", 1))).toEqual([
      "Suppress names in this file, with a reason",
    ]);
  });

  test.each([
    ["today's", FULL_CLIENT],
    ["the plainest", {}],
  ])("a text fix applies to the buffer of %s client", async (_, capabilities) => {
    const rule = {
      kind: "no_trailing_whitespace",
      paths: "*.ts",
      fix: { file_trim_trailing_whitespace: {} },
    };
    const editor = await startEditor(makeTree({ ...withRule(rule), "main.ts": "" }), { capabilities });
    await editor.open("main.ts", "\r\n// 💶  \r\n");
    expect(await editor.actions("main.ts", 1)).toEqual([]);
    await editor.run((await editor.actions("main.ts", 2))[0]);
    expect(editor.textOf("main.ts")).toBe("\r\n// 💶\r\n");
    await expectEventually(editor.shown).toEqual([]);
  });

  test("a missing file is created", async () => {
    const root = makeTree(
      withRule({ kind: "file_exists", paths: "README.md", fix: { file_create: { content: "# Shop\n" } } }),
    );
    const editor = await startEditor(root);
    await editor.run((await editor.actions("espalier.yml", 4))[0]);
    expect(readTree(root)["README.md"]).toBe("# Shop\n");
  });

  test("a suppression is reported until its reason is written", async () => {
    const editor = await startEditor(makeTree(layered));
    await editor.open("shared/money.ts", upward);
    const actions = await editor.actions("shared/money.ts", 1);
    expect(titles(actions)).toEqual([
      "Suppress tiers on this line, with a reason",
      "Suppress tiers in this file, with a reason",
    ]);

    await editor.run(actions[0]);
    expect(editor.textOf("shared/money.ts")).toBe(`// espalier-ignore-next-line tiers -- \n${upward}`);
    await expectEventually(editor.shown).toEqual([
      "shared/money.ts:1 the suppression of `tiers` has no `-- reason`",
    ]);
    await editor.type("shared/money.ts", `// espalier-ignore-next-line tiers -- until the split\n${upward}`);
    await expectEventually(editor.shown).toEqual([]);
  });

  test("a client that takes snippets gets its cursor put at the reason", async () => {
    const capabilities = {
      workspace: { workspaceEdit: { documentChanges: true, snippetEditSupport: true } },
    };
    const editor = await startEditor(makeTree({ ...layered, "shared/money.ts": upward }), { capabilities });
    const [{ edit }] = await editor.actions("shared/money.ts", 1);
    expect(edit.documentChanges[0].edits[0].snippet.value).toBe("// espalier-ignore-next-line tiers -- $0\n");
  });
});

describe("renaming in the editor", () => {
  const willRename = (editor, from, to) =>
    editor.connection.sendRequest("workspace/willRenameFiles", {
      files: [{ oldUri: editor.uriOf(from), newUri: editor.uriOf(to) }],
    });

  test("updates the imports into and out of a folder", async () => {
    const root = makeTree({
      "espalier.yml": LAYERS,
      "app/main.ts": 'import "./cart/lines";\n',
      "app/cart/lines.ts": 'import "../../shared/money";\n',
      "shared/money.ts": "",
    });
    const editor = await startEditor(root);
    await editor.apply(await willRename(editor, "app/cart", "cart"));
    expect(readTree(root)).toEqual({
      "espalier.yml": LAYERS,
      "app/main.ts": 'import "../cart/lines";\n',
      "app/cart/lines.ts": 'import "../shared/money";\n',
      "shared/money.ts": "",
    });
  });

  test("edits the settings, and takes a file's companions along", async () => {
    const files = (name) => ({
      "espalier.yml": LAYERS,
      "package.json": `{ "main": "app/${name}.js" }`,
      [`app/${name}.d.ts`]: "",
    });
    const root = makeTree({ ...files("main"), "app/main.js": "" });
    const editor = await startEditor(root);
    await editor.apply(await willRename(editor, "app/main.js", "app/start.js"));
    expect(readTree(root)).toEqual({ ...files("start"), "app/main.js": "" });
  });

  describe("a move that the server asked for itself", () => {
    const files = {
      ...withRule({ kind: "dirname_case", paths: "*", case: "kebab-case", fix: true }),
      "main.ts": 'import "./Cart/lines";\n',
      "Cart/lines.ts": "",
    };
    async function offerMove() {
      const editor = await startEditor(makeTree(files));
      const [action] = await editor.actions("espalier.yml", await lineOfFinding(editor));
      const { documentChanges } = (await editor.connection.sendRequest("codeAction/resolve", action)).edit;
      return { editor, textEdits: { documentChanges: documentChanges.filter(({ kind }) => !kind) } };
    }
    async function lineOfFinding(editor) {
      await expectEventually(editor.shown).toHaveLength(1);
      return editor.diagnostics.get("espalier.yml")[0].range.start.line + 1;
    }

    test("is not followed again once its edits are made", async () => {
      const { editor, textEdits } = await offerMove();
      await editor.open("main.ts");
      await editor.apply(textEdits);
      expect(await willRename(editor, "Cart", "cart")).toEqual({ changes: {} });
    });

    test("is followed if the user passed over the fix and moves by hand", async () => {
      const { editor, textEdits } = await offerMove();
      expect(await willRename(editor, "Cart", "cart")).toEqual(textEdits);
    });
  });

  test("warns of a reference that it leaves as it is", async () => {
    const editor = await startEditor(makeTree({ ...layered, "README.md": "Start at `app/main.ts`.\n" }));
    expect(await willRename(editor, "app/main.ts", "app/start.ts")).toBeNull();
    expect(editor.messages).toEqual([expect.stringMatching(/^espalier: README\.md:1: not updated: /)]);
  });

  test("says so when the imports cannot follow", async () => {
    const editor = await startEditor(makeTree(layered));
    expect(await willRename(editor, "app/main.ts", "shared/money.ts")).toBeNull();
    expect(editor.messages).toEqual([
      expect.stringMatching(/^espalier: imports were not updated: .*shared\/money\.ts/),
    ]);
  });
});

test("the server exits with 0 when it is asked to", async () => {
  const editor = await startEditor(makeTree(layered));
  await editor.connection.sendRequest("shutdown");
  await editor.connection.sendNotification("exit");
  expect(await editor.exited).toEqual([0, null]);
});

test("a request before `initialize` is refused with the protocol's code", async () => {
  const codes = [];
  await startEditor(makeTree(layered), {
    async beforeInitialize(connection) {
      for (const method of ["textDocument/hover", "shutdown"])
        codes.push(await connection.sendRequest(method).catch(({ code }) => code));
    },
  });
  expect(codes).toEqual([-32002, -32002]);
});

test("a client without code action literals gets commands, which the server carries out", async () => {
  const editor = await startEditor(makeTree({ ...layered, "shared/money.ts": upward }), {
    capabilities: { workspace: { applyEdit: true } },
  });
  editor.connection.onRequest("workspace/applyEdit", async ({ edit }) => {
    await editor.apply(edit);
    return { applied: true };
  });
  const [command] = await editor.actions("shared/money.ts", 1);
  expect(Object.keys(command)).toEqual(["title", "command", "arguments"]);
  await editor.connection.sendRequest("workspace/executeCommand", command);
  expect(editor.textOf("shared/money.ts")).toContain("espalier-ignore-next-line tiers");
});

test("every request after shutdown is refused as invalid", async () => {
  const editor = await startEditor(makeTree(layered));
  await editor.connection.sendRequest("shutdown");
  const refusal = { code: -32600 };
  await expect(editor.actions("shared/money.ts", 1)).rejects.toMatchObject(refusal);
  for (const method of ["shutdown", "textDocument/hover"]) {
    await expect(editor.connection.sendRequest(method)).rejects.toMatchObject(refusal);
  }
});

test("two folders of one project publish a diagnostic once, and either keeps it alive", async () => {
  const editor = await startEditor(makeTree({ ...layered, "shared/money.ts": upward }), {
    folders: ["app", "shared"],
  });
  await editor.actions("shared/money.ts", 1);
  expect(editor.published).toEqual(["shared/money.ts"]);
  await editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", {
    event: { added: [], removed: [{ uri: editor.uriOf("app"), name: "app" }] },
  });
  await editor.actions("shared/money.ts", 1);
  expect(editor.shown()).toEqual(["shared/money.ts:1 tiers"]);
});
