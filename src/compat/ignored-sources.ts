// Most tools do not read .gitignore, and we do.
import { isSourceFile } from "../model/languages/javascript/source-files.ts";
import { entriesOnDisk } from "../model/project/disk-entries.ts";
import type { Project } from "../model/project/project.ts";
import { childPath, dirname } from "../support/paths.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import { isPackageFolder } from "../model/packages/packages.ts";

interface Search {
  /** Whether the tool would look at a source file. */
  isScanned: PathTest;
  /** Whether the tool may enter a folder, even if git ignores the folder. */
  mayEnter: PathTest;
}

/** A sentence for `leftOut`, if git ignores a source file that the tool would scan. */
export function ignoredSources(project: Project, { isScanned, mayEnter }: Search): string[] {
  const { root, tree } = project;
  const folders = [""];
  for (const folder of folders) {
    const entries = (entriesOnDisk(root, folder) ?? []).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      const path = childPath(folder, entry.name);
      if (entry.isDirectory()) {
        if (entry.name !== "node_modules" && entry.name !== ".git" && mayEnter(path)) folders.push(path);
      } else if (entry.isFile() && !tree.hasFile(path) && isSourceFile(path) && isScanned(path))
        return [
          `git-ignored sources such as \`${path}\` are not checked, although this config does not exclude them`,
        ];
    }
  }
  return [];
}

/** An ignored path counts as build output if it is at the top of a package, or under a name that starts with a dot. */
export function isBuildOutput({ tree }: Project, path: string): boolean {
  if (tree.hasFolder(path) || tree.hasFile(path)) return false;
  const parent = dirname(path);
  const isTop = parent === "" || isPackageFolder({ tree }, parent);
  return isTop || /(?:^|\/)\.[^/]*$/.test(path);
}
