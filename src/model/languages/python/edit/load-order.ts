// Importing a module first runs the `__init__.py` of each package above it. So a move into a package can close a cycle.
import { ancestors, isWithin } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import type { Consequence } from "../../mover.ts";
import type { Move } from "../../relocation.ts";
import { importsOf } from "../imports.ts";
import { initFileOf } from "../source-files.ts";

/** The files that a file imports while it loads. */
function loadedBy(project: Project, file: string): string[] {
  return importsOf(project, file).flatMap(({ to, typeOnly, dynamic }) =>
    to === undefined || typeOnly || dynamic ? [] : to,
  );
}

/**
 * Reports the new cycles. Example: a.py moves into pkg, main.py imports it, and pkg/__init__.py imports
 * main.py.
 */
export function newCycles({ before, relocation }: Move, moved: ReadonlyMap<string, string>): Consequence[] {
  return [...moved].flatMap(([from, to]) =>
    ancestors(to).flatMap((folder) => {
      const init = isWithin(from, folder) ? undefined : initFileOf(before.tree, folder);
      if (init === undefined) return [];
      const loaded = new Set([init]);
      for (const file of loaded) for (const next of loadedBy(before, file)) loaded.add(next);
      const importer = [...loaded].find(
        (file) =>
          !isWithin(relocation.newPath(file) ?? folder, folder) && loadedBy(before, file).includes(from),
      );
      if (importer === undefined) return [];
      const path = relocation.newPath(importer)!;
      const message = `importing ${to} now runs ${init}, which imports this file again, directly or indirectly. This cycle can raise ImportError`;
      return { from, notice: { path, message } };
    }),
  );
}
