// Moving the selected declarations to another file, as a code action.
import { isAbsolute } from "node:path";
import type { ClientCapabilities, CodeAction, Range, WorkspaceEdit } from "vscode-languageserver";
import { planDeclarationChanges } from "../../fix/declarations.ts";
import { ownConfigOf } from "../../fix/own-config.ts";
import { languageOf } from "../../model/languages/languages.ts";
import type { Change } from "../../model/project/change.ts";
import type { Project } from "../../model/project/project.ts";
import { UserError } from "../../support/errors.ts";
import { basename, dirname, isAboveRoot, stem } from "../../support/paths.ts";
import { pathsBeside } from "../../analysis/names/new-file.ts";
import { LineIndex } from "../../support/positions.ts";
import { abridged, listed } from "../../support/text.ts";
import { formatNotice } from "../format-notice.ts";
import type { View } from "./session.ts";
import { fileSteps, textSteps, toWorkspaceEdit } from "./workspace-edit.ts";

export const MOVE_KIND = "refactor.move";

/** The `data` of the action. A client may put another file into `target` before it resolves the action. */
export interface MoveTicket {
  uri: string;
  names: string[];
  target: string;
}

/** The action has no edit yet, because planning a move is too much work for a menu. */
export async function moveActions(view: View, uri: string, { start, end }: Range): Promise<CodeAction[]> {
  const project = view.workspace?.project;
  const path = view.pathOf(uri);
  const text = project?.tree.hasFile(path) ? project.text(path) : undefined;
  if (!project || text === undefined) return [];
  const lines = new LineIndex(text);
  const [from, to] = [start, end].map(({ line, character }) =>
    lines.offset({ line: line + 1, column: character + 1 }),
  );
  const mover = await languageOf(path)?.mover?.();
  const names = (await mover?.declarationsAt?.(project, path, { start: from!, end: to! })) ?? [];
  if (names.length === 0) return [];
  const target = fileNameFor(project, path, names[0]!);
  const title = `Move ${listed(abridged(names, 3), "and")} to a new file, ${basename(target)}`;
  return [{ title, kind: MOVE_KIND, data: { uri, names, target: view.uriOf(target) } satisfies MoveTicket }];
}

/** Undefined if the file is not in the view. Throws a `UserError` if the move is refused. */
export async function resolveMove(
  view: View,
  { uri, names, target }: MoveTicket,
  client: ClientCapabilities,
): Promise<{ edit: WorkspaceEdit; warnings: string[] } | undefined> {
  const [from, to] = [view.pathOf(uri), view.pathOf(target)];
  if (!view.workspace?.project.tree.hasFile(from)) return undefined;
  const { project } = view.workspace;
  if (isAboveRoot(to) || isAbsolute(to)) throw new UserError(`${to} is outside the project`);
  const plan = await planDeclarationChanges(project, [{ from, names, to }], {
    ownConfig: ownConfigOf(view.workspace),
    suggest: (move) => `You can move these declarations together instead: ${move.names.join(", ")}.`,
  });
  const created = plan.files.flatMap(({ from: origin, to: path, bytes }): Change[] =>
    origin === undefined ? [{ type: "create", path: path!, content: bytes! }] : [],
  );
  if (created.length > 0 && !client.workspace?.workspaceEdit?.resourceOperations?.includes("create"))
    throw new UserError("this editor does not let a language server create a file: run `espalier mv`");
  const texts = textSteps(view, plan);
  return {
    edit:
      created.length > 0
        ? { documentChanges: [...fileSteps(view, project, created), ...texts] }
        : toWorkspaceEdit(texts, client),
    warnings: plan.notices.map(formatNotice),
  };
}

function fileNameFor({ tree }: Project, path: string, name: string): string {
  const title = name === "default" ? `${stem(path)} default` : name;
  // There are more numbers than names in the folder, so one of them is free.
  const numbered = tree.children(dirname(path)).map((_, at) => `${title}${at + 2}`);
  return pathsBeside(tree, path, [title, ...numbered])[0]!;
}
