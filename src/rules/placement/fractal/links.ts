import { importGraph } from "../../../imports/graph.ts";
import { type ComputedPath, locate } from "../../../imports/rewrite/reference.ts";
import { holdsReferences, pathsIn, textOf } from "../../../imports/rewrite/references.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { getOrCreate } from "../../../support/collections.ts";

/** How a file names others. */
export interface Links {
  /** By import, and as `url()`, `@import`, `new URL()` or a JSDoc type does. */
  targets: string[];
  computed: Pick<ComputedPath, "prefix" | "whole">[];
}

/** A page or a document shows a file without being the code that uses it. */
const PAGE = /\.(?:html?|mdx)$/;

/** What is not in the import graph, kept so that a keystroke reads one file. */
const known: Derivation<Map<string, Links>> = {
  compute: () => new Map(),
  update: (previous, _project, { edited, treeChanged }) =>
    new Map(treeChanged ? [] : [...previous].filter(([path]) => !edited.has(path))),
};

export function linksOf(project: Project, path: string): Links {
  if (PAGE.test(path) || !holdsReferences(project, path)) return { targets: [], computed: [] };
  const imported = importGraph(project)
    .importsOf(path)
    .flatMap(({ to }) => to ?? []);
  const { targets, computed } = getOrCreate(project.derive(known), path, () => {
    const paths = pathsIn(path, textOf(project, path));
    return {
      targets: paths.references.flatMap((reference) => {
        const { to } = locate(project, path, reference);
        return to === undefined || imported.includes(to) || reference.isGenuine?.() === false ? [] : to;
      }),
      computed: paths.computed
        .filter((each) => each.prefix !== "" && each.isGenuine())
        .map(({ prefix, whole }) => ({ prefix, whole })),
    };
  });
  return { targets: [...imported, ...targets], computed };
}
