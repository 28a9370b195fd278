import * as v from "valibot";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { importedUnits, isSource } from "../../model/languages/languages.ts";
import { plural } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { allSelectedFiles, atImport, exemptionOptions, unlessExempt } from "../../kind/edges.ts";

export default defineKind({
  summary: "A file imports a limited number of files, or is imported by a limited number of files.",
  why: "A file with very many imports usually does too many jobs. A file with very many importers is risky to change.",
  description: "Each file or package is counted once, even if several statements import it.",
  paths: "optional",
  judgesEveryLanguage: true,
  importScope: allSelectedFiles,
  options: {
    fan_out: described("The maximum number of files that a file may import.", v.optional(wholeNumber())),
    fan_in: described("The maximum number of files that may import a file.", v.optional(wholeNumber())),
    count_packages: described(
      "Count packages and built-in modules for `fan_out` too.",
      v.optional(v.boolean(), false),
    ),
    ...exemptionOptions("deny"),
  },
  examples: [
    {
      rule: { fan_out: 1 },
      good: { "src/page.ts": 'import "./head";\n', "src/head.ts": 'import "./logo";\n', "src/logo.ts": "" },
      bad: { "src/page.ts": 'import "./head";\nimport "./logo";\n', "src/head.ts": "", "src/logo.ts": "" },
    },
  ],
  prepare(options, { place }) {
    if (options.fan_out === undefined && options.fan_in === undefined)
      throw place.error("`max_imports` needs `fan_out` or `fan_in`");
    return options;
  },
  *check({ project, options, files }): Generator<Finding> {
    const { fan_out: mostOut, fan_in: mostIn, count_packages: withPackages } = options;
    const graph = importGraph(project);
    const applies = unlessExempt(options);
    const targetOf = ({ to, packageName }: Import): string | undefined =>
      to ?? (withPackages && packageName !== undefined ? `pkg:${packageName}` : undefined);

    for (const path of files.filter(isSource)) {
      const imports =
        mostOut === undefined
          ? []
          : firstOfEach(
              graph.importsOf(path).filter((edge) => !edge.isVariant && applies(edge)),
              targetOf,
            );
      if (mostOut !== undefined && imports.length > mostOut) {
        const counted = withPackages
          ? plural(imports.length, "file or package", "files and packages")
          : plural(imports.length, "file");
        yield {
          ...atImport(imports[mostOut]!),
          message: `the file imports ${counted}; the maximum is ${mostOut}`,
          help: "Split the file, so that each part needs fewer imports.",
          context: { count: imports.length, max: mostOut },
          identity: { subject: "fan_out" },
        };
      }
    }
    for (const [path, file] of mostIn === undefined ? [] : importedUnits(project, files.filter(isSource))) {
      const count = firstOfEach(graph.importersOf(file).filter(applies), ({ from }) => from).length;
      if (mostIn !== undefined && count > mostIn) {
        yield {
          path,
          message: `the ${path === file ? "file" : "package"} is imported by ${plural(count, "file")}; the maximum is ${mostIn}`,
          help: "Split it, so that each importer takes only the part that it needs.",
          context: { count, max: mostIn },
          identity: { subject: "fan_in" },
        };
      }
    }
  },
});

function firstOfEach(edges: readonly Import[], keyOf: (edge: Import) => string | undefined): Import[] {
  const seen = new Set<string | undefined>([undefined]);
  return edges.filter((edge) => seen.size < seen.add(keyOf(edge)).size);
}
