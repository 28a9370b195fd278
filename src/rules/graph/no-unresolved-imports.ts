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
  summary: "Every import resolves to a file, a built-in module, or a declared package.",
  core: true,
  why: "The type checker does not check every import: it misses styles, images and plain JavaScript. A broken import then fails in the build, or only on another operating system.",
  description:
    "An import that has the wrong letter case works on macOS and Windows, but fails on Linux. espalier reports it on every system, and " +
    "`fix` corrects it.\n\n" +
    'These imports are not reported: a framework\'s virtual module, a name given in `declare module "name"`, and a path that git ignores or ' +
    "that a tool generates. If many similar specifiers, or nearly all packages, do not resolve, espalier gives one notice instead of " +
    "findings.\n\n" +
    "A package that is missing from a package.json is one finding, at its first import. If the package is in the lock file or is installed, " +
    "the finding is a warning, and `fix` adds the package with the version that is in use.",
  paths: "optional",
  judgesEveryLanguage: true,
  importScope: allSelectedFiles,
  reportsUnresolvedImports: true,
  options: {
    ignore: described(
      "Specifiers that a bundler or framework provides, such as `virtual:*`. `*` matches any text, including slashes. `pkg:NAME` matches a package and all its subpaths.",
      v.optional(oneOrMany(matchedAs("wildcard", v.pipe(v.string(), v.nonEmpty()))), []),
    ),
    undeclared: described(
      "How to report a package that is not declared, but is in the lock file or is installed. With `warn`, the finding is at most a warning. " +
        "With `deny`, the finding has the level of the rule.",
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
        `${plural(edges.length, "import")} like "${specifier}" could not be checked: ${because}`,
        from,
      );
    }
    if (broken.length === 0) return [];
    const { undeclaredFinding, undeclaredPackages } = await import("./undeclared-packages.ts");
    const undeclared = undeclaredPackages(project, broken);
    // An import of a package that is installed or in the lock file does resolve, so it is not part of a cluster.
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
