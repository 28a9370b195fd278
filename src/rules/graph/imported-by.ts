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
  summary: "Some files have a minimum or a maximum number of importers.",
  why: "A shared folder fills up with code that only one file uses, or that no file uses. A minimum number of importers keeps such code out.",
  description:
    "For example, `min: 2` reports each file in a shared folder that has fewer than two importers.",
  paths: "optional",
  keptByChanged: "all",
  options: {
    files: described(
      "The files to check, as globs or `regex:PATTERN`. With `transitive`, these patterns can use the text that `from` captures.",
      v.optional(filesSchema),
    ),
    from: described("The importers that count. By default, every file.", v.optional(filesSchema)),
    min: described("The minimum number of importers.", v.optional(wholeNumber(), 1)),
    max: described("The maximum number of importers.", v.optional(wholeNumber())),
    transitive: described(
      "Do not count importers. Require that a file in `from` imports each checked file, directly or indirectly.",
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
      throw place.error("`transitive` cannot be used with `min` or `max`");
    if (min > max) throw place.error("`min` is more than `max`", "The default of `min` is 1.");
    const quotes = quotedIn(options.files).length > 0;
    if (quotes && !transitive) throw place.at("files").error("a capture can be used only with `transitive`");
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
          message: `no file${where} imports this file, directly or indirectly`,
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
              `the minimum is ${min}`,
              count === 0 ? "Delete it, or import it." : "Move it to where it is used.",
            ]
          : [`the maximum is ${max}`, "Split it, so that each importer takes only the part that it needs."];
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

/** With `goals`, each source must reach its own set of files. It does not count if a different source reaches them. */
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
