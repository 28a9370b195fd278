import { isUtf8 } from "node:buffer";
import {
  type ClientCapabilities,
  CreateFile,
  DeleteFile,
  type Position,
  RenameFile,
  TextDocumentEdit,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Plan } from "../../fix/plan.ts";
import type { Change, TextEdit as Edit } from "../../model/project/change.ts";
import type { Project } from "../../model/project/project.ts";
import { decode } from "../../support/encoding.ts";
import { UserError } from "../../support/errors.ts";
import { isWithin } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";
import type { View } from "./session.ts";

type DocumentChange = NonNullable<WorkspaceEdit["documentChanges"]>[number];

export function positionAt(lines: LineIndex, offset: number): Position {
  const { line, column } = lines.position(offset);
  return { line: line - 1, character: column - 1 };
}

export function documentEdit(view: View, path: string, edits: TextDocumentEdit["edits"]): TextDocumentEdit {
  return TextDocumentEdit.create(
    { uri: view.uriOf(path), version: view.documents.get(path)?.version ?? null },
    edits,
  );
}

/** Clients older than `documentChanges` take edits by URI. */
export function toWorkspaceEdit(steps: TextDocumentEdit[], client: ClientCapabilities): WorkspaceEdit {
  const { documentChanges, resourceOperations } = client.workspace?.workspaceEdit ?? {};
  if (documentChanges || resourceOperations) return { documentChanges: steps };
  const plain = ({ edits }: TextDocumentEdit) => edits.filter((edit) => "newText" in edit);
  return { changes: Object.fromEntries(steps.map((step) => [step.textDocument.uri, plain(step)])) };
}

/** A plan's edits to existing files, including rewritten imports, under the files' current names. */
export function textSteps(view: View, plan: Plan): TextDocumentEdit[] {
  return plan.files.flatMap(({ from, edits }) => {
    if (from === undefined || !edits?.length) return [];
    const lines = new LineIndex(plan.before.text(from) ?? "");
    const toEdit = ({ start, end, text: newText }: Edit): TextEdit => ({
      range: { start: positionAt(lines, start), end: positionAt(lines, end) },
      newText,
    });
    return [documentEdit(view, from, edits.map(toEdit))];
  });
}

/**
 * The steps that create, delete or move files. A folder moves as a whole, so that its ignored files move too.
 */
export function fileSteps(view: View, project: Project, changes: readonly Change[]): DocumentChange[] {
  const moves = changes.filter((change) => change.type === "move");
  const dependsOnOrder = moves.some((a) =>
    moves.some((b) => a !== b && (isWithin(a.to, b.from) || isWithin(a.from, b.from))),
  );
  if (dependsOnOrder) throw leftToCommand("has moves that depend on each other");

  return changes.flatMap((change): DocumentChange[] => {
    if (change.type === "move") return [RenameFile.create(view.uriOf(change.from), view.uriOf(change.to))];
    if (change.type === "delete") return [DeleteFile.create(view.uriOf(change.path), { recursive: true })];
    if (change.type === "mkdir") throw leftToCommand("creates an empty folder");
    if (change.type === "edit" || project.tree.hasFile(change.path)) return [];
    const start = { line: 0, character: 0 };
    const fill = { range: { start, end: start }, newText: asText(change.path, change.content) };
    return [CreateFile.create(view.uriOf(change.path)), documentEdit(view, change.path, [fill])];
  });
}

function asText(path: string, content: string | Uint8Array): string {
  if (typeof content === "string") return content;
  if (!isUtf8(content)) throw leftToCommand(`writes bytes to ${path} that are not UTF-8`);
  return decode(Buffer.from(content));
}

function leftToCommand(what: string): UserError {
  return new UserError(`this fix ${what}, which is not possible in an editor: run \`espalier fix\``);
}
