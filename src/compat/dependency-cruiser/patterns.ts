import type { Tree } from "../../model/project/tree.ts";
import { toList } from "../../support/collections.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { unwrapped } from "../unwrapped.ts";
import { choicesOf, regexAsGlob } from "./regex-as-glob.ts";
import type { Paths } from "./schema.ts";

export type PatternList = string | string[] | undefined;

/** A longer regex is written as a list of its alternatives, to keep the lines of the config short. */
const LONG_REGEX = 80;

/** For the targets of imports, which may be packages. Without a tree, the regexes stay as they are. */
export function toPatterns(paths: Paths | undefined, tree: Tree | undefined): PatternList {
  // A list with only `!` globs would not match packages.
  const hasWanted = wantedIn(paths ?? {}).length > 0;
  return written(paths ?? {}, tree, (glob) => hasWanted && startsInFolder(glob, tree!));
}

/** For the project's own files. Without a tree, the regexes stay as they are. */
export function toFilePatterns(paths: Paths | undefined, tree: Tree | undefined): PatternList {
  return written(paths ?? {}, tree, () => true);
}

/** A placeholder for the captured folder while a regex is converted. */
const CAPTURED = "CAPTURED_FOLDER";

/**
 * Converts `^src/([^/]+)/` and `^src/$1/` to globs with `<name>` and `${name}`. Undefined if any pattern is
 * more complex.
 */
export function withNamedFolder(
  from: Paths | undefined,
  to: Paths,
  tree: Tree,
): { from: PatternList; to: PatternList } | undefined {
  const [importers, ...others] = from?.path ?? [];
  if (importers === undefined || others.length > 0 || wantedIn(to).length === 0) return undefined;
  const [, before, after] = /^(\^[\w/-]+\/)\(\[\^\/\]\+\)(\/[^(]*)$/.exec(importers) ?? [];
  if (before === undefined) return undefined;
  const folderGlob = (regex: string, name: string): string | undefined => {
    const glob = regexAsGlob(regex.replaceAll("$1", CAPTURED));
    return glob?.endsWith("/**") && startsInFolder(glob, tree)
      ? glob.replaceAll(CAPTURED, () => name)
      : undefined;
  };
  const source = folderGlob(`${before}$1${after}`, "<name>");
  const [wanted, refused] = [wantedIn(to), to.pathNot ?? []].map((regexes) =>
    regexes.map((regex) => folderGlob(regex, "${name}")),
  );
  if (source === undefined || [...wanted!, ...refused!].includes(undefined)) return undefined;
  const exceptions = toList(toFilePatterns({ pathNot: from?.pathNot }, tree));
  return {
    from: unwrapped([source, ...exceptions]),
    to: unwrapped([...(wanted as string[]), ...refused!.map((glob) => `!${glob}`)]),
  };
}

/** dependency-cruiser's own examples use the empty pattern to mean "any path". */
function wantedIn({ path = [] }: Paths): string[] {
  return path.includes("") ? [] : path;
}

/** Writes the patterns as globs if globs can mean the same, and otherwise as regexes. */
function written(paths: Paths, tree: Tree | undefined, suits: (glob: string) => boolean): PatternList {
  const patternsOf = (regex: string, isWanted: boolean): string[] => {
    if (!tree) return [`regex:${regex}`];
    const glob = regexAsGlob(regex);
    if (glob !== undefined && suits(glob) && meansTheSame(glob, isWanted, tree)) return [glob];
    const choices = choicesOf(regex);
    if (choices.length === 1) return [`regex:${regex}`];
    const parts = choices.flatMap((choice) => patternsOf(choice, isWanted));
    const isClearer = regex.length > LONG_REGEX || !parts.some((part) => part.startsWith("regex:"));
    return isClearer ? parts : [`regex:${regex}`];
  };
  const patterns = [
    ...wantedIn(paths).flatMap((regex) => patternsOf(regex, true)),
    ...(paths.pathNot ?? [])
      .filter(Boolean)
      .flatMap((regex) => patternsOf(regex, false))
      .map((pattern) => `!${pattern}`),
  ];
  return patterns.length > 0 ? unwrapped(patterns) : undefined;
}

function meansTheSame(glob: string, isWanted: boolean, tree: Tree): boolean {
  const matches = matchGlobs(glob);
  // Without a star in its last segment, a glob also covers the contents of a folder with that name.
  if (!/\*[^/]*$/.test(glob) && (!/\.[^/]+$/.test(glob) || tree.folders.some(matches))) return false;
  // A positive glob that matches nothing gives a notice. That helps with a deleted folder, but not with a file type.
  return !isWanted || (glob.endsWith("/**") && startsInFolder(glob, tree)) || tree.files.some(matches);
}

/** If the glob does not start with an existing folder, its first segment may be the name of a package. */
function startsInFolder(glob: string, tree: Tree): boolean {
  const first = /^([\w-]+)\//.exec(glob)?.[1];
  return first !== undefined && !glob.includes("node_modules") && tree.hasFolder(first);
}
