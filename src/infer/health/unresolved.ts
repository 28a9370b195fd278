import { listText } from "../../analysis/clusters/cluster.ts";
import { type ImportCluster, importClusters } from "../../analysis/clusters/import-clusters.ts";
import { describeImports, manifestOf } from "../../analysis/clusters/notices.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { brokenImports } from "../../model/graph/unresolved.ts";
import type { Import } from "../../model/languages/import.ts";
import { dependencyNames } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { grouped, plural } from "../../support/text.ts";
import { placeOf } from "../product.ts";
import { type Inferred, LEAST_CASES, type LeftOut, nearlyAlways, weigh } from "../proposal.ts";
import { pathsOption, withoutSamples } from "./scope.ts";

const kind = "no_unresolved_imports";

/** The code works today, so a cluster of imports has a provider that espalier does not know. It goes under `ignore`. */
export function proposeResolvedImports(project: Project): Inferred[] {
  const { own, exclusions } = withoutSamples(project, brokenImports(project), ({ from }) => from);
  const clusters = importClusters(project, own);
  const clustered = new Set(clusters.flatMap(({ imports }) => imports));
  const single = own.filter((edge) => !clustered.has(edge));
  const hoisted = new Set(hoistedImports(project, single));
  const breaking = single.filter((edge) => !hoisted.has(edge)).map(placeOf);
  const total = importGraph(project).importCount - clustered.size;
  const tally = { kept: total - breaking.length, total };
  if (!nearlyAlways(tally)) return own.length === 0 ? [] : [tooNoisy(own, total + clustered.size)];

  const ignore = [
    ...clusters.flatMap((cluster) => cluster.ignore),
    ...[...hoisted].map(({ specifier, packageName }) =>
      specifier === packageName ? specifier : `${packageName}/*`,
    ),
  ];
  return [
    {
      id: kind,
      summary: `Imports lead somewhere${hoisted.size > 0 ? ", or to a dependency of another package" : ""}`,
      ...weigh(tally, "import"),
      files: { following: [], breaking },
      rule: {
        kind,
        ...pathsOption(exclusions),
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
    reason: `${grouped(broken.length)} of ${plural(total, "import")} lead nowhere, such as "${specifier}" in ${from}`,
    remedy: "Repair them, or tell espalier where they lead with `aliases`. Then run `espalier suggest`.",
  };
}

function ignoredCluster(project: Project, cluster: ImportCluster): LeftOut {
  return {
    id: kind,
    reason: `${describeImports(cluster, manifestOf(project, cluster))}, so the rule ignores these imports`,
    remedy: `If no tool provides them, remove \`${listText(cluster.ignore).slice(1, -1)}\` from \`ignore\`.`,
  };
}

/** Imports that work because another member of the workspace declares the package, where that is a habit. */
function hoistedImports(project: Project, broken: readonly Import[]): Import[] {
  const declared = new Set(
    packagesOf(project).members.flatMap((member) => dependencyNames(member, ["production", "dev"])),
  );
  const hoisted = broken.filter(({ packageName = "" }) => declared.has(packageName));
  return hoisted.length < LEAST_CASES ? [] : hoisted;
}
