import * as v from "valibot";
import {
  asImportOfItself,
  graphOption,
  type GraphView,
  graphView,
} from "../../analysis/imports/graph-view.ts";
import { compileMatch, type ImportMatch } from "../../analysis/imports/match.ts";
import { FilePatterns, filesSchema } from "../../analysis/imports/pattern-lists.ts";
import { quotedIn } from "../../analysis/imports/templates.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { reachable } from "../../model/graph/queries.ts";
import { importedUnits } from "../../model/languages/languages.ts";
import { groupBy } from "../../support/collections.ts";
import { listed, plural } from "../../support/text.ts";

const IMPORT_IT = "If you just added this file, import it where it is needed.";

export default defineKind({
  summary: "Some files are imported by enough of certain others, or by few enough.",
  description: "With `min: 2`, it keeps out of a shared folder what only one file uses.",
  paths: "optional",
  keptByChanged: "all",
  options: {
    files: described(
      "The files that are judged, as globs or `regex:PATTERN`. With `transitive`, they can quote what `from` captures.",
      v.optional(filesSchema),
    ),
    from: described("The importers that count. By default, every file.", v.optional(filesSchema)),
    min: described("The fewest importers.", v.optional(wholeNumber(), 1)),
    max: described("The most importers.", v.optional(wholeNumber())),
    transitive: described(
      "In place of a number: a chain of imports from one of `from` must reach each file.",
      v.optional(v.boolean(), false),
    ),
    ...graphOption,
  },
  examples: [
    {
      rule: { files: "src/shared/**", from: "src/features/**", min: 2 },
      good: {
        "src/shared/money.ts": "",
        "src/features/cart.ts": 'import "../shared/money";\n',
        "src/features/shop.ts": 'import "../shared/money";\n',
      },
      bad: { "src/shared/money.ts": "", "src/features/cart.ts": 'import "../shared/money";\n' },
    },
  ],
  prepare(options, { place }) {
    const { min, max = Infinity, transitive } = options;
    if (transitive && (min !== 1 || max !== Infinity))
      throw place.error("`transitive` takes no `min` or `max`");
    if (min > max) throw place.error("`min` is more than `max`", "It is 1 unless you set it.");
    const quotes = quotedIn(options.files).length > 0;
    if (quotes && !transitive)
      throw place.at("files").error("a capture can be quoted only with `transitive`");
    return {
      ...options,
      goals: quotes ? compileMatch({ from: options.from, to: options.files }, place) : undefined,
      max,
      judged: new FilePatterns(quotes ? [] : options.files),
      importers: new FilePatterns(options.from),
    };
  },
  judgesEveryLanguage: true,
  importScope: ({ judged }) => ({ includes: judged.matches }),
  covers: (path, { options }) => options.judged.matches(path),
  check(context): Finding[] {
    const { project, options, selects } = context;
    const { judged, importers, min, max } = options;
    const view = graphView(project, options.graph);
    const files = view.files.filter((file) => selects(file) && judged.matches(file) && view.shows(file));
    const sources = view.files.filter(importers.matches);
    const where = options.from
      ? ` in ${listed(
          options.from.map((each) => `\`${each}\``),
          "and",
        )}`
      : "";
    if (sources.length === 0 && options.from) context.matchedNothing("`from`");

    if (options.transitive) {
      return [...importedUnits(project, unreached(files, sources, options.goals, view)).keys()].map(
        (path) => ({
          path,
          message: `no file${where} leads to this one`,
          help: "Delete it, or import it.",
          helpIfNew: IMPORT_IT,
        }),
      );
    }
    return [...importedUnits(project, files)].flatMap(([path, file]) => {
      const count = new Set(view.importingFiles(file).filter(importers.matches)).size;
      if (count >= min && count <= max) return [];
      const [limit, help] =
        count < min
          ? [
              `the fewest allowed is ${min}`,
              count === 0 ? "Delete it, or import it." : "Move it to where it is used.",
            ]
          : [
              `the most allowed is ${max}`,
              "Split it, so that each importer takes only the part that it needs.",
            ];
      return {
        path,
        message: `the ${path === file ? "file" : "package"} is imported by ${plural(count, "file")}${where}; ${limit}`,
        help,
        helpIfNew: count === 0 ? IMPORT_IT : undefined,
        context: { count },
      };
    });
  },
});

/** With `goals`, each source has files of its own to reach, and one that reaches others does not count. */
function unreached(
  files: readonly string[],
  sources: readonly string[],
  goals: ImportMatch | undefined,
  view: GraphView,
): string[] {
  const isReached = new Map<string, boolean>();
  for (const alike of groupBy(sources, (file) => goals?.variantOf(file)).values()) {
    const reached = reachable(alike, view.importedFiles);
    for (const file of files)
      if (goals?.test(asImportOfItself(file), view, alike[0]) ?? true)
        isReached.set(file, isReached.get(file) === true || reached.has(file));
  }
  return files.filter((file) => isReached.get(file) === false);
}
