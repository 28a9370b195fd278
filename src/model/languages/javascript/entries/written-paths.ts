// Which files a path in a command or a config stands for.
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

/** The file at a path from the root, which may lack its extension, or name a folder or build output. */
export function fileAt(project: Project, path: string): string | undefined {
  if (isAboveRoot(path) || path === "") return undefined;
  return getOrCreate(project.derive(known), path, () => findFile(project, path));
}

/** Commands and configs repeat their words. */
const known: Derivation<Map<string, string | undefined>> = { compute: () => new Map() };

function findFile(project: Project, path: string): string | undefined {
  const resolver = resolverOf(project);
  const owner = resolver.packageOf(path);
  const found = owner ? resolver.sourceOf(owner, path) : resolver.resolve("package.json", `./${path}`).to;
  return found !== undefined && project.tree.hasFile(found) && !isDeclarationFile(found) ? found : undefined;
}

/** Like `fileAt`, for a string that may be no path at all: a folder does not stand for its index. */
export function fileNamed(project: Project, path: string): string | undefined {
  const found = fileAt(project, path);
  return found !== undefined && found !== path && isWithin(found, path) ? undefined : found;
}

/** Whether a folder is a package, or the folder of its sources. Those are named for all sorts of reasons. */
export function isSourceRoot(project: Project, folder: string): boolean {
  const isPackage = (path: string): boolean => path === "" || packagesOf(project).at(path) !== undefined;
  return (
    isPackage(folder) ||
    (/^(?:src|source|app|lib|packages|apps)$/.test(basename(folder)) && isPackage(dirname(folder)))
  );
}

/** The sources that may be used by way of their folder, without tests and without the packages in it. */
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
