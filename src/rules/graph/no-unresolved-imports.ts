import * as v from "valibot";
import { clustersOption, LEAST_IN_CLUSTER, namesFolder } from "../../analysis/clusters/cluster.ts";
import { importsOfUndeclared } from "../../analysis/dependencies/undeclared.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { withoutQuery } from "../../model/languages/javascript/resolve/resolver.ts";
import { wildcardToRegex } from "../../support/patterns/wildcard.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, matchedAs, oneOrMany } from "../../kind/options.ts";
import { allSelectedFiles, atImport, exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import { explainUnresolved } from "./unresolved-causes.ts";
import { causeOf } from "../../model/graph/unresolved.ts";
import { roleOf } from "../../model/project/roles.ts";
import { plural } from "../../support/text.ts";
import { getOrCreate } from "../../support/collections.ts";

export default defineKind({
  summary: "Every import reaches a file, a built-in, or a package that is declared.",
  core: true,
  why: "The type checker does not see every import: styles, images and plain JavaScript slip through. A broken one shows up in the build, or only on another operating system.",
  description:
    "An import that differs from a file only in letter case works on macOS and Windows and fails on Linux. It is " +
    'reported on every system, and `fix` corrects it. A framework\'s virtual module, a name given in `declare module "name"`, ' +
    "and a path that git ignores or that a tool generates are not broken. Where a whole family of specifiers, or nearly " +
    "every package, leads nowhere, there is one notice instead of findings. A package that package.json does not declare " +
    "is one finding for that package.json, at its first import. If the lock file or an install provides the package, " +
    "the finding is a warning, and `fix` declares the package at the version in use.",
  paths: "optional",
  judgesEveryLanguage: true,
  importScope: allSelectedFiles,
  reportsUnresolvedImports: true,
  options: {
    ignore: described(
      "Specifiers that a bundler or framework provides, such as `virtual:*`. A `*` stands for any text, slashes included. `pkg:NAME` is a package with all its subpaths.",
      v.optional(oneOrMany(matchedAs("wildcard", v.pipe(v.string(), v.nonEmpty()))), []),
    ),
    undeclared: described(
      "For a package that is not declared, but that the lock file or an install provides. With `warn`, the finding is at most a warning. With `deny`, it has the rule's level.",
      v.optional(v.picklist(["warn", "deny"]), "warn"),
    ),
    ...clustersOption,
    ...exemptionOptions("deny"),
  },
  aliases: { from: "paths" },
  examples: [
    {
      rule: { ignore: ["virtual:*"] },
      good: { "src/main.ts": 'import "./Button";\nimport "virtual:icons";\n', "src/Button.tsx": "" },
      bad: { "src/main.ts": 'import "./button";\nimport "./gone";\n', "src/Button.tsx": "" },
    },
  ],
  prepare: (options) => ({
    applies: unlessExempt(options),
    clusters: options.clusters,
    undeclared: options.undeclared,
    ignored: options.ignore.map(wildcardToRegex),
  }),
  async check(context): Promise<Finding[]> {
    const { project, options, files } = context;
    const unchecked = new Map<string, Import[]>();
    const broken: Import[] = [];
    const selected = new Set(files);
    for (const edge of [...importGraph(project).unresolved, ...importsOfUndeclared(project, files)]) {
      if (!selected.has(edge.from) || !options.applies(edge)) continue;
      const spellings = [edge.specifier, withoutQuery(edge.specifier)];
      if (edge.packageName !== undefined) spellings.push(`pkg:${edge.packageName}`);
      if (options.ignored.some((pattern) => spellings.some((spelling) => pattern.test(spelling)))) continue;
      const cause = causeOf(project, edge);
      if (cause.is === "unknown") getOrCreate(unchecked, cause.because, () => []).push(edge);
      if (cause.is === "broken") broken.push(edge);
    }
    for (const [because, edges] of unchecked) {
      const { specifier, from } = edges[0]!;
      context.notice(
        `${plural(edges.length, "import")} like "${specifier}" went unchecked: ${because}`,
        from,
      );
    }
    if (broken.length === 0) return [];
    const { undeclaredFinding, undeclaredPackages } = await import("./undeclared-packages.ts");
    const undeclared = undeclaredPackages(project, broken);
    // An import of a package that something provides does lead somewhere, so it is no part of a cluster.
    const provided = new Set(undeclared.flatMap((each) => (each.provided ? each.imports : [])));
    const lost = broken.filter((edge) => !provided.has(edge));
    const single = new Set(
      options.clusters === "report" ? lost : await withoutClusters(context, lost, options.ignored.length > 0),
    );
    const packages = undeclared
      .map((each) => ({
        ...each,
        imports: each.imports.filter((edge) => each.provided ?? single.delete(edge)),
      }))
      .filter(({ imports }) => imports.length > 0);
    return [
      ...packages.map((each) => undeclaredFinding(context, each, options.undeclared === "warn")),
      ...[...single].map((edge) => ({
        ...atImport(edge),
        ...explainUnresolved(project, edge),
        context: { specifier: edge.specifier },
        identity: { subject: edge.specifier },
      })),
    ];
  },
});

/** Gives a notice for each cluster, unless `paths` names its package, and returns the other imports. */
async function withoutClusters(
  context: Context<unknown>,
  broken: Import[],
  hasIgnore: boolean,
): Promise<Import[]> {
  if (broken.length < LEAST_IN_CLUSTER && broken.every(({ from }) => roleOf(from) !== "fixture"))
    return broken;
  const { importClusters } = await import("../../analysis/clusters/import-clusters.ts");
  const { askAboutImports } = await import("../../analysis/clusters/notices.ts");
  const questions = (await importClusters(context.project, broken)).filter(
    ({ folder }) => !namesFolder(context.rule.globs, folder),
  );
  for (const cluster of questions) askAboutImports(context, cluster, hasIgnore);
  const doubtful = new Set(questions.flatMap(({ imports }) => imports));
  return broken.filter((edge) => !doubtful.has(edge));
}
