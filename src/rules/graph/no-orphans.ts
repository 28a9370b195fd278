import * as v from "valibot";
import { allSelectedFiles, exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { isInTestFolder } from "../../model/project/roles.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { EntryPoint } from "../../model/languages/usage.ts";
import { entriesMatching } from "../../model/languages/listed-entries.ts";
import { usageOf } from "../../model/references/usage.ts";
import { groupBy } from "../../support/collections.ts";
import { abridged, listed, plural } from "../../support/text.ts";
import { packagesOf } from "../../model/packages/packages.ts";

const NAMED_PACKAGES = 5;

const filesOf = (entries: readonly EntryPoint[]): string[] => entries.map(({ file }) => file);

export default defineKind({
  summary: "Every source file can be reached from an entry point.",
  core: true,
  why: "Dead files are still read, searched, upgraded and copied from. Nobody dares delete one without proof that nothing uses it.",
  description:
    "Entry points are the files that a [framework](frameworks.md) loads by name, those that a package.json, a command " +
    "or a tool's config names, HTML pages, and `entry_points`. Workers, globs and auto-imports keep a file in use as " +
    "imports do. Declarations, tests, stories, fixtures, configs and dotfiles are never reported. A package that no " +
    "entry point reaches at all gets a notice instead of findings.",
  paths: "optional",
  importScope: allSelectedFiles,
  options: {
    entries: described(
      "More entry points, beside those of the top-level key `entry_points`.",
      v.optional(globs, []),
    ),
    tests: described(
      "With `entries`, what tests, stories and configs import is in use. With `ignore`, code that only they reach is reported.",
      v.optional(v.picklist(["entries", "ignore"]), "entries"),
    ),
    ...exemptionOptions("deny"),
  },
  aliases: { entry_points: "entries" },
  examples: [
    {
      rule: { entry_points: "src/main.ts" },
      good: { "src/main.ts": 'import "./app";\n', "src/app.ts": "" },
      bad: { "src/main.ts": 'import "./app";\n', "src/app.ts": "", "src/old-app.ts": "" },
    },
  ],
  entryPoints: ({ entries }) => entries,
  async check(context) {
    const { project, options } = context;
    reportIdleEntries(context, [...options.entries, ...(project.options.declared?.entryPoints ?? [])]);
    const graph = importGraph(project);
    const usage = await usageOf(project);
    const entries = [...entriesMatching(project, options.entries, "listed"), ...usage.entryPoints()];
    const declarations = filesOf(entries.filter(({ isAmbient }) => isAmbient));
    const support = filesOf(entries.filter(({ isSupport }) => isSupport));
    const exempt = new Set(support);
    const isJudged = (file: string): boolean => isSourceFile(file) && !exempt.has(file);

    const countsAll = options.type_imports === "deny" && options.dynamic_imports === "deny";
    const inUse = usage.filesInUse(countsAll ? undefined : unlessExempt(options));
    inUse.add(filesOf(entries.filter(({ isSupport }) => !isSupport)));
    const packages = groupBy(graph.files.filter(isSourceFile), (file) => packagesOf(project).folderOf(file));
    const unentered = [...packages].filter(([, files]) => !inUse.hasAnyOf(files));
    inUse.add([...declarations, ...(options.tests === "entries" ? support : [])]);

    const isSuspect = (file: string): boolean => isJudged(file) && !inUse.has(file);
    const selected = new Set(unentered.length > 0 ? context.files : []);
    const unchecked = unentered.filter(([, files]) =>
      files.some((file) => selected.has(file) && !isInTestFolder(file) && isSuspect(file)),
    );
    reportUnchecked(
      context,
      unchecked.map(([folder]) => folder),
      unentered.length === packages.size,
    );
    // Nothing is known against the files of such a package, so what they use is in use.
    inUse.add(unentered.flatMap(([, files]) => files.filter(isJudged)));
    if (context.files.some(isSuspect)) inUse.add(filesOf(usage.executables(graph.files.filter(isSuspect))));

    return context.files.filter(isSuspect).map((path) => {
      const importers = [...new Set(graph.importersOf(path).map(({ from }) => from))];
      const only = importers.length === 1 ? importers[0] : plural(importers.length, "file");
      return {
        path,
        message: `no entry point reaches this file${importers.length > 0 ? `; it is imported only by ${only}` : ""}`,
        help: "Delete it, or add it to `entry_points` if something loads it by name.",
      };
    });
  },
});

function reportIdleEntries(context: Context<unknown>, entries: readonly string[]): void {
  for (const entry of entries) {
    if (!entry.startsWith("!") && entriesMatching(context.project, [entry], "").length === 0)
      context.matchedNothing(`the entry \`${entry}\``);
  }
}

function reportUnchecked(context: Context<unknown>, folders: readonly string[], isEverything: boolean): void {
  if (folders.length === 0) return;
  const names = folders.map((folder) => (folder === "" ? "the root package" : `\`${folder}\``));
  const which = isEverything
    ? ""
    : `${listed(abridged(names, NAMED_PACKAGES), "and")} ${names.length > 1 ? "are" : "is"} `;
  context.notice(`${which}not checked, because no entry point was found; name some in \`entries\``);
}
