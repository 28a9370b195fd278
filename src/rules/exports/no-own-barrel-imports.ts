import { exportsOf } from "../../model/languages/javascript/exports.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { importedNames } from "../../model/languages/javascript/imports.ts";
import type { Project } from "../../model/project/project.ts";
import { dirname, isWithin } from "../../support/paths.ts";
import { allSelectedFiles, atImport } from "../../kind/edges.ts";
import { defineKind } from "../../kind/kind.ts";
import { syntaxTree } from "../../model/languages/javascript/syntax/syntax.ts";
import type { DirectImports } from "../../analysis/barrels/direct-import.ts";
import { runsCode } from "../../analysis/barrels/forwarding.ts";
import { indexPattern, matchesIndexPattern } from "./index-files.ts";
import { isTestFile } from "../../model/project/roles.ts";

export default defineKind({
  summary: "A file does not import from the barrel of a folder that it is in.",
  description:
    "The barrel imports the file in turn, which makes a cycle. Names that the index file declares itself may " +
    "be imported, and tests and stories are exempt. The fix imports each name from where the barrel gets it; " +
    "it needs `--unsafe` if the barrel runs code of its own. A file with side effects that only the barrel loaded " +
    "gets a bare import.",
  paths: "optional",
  importScope: allSelectedFiles,
  options: { index_pattern: indexPattern },
  aliases: { from: "paths" },
  examples: [
    {
      rule: { paths: "src/**" },
      good: {
        "src/ui/index.ts": 'export * from "./button";\nexport * from "./icon";\n',
        "src/ui/button.ts": 'import { Icon } from "./icon";\nexport const Button = Icon;\n',
        "src/ui/icon.ts": "export const Icon = 1;\n",
      },
      bad: {
        "src/ui/index.ts": 'export * from "./button";\nexport * from "./icon";\n',
        "src/ui/button.ts": 'import { Icon } from ".";\nexport const Button = Icon;\n',
        "src/ui/icon.ts": "export const Icon = 1;\n",
      },
    },
  ],
  *check({ project, options, selects }) {
    let fixer: DirectImports | undefined;
    for (const edge of importGraph(project).imports) {
      const { from, to } = edge;
      const isOwnIndex = (file: string): boolean =>
        file !== from && isWithin(from, dirname(file)) && matchesIndexPattern(file, options.index_pattern);
      // By its name, a package's own examples and scripts use it as outsiders do.
      if (to === undefined || edge.isVariant || edge.packageName !== undefined || !isOwnIndex(to)) continue;
      if (!selects(from) || isTestFile(from.slice(dirname(to).length)) || !takesForwarded(project, edge, to))
        continue;
      yield {
        ...atImport(edge),
        message: `\`${edge.specifier}\` is the barrel of a folder that this file is in`,
        help: `Import from the files that ${to} re-exports.`,
        context: { specifier: edge.specifier, to },
        identity: { paths: [to] },
        async fix() {
          const { DirectImports } = await import("../../analysis/barrels/direct-import.ts");
          const runs = (barrel: string): boolean => runsCode(syntaxTree(project, barrel)?.program.body ?? []);
          // Other folders' barrels are their API, so the trail stops there.
          return (fixer ??= new DirectImports(project)).fix(
            edge,
            (step) => isOwnIndex(step.from),
            (bypassed) => ({ unsafe: !edge.typeOnly && bypassed.some(runs) }),
          );
        },
      };
    }
  },
});

function takesForwarded(project: Project, edge: Import, index: string): boolean {
  const { named = [], stars = [] } = exportsOf(project, index) ?? {};
  const esExports = named.filter(({ system }) => system === "es");
  const forwards = stars.some(({ form }) => form !== "require") || esExports.some(({ reexport }) => reexport);
  // A CommonJS barrel may export in any way, but it does require the file that requires it.
  if (!forwards)
    return (
      esExports.length === 0 &&
      importGraph(project)
        .importsOf(index)
        .some(({ to }) => to === edge.from)
    );
  const isDeclaredThere = (name: string): boolean =>
    named.some((each) => each.name === name && !each.reexport);
  return !importedNames(project, edge).every(({ imported }) => isDeclaredThere(imported));
}
