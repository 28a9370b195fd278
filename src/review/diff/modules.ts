import { type FileGroup, findModules } from "../../analysis/modules.ts";
import type { Rule } from "../../kind/kind.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Change } from "../../model/project/change.ts";
import { comparePaths } from "../../support/paths.ts";
import type { Revisions } from "../revisions.ts";

/**
 * Divides both revisions into the same modules, by the current paths of the files. If each revision were
 * divided separately, a new folder could rename modules that did not change.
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
    // Even if `features` has only one feature, its module is named `features/cart`.
    const inner = partsOf(module.files[0]!).find(
      ({ name }) =>
        name.startsWith(`${module.name}/`) && module.files.every((file) => file.startsWith(`${name}/`)),
    );
    return inner ? { ...module, name: inner.name, folder: inner.name } : module;
  });
}
