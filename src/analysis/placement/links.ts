import { importGraph } from "../../model/graph/graph.ts";
import { type ComputedPath, locate } from "../../model/languages/paths/locate.ts";
import { pathsOf } from "../../model/languages/paths/readers.ts";
import type { Project } from "../../model/project/project.ts";

/** The references from one file to other files. */
export interface Links {
  /** The files that it refers to with an import, `url()`, `@import`, `new URL()` or a JSDoc type. */
  targets: string[];
  computed: ComputedPath[];
}

/** HTML and Markdown files only display or link to other files, so they do not affect where those files belong. */
const PAGE = /\.(?:html?|mdx?|markdown|mdoc)$/;

export function linksOf(project: Project, path: string): Links {
  if (PAGE.test(path)) return { targets: [], computed: [] };
  const targets = importGraph(project)
    .importsOf(path)
    .flatMap(({ to, isVariant }) => (to === undefined || isVariant ? [] : to));
  const { references, computed } = pathsOf(project, path);
  for (const reference of references) {
    // A public asset is requested by its URL, so it must not move to the file that refers to it.
    const { to } = reference.syntax === "public" ? { to: undefined } : locate(project, path, reference);
    if (to !== undefined && !targets.includes(to)) targets.push(to);
  }
  return {
    targets,
    computed: computed.filter(({ prefix, strength }) => prefix !== "" && strength === "load"),
  };
}
