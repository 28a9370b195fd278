// The files that must be created or moved so that moved modules are still in a package.
import { ancestors, childPath, dirname } from "../../../../support/paths.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import type { Project } from "../../../project/project.ts";
import type { Companion } from "../../mover.ts";
import { initFileOf, isPythonFile } from "../source-files.ts";

/** A stub moves with its module. */
export function companionsOf({ tree }: Project, file: string): Companion[] {
  if (!file.endsWith(".py") || !tree.hasFile(`${file}i`)) return [];
  return [{ path: `${file}i`, beside: (subject) => (subject.endsWith(".py") ? `${subject}i` : undefined) }];
}

/** A new folder inside a regular package gets an `__init__.py`. */
export function emptyFilesFor({ tree }: Project, moves: readonly { from: string; to: string }[]): string[] {
  const arriving = new Set(moves.map(({ to }) => to));
  const created = new Set<string>();
  for (const { from, to } of moves) {
    if (!isPythonFile(from) && !pathsBelow(tree.files, from).some(isPythonFile)) continue;
    for (const folder of ancestors(to).toReversed()) {
      const [init, above] = [childPath(folder, "__init__.py"), childPath(dirname(folder), "__init__.py")];
      const isInPackage =
        initFileOf(tree, dirname(folder)) !== undefined || created.has(above) || arriving.has(above);
      if (isInPackage && !tree.hasFolder(folder) && !arriving.has(folder) && !arriving.has(init))
        created.add(init);
    }
  }
  return [...created];
}
