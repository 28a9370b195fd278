import { importGraph } from "../../model/graph/graph.ts";
import { esExports } from "./es-exports.ts";
import { atImport } from "../../kind/edges.ts";
import { defineKind } from "../../kind/kind.ts";
import { isIndexFile } from "../../model/project/roles.ts";

export default defineKind({
  summary:
    "A barrel lists the names that it re-exports from a file. It uses `export *` only for other barrels.",
  why: "With `export *`, every new export of a file becomes public without anyone deciding that it should be.",
  description:
    "`export *` from another barrel is allowed, because that barrel has already chosen its public names. To forbid that too, use `pure_barrels` with `export_star: deny`.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {},
  examples: [
    {
      rule: { paths: "src/**" },
      good: {
        "src/index.ts": 'export * from "./dates";\n',
        "src/dates/index.ts": 'export { format } from "./format";\n',
        "src/dates/format.ts": "export const format = 1;\n",
      },
      bad: {
        "src/dates/index.ts": 'export * from "./format";\n',
        "src/dates/format.ts": "export const format = 1;\n",
      },
    },
  ],
  *check({ project, files }) {
    for (const path of files.filter((path) => isIndexFile(path))) {
      const stars = esExports(project, path)?.exports.filter(({ name }) => name === "*") ?? [];
      for (const edge of stars.length > 0 ? importGraph(project).importsOf(path) : []) {
        const { to, start } = edge;
        if (to === undefined || edge.isVariant || isIndexFile(to)) continue;
        if (!stars.some(({ span }) => span.start <= start && start < span.end)) continue;
        yield {
          ...atImport(edge),
          message: `\`export *\` makes everything in \`${edge.specifier}\` public`,
          help: "List the names that outside code may use.",
          identity: { paths: [to] },
        };
      }
    }
  },
});
