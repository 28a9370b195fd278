// The graph gives an import one target, but another build may resolve the same alias to another file.
import { groupBy } from "../../../../support/collections.ts";
import { joinPath } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import type { Import } from "../../import.ts";
import { packageFolderOf } from "../../paths/bases.ts";
import { onceForEach } from "../frameworks/frameworks.ts";
import { type Alias, aliasedPaths, matchingAliases } from "../resolve/alias.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isRelativeSpecifier } from "../resolve/specifiers.ts";
import { fileAt } from "./written-paths.ts";

/** For the imports of one file: the files that each import may resolve to, under any condition, tsconfig or tool. */
export function aliasTargetsIn(project: Project, from: string): (edge: Import) => string[] {
  const resolver = resolverOf(project);
  let ambiguous: readonly Alias[] | undefined;
  const findAmbiguous = (): readonly Alias[] => [
    ...withSeveralTargets(resolver.aliasesOf(from)),
    ...resolver.otherTsconfigsOf(from).flatMap(aliasesOfTsconfig),
  ];
  return ({ specifier, target }) => {
    if (isRelativeSpecifier(specifier) || target === "builtin") return [];
    ambiguous ??= findAmbiguous();
    if (ambiguous.length === 0 && target !== "unresolved") return [];
    const matching = matchingAliases(ambiguous, specifier).map(({ alias }) => alias);
    const paths = aliasedPaths(
      matching.filter(({ pattern }) => pattern === matching[0]!.pattern),
      specifier,
    );
    if (target === "unresolved") paths.push(...guessedPaths(project, from, specifier));
    return paths.flatMap((path) => fileAt(project, joinPath(path)) ?? []);
  };
}

const withSeveralTargets = onceForEach((aliases: readonly Alias[]): Alias[] =>
  // A framework's own aliases list their targets in a fixed order, so every build picks the same target.
  [
    ...groupBy(
      aliases.filter(({ source, declaredIn }) => source !== "tool" || declaredIn !== undefined),
      ({ pattern }) => pattern,
    ),
  ]
    .filter(([pattern, same]) => pattern !== "*" && new Set(same.flatMap(({ targets }) => targets)).size > 1)
    .flatMap(([, same]) => same),
);

const aliasesOfTsconfig = onceForEach(
  ({ paths }: { paths: ReadonlyMap<string, readonly string[]> }): Alias[] =>
    Array.from(paths, ([pattern, targets]) => ({ source: "paths", pattern, targets })),
);

/**
 * Until a tsconfig is generated, `~/ui/card` and `$ui/card` are looked for in the folders that such aliases usually
 * point to.
 */
function guessedPaths(project: Project, from: string, specifier: string): string[] {
  const rest = /^[~$#@]+\/?(.+)/.exec(specifier)?.[1];
  if (rest === undefined || resolverOf(project).tsconfigOf(from)?.unreadBase === undefined) return [];
  return ["", "src", "app"].map((folder) => joinPath(packageFolderOf(project, from), folder, rest));
}
