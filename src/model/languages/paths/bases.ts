// The folders that a path may be relative to, other than the folder of its own file.
import { ancestors, childPath, isAboveRoot, isWithin } from "../../../support/paths.ts";
import { publicFolders } from "../javascript/frameworks/named-files.ts";
import { resolverOf } from "../javascript/resolve/resolver.ts";
import type { Project } from "../../project/project.ts";

export function packageFolderOf(project: Project, file: string): string {
  const folder = resolverOf(project).packageOf(file)?.folder ?? "";
  return isAboveRoot(folder) ? "" : folder;
}

/** The folders above a file, nearest first, up to that of its package. */
function foldersAbove(project: Project, file: string): string[] {
  const top = packageFolderOf(project, file);
  return ancestors(file).filter((folder) => isWithin(folder, top));
}

/** The folders of static files, which are served at the root of the site. */
export function servedFolders(project: Project, file: string): string[] {
  const declared = publicFolders(project, file);
  if (declared.length > 0) return declared;
  return foldersAbove(project, file)
    .map((folder) => childPath(folder, "public"))
    .filter((folder) => project.tree.hasFolder(folder));
}

/** The folders of the pages that may run a script, nearest first. */
export function pageFolders(project: Project, file: string): string[] {
  return foldersAbove(project, file).filter((folder) =>
    project.tree.hasFile(childPath(folder, "index.html")),
  );
}

/** What a leading `/` may mean in a URL. */
export function siteRoots(project: Project, file: string): string[] {
  return [...servedFolders(project, file), packageFolderOf(project, file), ...pageFolders(project, file)];
}

/**
 * What a leading `/` may mean in a document: the site's root, the folder of its pages, or the repository on
 * GitHub.
 */
export function documentRoots(project: Project, file: string): string[] {
  const sites = foldersAbove(project, file).filter((folder) =>
    [".vitepress", ".vuepress"].some((name) => project.tree.hasFolder(childPath(folder, name))),
  );
  return [...servedFolders(project, file), ...sites, packageFolderOf(project, file), ""];
}
