// The ways to name a file without a relative path.
import type { Alias } from "../resolve/alias.ts";
import { exportsSubpath, fillPattern, matchPattern } from "../resolve/patterns.ts";
import { resolverOf } from "../resolve/resolver.ts";
import type { Project } from "../../../project/project.ts";
import { type Spelling, spellingsOf } from "./endings.ts";
import { importsOf } from "../imports.ts";

export interface AliasStyle {
  /** The specifier whose style to copy, or "" if that specifier is relative. */
  readonly written: string;
  /** Whether it goes through a workspace package's name. */
  readonly namesPackage: boolean;
  /** What goes before the alias: webpack's `~` in a stylesheet. */
  readonly mark: string;
  /** Whether the caller requires an alias. Then even an alias that no import uses yet is accepted. */
  readonly isRequired: boolean;
}

/** Candidate specifiers, best first. The caller must check each one with the resolver. */
export function* aliasSpecifiersFor(
  project: Project,
  file: string,
  target: string,
  spellings: readonly Spelling[],
  style: AliasStyle,
): Generator<string> {
  const { written, mark } = style;
  if (written.startsWith("/")) {
    for (const { path } of spellings) {
      const segments = path.split("/");
      for (const index of segments.keys()) yield `/${segments.slice(-1 - index).join("/")}`;
    }
  }
  // A tsconfig alias can reach files that the package's `exports` hides, but such an import fails at run
  // time.
  const isClosed = (path: string): boolean => isClosedSubpath(project, target, path);
  const mayBeClosed = isClosed(written);
  // An alias pattern that contains an extension determines the ending.
  const anyEnding = [true, false].flatMap((extension) => spellingsOf(target, undefined, extension));
  for (const group of aliasesByPreference(project, file, target, style)) {
    for (const { path, isFolder } of spellings) {
      const paths = group
        .flatMap((alias) => throughAlias(alias, path, anyEnding))
        .filter((each) => mayBeClosed || !isClosed(each));
      const slash = isFolder && written.endsWith("/") ? "/" : "";
      for (const each of paths.sort((a, b) => a.length - b.length)) yield mark + each + slash;
    }
  }
}

function* aliasesByPreference(
  project: Project,
  file: string,
  target: string,
  style: AliasStyle,
): Generator<Alias[]> {
  const { written, namesPackage, mark, isRequired } = style;
  const resolver = resolverOf(project);
  const isAnotherPackage = resolver.packageOf(file)?.folder !== resolver.packageOf(target)?.folder;
  const aliases = resolver
    .aliasesOf(file, target)
    .filter(({ source }) => source !== "workspace" || isAnotherPackage || namesPackage);
  const patterns = aliases
    .map(({ pattern }) => pattern)
    .filter((pattern) => pattern !== "*" || !namesPackage);
  const inUse = written === "" ? undefined : matchPattern(patterns, written.slice(mark.length))?.key;
  yield aliases.filter(({ pattern }) => pattern === inUse);

  // Try these last: `baseUrl` is often set only because `paths` once needed it, and a tool's alias may work
  // only in that tool.
  const others = aliases.filter(({ pattern }) => pattern !== inUse);
  const isDoubtful = ({ pattern, source }: Alias): boolean => pattern === "*" || source === "tool";
  yield others.filter((alias) => !isDoubtful(alias));
  const specifiers = importsOf(project, file)
    .flatMap(({ specifier, to, packageName }) =>
      to !== undefined && packageName === undefined ? specifier : [],
    )
    .filter((specifier) => !/^[./]/.test(specifier));
  const usedHere = new Set(specifiers.map((specifier) => matchPattern(patterns, specifier)?.key));
  yield others.filter((alias) => isDoubtful(alias) && usedHere.has(alias.pattern));
  if (!isRequired) return;
  yield others.filter(({ source }) => source === "tool");
  yield others.filter(({ pattern }) => pattern === "*");
}

/** Whether a specifier names the target's package, followed by a subpath that its `exports` does not list. */
function isClosedSubpath(project: Project, target: string, path: string): boolean {
  const { name, exports } = resolverOf(project).packageOf(target)?.manifest ?? {};
  if (typeof name !== "string" || !exports || !path.startsWith(`${name}/`)) return false;
  return !exportsSubpath(exports, `.${path.slice(name.length)}`);
}

function throughAlias({ pattern, targets }: Alias, path: string, anyEnding: readonly Spelling[]): string[] {
  if (!pattern.includes("*")) return [pattern];
  return targets.flatMap((target) => {
    const paths = pattern.endsWith("*") && target.endsWith("*") ? [path] : anyEnding.map((each) => each.path);
    return paths.flatMap((each) => {
      const star = matchPattern([target], each)?.star;
      return star ? fillPattern(pattern, star) : [];
    });
  });
}
