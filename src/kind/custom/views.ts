import { importGraph } from "../../model/graph/graph.ts";
import type { Import, ImportFilter } from "../../model/languages/import.ts";
import { languageOf, LANGUAGES, namesTakenBy } from "../../model/languages/languages.ts";
import { reachable, shortestPath, stronglyConnected } from "../../model/graph/queries.ts";
import { syntaxTree } from "../../model/languages/javascript/syntax/syntax.ts";
import type { Project } from "../../model/project/project.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { comparePaths, joinPath, toSlashes } from "../../support/paths.ts";
import type { GraphView, ProjectView, SyntaxNode } from "./define.ts";

// Lists are returned as copies, because a rule may sort a list in place, and other rules share the originals.

/** Lets a rule write a path as `./a`, or with backslashes as `node:path` does on Windows. */
const normalized = (written: string): string => joinPath(toSlashes(written));

function byPath<T>(lookUp: (path: string) => T): (written: string) => T {
  return (written) => lookUp(normalized(written));
}

export function projectView(project: Project): ProjectView {
  const { root, tree } = project;
  return {
    root,
    files: (globs = "**") => tree.files.filter(matchGlobs(globs)),
    folders: (globs = "**") => tree.folders.filter(matchGlobs(globs)),
    has: byPath((path) => tree.hasFile(path) || tree.hasFolder(path)),
    text: byPath((path) => (tree.hasFile(path) ? project.text(path) : undefined)),
    syntax: byPath((path) =>
      tree.hasFile(path) ? (syntaxTree(project, path)?.program as SyntaxNode | undefined) : undefined,
    ),
  };
}

export function graphView(project: Project, isCounted: ImportFilter = () => true): GraphView {
  const graph = importGraph(project);
  // The graph may contain more languages because another rule checks them. A custom rule sees only the config's
  // languages.
  const ids = project.options.declared?.languages ?? [LANGUAGES[0]!.id];
  const isShown = (file: string): boolean => ids.includes(languageOf(file)!.id);
  const counts: ImportFilter = (edge) => isShown(edge.from) && isCounted(edge);
  const importsOf = (file: string): Import[] => graph.importsOf(file).filter((edge) => counts(edge));
  const importersOf = (file: string): Import[] => graph.importersOf(file).filter((edge) => counts(edge));
  const targets = (file: string): string[] => importsOf(file).flatMap(({ to }) => to ?? []);
  const sources = (file: string): string[] => importersOf(file).map(({ from }) => from);
  return {
    files: graph.files.filter(isShown),
    imports({ from = "**", to } = {}) {
      const isSource = matchGlobs(from);
      const isTarget = to === undefined ? undefined : matchGlobs(to);
      return graph.imports.filter(
        (edge) =>
          isSource(edge.from) && (!isTarget || (edge.to !== undefined && isTarget(edge.to))) && counts(edge),
      );
    },
    importsOf: byPath(importsOf),
    importersOf: byPath(importersOf),
    dependenciesOf: byPath((file) => [...reachable(targets(file), targets)]),
    dependentsOf: byPath((file) => [...reachable(sources(file), sources)]),
    chain(from, to) {
      const end = normalized(to);
      return shortestPath(normalized(from), (file) => file === end, importsOf);
    },
    cycles: () =>
      stronglyConnected(graph.files, targets)
        .filter((group) => group.length > 1 || targets(group[0]!).includes(group[0]!))
        .map((group) => group.sort(comparePaths))
        .sort((a, b) => comparePaths(a[0]!, b[0]!)),
    namesOf: (edge) => namesTakenBy(project, edge as Import).map(({ imported }) => imported),
    where: (test) => graphView(project, (edge) => counts(edge) && test(edge)),
  };
}
