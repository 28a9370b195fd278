// Finds groups of broken imports that are too many and too similar to be individual mistakes.
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { languageOf } from "../../model/languages/languages.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { basename, compareText, dirname, isWithin, stem } from "../../support/paths.ts";
import { firstSegmentOf, guessAliases } from "./alias-guesses.ts";
import { fixtureFolderOf, templateFolders } from "./template-folders.ts";
import { byPackage, isNearlyAll, LEAST_IN_CLUSTER, type PackagePart } from "./cluster.ts";

/** Fewer undeclared packages than this are ordinary mistakes. */
const LEAST_PACKAGES = 5;
const MOST_NAMED_PACKAGES = 8;
const MOST_MOVED_FOLDERS = 2;

export interface ImportCluster {
  /**
   * What does not resolve: a `family` of specifiers with the same prefix, nearly all `packages` that a
   * package imports, `aliases` whose files exist, many imports in a folder of `templates`, or any imports in
   * `fixtures`.
   */
  readonly type: "family" | "packages" | "aliases" | "templates" | "fixtures";
  /** The package, or the folder of templates or fixtures, whose files have the imports. */
  readonly folder: string;
  readonly imports: readonly Import[];
  /** Patterns that match all its imports once they are in `ignore`. */
  readonly ignore: readonly string[];
  /** The value of the key `aliases` with which its imports resolve. */
  readonly aliases?: Readonly<Record<string, string>>;
}

/** `broken` contains the imports that would otherwise be findings. */
export async function importClusters(project: Project, broken: readonly Import[]): Promise<ImportCluster[]> {
  const byFixtures = groupBy(broken, ({ from }) => fixtureFolderOf(project, from));
  const clusters = [...byFixtures].flatMap(([folder, imports]): ImportCluster[] =>
    folder === undefined
      ? clustersInPackages(project, imports)
      : [{ type: "fixtures", folder, imports, ignore: [] }],
  );
  const taken = new Set(clusters.flatMap(({ imports }) => imports));
  const rest = broken.filter((edge) => !taken.has(edge));
  const templates = (await templateFolders(project, rest)).flatMap((folder): ImportCluster[] => {
    const imports = rest.filter(({ from }) => isWithin(from, folder));
    const specifiers = imports.map(({ specifier }) => specifier);
    return hasMoved(project, specifiers) &&
      new Set(specifiers.map((each) => basename(dirname(each)))).size <= MOST_MOVED_FOLDERS
      ? []
      : [{ type: "templates", folder, imports, ignore: [] }];
  });
  return [...clusters, ...templates];
}

function clustersInPackages(project: Project, broken: readonly Import[]): ImportCluster[] {
  const sources = byPackage(project, importGraph(project).files, (file) => file);
  return byPackage(project, broken, ({ from }) => from).flatMap((part) => {
    if (part.items.length < LEAST_IN_CLUSTER) return [];
    const working = workingImports(project, part, sources);
    const aliases = unreadAliases(project, part, working);
    const aliased = new Set(aliases.flatMap(({ imports }) => imports));
    const others = { ...part, items: part.items.filter((edge) => !aliased.has(edge)) };
    const families = familiesIn(project, others, working);
    const taken = new Set(families.flatMap(({ imports }) => imports));
    const rest = others.items.filter((edge) => !taken.has(edge));
    const packages = missingPackages(part.folder, rest, working);
    if (!packages) return [...aliases, ...families];
    // If no package resolves at all, a scope such as `@types/*` needs no separate notice.
    const isScope = ({ imports }: ImportCluster): boolean =>
      imports.every((edge) => isPackage(project, edge));
    const all = [...rest, ...families.filter(isScope).flatMap(({ imports }) => imports)];
    return [
      ...aliases,
      ...families.filter((each) => !isScope(each)),
      missingPackages(part.folder, all, working)!,
    ];
  });
}

function workingImports(
  project: Project,
  { folder, items }: PackagePart<Import>,
  sources: readonly PackagePart<string>[],
): Import[] {
  const graph = importGraph(project);
  const language = languageOf(items[0]!.from);
  const own = sources.find((part) => part.folder === folder && languageOf(part.items[0]!) === language);
  return (own?.items ?? []).flatMap((file) =>
    graph.importsOf(file).filter(({ target }) => target !== "unresolved"),
  );
}

function unreadAliases(
  project: Project,
  { folder, items }: PackagePart<Import>,
  working: readonly Import[],
): ImportCluster[] {
  const sound = new Set(working.map(firstSegmentOf));
  const guesses = guessAliases(
    project,
    folder,
    items.filter((edge) => !sound.has(firstSegmentOf(edge))),
  );
  const imports = guesses.flatMap((guess) => guess.imports);
  if (imports.length < LEAST_IN_CLUSTER || new Set(imports.map(({ specifier }) => specifier)).size === 1)
    return [];
  const ignore = imports.map((edge) =>
    edge.specifier.includes("/") ? `${firstSegmentOf(edge)}/*` : edge.specifier,
  );
  const aliases = Object.fromEntries(guesses.map(({ alias, target }) => [alias, target]));
  return [{ type: "aliases", folder, imports, ignore: [...new Set(ignore)], aliases }];
}

function isPackage(project: Project, edge: Import): boolean {
  return edge.packageName !== undefined && !languageOf(edge.from)!.looksLikeAlias(project, edge);
}

function missingPackages(
  folder: string,
  broken: readonly Import[],
  working: readonly Import[],
): ImportCluster | undefined {
  const found = new Set(
    working.flatMap(({ target, packageName }) => (target === "builtin" ? [] : (packageName ?? []))),
  );
  const imports = broken.filter(({ packageName }) => packageName !== undefined && !found.has(packageName));
  const names = [...new Set(imports.map(({ packageName }) => packageName!))].sort(compareText);
  if (imports.length < LEAST_IN_CLUSTER || names.length < LEAST_PACKAGES) return undefined;
  if (!isNearlyAll(names.length, names.length + found.size)) return undefined;
  // `ignore` applies to the whole rule, so `pkg:*` for one package would also hide the findings of other
  // packages.
  const isAll = folder === "" && names.length > MOST_NAMED_PACKAGES;
  return { type: "packages", folder, imports, ignore: (isAll ? ["*"] : names).map((name) => `pkg:${name}`) };
}

/** `@/api/user` gives `@/` and `@/api/`, `#db` gives `#`, and `../gen/user` gives a star for the dots and then `/gen/`. */
function prefixesOf(specifier: string): string[] {
  const text = specifier.replace(/^(?:\.\.?\/)+/, "*/");
  const ends = text.includes("/") ? /^[#$~](?=\w)|(?<!^\*?)[/:]/g : /^[#$~](?=\w)|:|(?<=\w)\./g;
  return [...text.matchAll(ends)].map(({ index }) => text.slice(0, index + 1));
}

function familiesIn(
  project: Project,
  { folder, items }: PackagePart<Import>,
  working: readonly Import[],
): ImportCluster[] {
  const sound = new Set([...new Set(working.map(({ specifier }) => specifier))].flatMap(prefixesOf));
  const families = groupBy(items, ({ specifier }) => prefixesOf(specifier).find((each) => !sound.has(each)));
  return [...families].flatMap(([start, imports]): ImportCluster[] => {
    if (start === undefined || imports.length < LEAST_IN_CLUSTER) return [];
    const specifiers = [...new Set(imports.map(({ specifier }) => specifier))];
    const packages = new Set(imports.map(({ packageName }) => packageName));
    // One missing file or package is one mistake, no matter how many files import it.
    if (specifiers.length === 1) return [];
    if (imports.every((edge) => isPackage(project, edge)) && packages.size < LEAST_PACKAGES) return [];
    const prefix = prefixesOf(specifiers[0]!).findLast((each) =>
      specifiers.every((specifier) => prefixesOf(specifier).includes(each)),
    )!;
    const isUnderKnownRoot = start.startsWith("*") || prefixesOf(start).length > 1;
    if (isUnderKnownRoot && hasMoved(project, specifiers)) return [];
    return [{ type: "family", folder, imports, ignore: [`${prefix}*`] }];
  });
}

/**
 * Whether one folder contains the files that the specifiers name. If so, that folder was moved, and the
 * imports are really broken.
 */
function hasMoved({ tree }: Project, specifiers: readonly string[]): boolean {
  const byFolder = [...groupBy(specifiers, (specifier) => basename(dirname(specifier))).values()];
  const wanted = new Set(byFolder.sort((a, b) => b.length - a.length)[0]!.map(stem));
  const present = new Map<string, Set<string>>();
  for (const path of [...tree.files, ...tree.folders])
    if (wanted.has(stem(path))) getOrCreate(present, dirname(path), () => new Set()).add(stem(path));
  return [...present.values()].some(({ size }) => isNearlyAll(size, wanted.size));
}
