// Which source files no entry point reaches, and which of those espalier is unsure about.
import { importGraph } from "../../model/graph/graph.ts";
import { importedFiles } from "../../model/graph/queries.ts";
import type { ImportFilter } from "../../model/languages/import.ts";
import { isSource, languageOf } from "../../model/languages/languages.ts";
import { entriesMatching } from "../../model/languages/listed-entries.ts";
import type { EntryPoint } from "../../model/languages/usage.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { type ProjectUsage, usageOf } from "../../model/references/usage.ts";
import { byPackage, LEAST_IN_CLUSTER, type PackagePart } from "./cluster.ts";
import type { FileCluster } from "./file-clusters.ts";

export interface ReachOptions {
  /** Globs of more entry points. */
  entries?: readonly string[];
  /** With `ignore`, what only tests, stories and configs import is unreached. */
  tests?: "entries" | "ignore";
  /** With `ignore`, a Go package is not in use merely because another repository could import it. */
  importable?: "entries" | "ignore";
  /** The imports that count as a use of a file. By default, all imports count. */
  counts?: ImportFilter;
  /** The files that the caller will ask about. If imports reach them all, the remaining work is skipped. */
  files?: readonly string[];
}

export interface Reach {
  /** A source file that no entry point reaches. Tests, configs and similar files are never unreached. */
  isUnreached(file: string): boolean;
  /**
   * An unreached file that is in a cluster, or that a cluster uses. It may be in use, so do not report or
   * delete it.
   */
  isDoubtful(file: string): boolean;
  /** Folders and packages that look unused, probably because something loads them in a way that espalier does not know. */
  readonly clusters: readonly FileCluster[];
  /** Whether an entry point reaches any source at all. */
  readonly hasEntries: boolean;
  /**
   * The files that are in use only by weak evidence, such as a path in a string. It is unknown which of their
   * exports are used.
   */
  mentionedFiles(): string[];
}

const filesOf = (entries: readonly EntryPoint[]): string[] => entries.map(({ file }) => file);

/** The rules about unused files, exports and dependencies mostly ask the same question. */
const answers: Derivation<Map<string, Reach>> = { compute: () => new Map() };

export async function reachOf(project: Project, options: ReachOptions = {}): Promise<Reach> {
  const usage = await usageOf(project);
  const { entries = [], tests = "entries", importable = "entries", counts, files } = options;
  const known = project.derive(answers);
  const question = JSON.stringify([entries, tests, importable]);
  if (!counts && known.has(question)) return known.get(question)!;
  const reach = await findReach(project, usage, options);
  const isWhole =
    !files || files.length === project.tree.files.length || files.some((file) => reach.isUnreached(file));
  if (!counts && isWhole) known.set(question, reach);
  return reach;
}

async function findReach(project: Project, usage: ProjectUsage, options: ReachOptions): Promise<Reach> {
  const graph = importGraph(project);
  const entries = [
    ...entriesMatching(project, options.entries ?? [], "listed"),
    ...usage.entryPoints().filter(({ isImportable }) => !isImportable || options.importable !== "ignore"),
  ];
  const support = new Set(filesOf(entries.filter(({ isSupport }) => isSupport)));
  const isJudged = (file: string): boolean => isSource(file) && !support.has(file);

  const inUse = usage.filesInUse(options.counts);
  inUse.add(filesOf(entries.filter(({ isSupport }) => !isSupport)));
  const packages = byPackage(project, graph.files.filter(isSource), (file) => file);
  const unentered = new Set(packages.filter(({ items }) => !inUse.hasAnyOf(items)));
  inUse.add(filesOf(entries.filter(({ isAmbient }) => isAmbient)));
  if (options.tests !== "ignore") inUse.add([...support]);

  const isUnreached = (file: string): boolean => isJudged(file) && !inUse.has(file);
  const mentionedFiles = (): string[] => inUse.mentionedFiles();
  const hasEntries = unentered.size < packages.length;
  if (!(options.files ?? graph.files).some(isUnreached))
    return { isUnreached, isDoubtful: () => false, clusters: [], hasEntries, mentionedFiles };
  const entered = packages.filter((each) => !unentered.has(each));
  inUse.add(filesOf(usage.executables(entered.flatMap(({ items }) => items.filter(isUnreached)))));

  const importedBy = importedFiles(graph, options.counts);
  const usedBy = (file: string): string[] =>
    [...importedBy(file), ...usage.loadsOf(file).map(({ to }) => to)].filter((to) => !inUse.has(to));
  const judged = (part: PackagePart<string>) => ({
    folder: part.folder,
    items: part.items.filter(isJudged),
    hasEntry: !unentered.has(part),
  });
  const suspects = packages.filter(
    (part) =>
      !languageOf(part.items[0]!)!.loadsNothingByName &&
      part.items.filter(isUnreached).length >= (unentered.has(part) ? 1 : LEAST_IN_CLUSTER),
  );
  const clusters =
    suspects.length === 0
      ? []
      : (await import("./file-clusters.ts")).fileClusters(suspects.map(judged), { isUnreached, usedBy });
  const doubtful = new Set(clusters.flatMap(({ reached }) => [...reached]));
  return { isUnreached, isDoubtful: (file) => doubtful.has(file), clusters, hasEntries, mentionedFiles };
}
