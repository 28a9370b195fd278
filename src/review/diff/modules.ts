import { type FileGroup, findModules } from "../../analysis/modules.ts";
import type { Rule } from "../../kind/kind.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Change } from "../../model/project/change.ts";
import { comparePaths } from "../../support/paths.ts";
import type { Revisions } from "../revisions.ts";

/**
 * One division into modules for both revisions, by the paths that files have now. If each revision had its own,
 * a new folder could change the names of modules that nobody touched.
 */
export function modulesOf(
  { before, after, changed, newPath }: Revisions,
  rules: readonly Rule[],
): FileGroup[] {
  const deleted = [...changed].filter(
    (file) => before.tree.hasFile(file) && !after.tree.hasFile(newPath(file)),
  );
  const both = after.withChanges(
    deleted.map((file): Change => ({
      type: "write",
      path: newPath(file),
      content: before.bytes(file) ?? "",
    })),
  );
  const files = new Set([...importGraph(after).files, ...importGraph(before).files.map(newPath)]);
  const scopes = rules.flatMap(({ kind, options }) => kind.importScope?.(options, both).partsOf ?? []);
  const partsOf = (file: string) => scopes.flatMap((scope) => scope(file));
  return findModules(both, [...files].sort(comparePaths), { partsOf }).map((module) => {
    // The only feature in `features` is `features/cart`, as it would be beside others.
    const inner = partsOf(module.files[0]!).find(
      ({ name }) =>
        name.startsWith(`${module.name}/`) && module.files.every((file) => file.startsWith(`${name}/`)),
    );
    return inner ? { ...module, name: inner.name, folder: inner.name } : module;
  });
}
