import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import { absentFiles, describeAbsentFiles } from "../model/project/sparse-checkout.ts";
import { UserError } from "../support/errors.ts";
import { ancestors } from "../support/paths.ts";

const REMEDY = "`git sparse-checkout disable`";

/**
 * Files that a sparse checkout leaves out cannot be edited. Throws if a move would replace such a file, or
 * would leave it behind in a folder that moves. Otherwise returns a notice that these files were not updated.
 */
export function guardAbsentFiles(
  project: Project,
  moves: readonly { to: string }[],
  movedFolders: Iterable<string>,
): Notice[] {
  const absent = moves.length > 0 ? describeAbsentFiles(project) : undefined;
  if (absent === undefined) return [];
  const affected = new Set([...moves.map(({ to }) => to), ...movedFolders]);
  const hit = absentFiles(project).find((file) =>
    [file, ...ancestors(file)].some((path) => affected.has(path)),
  );
  if (hit !== undefined) {
    throw new UserError(`the move affects ${hit}, which is not in this sparse checkout`, {
      help: `Nothing was written. Run ${REMEDY} first.`,
    });
  }
  return [
    {
      message: `${absent}, so the references in those files are not updated; to update them too, move the files after you run ${REMEDY}`,
    },
  ];
}
