// Paths and quoted globs as the user types them.
import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { Project } from "../model/project/project.ts";
import { UserError } from "../support/errors.ts";
import { pathFrom } from "../support/native-paths.ts";
import { ancestors, isAboveRoot, joinPath, toSlashes } from "../support/paths.ts";
import { escapeGlob, hasWildcard, matchGlobs, type PathTest } from "../support/patterns/glob.ts";
import { abridged, listed } from "../support/text.ts";

const NAMED_IN_MESSAGE = 3;

/** A path as the user typed it, made absolute. Backslashes and the other Unicode form are understood. */
export function absoluteArgument(cwd: string, argument: string): string {
  const slashed = toSlashes(argument);
  const spellings = [argument, slashed, slashed.normalize("NFC"), slashed.normalize("NFD")];
  return resolve(cwd, spellings.find((spelling) => existsSync(resolve(cwd, spelling))) ?? slashed);
}

/** A path as the user typed it, made relative to the root. It need not exist. */
export function projectPath(root: string, cwd: string, argument: string): string {
  const absolute = absoluteArgument(cwd, argument);
  const isInside = (path: string): boolean => !isAboveRoot(path) && !isAbsolute(path);
  let path = pathFrom(root, absolute);
  // The root and the argument may reach the same folder through different symlinks.
  if (!isInside(path) && existsSync(dirname(absolute))) {
    path = pathFrom(realpathSync(root), join(realpathSync(dirname(absolute)), basename(absolute)));
  }
  if (!isInside(path)) throw new UserError(`${argument} is outside the project, whose root is ${root}`);
  return path;
}

export function isFolderOnDisk(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** An argument that exists on disk, such as `app/[id]`, is a path even if it looks like a glob. */
export function isGlobArgument(cwd: string, argument: string): boolean {
  return (
    hasWildcard(withSlashes(argument)) &&
    !lstatSync(absoluteArgument(cwd, argument), { throwIfNoEntry: false })
  );
}

/** Splits a glob into the absolute folder where it starts, and the rest. */
export function splitGlob(cwd: string, glob: string): { folder: string; rest: string } {
  const segments = withSlashes(glob).split("/");
  const folderOf = (count: number): string =>
    absoluteArgument(cwd, segments.slice(0, count).join("/") || (count > 0 ? "/" : "."));
  let count = 0;
  while (
    count < segments.length - 1 &&
    (!hasWildcard(segments[count]!) || isFolderOnDisk(folderOf(count + 1)))
  )
    count++;
  return { folder: folderOf(count), rest: segments.slice(count).join("/") };
}

/** A glob as the user typed it, made relative to the root. */
export function projectGlob(root: string, cwd: string, glob: string): string {
  const { folder, rest } = splitGlob(cwd, glob);
  return joinPath(escapeGlob(projectPath(root, cwd, folder)), rest);
}

/** The files and folders that a glob matches, without those inside a matching folder. */
export function globMatches(
  { root, tree }: Project,
  cwd: string,
  glob: string,
  counts: PathTest = () => true,
): string[] {
  const isMatch = matchGlobs(projectGlob(root, cwd, glob));
  const matches = new Set([...tree.folders, ...tree.files].filter((path) => isMatch(path) && counts(path)));
  return [...matches].filter((path) => !ancestors(path).some((folder) => matches.has(folder)));
}

/** The project paths for an argument: one path, or all the matches of a glob. */
export function projectPaths(project: Project, cwd: string, argument: string): string[] {
  if (!isGlobArgument(cwd, argument)) return [projectPath(project.root, cwd, argument)];
  const matches = globMatches(project, cwd, argument);
  if (matches.length > 0) return matches;
  throw new UserError(`${argument} does not exist, and as a glob it matches nothing`);
}

/** Where a command takes one path, a glob must match just one. The result is absolute. */
export function singleArgument(cwd: string, argument: string): string {
  if (!isGlobArgument(cwd, argument)) return absoluteArgument(cwd, argument);
  const { folder } = splitGlob(cwd, argument);
  if (!isFolderOnDisk(folder)) return absoluteArgument(cwd, argument);
  const paths = projectPaths(new Project(folder), cwd, argument).map((path) => join(folder, path));
  if (paths.length === 1) return paths[0]!;
  const shown = abridged(
    paths.map((path) => pathFrom(cwd, path)),
    NAMED_IN_MESSAGE,
  );
  throw new UserError(`${argument} matches ${listed(shown, "and")}, and this command takes one path`);
}

/** An optional `[DIR]`, made absolute. */
export function folderArgument(cwd: string, argument = "."): string {
  const folder = singleArgument(cwd, argument);
  if (isFolderOnDisk(folder)) return folder;
  throw new UserError(`${argument} is not a folder`);
}

/** Only on Windows is a backslash in a glob a separator. */
function withSlashes(glob: string): string {
  return sep === "\\" ? toSlashes(glob) : glob;
}
