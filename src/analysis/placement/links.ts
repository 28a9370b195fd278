import { importGraph } from "../../model/graph/graph.ts";
import { type ComputedPath, locate } from "../../model/languages/paths/locate.ts";
import { pathsOf } from "../../model/languages/paths/readers.ts";
import type { Project } from "../../model/project/project.ts";

/** How a file names others. */
export interface Links {
  /** By import, and as `url()`, `@import`, `new URL()` or a JSDoc type does. */
  targets: string[];
  computed: ComputedPath[];
}

/** A page or a document shows a file without being the code that uses it. */
const PAGE = /\.(?:html?|mdx?|markdown|mdoc)$/;

export function linksOf(project: Project, path: string): Links {
  if (PAGE.test(path)) return { targets: [], computed: [] };
  const targets = importGraph(project)
    .importsOf(path)
    .flatMap(({ to, isVariant }) => (to === undefined || isVariant ? [] : to));
  const { references, computed } = pathsOf(project, path);
  for (const reference of references) {
    // What is served by its URL stays where it is, whoever shows it.
    const { to } = reference.syntax === "public" ? { to: undefined } : locate(project, path, reference);
    if (to !== undefined && !targets.includes(to)) targets.push(to);
  }
  return {
    targets,
    computed: computed.filter(({ prefix, strength }) => prefix !== "" && strength === "load"),
  };
}
