import { isAbsolute } from "node:path";
import type { ClientCapabilities, FileRename, WorkspaceEdit } from "vscode-languageserver";
import { nextSteps } from "../../fix/next-steps.ts";
import { ownConfigOf } from "../../fix/own-config.ts";
import { planChanges } from "../../fix/plan.ts";
import { isAboveRoot } from "../../support/paths.ts";
import { formatNotice } from "../format-notice.ts";
import type { View } from "./session.ts";
import { fileSteps, textSteps, toWorkspaceEdit } from "./workspace-edit.ts";

/**
 * The edits to make before the editor renames files, and warnings for the user. Undefined if no file is in this
 * project.
 */
export async function editsForRenames(
  view: View,
  renames: readonly FileRename[],
  client: ClientCapabilities,
): Promise<{ edit: WorkspaceEdit | null; warnings: string[] } | undefined> {
  if (!view.workspace) return undefined;
  const { project } = view.workspace;
  const moves = renames.flatMap(({ oldUri, newUri }) => {
    const [from, to] = [view.pathOf(oldUri), view.pathOf(newUri)];
    const isOurs = from !== "" && (project.tree.hasFile(from) || project.tree.hasFolder(from));
    return isOurs && !isAboveRoot(to) && !isAbsolute(to) ? [{ type: "move" as const, from, to }] : [];
  });
  if (moves.length === 0) return undefined;
  // An empty edit, unlike `null`, tells the client that the references are already updated.
  if (view.offeredMoves.wereFollowed(moves, project)) return { edit: { changes: {} }, warnings: [] };
  const companions = client.workspace?.workspaceEdit?.resourceOperations?.includes("rename") ?? false;
  const plan = await planChanges(project, moves, { companions, ownConfig: ownConfigOf(view.workspace) });
  const [texts, files] = [textSteps(view, plan), fileSteps(view, project, plan.companions)];
  view.offeredMoves.offer(plan.companions, plan);
  const { todo } = nextSteps(
    { ...plan, notices: [], notUpdated: [] },
    { displayPath: (path) => path || ".", isApplied: false },
  );
  const warnings = [...plan.notices.map(formatNotice), ...todo];
  if (files.length > 0) return { edit: { documentChanges: [...texts, ...files] }, warnings };
  return { edit: texts.length > 0 ? toWorkspaceEdit(texts, client) : null, warnings };
}
