import * as v from "valibot";
import {
  type UnusedExport,
  type UnusedExports,
  unusedExports,
} from "../../analysis/unused-exports/unused-exports.ts";
import { neededByDeclarations, usedInFile } from "../../analysis/unused-exports/used-in-file.ts";
import { allSelectedFiles } from "../../kind/edges.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { abridged, listed } from "../../support/text.ts";

const reportOrIgnore = (fallback: "report" | "ignore") =>
  v.optional(v.picklist(["report", "ignore"]), fallback);

export default defineKind({
  summary: "Every export is imported by another file.",
  core: true,
  why: "An unused export hides dead code from the compiler, and makes a private helper look as if other files depend on it.",
  description:
    "The rule checks the values, types and re-exports of ES modules. It follows each name through barrels, namespaces, `import()` and " +
    "`require`. It never reports the exports of entry points, the exports of generated files, or declarations tagged `@public`. A whole " +
    "file that nothing uses is reported by `no_orphans`, not by this rule.\n\n" +
    "With `fix: true`, `fix --unsafe` removes the `export` keyword or the whole declaration. See [Unused code](unused.md).",
  paths: "optional",
  importScope: allSelectedFiles,
  reportsUnusedCode: true,
  options: {
    entries: described(
      "More entry points for this rule, in addition to the top-level key `entry_points`.",
      v.optional(globs, []),
    ),
    types: described(
      "With `ignore`, interfaces and type aliases are not reported.",
      reportOrIgnore("report"),
    ),
    used_in_file: described(
      "With `ignore`, an export is not reported if its own file uses it.",
      reportOrIgnore("report"),
    ),
    tests: described(
      "With `entries`, an import in a test or a story counts as a use. With `ignore`, it does not.",
      v.optional(v.picklist(["entries", "ignore"]), "entries"),
    ),
    private_entries: described(
      'With `report`, the entry file of a workspace package that has `"private": true` is checked like any other file.',
      reportOrIgnore("ignore"),
    ),
  },
  aliases: { entry_points: "entries" },
  fixes: { export_remove: {} },
  examples: [
    {
      rule: { entry_points: "main.ts", fix: true },
      good: {
        "main.ts": 'import { add } from "./math";\n',
        "math.ts": "export const add = (a, b) => a + b;\n",
      },
      bad: {
        "main.ts": 'import { add } from "./math";\n',
        "math.ts": "export const add = (a, b) => a + b;\nexport const half = (a) => a / 2;\n",
      },
    },
  ],
  entryPoints: ({ entries }) => entries,
  async check(context) {
    const { project, options, selects, rule } = context;
    const { entries, tests, private_entries: privateEntries } = options;
    const found = await unusedExports(project, {
      entries,
      tests,
      judgesPrivateEntries: privateEntries === "report",
    });
    reportUnchecked(context, found);

    const ignoresTests = tests === "ignore";
    const findings: Finding[] = [];
    for (const [path, unused] of found.byFile) {
      if (!selects(path)) continue;
      const wanted = unused.filter(({ typeOnly }) => !typeOnly || options.types === "report");
      const used = options.used_in_file === "ignore" ? await usedInFile(project, path, wanted) : [];
      const idle = wanted.filter((each) => !used.includes(each));
      const needed = await neededByDeclarations(project, path, idle);
      for (const each of idle.filter((other) => !needed.includes(other))) {
        const finding: Finding = {
          path,
          ...each.place,
          ...wording(each, ignoresTests),
          helpIfNew:
            "If you just added this export, import it where it is needed. If no other file will need it, do not export it.",
          identity: { subject: each.name },
        };
        if (rule.fix)
          finding.fix = async (pass) =>
            (await import("./unused-export-fix.ts")).unusedExportFix(
              project,
              finding,
              pass?.together ?? [finding],
              ignoresTests,
            );
        findings.push(finding);
      }
    }
    return findings;
  },
});

function reportUnchecked(context: Context<unknown>, { clusters, unreadable }: UnusedExports): void {
  const folders = clusters
    .filter(({ files }) => files.some(context.selects))
    .map(({ folder }) => `${folder || "."}/`);
  if (folders.length > 0)
    context.notice(
      `no entry point reaches many of the files in ${listed(abridged(folders, 3), "and")}, so their exports were not checked. ` +
        "If something loads those files by name, add them to `entry_points`",
    );
  for (const path of unreadable)
    context.notice(
      "this file could not be read and may import anything, so the exports of its package were not checked",
      path,
    );
}

function wording({ name, typeOnly, source, isMentioned }: UnusedExport, ignoresTests: boolean) {
  const nobody = ignoresTests ? "no file other than a test" : "no file";
  const subject = `${typeOnly ? "the type " : ""}\`${name}\``;
  const orKeep = "If code outside this repository uses it, add `/** @public */` above it.";
  if (source)
    return {
      message: `${subject} is re-exported, but ${nobody} imports it from here`,
      help: `Remove the re-export. ${orKeep}`,
    };
  return {
    message:
      name === "default"
        ? `${nobody} imports the default export`
        : `${subject} is exported, but ${nobody} imports it`,
    help: `${isMentioned ? "Remove `export`, or delete the code if this file does not use it either." : "Delete it."} ${orKeep}`,
  };
}
