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
  why: "The barrel also imports the file, so the import creates a cycle. The file can then run before the values that it imports are ready.",
  description:
    "A file may import the names that the index file declares itself. Tests and stories are not checked.\n\n" +
    "The fix imports each name from the file that the barrel gets it from. It needs `--unsafe` if the barrel runs code of its own. If only " +
    'the barrel loaded a file with side effects, the fix adds `import "./file"` for that file.',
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
      // Examples and scripts that import their own package by its name use it as outside code does, so that is
      // allowed.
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
          // Stop at the barrel of another folder, because that barrel is the folder's API.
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
  // The exports of a CommonJS barrel may be unknown. Then it is enough that the barrel requires the importer.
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
