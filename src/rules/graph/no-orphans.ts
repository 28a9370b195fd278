import * as v from "valibot";
import { clustersOption, namesFolder } from "../../analysis/clusters/cluster.ts";
import type { FileCluster } from "../../analysis/clusters/file-clusters.ts";
import { reachOf } from "../../analysis/clusters/reach.ts";
import { allSelectedFiles, exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { entriesMatching } from "../../model/languages/listed-entries.ts";
import type { Project } from "../../model/project/project.ts";
import { ancestors, isWithin } from "../../support/paths.ts";
import { plural } from "../../support/text.ts";

export default defineKind({
  summary: "Every source file can be reached from an entry point.",
  core: true,
  why: "People still read, search, upgrade and copy from unused files. Nobody wants to delete such a file without proof that nothing uses it.",
  description:
    "The entry points are: files that a [framework](frameworks.md) loads by name; files that a package.json, a command or a tool's config " +
    "names; HTML pages; and the files in `entry_points`. Workers, glob imports and auto-imports count as uses, like imports. Declaration " +
    "files, tests, stories, fixtures, configs and dotfiles are never reported.\n\n" +
    "If most files in a large folder or package are unreachable, espalier gives one notice instead of findings, unless `paths` names that " +
    "folder. A package that has no entry point also gets one notice. With `fix: true`, `fix --unsafe` [deletes the unused " +
    "files](unused.md#deleting-unused-files).",
  paths: "optional",
  hasUnsafeFixes: true,
  judgesEveryLanguage: true,
  importScope: allSelectedFiles,
  options: {
    entries: described(
      "More entry points for this rule, in addition to the top-level key `entry_points`.",
      v.optional(globs, []),
    ),
    tests: described(
      "With `entries`, tests, stories and configs are entry points. With `ignore`, code that only these files use is reported.",
      v.optional(v.picklist(["entries", "ignore"]), "entries"),
    ),
    importable_packages: described(
      "With `entries`, each Go package outside `internal` counts as used, because another repository may import it. Use `ignore` if no other repository imports your packages.",
      v.optional(v.picklist(["entries", "ignore"]), "entries"),
    ),
    ...clustersOption,
    ...exemptionOptions("deny"),
  },
  aliases: { entry_points: "entries" },
  fixes: { file_remove: {} },
  examples: [
    {
      rule: { entry_points: "src/main.ts", fix: true },
      good: { "src/main.ts": 'import "./app";\n', "src/app.ts": "" },
      bad: { "src/main.ts": 'import "./app";\n', "src/app.ts": "", "src/old-app.ts": "" },
    },
  ],
  entryPoints: ({ entries }) => entries,
  async check(context) {
    const { project, options, files, rule } = context;
    reportIdleEntries(context, [...options.entries, ...(project.options.declared?.entryPoints ?? [])]);
    const countsAll = options.type_imports === "deny" && options.dynamic_imports === "deny";
    const counts = countsAll ? undefined : unlessExempt(options);
    const reach = await reachOf(project, {
      entries: options.entries,
      tests: options.tests,
      importable: options.importable_packages,
      counts,
      files,
    });

    const questions = reach.clusters.filter(
      (cluster) =>
        cluster.type === "no-entry" || !(options.clusters === "report" || isNamed(rule.globs, cluster)),
    );
    if (questions.length > 0)
      (await import("../../analysis/clusters/notices.ts")).askAboutFiles(
        context,
        questions,
        reach.hasEntries,
      );
    return files
      .filter((path) => reach.isUnreached(path) && !questions.some(({ reached }) => reached.has(path)))
      .map((path) => {
        const finding = orphan(project, path, reach.isDoubtful(path));
        if (rule.fix)
          finding.fix = async (pass) =>
            (await import("./orphan-fix.ts")).orphanFix(project, reach, path, pass?.together ?? [finding]);
        return finding;
      });
  },
});

/** Whether `paths` names the cluster's folder. `src/**` does not name a whole package. */
function isNamed(paths: readonly string[], { type, folder, files }: FileCluster): boolean {
  const inside = type === "folder" ? files.flatMap(ancestors).filter((each) => isWithin(each, folder)) : [];
  return [...new Set([folder, ...inside])].some((each) => namesFolder(paths, each));
}

function orphan(project: Project, path: string, isInCluster: boolean): Finding {
  const importers = [
    ...new Set(
      importGraph(project)
        .importersOf(path)
        .map(({ from }) => from),
    ),
  ];
  const only = importers.length === 1 ? importers[0] : plural(importers.length, "file");
  return {
    path,
    message: `no entry point reaches this file${importers.length > 0 ? `; it is imported only by ${only}` : ""}`,
    help: isInCluster
      ? "Many files in this area look unused, so a tool may load them. If a tool does, add them to `entry_points`."
      : "Delete it, or add it to `entry_points` if something loads it by name.",
    helpIfNew:
      "If you just added this file, import it from code that is in use. If something loads it by name, add it to `entry_points`.",
  };
}

function reportIdleEntries(context: Context<unknown>, entries: readonly string[]): void {
  for (const entry of entries) {
    if (!entry.startsWith("!") && entriesMatching(context.project, [entry], "").length === 0)
      context.matchedNothing(`the entry \`${entry}\``);
  }
}
