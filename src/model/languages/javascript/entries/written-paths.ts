// Finds the files that a path in a command or a config refers to.
import { getOrCreate } from "../../../../support/collections.ts";
import { basename, dirname, extname, isAboveRoot, isWithin, joinPath } from "../../../../support/paths.ts";
import { withBraces } from "../../../../support/patterns/extended-glob.ts";
import { escapeGlob } from "../../../../support/patterns/glob.ts";
import { matchingForeign } from "../frameworks/globs.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isDeclarationFile, isSourceFile } from "../source-files.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { isTestFile } from "../../../project/roles.ts";
import { globIndexes } from "../../../project/find-paths.ts";
import type { Derivation, Project } from "../../../project/project.ts";

export const isGlob = (written: string): boolean => /[*{]|[?@+]\(/.test(written);

/** The file at a path relative to the root. The path may omit its extension, or name a folder or build output. */
export function fileAt(project: Project, path: string): string | undefined {
  if (isAboveRoot(path) || path === "") return undefined;
  return getOrCreate(project.derive(known), path, () => findFile(project, path));
}

/** Cached, because commands and configs repeat the same words. */
const known: Derivation<Map<string, string | undefined>> = { compute: () => new Map() };

function findFile(project: Project, path: string): string | undefined {
  const resolver = resolverOf(project);
  const owner = resolver.packageOf(path);
  const found = owner ? resolver.sourceOf(owner, path) : resolver.resolve("package.json", `./${path}`).to;
  return found !== undefined && project.tree.hasFile(found) && !isDeclarationFile(found) ? found : undefined;
}

/** Like `fileAt`, but for a string that may not be a path at all. A folder does not resolve to its index file. */
export function fileNamed(project: Project, path: string): string | undefined {
  const found = fileAt(project, path);
  return found !== undefined && found !== path && isWithin(found, path) ? undefined : found;
}

/**
 * Whether a folder is a package, or the source folder of a package. Code names those folders for many unrelated
 * reasons.
 */
export function isSourceRoot(project: Project, folder: string): boolean {
  const isPackage = (path: string): boolean => path === "" || packagesOf(project).at(path) !== undefined;
  return (
    isPackage(folder) ||
    (/^(?:src|source|app|lib|packages|apps)$/.test(basename(folder)) && isPackage(dirname(folder)))
  );
}

/** The source files that may be used through their folder, except for tests and nested packages. */
export function sourcesInFolder(project: Project, folder: string): string[] {
  if (isSourceRoot(project, folder)) return [];
  const packages = packagesOf(project);
  const owner = packages.folderOf(`${folder}/`);
  return pathsBelow(project.tree.files, folder).filter(
    (file) => isSourceFile(file) && !isTestFile(file) && packages.folderOf(file) === owner,
  );
}

/** The files that a glob matches from a folder, or whose build output it matches. */
export function filesMatching(project: Project, folder: string, written: string): string[] {
  const glob = joinPath(escapeGlob(folder), withBraces(written));
  const resolver = resolverOf(project);
  const owner = resolver.packages.nearest(folder);
  const compiled = glob.replace(/\.\{[\w,]+\}$|\{(?:,?\.\w+)+\}$/, ".js");
  const sources =
    owner && extname(compiled) === ".js" ? resolver.possibleSources(owner, compiled).slice(1) : [];
  const globs = [glob, ...sources.map((source) => `${source}.{ts,tsx,js}`)];
  return matchingForeign(globIndexes(project).files, globs);
}
