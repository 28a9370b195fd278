// The exports that no other file imports.
import { importGraph } from "../../model/graph/graph.ts";
import { scriptFactsOf } from "../../model/languages/javascript/imports.ts";
import { writtenExportsOf } from "../../model/languages/javascript/read/exports/record.ts";
import type { WrittenExport } from "../../model/languages/written-export.ts";
import { hasImports, isSourceFile } from "../../model/languages/javascript/source-files.ts";
import { entriesMatching } from "../../model/languages/listed-entries.ts";
import type { EntryPoint } from "../../model/languages/usage.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { isTestFile } from "../../model/project/roles.ts";
import { usageOf } from "../../model/references/usage.ts";
import { moduleOf } from "../../model/symbols/re-exports.ts";
import { allTakings } from "../../model/symbols/takers.ts";
import { groupBy } from "../../support/collections.ts";
import { isWithin } from "../../support/paths.ts";
import { packageFolderOf } from "../clusters/cluster.ts";
import type { FileCluster } from "../clusters/file-clusters.ts";
import { reachOf } from "../clusters/reach.ts";
import { type ExportDetails, exportDetailsOf } from "./export-details.ts";
import { TakenNames } from "./taken-names.ts";

export interface UnusedOptions {
  /** Globs of more entry points. */
  readonly entries: readonly string[];
  /** With `ignore`, an import in a test or a story does not count as a use. */
  readonly tests: "entries" | "ignore";
  /** Also check what a private workspace package exports to the other packages. */
  readonly judgesPrivateEntries: boolean;
}

export interface UnusedExport extends WrittenExport, ExportDetails {
  /** False if the file certainly only declares and exports the name, and does not use it. */
  readonly isMentioned: boolean;
}

export interface UnusedExports {
  /** One for each name, in the order of the text. */
  readonly byFile: ReadonlyMap<string, readonly UnusedExport[]>;
  /** The folders and packages that were not checked, because something unknown seems to load their files. */
  readonly clusters: readonly FileCluster[];
  /** Each of these files may import anything in its package, so that package was not checked. */
  readonly unreadable: readonly string[];
}

export async function unusedExports(project: Project, options: UnusedOptions): Promise<UnusedExports> {
  const files = importGraph(project).files.filter(hasImports);
  const usage = await usageOf(project);
  const reach = await reachOf(project, { entries: options.entries, tests: options.tests });
  const unreadable = files.filter((file) => !scriptFactsOf(project, file));
  const blindPackages = new Set(unreadable.map((file) => packageFolderOf(project, file)));
  const isInDoubt = (file: string): boolean =>
    reach.isDoubtful(file) ||
    reach.clusters.some((cluster) => isInCluster(project, file, cluster)) ||
    (blindPackages.size > 0 && blindPackages.has(packageFolderOf(project, file)));

  const taken = new TakenNames(project);
  const takeAll = (to: string): void => taken.add({ to, names: undefined });
  for (const entry of [...entriesMatching(project, options.entries, "listed"), ...usage.entryPoints()])
    if (!(options.judgesPrivateEntries && isPrivateEntry(project, entry))) takeAll(entry.file);
  for (const file of files) {
    if (isInDoubt(file)) takeAll(file);
    // `no_orphans` reports an unused file. As long as that file exists, the names that it re-exports must exist
    // too.
    else if (reach.isUnreached(file))
      taken.add({ to: file, names: [...moduleOf(project, file).names.keys()] });
  }
  for (const taking of allTakings(project))
    if (options.tests !== "ignore" || !isTestFile(taking.from)) taken.add(taking);

  const hasUntaken = (file: string): boolean => {
    const { names, hasEsExports } = moduleOf(project, file);
    return hasEsExports && taken.countIn(file) < names.size;
  };
  const suspects = files.filter((file) => isSourceFile(file) && hasUntaken(file));
  for (const { file } of usage.executables(suspects)) takeAll(file);
  if (suspects.length > 0) reach.mentionedFiles().forEach(takeAll);
  for (const file of suspects) {
    const details = exportDetailsOf(project, file);
    const exempt = writtenExportsOf(project, file)!.filter((_, index) => details[index]!.isExempt);
    taken.add({ to: file, names: exempt.map(({ name }) => name) });
  }
  const byFile = new Map(suspects.filter(hasUntaken).map((file) => [file, untakenIn(project, file, taken)]));
  return { byFile, clusters: reach.clusters, unreadable };
}

/** Whatever loads the unreached files of a cluster probably also loads the few other files there. */
function isInCluster(project: Project, file: string, { type, folder }: FileCluster): boolean {
  if (!isWithin(file, folder)) return false;
  return type === "folder" || (type === "no-entry" && packageFolderOf(project, file) === folder);
}

/** A workspace package that nothing imports is an application, and whatever starts it may need its exports. */
function isPrivateEntry(project: Project, { file, isPublished }: EntryPoint): boolean {
  const owner = isPublished ? packagesOf(project).at(packageFolderOf(project, file)) : undefined;
  if (owner?.manifest.private !== true || owner.workspace === undefined) return false;
  return importGraph(project)
    .importersOf(file)
    .some(({ from }) => !isWithin(from, owner.folder));
}

function untakenIn(project: Project, file: string, taken: TakenNames): UnusedExport[] {
  const facts = scriptFactsOf(project, file)!;
  const details = exportDetailsOf(project, file);
  const untaken = writtenExportsOf(project, file)!.flatMap((written, index) =>
    written.system === "es" && written.name !== "*" && !taken.has(file, written.name)
      ? { ...written, ...details[index]!, isMentioned: facts.isExportMentionedAt(index) }
      : [],
  );
  // Overloads, or a value and a type of one name, are one export.
  return Array.from(groupBy(untaken, ({ name }) => name).values(), (alike) => ({
    ...alike[0]!,
    typeOnly: alike.every(({ typeOnly }) => typeOnly),
  }));
}
