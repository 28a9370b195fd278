import { listText } from "../../analysis/clusters/cluster.ts";
import { type ImportCluster, importClusters } from "../../analysis/clusters/import-clusters.ts";
import { answerFor, describeImports, manifestOf } from "../../analysis/clusters/notices.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { brokenImports } from "../../model/graph/unresolved.ts";
import type { Import } from "../../model/languages/import.ts";
import { providedIn } from "../../analysis/dependencies/providers.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { outsideFolders } from "../globs.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { grouped, plural } from "../../support/text.ts";
import { placeOf } from "../product.ts";
import { type Inferred, type LeftOut, nearlyAlways, weigh } from "../proposal.ts";
import { pathsOption, withoutSamples } from "./scope.ts";

const kind = "no_unresolved_imports";

/**
 * The code is assumed to work. So a large group of similar unresolved imports comes from a tool that espalier
 * does not know, and is put under `ignore`.
 */
export async function proposeResolvedImports(project: Project): Promise<Inferred[]> {
  // An undeclared package that is in the lock file does resolve. It is only a warning, and `fix` declares it.
  const isProvided = ({ from, packageName }: Import): boolean =>
    packageName !== undefined &&
    providedIn(project, packagesOf(project).folderOf(from), packageName) !== undefined;
  const lost = brokenImports(project).filter((edge) => !isProvided(edge));
  const { own, exclusions } = withoutSamples(project, lost, ({ from }) => from);
  const clusters = await importClusters(project, own);
  const clustered = new Set(clusters.flatMap(({ imports }) => imports));
  const single = own.filter((edge) => !clustered.has(edge));
  const breaking = single.map(placeOf);
  // A missing package is one finding, however many files import it.
  const faults = new Set(single.map((edge) => edge.packageName ?? edge)).size;
  const total = importGraph(project).importCount - clustered.size;
  const tally = { kept: total - faults, total };
  if (!nearlyAlways(tally)) return own.length === 0 ? [] : [tooNoisy(own, total + clustered.size)];

  const ignore = clusters.flatMap((cluster) => cluster.ignore);
  const templates = clusters
    .filter(({ type }) => type === "templates")
    .map(({ folder }) => escapeGlob(folder));
  return [
    {
      id: kind,
      summary: "Every import resolves",
      ...weigh(tally, "import"),
      files: { following: [], breaking },
      rule: {
        kind,
        ...pathsOption([...exclusions, ...outsideFolders(templates)]),
        ...(ignore.length > 0 && { ignore: [...new Set(ignore)].sort() }),
      },
    },
    ...clusters.map((cluster) => ignoredCluster(project, cluster)),
  ];
}

function tooNoisy(broken: readonly Import[], total: number): LeftOut {
  const { specifier, from } = broken[0]!;
  return {
    id: kind,
    reason: `${grouped(broken.length)} of ${plural(total, "import")} do not resolve, such as "${specifier}" in ${from}`,
    remedy: "Fix these imports, or map them to files with `aliases`. Then run `espalier suggest`.",
  };
}

function remedyFor(cluster: ImportCluster): string {
  if (cluster.type === "templates")
    return "If the files are not templates, remove the folder from the rule's `paths`.";
  const removal = `remove \`${listText(cluster.ignore).slice(1, -1)}\` from \`ignore\``;
  return cluster.type === "aliases"
    ? `${answerFor(cluster)}, and ${removal}.`
    : `If no tool provides these imports, ${removal}.`;
}

function ignoredCluster(project: Project, cluster: ImportCluster): LeftOut {
  return {
    id: kind,
    reason: `${describeImports(cluster, manifestOf(project, cluster))}, so the rule ignores these imports`,
    remedy: remedyFor(cluster),
  };
}
