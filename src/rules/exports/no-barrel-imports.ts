import * as v from "valibot";
import { allSelectedFiles, atImport, exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { abridged, listed } from "../../support/text.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { Barrels } from "./barrels.ts";
import type { DirectImports } from "../../analysis/barrels/direct-import.ts";
import { indexPattern } from "./index-files.ts";

export default defineKind({
  summary: "Names are imported from the files that declare them, not through a barrel.",
  why: "An import of a barrel loads every file that the barrel re-exports. That slows down tests and dev servers, and creates cycles between files that do not need each other.",
  description:
    "A barrel is an index file that re-exports names from other files, or any file that only has re-exports. These imports are allowed: a " +
    "name that the barrel declares itself or gets from a package, a re-export in another barrel, the public entry of a package (`main` or " +
    "`exports`), and any import from another package or Nx library.\n\n" +
    "The fix follows each name through nested barrels and renames. If the file already imports from the declaring file, the fix adds the " +
    "name to that import. The fix needs `--unsafe`, because files then load in a different order. If only the barrel loaded a file with " +
    'side effects, the fix adds `import "./file"` for that file.\n\n' +
    'The fix skips an import of the whole barrel. It also skips a barrel that runs code, has a directive such as `"use client"`, or is ' +
    "mocked by a test.",
  paths: "optional",
  hasUnsafeFixes: true,
  importScope: allSelectedFiles,
  judgesImports: true,
  options: {
    allow: described("Barrels that may be imported.", v.optional(globs, [])),
    index_pattern: indexPattern,
    type_imports: exemptionOptions("deny").type_imports,
    dynamic_imports: exemptionOptions("allow").dynamic_imports,
  },
  aliases: { from: "paths" },
  examples: [
    {
      rule: { paths: "src/**" },
      good: {
        "src/main.ts": 'import { Button } from "./ui/button";\n',
        "src/ui/index.ts": 'export * from "./button";\n',
        "src/ui/button.ts": "export const Button = 1;\n",
      },
      bad: {
        "src/main.ts": 'import { Button } from "./ui";\n',
        "src/ui/index.ts": 'export * from "./button";\n',
        "src/ui/button.ts": "export const Button = 1;\n",
      },
    },
  ],
  *check({ project, options, selects }) {
    const isAllowed = options.allow.length > 0 ? matchGlobs(options.allow) : () => false;
    const barrels = new Barrels(project, options.index_pattern, isAllowed);
    const counts = unlessExempt(options);
    let fixer: DirectImports | undefined;

    for (const edge of importGraph(project).imports) {
      const names = counts(edge) && selects(edge.from) ? barrels.namesPassedTo(edge) : [];
      if (names.length === 0) continue;
      const shown = abridged(
        names.map((name) => `\`${name}\``),
        3,
      );
      yield {
        ...atImport(edge),
        message: names.includes("*")
          ? `\`${edge.specifier}\` is a barrel, and is imported whole`
          : `\`${edge.specifier}\` is a barrel, which only re-exports ${listed(shown, "and")}`,
        help: "Import each name from the file that declares it.",
        context: { specifier: edge.specifier, to: edge.to! },
        identity: { paths: [edge.to!] },
        async fix() {
          const { DirectImports } = await import("../../analysis/barrels/direct-import.ts");
          const { obstacleIn } = await import("../../analysis/barrels/obstacles.ts");
          return (fixer ??= new DirectImports(project)).fix(
            edge,
            (step) => barrels.mayBypass(step),
            (bypassed) => bypassed.map((file) => obstacleIn(project, file)).find(Boolean) ?? { unsafe: true },
          );
        },
      };
    }
  },
});
