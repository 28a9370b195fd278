import type { FileGroup } from "../../analysis/modules.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { languageOf } from "../../model/languages/languages.ts";
import type { Project } from "../../model/project/project.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { offeredBy } from "../../model/symbols/re-exports.ts";
import { childPath, compareText, dirname } from "../../support/paths.ts";
import type { Revisions } from "../revisions.ts";
import type { EntryChange } from "./types.ts";

/**
 * A module's entries are its index file or `__init__.py` (also in `src`), and the files that are imported
 * through its package name.
 */
export function entryChanges(
  { before, after, newPath }: Revisions,
  modules: readonly FileGroup[],
): EntryChange[] {
  const oldPaths = new Map(importGraph(before).files.map((file) => [newPath(file), file]));
  const published = new Set([...importedByName(after), ...importedByName(before).map(newPath)]);
  const namesIn = (project: Project, file: string | undefined): ReadonlySet<string> =>
    file !== undefined && project.tree.hasFile(file)
      ? (languageOf(file)?.offeredNames?.(project, file) ?? offeredBy(project, file))
      : new Set();

  return modules.flatMap(({ name, folder, files }) => {
    const tops = [folder, childPath(folder, "src")];
    return files
      .filter(
        (file) =>
          published.has(file) ||
          ((isIndexFile(file) || isIndexFile(file, "package")) && tops.includes(dirname(file))),
      )
      .flatMap((path) => {
        const [old, now] = [namesIn(before, oldPaths.get(path)), namesIn(after, path)];
        const added = [...now].filter((each) => !old.has(each)).sort(compareText);
        const removed = [...old].filter((each) => !now.has(each)).sort(compareText);
        return added.length + removed.length > 0 ? { module: name, path, added, removed } : [];
      });
  });
}

function importedByName(project: Project): string[] {
  return importGraph(project).imports.flatMap(({ to, packageName }) =>
    packageName === undefined ? [] : (to ?? []),
  );
}
