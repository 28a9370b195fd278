// Before version 3.8 of the protocol, a code action was a command that the server carries out.
import type { ClientCapabilities, CodeAction, Command } from "vscode-languageserver/node";

/** Its one argument is the code action. */
export const APPLY_COMMAND = "espalier.applyAction";

/**
 * A client that cannot apply a server's edit cannot use a command either, so it gets the actions themselves.
 */
export function needsCommands({ textDocument, workspace }: ClientCapabilities): boolean {
  const { codeActionLiteralSupport, dataSupport, resolveSupport } = textDocument?.codeAction ?? {};
  return workspace?.applyEdit === true && !codeActionLiteralSupport && !dataSupport && !resolveSupport;
}

export function asCommand(action: CodeAction): Command {
  return { title: action.title, command: APPLY_COMMAND, arguments: [action] };
}
