import { basename, dirname } from "../../../../../support/paths.ts";
import { pathsIn } from "../../../../../support/sorted-paths.ts";
import { isDeclarationFile, isSourceFile } from "../../source-files.ts";
import { IGNORE_FILE_NAMES } from "../../../../project/ignore-files.ts";
import type { Derivation, Project } from "../../../../project/project.ts";
import { isConfigName } from "../../../../project/roles.ts";
import { resolverOf } from "../resolver.ts";

const version: Derivation<{ searchVersion: object }> = {
  compute: (project) => ({ searchVersion: resolverOf(project).searchVersion }),
  update(previous, project, { edited, treeChanged }) {
    const hasOtherSources = (folder: string): boolean =>
      pathsIn(project.tree.files, folder).some((path) => !edited.has(path) && isSourceFile(path));
    const altersCauses = (path: string): boolean =>
      isDeclarationFile(path) ||
      // Any config may name an output folder, and an image may be a scaled version of another image.
      isConfigName(basename(path)) ||
      /\.prisma$|@[\d.]+x\./.test(path) ||
      [...IGNORE_FILE_NAMES, ".gitmodules"].includes(basename(path)) ||
      // What counts as generated depends on which folders contain source files.
      (treeChanged && !hasOtherSources(dirname(path)));
    const isSame =
      previous.searchVersion === resolverOf(project).searchVersion && ![...edited].some(altersCauses);
    return isSame ? previous : version.compute(project);
  },
};

/** A version token. While it is the same object, an unchanged unresolved import keeps its cause. */
export function causesVersion(project: Project): object {
  return project.derive(version);
}
