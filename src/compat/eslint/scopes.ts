// Describes the files that a rule applies to, with `paths` and `overrides`.
import { isGitIgnored } from "../../model/project/is-ignored.ts";
import type { Project } from "../../model/project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { candidatesFor } from "../../support/patterns/glob-index.ts";
import { hasWildcard, matchGlobs, type PathTest } from "../../support/patterns/glob.ts";
import { toGlob, withContents } from "../micromatch.ts";
import { Unsupported } from "../unsupported.ts";
import { unwrapped } from "../unwrapped.ts";
import type { Limit } from "./entries.ts";

/** Native globs. A file must match one glob and no `!` glob. An empty list matches every file. */
export type Globs = string[];

/** The files that are in each of `within` and in none of `outside`. */
export interface Scope {
  within: Globs[];
  outside: Globs[];
}

export interface Override {
  /** A file must match all of these lists. */
  lists: Globs[];
  level: string;
}

const isExclusion = (glob: string): boolean => glob.startsWith("!");
const isNegation = (glob: string): boolean => /^!(?!\()/.test(glob);

/** As a whole segment, `!(a|b)` matches any name except `a` and `b`. */
const ALL_BUT = /(?<=^|\/)!\(([^()]*)\)([^/]*)/;

export function nativeGlobs(foreign: string, folder: string): Globs {
  const forms = ALL_BUT.test(foreign)
    ? [foreign.replace(ALL_BUT, "*$2"), foreign.replace(ALL_BUT, "@($1)$2")]
    : [foreign];
  return forms.map((form, index) => {
    const glob = toGlob(form.replace(/\+\(([^()]*)\)$/, "@($1)").replace(/\/$/, ""), folder);
    if (glob === undefined) throw new Unsupported(`the glob \`${foreign}\` has no equivalent`);
    return index === 0 ? glob : `!${glob}`;
  });
}

/** A later `!` pattern includes again the files that earlier patterns ignore. */
function ignored({ folder, ignores }: Limit, widen: (glob: string) => string[]): Globs[] {
  const globsOf = (pattern: string): Globs => nativeGlobs(pattern, folder).flatMap(widen);
  return ignores.flatMap((pattern, index) => {
    if (isNegation(pattern) || /^(?:\*\*\/)?(?:node_modules|\.git)(?:\/|$)/.test(pattern)) return [];
    const takenBack = ignores
      .slice(index)
      .filter(isNegation)
      .flatMap((later) => globsOf(later.slice(1)));
    return [
      [...globsOf(pattern), ...takenBack.filter((glob) => !isExclusion(glob)).map((glob) => `!${glob}`)],
    ];
  });
}

export function everyHidden(limits: readonly Limit[]): Globs[] {
  return limits.flatMap((limit) => ignored(limit, withContents));
}

/**
 * Omits the patterns that have no effect: those that git ignores anyway, and those that Nx writes into every
 * project.
 */
export function hiddenFiles(limits: readonly Limit[], project: Project): Globs[] {
  const { tree } = project;
  const hidesAFile = (glob: string): boolean => candidatesFor([glob], tree.files).some(matchGlobs(glob));
  const widen = (glob: string): string[] => {
    const forms = tree.hasFolder(glob) ? [`${glob}/**`] : withContents(glob);
    return forms.length === 1 || hidesAFile(glob) ? forms : forms.slice(1);
  };
  const isIgnoredByGit = (glob: string): boolean => {
    const path = glob.replace(/^\*\*\/|\/\*\*$/g, "");
    return !hasWildcard(path) && isGitIgnored(project, path, glob.endsWith("/**"));
  };
  return limits.flatMap((limit) =>
    ignored(limit, widen).filter(
      (globs) => globs.some(hidesAFile) || (limit.folder === "" && !globs.every(isIgnoredByGit)),
    ),
  );
}

export function scopeOf(limits: readonly Limit[]): Scope {
  const within = limits.flatMap(({ folder, files }) =>
    files
      ? [
          files.flatMap((glob) =>
            isNegation(glob)
              ? nativeGlobs(glob.slice(1), folder).map((each) => `!${each}`)
              : nativeGlobs(glob, folder),
          ),
        ]
      : [],
  );
  return {
    within: within.filter((globs) => !globs.includes("**") && !globs.includes("**/*")),
    outside: limits.flatMap((limit) => ignored(limit, (glob) => [glob])),
  };
}

export function matchScope({ within, outside }: Scope): PathTest {
  const [wanted, refused] = [within.map(matchGlobs), outside.map(matchGlobs)];
  return (path) => wanted.every((test) => test(path)) && !refused.some((test) => test(path));
}

/** The scope as lists that must all match. */
export function asLists({ within, outside }: Scope): Globs[] {
  if (outside.flat().some(isExclusion))
    throw new Unsupported("an entry that changes the rule has a `!` pattern in its `ignores`");
  const [first = ["**"], ...others] = distinct(within);
  return [[...first, ...outside.flat().map((glob) => `!${glob}`)], ...others];
}

/** `levels` apply only inside the scope. */
export function toPathFields(
  { within, outside }: Scope,
  levels: readonly Override[],
): Record<string, unknown> {
  const [first = [], ...others] = distinct(within);
  const complements = others.flatMap((globs) => [
    globs.filter((glob) => !isExclusion(glob)).map((glob) => `!${glob}`),
    globs.filter(isExclusion).map((glob) => glob.slice(1)),
  ]);
  const all = [
    ...levels,
    ...[...outside, ...complements]
      .filter((globs) => globs.length > 0)
      .map((globs) => ({ lists: [globs], level: "off" })),
  ];
  // If no later entry turns the rule on again, an `off` becomes a plain exclusion.
  const lastOn = all.findLastIndex(({ level }) => level !== "off");
  const exceptions = all.filter(
    ({ lists }, index) => index > lastOn && lists.length === 1 && !lists[0]!.some(isExclusion),
  );
  const refused = exceptions.flatMap(({ lists }) => lists[0]!.map((glob) => `!${glob}`));
  const paths = [...new Set([...joinedByExtension(first), ...refused])];
  const overrides = all
    .filter((override) => !exceptions.includes(override))
    .map(({ lists: [own, ...also], level }) => ({
      paths: unwrapped(own!),
      also: also.length > 0 ? also : undefined,
      level,
    }));
  return {
    paths: paths.length > 0 ? unwrapped(paths) : undefined,
    overrides: overrides.length > 0 ? overrides : undefined,
  };
}

/** Joins `a.ts` and `a.js` into `a.{ts,js}`. */
function joinedByExtension(globs: Globs): Globs {
  return [...groupBy(globs, (glob) => glob.replace(/(?<=\*\.)\w+$/, ""))].map(([stem, alike]) =>
    new Set(alike).size > 1 ? `${stem}{${alike.map((glob) => glob.slice(stem.length)).join()}}` : alike[0]!,
  );
}

/** Removes each list that another list makes redundant: a duplicate, or a folder that contains the other list. */
function distinct(lists: readonly Globs[]): Globs[] {
  const unique = [...new Map(lists.map((globs) => [globs.join("\0"), globs])).values()];
  const holds = ([glob, ...more]: Globs, inner: Globs): boolean =>
    more.length === 0 && glob!.endsWith("/**") && inner.every((each) => each.startsWith(glob!.slice(0, -2)));
  return unique.filter((globs, index) => !unique.slice(index + 1).some((inner) => holds(globs, inner)));
}
