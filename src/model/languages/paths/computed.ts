// Resolves globs and computed paths.
import { groupBy } from "../../../support/collections.ts";
import { UserError } from "../../../support/errors.ts";
import { withBraces } from "../../../support/patterns/extended-glob.ts";
import { matchGlobs, type PathTest } from "../../../support/patterns/glob.ts";
import { dirname, isWithin, joinPath, relativePath, stem } from "../../../support/paths.ts";
import { compileRegex } from "../../../support/patterns/regex/regex.ts";
import { pathsBelow } from "../../../support/sorted-paths.ts";
import { fillPattern, matchPattern } from "../javascript/resolve/patterns.ts";
import { isRelativeSpecifier, resolverOf } from "../javascript/resolve/resolver.ts";
import { isSourceFile } from "../javascript/source-files.ts";
import { type ComputedPath, type Selection, splitGlob } from "../reference.ts";
import type { TextEdit } from "../../project/change.ts";
import type { Derivation, Project } from "../../project/project.ts";
import { packageFolderOf } from "./bases.ts";
import { specifierEdit } from "./escaping.ts";

/** The folder that a computed path starts in, if it exists. */
export function folderOf(project: Project, file: string, { prefix }: Pick<ComputedPath, "prefix">) {
  const written = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  return possibleFolders(project, file, written).find((folder) => project.tree.hasFolder(folder));
}

/** The files that a computed path names or may load. */
export function filesOf(project: Project, file: string, path: ComputedPath): string[] {
  if (path.ending !== undefined) return filesEndingIn(project, file, path.ending);
  if (path.whole) {
    const { to } = resolverOf(project).resolve(file, path.prefix);
    // Code refers to a folder for many reasons. Do not let the resolver turn the folder into its index file.
    const isFolder = !path.isModule && project.tree.hasFolder(joinPath(dirname(file), path.prefix));
    return to === undefined || isFolder ? [] : [to];
  }
  const folder = path.selects && folderOf(project, file, path);
  if (!path.selects || folder === undefined) return [];
  try {
    const isSelected = selector(project, file, folder, path.selects);
    return pathsBelow(project.tree.files, folder).filter((each) => each !== file && isSelected(each));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    project.notice({ path: file, message: `${path.via} was not followed: ${error.message}` });
    return [];
  }
}

/** The edit that makes a glob in `file` start in `folder`, in the style that it has. */
export function folderEdit(
  project: Project,
  file: string,
  text: string,
  path: ComputedPath,
  folder: string,
): TextEdit | undefined {
  // In a glob, these would have to be escaped, and tools differ on how.
  if (!path.folder || /[*?[\]{}()!]/.test(relativePath(dirname(file), folder))) return undefined;
  const written = text.slice(path.folder.start, path.folder.end);
  const way = relativePath(dirname(file), folder);
  const relative = way === "" ? "./" : /^\.\.(?:\/|$)/.test(way) ? `${way}/` : `./${way}/`;
  const spelling = [
    ...(isRelativeSpecifier(path.prefix) ? [] : namesOf(project, file, folder, written)),
    relative,
  ].find((prefix) => folderOf(project, file, { prefix }) === folder);
  if (spelling === undefined) return undefined;
  const specifier = written === "" || written.endsWith("/") ? spelling : spelling.slice(0, -1);
  return specifierEdit(text, { ...path.folder, specifier: written }, specifier);
}

const scriptsByStem: Derivation<Map<string, string[]>> = {
  compute: ({ tree }) => groupBy(tree.files.filter(isSourceFile), stem),
};

/**
 * The scripts of the package whose path, or compiled path, ends with `ending`. A bare file name counts only
 * if exactly one file has it.
 */
export function filesEndingIn(project: Project, file: string, ending: string): string[] {
  const top = packageFolderOf(project, file);
  const folder = `/${dirname(ending)}`;
  const fitting = (project.derive(scriptsByStem).get(stem(ending)) ?? []).filter(
    (each) =>
      (folder === "/" || `/${dirname(each)}`.endsWith(folder)) && packageFolderOf(project, each) === top,
  );
  return folder === "/" && fitting.length > 1 ? [] : fitting.filter((each) => each !== file);
}

function possibleFolders(project: Project, file: string, written: string): string[] {
  if (written === "") return [];
  if (isRelativeSpecifier(written)) return [joinPath(dirname(file), written)];
  if (written.startsWith("/")) return [joinPath(packageFolderOf(project, file), written)];
  return resolverOf(project)
    .aliasesOf(file)
    .flatMap(({ pattern, targets }) => {
      const match = pattern.endsWith("*") ? matchPattern([pattern], `${written}x`) : undefined;
      return match ? targets.map((target) => dirname(joinPath(fillPattern(target, match.star)))) : [];
    });
}

/** The ways to write a folder from the root of its package or by an alias, those like `written` first. */
function namesOf(project: Project, file: string, folder: string, written: string): string[] {
  if (written.startsWith("/")) return [`/${relativePath(packageFolderOf(project, file), folder)}/`];
  const names = resolverOf(project)
    .aliasesOf(file)
    .filter(({ source }) => source !== "baseUrl")
    .flatMap(({ pattern, targets }) => {
      const star = matchPattern(targets, `${folder}/x`)?.star;
      return star === undefined || !pattern.endsWith("*") ? [] : fillPattern(pattern, star).slice(0, -1);
    });
  const isAlike = (name: string): number => Number(name.split("/")[0] === written.split("/")[0]);
  return names.sort((a, b) => isAlike(b) - isAlike(a));
}

function selector(
  project: Project,
  file: string,
  folder: string,
  { glob, regex, except = [] }: Selection,
): PathTest {
  const isMatch = below(folder, glob);
  const filter =
    regex && compileRegex(regex.pattern, regex.flags.replace(/[gy]/g, ""), { dialect: "javascript" });
  const exclusions = except.flatMap((each) => {
    const { folder: prefix, rest } = splitGlob(each);
    const start = prefix === "" ? "" : folderOf(project, file, { prefix });
    return start === undefined ? [] : below(start, rest);
  });
  return (path) =>
    isMatch(path) &&
    (filter?.test(`./${relativePath(folder, path)}`) ?? true) &&
    !exclusions.some((excludes) => excludes(path));
}

function below(folder: string, glob: string): PathTest {
  const isMatch = matchGlobs(withBraces(glob));
  return (path) => isWithin(path, folder) && isMatch(relativePath(folder, path));
}
