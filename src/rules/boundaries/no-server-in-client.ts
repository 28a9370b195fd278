import * as v from "valibot";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { allSelectedFiles, atImport } from "../../kind/edges.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, globs, oneOrMany } from "../../kind/options.ts";
import { parsedFile } from "../../kind/parsed-file.ts";

export default defineKind({
  summary: "Code that runs in the browser does not import server code, directly or indirectly.",
  why: "Server code that the browser bundle imports can expose secrets, or break the build. The import is often several files away from the component, so it is hard to see.",
  description:
    'This kind is for React Server Components. Client code is each file that starts with `"use client"`, and everything that such a file ' +
    'imports. espalier does not follow type-only imports, or the imports of a file that starts with `"use server"`.',
  paths: "optional",
  importScope: allSelectedFiles,
  options: {
    client: described(
      "More files that are client code, although they do not start with the directive.",
      v.optional(globs, []),
    ),
    server: described("The files that are server code.", v.optional(globs, [])),
    specifiers: described(
      "The package imports that only work on the server.",
      v.optional(oneOrMany(v.string()), ["server-only", "next/headers"]),
    ),
  },
  examples: [
    {
      rule: { server: "server/**" },
      good: {
        "form.tsx": '"use client";\nimport "./save";\n',
        "save.ts": '"use server";\nimport "./server/db";\n',
        "server/db.ts": "",
      },
      bad: {
        "form.tsx": '"use client";\nimport "./save";\n',
        "save.ts": 'import "./server/db";\n',
        "server/db.ts": "",
      },
    },
  ],
  *check({ project, options, selects }) {
    const graph = importGraph(project);
    const [isClient, isServer] = [matchGlobs(options.client), matchGlobs(options.server)];
    const starts = graph.files.filter(
      (file) => selects(file) && (isClient(file) || hasDirective(project, file, "use client")),
    );
    const isServerOnly = ({ to, specifier }: Import): boolean =>
      options.specifiers.includes(specifier) || (to !== undefined && isServer(to));

    // Maps each client file to the nearest start that imports it. The loop also visits the entries that it adds.
    const startOf = new Map(starts.map((file) => [file, file]));
    for (const [file, start] of startOf) {
      for (const edge of graph.importsOf(file)) {
        const { to, specifier } = edge;
        if (edge.typeOnly || (to !== undefined && hasDirective(project, to, "use server"))) continue;
        if (isServerOnly(edge)) {
          const cause =
            file === start ? "this is client code" : `the client code in ${start} imports this file`;
          yield {
            ...atImport(edge),
            message: `\`${specifier}\` is for the server only, but ${cause}`,
            help: "Call a server action, or take the data as a prop from a server component.",
            identity: to === undefined ? { subject: specifier } : { paths: [to] },
          };
        } else if (to !== undefined && !startOf.has(to)) startOf.set(to, start);
      }
    }
  },
});

function hasDirective(project: Project, path: string, directive: string): boolean {
  if (!isSourceFile(path) || !project.text(path)?.includes(directive)) return false;
  const statements = parsedFile(project, path)?.tree.program.body ?? [];
  return statements.some((statement) => "directive" in statement && statement.directive === directive);
}
