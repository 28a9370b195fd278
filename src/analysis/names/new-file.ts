// Chooses a name for a new file, in the naming style of the files around it.
import { isSource } from "../../model/languages/languages.ts";
import { isIndexFile, roleOf } from "../../model/project/roles.ts";
import type { Tree } from "../../model/project/tree.ts";
import { groupBy } from "../../support/collections.ts";
import { ancestors, basename, childPath, dirname, extname, isWithin } from "../../support/paths.ts";
import { caseTest, type NameCase, toCase } from "../../support/patterns/name-case.ts";

const CASES: readonly NameCase[] = ["kebab-case", "camelCase", "snake_case", "PascalCase"];

const MOST_TITLES = 3;

/**
 * Returns unused paths in the folder of `from`, best first. A title is a name or a phrase to build the file name
 * from. Each title is also returned in the other cases, because a naming rule may require a case that the
 * existing files do not use.
 */
export function pathsBeside(
  tree: Tree,
  from: string,
  titles: readonly string[],
  { ending = extname(from), isTaken = (_path: string): boolean => false } = {},
): string[] {
  const folder = dirname(from);
  const inUse = new Set(tree.children(folder).map(({ name }) => flat(firstPart(name))));
  const pathOf = (title: string, nameCase: NameCase): string =>
    childPath(folder, toCase(title, nameCase, { keepAcronyms: /[a-z]/.test(title) }) + ending);
  // A name such as `index.ts` would give the file a role that its code does not have.
  const isPlain = (path: string): boolean =>
    !isIndexFile(path) && roleOf(path) === roleOf(pathOf("a", "flatcase"));
  const free = titles.filter((title) => {
    const path = pathOf(title, "kebab-case");
    return flat(title) !== "" && !inUse.has(flat(title)) && !isTaken(path) && isPlain(path);
  });
  const paths = free
    .slice(0, MOST_TITLES)
    .flatMap((title) => [caseFor(tree, from, title), ...CASES].map((nameCase) => pathOf(title, nameCase)));
  return [...new Set(paths)];
}

/** The most common case among the nearest files. A class or component gets PascalCase if its folder uses it. */
function caseFor(tree: Tree, from: string, title: string): NameCase {
  for (const folder of new Set([dirname(from), ...ancestors(from).sort((a, b) => b.length - a.length)])) {
    const files =
      folder === dirname(from) ? tree.filesIn(folder) : tree.files.filter((path) => isWithin(path, folder));
    const names = files.map(basename).filter(isSource).map(firstPart);
    const casesOf = (name: string): NameCase[] => CASES.filter((nameCase) => caseTest(nameCase)(name));
    const votes = groupBy(
      names.map(casesOf).filter(({ length }) => length === 1),
      ([only]) => only!,
    );
    const isAllCapitals =
      votes.has("PascalCase") && names.length > 1 && names.every((name) => /^[A-Z]|^index$/.test(name));
    const hasCapitals = isAllCapitals || (votes.has("PascalCase") && isTypeName(title));
    if (hasCapitals && folder === dirname(from)) return "PascalCase";
    votes.delete("PascalCase");
    const [most] = [...votes].sort(([, a], [, b]) => b.length - a.length);
    if (most) return most[0];
  }
  return isTypeName(firstPart(basename(from))) ? "camelCase" : "kebab-case";
}

export const isTypeName = (name: string): boolean => /^[A-Z]\w*[a-z]/.test(name);
export const firstPart = (name: string): string => name.split(".")[0]!;
/** Names that differ only in case or separators would be confused, by people and by some file systems. */
const flat = (name: string): string => toCase(name, "flatcase");
