// `FILE#name[,name]` as an argument of `mv`.
import type { DeclarationMove } from "../model/languages/declaration-move.ts";
import { statOnDisk } from "../model/project/disk-entries.ts";
import type { Project } from "../model/project/project.ts";
import { UserError } from "../support/errors.ts";
import type { MappedMove } from "./move-map.ts";
import { projectPath } from "./targets.ts";

/** A file name may contain `#`, so an argument that exists on disk is treated as a path. */
export function declarationMoveIn(
  { root }: Project,
  cwd: string,
  { from, to }: MappedMove,
): DeclarationMove | undefined {
  const [, file, list] = /^(.+\.\w+)#([^#/\\]*)$/s.exec(from) ?? [];
  if (file === undefined || list === undefined || statOnDisk(root, projectPath(root, cwd, from)))
    return undefined;
  const names = list.split(",").map((name) => name.trim());
  if (names.includes(""))
    throw new UserError(`a name is missing in ${from}`, {
      help: "Write FILE#name, or FILE#first,second for several names.",
    });
  return { from: projectPath(root, cwd, file), names: [...new Set(names)], to: projectPath(root, cwd, to) };
}
