import { Uri, window, workspace } from "vscode";
import { CodeActionRequest, CodeActionResolveRequest, type LanguageClient } from "vscode-languageclient/node";

/** The server's refactoring proposes a new file. This lets the user choose another one, new or existing. */
export async function moveDeclaration(client: LanguageClient | undefined): Promise<void> {
  const editor = window.activeTextEditor;
  if (!client) throw new Error("the language server is not running");
  if (!editor) throw new Error("open the file that contains the declaration");
  const { document, selection } = editor;
  const actions = await client.sendRequest(CodeActionRequest.type, {
    textDocument: { uri: client.code2ProtocolConverter.asUri(document.uri) },
    range: client.code2ProtocolConverter.asRange(selection),
    context: { diagnostics: [], only: ["refactor.move"] },
  });
  const action = actions?.[0];
  if (!action || !("data" in action))
    throw new Error(
      "put the cursor on the first line of a top-level declaration, or select several declarations",
    );

  const ticket = action.data as { names: string[]; target: string };
  const written = await window.showInputBox({
    title: `Move ${ticket.names.join(", ")}`,
    prompt: "A new or existing file, relative to the folder of this file",
    value: Uri.parse(ticket.target).path.split("/").at(-1),
  });
  if (!written) return;
  const target = client.code2ProtocolConverter.asUri(Uri.joinPath(document.uri, "..", written));
  const { edit } = await client.sendRequest(CodeActionResolveRequest.type, {
    ...action,
    data: { ...ticket, target },
  });
  if (edit)
    await workspace.applyEdit(await client.protocol2CodeConverter.asWorkspaceEdit(edit), {
      isRefactoring: true,
    });
}
