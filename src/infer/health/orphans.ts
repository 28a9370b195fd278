import { listText, packageFolderOf } from "../../analysis/clusters/cluster.ts";
import type { FileCluster } from "../../analysis/clusters/file-clusters.ts";
import { describeFiles, packageText } from "../../analysis/clusters/notices.ts";
import { type Reach, reachOf } from "../../analysis/clusters/reach.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { isSource, languageOf } from "../../model/languages/languages.ts";
import type { Project } from "../../model/project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { abridged, grouped, listed, plural } from "../../support/text.ts";
import { outsideFolders } from "../globs.ts";
import { productOf } from "../product.ts";
import { type Inferred, LEAST_CASES, type LeftOut, weigh } from "../proposal.ts";
import { excusedFolderOf, globsForLanguages, packageGlobs, pathsOption } from "./scope.ts";

const kind = "no_orphans";

/**
 * If a larger share of the files looks unused, an entry point is probably missing. Such false findings must not
 * go into the baseline.
 */
const MOST_UNUSED = 0.15;
const FEW_UNUSED = 2;
const MOST_EXPLAINED = 3;

/**
 * Proposes the rule for the packages whose known entry points reach most of their files. Whole groups of
 * unreached files (clusters) are excluded.
 */
export async function proposeNoOrphans(project: Project): Promise<Inferred[]> {
  const reach = await reachOf(project);
  const byLanguage = groupBy(importGraph(project).files.filter(isSource), languageOf);
  const surveys = [...byLanguage.values()].map((sources) => survey(project, reach, sources));
  const leftOut = surveys.flatMap((each) => each.leftOut).slice(0, MOST_EXPLAINED);
  const total = surveys.reduce((sum, each) => sum + each.total, 0);
  if (total < LEAST_CASES) return leftOut;
  const breaking = surveys.flatMap((each) => each.breaking);
  return [
    {
      id: kind,
      summary: "Every file is reachable from an entry point",
      ...weigh({ kept: total - breaking.length, total }, "file"),
      files: { following: [], breaking },
      rule: { kind, ...pathsOption(globsForLanguages(surveys)) },
    },
    ...leftOut,
  ];
}

/**
 * Examines the source files of one language. Languages can share a folder, and an unknown entry point in one
 * language says nothing about another language.
 */
function survey(project: Project, reach: Reach, sources: readonly string[]) {
  const packageOf = (path: string): string => packageFolderOf(project, path);
  const isInLanguage = (file: string): boolean => languageOf(file) === languageOf(sources[0]!);
  const allClusters = reach.clusters.filter(({ files }) => files.some(isInLanguage));
  const findings = sources.filter((file) => reach.isUnreached(file) && !reach.isDoubtful(file));
  const own = findings.filter((file) => excusedFolderOf(project, file) === undefined);
  const unused = groupBy(own, packageOf);
  const products = groupBy(
    productOf(project).files.filter((file) => isInLanguage(file) && !reach.isDoubtful(file)),
    packageOf,
  );
  const isOwn = ({ files }: FileCluster): boolean => files.some((file) => !excusedFolderOf(project, file));
  const clusters = allClusters.filter(isOwn);
  const doubted = new Set(clusters.flatMap(({ type, folder }) => (type === "folder" ? [] : folder)));
  const isNoisy = (folder: string): boolean => {
    const size = products.get(folder)!.length;
    return (unused.get(folder)?.length ?? 0) > Math.max(size * MOST_UNUSED, Math.min(FEW_UNUSED, size / 2));
  };
  const understood = [...products.keys()].filter((folder) => !doubted.has(folder));
  const known = understood.filter((folder) => !isNoisy(folder));

  const leftOut = [
    ...clusters
      .filter((cluster) => cluster.files.length >= LEAST_CASES)
      .sort((a, b) => b.files.length - a.files.length)
      .map(unreachedCluster),
    ...understood
      .filter(isNoisy)
      .map((folder) => tooNoisy(folder, unused.get(folder)!, products.get(folder)!.length)),
  ];
  const total = known.reduce((sum, folder) => sum + products.get(folder)!.length, 0);
  const breaking = known.flatMap((folder) => unused.get(folder) ?? []);
  const needsExclusion = (folder: string): boolean =>
    !known.includes(folder) && (doubted.has(folder) || unused.has(folder));
  const others = new Map([...groupBy(sources, packageOf)].filter(([folder]) => needsExclusion(folder)));
  const clusteredFolders = allClusters
    .filter(
      (cluster) =>
        !isOwn(cluster) || (cluster.type === "folder" && known.includes(packageOf(cluster.files[0]!))),
    )
    .flatMap((cluster) =>
      isOwn(cluster)
        ? escapeGlob(cluster.folder)
        : cluster.files.map((file) => excusedFolderOf(project, file)!),
    );
  const globs = [
    ...(known.length === 0 && others.size > 0 ? ["!**"] : packageGlobs(project, known, others)),
    ...outsideFolders([
      ...clusteredFolders,
      ...findings.flatMap((file) => excusedFolderOf(project, file) ?? []),
    ]),
  ];
  return { sources, globs, leftOut, total, breaking };
}

function unreachedCluster(cluster: FileCluster): LeftOut {
  const then =
    cluster.type === "folder" ? "remove the folder from the rule's `paths`" : "run `espalier suggest`";
  return {
    id: kind,
    reason: `${describeFiles(cluster)}, so they are not checked`,
    remedy: `If a tool or framework loads these files, add \`entry_points: ${listText(cluster.entryPoints)}\` to the config, and ${then}.`,
  };
}

function tooNoisy(folder: string, unused: readonly string[], total: number): LeftOut {
  return {
    id: kind,
    reason: `${grouped(unused.length)} of the ${plural(total, "file")} in ${packageText(folder)} look unused (${listed(abridged(unused, 2), "and")}), so the rule does not check that package`,
    remedy:
      "Add the files that a tool or framework loads to `entry_points`, delete the others, and run `espalier suggest`.",
  };
}
