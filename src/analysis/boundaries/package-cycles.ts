import type { Finding } from "../../kind/finding.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { shortestPath, stronglyConnected } from "../../model/graph/queries.ts";
import type { ImportFilter } from "../../model/languages/import.ts";
import { groupBy } from "../../support/collections.ts";
import { compareText } from "../../support/paths.ts";
import {
  type dependencyOptions,
  packageDependencies,
  type PackageDependency,
} from "./package-dependencies.ts";
import type { Package } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";

/** One finding for each group of workspace packages that depend on each other. */
export function packageCycles(
  context: Context<OptionsOf<typeof dependencyOptions>>,
  counts?: ImportFilter,
): Finding[] {
  const outgoing = groupBy(packageDependencies(context, counts), ({ from }) => from);
  const dependenciesOf = (from: Package) => outgoing.get(from) ?? [];
  return stronglyConnected(packagesOf(context.project).members, (from) =>
    dependenciesOf(from).map(({ to }) => to),
  )
    .filter((group) => group.length > 1)
    .map((group) => cycleFinding(group, dependenciesOf));
}

function cycleFinding(
  group: readonly Package[],
  dependenciesOf: (from: Package) => PackageDependency[],
): Finding {
  const members = new Set(group);
  const inside = (from: Package) => dependenciesOf(from).filter(({ to }) => members.has(to));
  const first = group.flatMap(inside).sort((a, b) => compareText(a.path, b.path))[0]!;
  const back = shortestPath(first.to, (each) => each === first.from, inside)!;
  const cycle = [first.from, first.to, ...back.map(({ to }) => to)].map(({ name }) => name).join(" -> ");
  return {
    ...first.place(),
    message: `package cycle: ${cycle}`,
    help: "Move the code that the packages share to a new package, or remove one of these dependencies.",
    context: { cycle },
    identity: { paths: group.map(({ manifestPath }) => manifestPath).sort(), isGroup: true },
    links: () =>
      group
        .flatMap(inside)
        .map((each) => ({ ...each, from: each.from.manifestPath, to: each.to.manifestPath })),
  };
}
