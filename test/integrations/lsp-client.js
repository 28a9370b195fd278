import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, renameSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { cliPath, writeTree } from "../helpers.js";

export const FULL_CLIENT = {
  workspace: {
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true, resourceOperations: ["create", "rename", "delete"] },
  },
  textDocument: {
    codeAction: { dataSupport: true, disabledSupport: true, resolveSupport: { properties: ["edit"] } },
  },
};

/** Starts the built server and talks to it over its standard streams, as an editor does. Paths are from `root`. */
export async function startEditor(
  root,
  { capabilities = FULL_CLIENT, folders = [""], beforeInitialize } = {},
) {
  const server = spawn(process.execPath, [cliPath, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "ignore"] });
  const exited = once(server, "exit");
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await exited;
  });

  const uriOf = (path) => pathToFileURL(join(root, path)).href;
  const pathOf = (uri) => relative(root, fileURLToPath(uri)).replaceAll("\\", "/");
  const diagnostics = new Map();
  const published = [];
  const messages = [];
  const buffers = new Map();
  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    diagnostics.set(pathOf(params.uri), params.diagnostics);
    published.push(pathOf(params.uri));
  });
  connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
  connection.onRequest("client/registerCapability", () => null);
  connection.listen();
  await beforeInitialize?.(connection);
  const workspaceFolders = folders.map((folder) => ({ uri: uriOf(folder), name: folder }));
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    workspaceFolders,
    capabilities,
  });
  await connection.sendNotification("initialized", {});

  const textOf = (path) => buffers.get(path)?.text ?? readFileSync(join(root, path), "utf8");
  const editor = {
    connection,
    diagnostics,
    published,
    messages,
    exited,
    uriOf,
    textOf,
    /** Every diagnostic on show, as `path:line code`. One without a code gives its message. */
    shown: () =>
      [...diagnostics]
        .flatMap(([path, list]) =>
          list.map(({ range, code, message }) => `${path}:${range.start.line + 1} ${code ?? message}`),
        )
        .sort(),
    open(path, text = textOf(path)) {
      buffers.set(path, { text, version: 1 });
      return connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: uriOf(path), languageId: "", version: 1, text },
      });
    },
    type(path, text) {
      const version = buffers.get(path).version + 1;
      buffers.set(path, { text, version });
      return connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uriOf(path), version },
        contentChanges: [{ text }],
      });
    },
    close(path) {
      buffers.delete(path);
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(path) } });
    },
    actions(path, line) {
      const position = { line: line - 1, character: 0 };
      return connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri: uriOf(path) },
        range: { start: position, end: position },
        context: { diagnostics: [] },
      });
    },
    async run(action) {
      await editor.apply(action.edit ?? (await connection.sendRequest("codeAction/resolve", action)).edit);
    },
    /** Edits go to the buffer of an open file, and to the disk for the others. */
    async apply({ documentChanges, changes = {} }) {
      const steps =
        documentChanges ?? Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
      for (const step of steps) {
        if (step.kind === "rename") renameSync(fileURLToPath(step.oldUri), fileURLToPath(step.newUri));
        else if (step.kind === "create") writeTree(root, { [pathOf(step.uri)]: "" });
        else {
          const { uri, version } = step.textDocument;
          const path = pathOf(uri);
          if (version && version !== buffers.get(path).version)
            throw new Error(`The edit is for an old ${path}`);
          const text = TextDocument.applyEdits(TextDocument.create(uri, "", 0, textOf(path)), step.edits);
          if (buffers.has(path)) await editor.type(path, text);
          else writeTree(root, { [path]: text });
        }
      }
    },
  };
  return editor;
}
