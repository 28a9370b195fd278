// The context that domainlint passes to its `rules`. A file's key is its absolute path without the extension.
import { resolve } from "node:path";
import { importGraph } from "../../../model/graph/graph.ts";
import type { Import } from "../../../model/languages/import.ts";
import { reachable } from "../../../model/graph/queries.ts";
import type { Project } from "../../../model/project/project.ts";
import { groupBy } from "../../../support/collections.ts";
import { matchGlobs } from "../../../support/patterns/glob.ts";
import { pathsBelow } from "../../../support/sorted-paths.ts";
import { pathFrom } from "../../../support/native-paths.ts";
import { extname, isAboveRoot, joinPath, relativePath } from "../../../support/paths.ts";
import type { DomainlintSettings } from "../../../analysis/domainlint-settings.ts";
import type {
  DependencyEdge,
  DependencyGraph,
  GraphQuery,
  RuleContext,
} from "../../../kind/custom/domainlint.ts";

export function projectContext(project: Project, folder: string, settings: DomainlintSettings) {
  const rootDir = resolve(project.root, folder);
  const absolute = (path: string): string => resolve(rootDir, path);
  const { srcDir, featuresDir, tsconfigPath } = settings;
  const config: RuleContext["config"] = {
    ...settings,
    rootDir,
    srcDir: absolute(srcDir),
    featuresDir: absolute(featuresDir),
    tsconfigPath: absolute(tsconfigPath),
  };
  const graph = buildGraph(project, joinPath(folder, srcDir), settings);
  const realPath = (file: string): string =>
    graph.normalizedToOriginalPath.get(absolute(file)) ?? absolute(file);
  return { context: { graph, config, query: createQuery(graph, config, realPath) }, realPath };
}

function buildGraph(project: Project, source: string, settings: DomainlintSettings): DependencyGraph {
  const isExcluded = matchGlobs(settings.exclude);
  const files = pathsBelow(project.tree.files, source).filter((path) => {
    if (!settings.extensions.some((extension) => path.endsWith(extension))) return false;
    const inner = relativePath(source, path);
    return !/(?:^|\/)\./.test(inner) && !isExcluded(inner);
  });
  const keys = new Map<string, string>();
  for (const [bare, sameStem] of groupBy(files, (path) =>
    path.slice(0, path.length - extname(path).length),
  )) {
    for (const path of sameStem) keys.set(path, resolve(project.root, sameStem.length > 1 ? path : bare));
  }
  const toEdge = ({ from, to, specifier, line, column, dynamic, typeOnly }: Import): DependencyEdge[] => {
    const target = to === undefined ? undefined : keys.get(to);
    if (target === undefined || (dynamic && !settings.includeDynamicImports)) return [];
    const importInfo = { specifier, line, col: column, isDynamic: dynamic, isTypeOnly: typeOnly };
    return [{ from: keys.get(from)!, to: target, importInfo }];
  };
  const imports = importGraph(project);
  const edges = files.flatMap((path) => imports.importsOf(path).flatMap(toEdge));
  const adjacencyList = new Map([...keys.values()].map((key) => [key, new Set<string>()]));
  for (const { from, to } of edges) adjacencyList.get(from)!.add(to);
  return {
    nodes: new Set(keys.values()),
    edges,
    adjacencyList,
    normalizedToOriginalPath: new Map([...keys].map(([path, key]) => [key, resolve(project.root, path)])),
  };
}

/** Every query accepts a file's key or its real path, and a glob can match either of them. */
function createQuery(
  graph: DependencyGraph,
  config: DomainlintSettings & { rootDir: string },
  realPath: (file: string) => string,
): GraphQuery {
  const keysByPath = new Map([...graph.normalizedToOriginalPath].map(([key, path]) => [path, key]));
  const keyOf = (file: string): string => keysByPath.get(realPath(file)) ?? file;
  const incoming = groupBy(graph.edges, ({ to }) => to);
  const targets = (key: string): string[] => [...(graph.adjacencyList.get(key) ?? [])];
  const sources = (key: string): string[] => [...new Set(incoming.get(key)?.map(({ from }) => from))];
  const matching = (glob: string): Set<string> => {
    const matches = matchGlobs(glob);
    const test = (path: string): boolean => matches(pathFrom(config.rootDir, path));
    return new Set([...graph.nodes].filter((key) => test(key) || test(realPath(key))));
  };
  const edgesBetween = (fromGlob: string, toGlob: string) => {
    const [from, to] = [matching(fromGlob), matching(toGlob)];
    const edges = graph.edges.filter((edge) => from.has(edge.from) && to.has(edge.to));
    const violations = (code: string, message: string | ((edge: DependencyEdge) => string)) =>
      edges.map((edge) => ({
        code,
        file: realPath(edge.from),
        line: edge.importInfo.line,
        col: edge.importInfo.col,
        message: typeof message === "string" ? message : message(edge),
      }));
    return { edges, violations };
  };
  return {
    edgesBetween,
    edgesFrom: (glob: string) => edgesBetween(glob, "**"),
    edgesTo: (glob: string) => edgesBetween("**", glob),
    filesMatching: (glob: string) => [...matching(glob)].map(realPath),
    featureOf(file: string): string | null {
      const inner = pathFrom(config.featuresDir, realPath(file));
      return isAboveRoot(inner) || !inner.includes("/") ? null : inner.slice(0, inner.indexOf("/"));
    },
    importsOf: (file: string) => targets(keyOf(file)).map(realPath),
    importersOf: (file: string) => sources(keyOf(file)).map(realPath),
    dependenciesOf: (file: string) => [...reachable(targets(keyOf(file)), targets)],
    dependentsOf: (file: string) => [...reachable(sources(keyOf(file)), sources)],
    dependsOn: (from: string, to: string) => reachable([keyOf(from)], targets).has(keyOf(to)),
    fanOut: (file: string) => targets(keyOf(file)).length,
    fanIn: (file: string) => sources(keyOf(file)).length,
  };
}
