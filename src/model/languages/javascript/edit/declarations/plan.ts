// Plans moves of declarations. They all happen at once, against one snapshot.
import { LineIndex } from "../../../../../support/positions.ts";
import { applyEdits, type Change } from "../../../../project/change.ts";
import type { Notice } from "../../../../project/notice.ts";
import type { Project } from "../../../../project/project.ts";
import type {
  DeclarationMove,
  DeclarationPlan,
  Dependents,
  RefusedDeclarationMove,
} from "../../../declaration-move.ts";
import { receive } from "./arrivals.ts";
import { changeOf } from "./assemble.ts";
import { checkCode } from "./code-checks.ts";
import { checkFileName, movableFile } from "./file-checks.ts";
import { followImporters } from "./importers.ts";
import { KeptExports } from "./kept-exports.ts";
import { Moves, type Remark } from "./moves.ts";
import { enterNamespaces } from "./namespaces.ts";
import { followLoads, reviewTarget } from "./other-users.ts";
import { dropUnusedImports, reconnect } from "./references.ts";
import { Refused } from "./refused.ts";
import { Selection } from "./selection.ts";
import type { TopLevel } from "./top-level.ts";
import { followPaths } from "./written-paths.ts";

/** Checks each file that it changes. The caller must check whether the result has a new cycle. */
export function planDeclarationMoves(
  project: Project,
  wanted: readonly DeclarationMove[],
  dependents: Dependents,
): DeclarationPlan | RefusedDeclarationMove {
  try {
    return plan(project, wanted, dependents);
  } catch (error) {
    if (error instanceof Refused) return error.refusal;
    throw error;
  }
}

function plan(project: Project, wanted: readonly DeclarationMove[], dependents: Dependents): DeclarationPlan {
  const selection = new Selection(project, wanted);
  checkCode(project, selection, existingTargets(project, wanted));
  const moves = new Moves(project, selection, dependents);
  const targets = [...moves.files.values()];
  const sources = [...selection.sources.values()];

  for (const source of sources) {
    dropExportsOfMoved(moves, source);
    dropUnusedImports(moves, moves.file(source.path));
  }
  for (const target of targets) receive(moves, target);
  const kept = sources.map((source) => new KeptExports(moves, source));
  sources.forEach((source, at) => {
    followLoads(moves, source, kept[at]!);
    followImporters(moves, source, kept[at]!);
  });
  for (const source of sources) {
    enterNamespaces(moves, source);
    reconnect(moves, source);
  }
  for (const each of kept) each.write();
  for (const path of new Set([...selection.sources.keys(), ...moves.redirected.keys()]))
    followPaths(moves, path);
  for (const target of targets) reviewTarget(moves, target);

  const changes = [...moves.files.values()].flatMap((file) => changeOf(moves, file) ?? []);
  return { changes, notices: moves.remarks.map((remark) => noticeOf(project, changes, remark)) };
}

function existingTargets(project: Project, moves: readonly DeclarationMove[]): Map<string, TopLevel> {
  const targets = new Map<string, TopLevel>();
  for (const move of moves) {
    const { from, to } = move;
    if (from === to) throw new Refused(move, "the source and the target are the same file");
    if (project.tree.hasFile(to) || project.tree.hasFolder(to))
      targets.set(to, movableFile(project, to, move));
    else checkFileName(to, move);
  }
  return targets;
}

/** Removes separate exports of moved names, such as `export { a }` and `export default a`. */
function dropExportsOfMoved(moves: Moves, source: TopLevel): void {
  const file = moves.file(source.path);
  const isMoved = (name: string): boolean => moves.selection.ofName(source, name) !== undefined;
  for (const link of file.links.written)
    if (link.specifier === undefined)
      link.entries = link.entries.filter(({ imported }) => !isMoved(imported));
  for (const { local, part, specifier } of source.exports)
    if (part.role === "link" && !specifier && isMoved(local)) file.removed.add(part);
}

function noticeOf(project: Project, changes: readonly Change[], { path, start, message }: Remark): Notice {
  if (start === undefined) return { path, message };
  const edits = changes.flatMap((change) =>
    change.type === "edit" && change.path === path ? change.edits : [],
  );
  const above = applyEdits(
    project.text(path)!.slice(0, start),
    edits.filter(({ end }) => end <= start),
  );
  return { path, line: new LineIndex(above).lineCount, message };
}
