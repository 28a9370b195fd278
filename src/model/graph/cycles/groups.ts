import { getOrCreate } from "../../../support/collections.ts";
import { compareText } from "../../../support/paths.ts";
import { importedFiles, shortestPath, stronglyConnected } from "../queries.ts";
import type { Import, ImportFilter } from "../../languages/import.ts";
import type { ImportGraph } from "../types.ts";
import type { Derivation, Project } from "../../project/project.ts";

/** All the imports from one file or module to another. */
export interface Dependency {
  readonly from: string;
  readonly to: string;
  readonly imports: readonly Import[];
}

/** Files or modules that can all reach each other through imports. */
export interface CycleGroup {
  /** In byte order. */
  readonly members: readonly string[];
  /** The dependencies between the members, keyed by the importing member. */
  dependencies(): ReadonlyMap<string, readonly Dependency[]>;
}

/** What `fileCycles` found in another snapshot's graph, with the same filter. */
interface EarlierCycles {
  graph: ImportGraph;
  groups: readonly CycleGroup[];
}

/** The groups of files that are in a cycle, sorted by their first member. A file that imports itself is a group too. */
export function fileCycles(
  graph: ImportGraph,
  counts: ImportFilter = () => true,
  earlier?: EarlierCycles,
  /** Must include every file that has an import which the filter accepts. */
  starts: readonly string[] = graph.files,
): CycleGroup[] {
  const imported = importedFiles(graph, counts);
  const searched = new Set<string>();
  const importingThemselves = new Set<string>();
  const changed = earlier && graph.changedSince(earlier.graph);
  const mayBeInCycle = (file: string): boolean => graph.mayBeInCycle(file);
  const successors = (file: string): string[] => {
    if (changed) searched.add(file);
    const files = changed ? imported(file) : imported(file).filter(mayBeInCycle);
    if (files.includes(file)) importingThemselves.add(file);
    return files;
  };
  // A group can only appear or break up if the imports of one of its files changed.
  const known = changed ? earlier.groups.map(({ members }) => members) : [];
  const isChanged = new Set(changed);
  const broken = known.filter((members) => members.some((file) => isChanged.has(file)));
  const found = stronglyConnected(
    changed ? [changed, ...broken].flat() : starts.filter(mayBeInCycle),
    successors,
  ).filter((files) => files.length > 1 || importingThemselves.has(files[0]!));
  return [...found, ...known.filter(([first]) => !searched.has(first!)).map((members) => [...members])]
    .map((files) =>
      toGroup(files, (file, isMember) =>
        bundle(file, graph.importsOf(file), (edge) =>
          isMember.has(edge.to) && counts(edge) ? edge.to : undefined,
        ),
      ),
    )
    .sort(byFirstMember);
}

/** Each result records the graph that it came from, so later snapshots can safely reuse it. */
const latestAnswers: Derivation<WeakMap<object, EarlierCycles>> = {
  compute: () => new WeakMap(),
  update: (previous) => previous,
};

/**
 * Like `fileCycles`, but after an edit it searches only from the edited files. An `asker` must always pass the same
 * filter.
 */
export function fileCyclesFor(
  asker: object,
  project: Project,
  counts: ImportFilter,
  starts: readonly string[] | undefined,
  graph: ImportGraph,
): CycleGroup[] {
  const answers = project.derive(latestAnswers);
  const groups = fileCycles(graph, counts, answers.get(asker), starts);
  answers.set(asker, { graph, groups });
  return groups;
}

/** The groups of modules that are in a cycle. Only direct imports from one module to another count. */
export function moduleCycles(
  graph: ImportGraph,
  moduleOf: (file: string) => string | undefined,
  counts: ImportFilter = () => true,
): CycleGroup[] {
  const leaving = new Map<string, Import[]>();
  for (const file of graph.files) {
    const module = moduleOf(file);
    if (module === undefined) continue;
    for (const edge of graph.importsOf(file))
      if (counts(edge)) getOrCreate(leaving, module, () => []).push(edge);
  }
  const dependencies = new Map<string, Dependency[]>();
  for (const [module, edges] of leaving) {
    dependencies.set(
      module,
      bundle(module, edges, ({ to }) => (to === undefined ? undefined : moduleOf(to))).filter(
        ({ to }) => to !== module,
      ),
    );
  }
  return groupsAmong(dependencies).sort(byFirstMember);
}

/**
 * The groups that remain when only the imports that `counts` accepts are kept. `counts` only sees imports inside a
 * group.
 */
export function narrowed(groups: readonly CycleGroup[], counts: ImportFilter): CycleGroup[] {
  return groups
    .flatMap((group) => {
      const kept = new Map<string, Dependency[]>();
      for (const [member, dependencies] of group.dependencies()) {
        const left = dependencies.map((each) => ({ ...each, imports: each.imports.filter(counts) }));
        kept.set(
          member,
          left.filter(({ imports }) => imports.length > 0),
        );
      }
      return groupsAmong(kept);
    })
    .sort(byFirstMember);
}

function groupsAmong(dependencies: ReadonlyMap<string, readonly Dependency[]>): CycleGroup[] {
  const dependenciesOf = (node: string): readonly Dependency[] => dependencies.get(node) ?? [];
  const successors = (node: string): string[] => dependenciesOf(node).map(({ to }) => to);
  return stronglyConnected(dependencies.keys(), successors)
    .filter((nodes) => nodes.length > 1 || successors(nodes[0]!).includes(nodes[0]!))
    .map((nodes) =>
      toGroup(nodes, (node, isMember) => dependenciesOf(node).filter(({ to }) => isMember.has(to))),
    );
}

/** The shortest cycle that begins with an import of the group's first file. */
export function shortestCycle(group: CycleGroup): Dependency[] {
  const dependencies = group.dependencies();
  let opening = dependencies.get(group.members[0]!)![0]!.imports[0]!.from;
  let start = group.members[0]!;
  for (const [member, leaving] of dependencies) {
    // The path of a file starts with the path of its member, so a later member cannot contain an earlier file.
    if (member > opening) break;
    for (const edge of leaving.flatMap(({ imports }) => imports))
      if (edge.from < opening) [opening, start] = [edge.from, member];
  }
  const openings = dependencies
    .get(start)!
    .map((dependency) => ({
      ...dependency,
      imports: dependency.imports.filter(({ from }) => from === opening),
    }))
    .filter(({ imports }) => imports.length > 0);
  const dependenciesOf = (member: string): readonly Dependency[] =>
    member === start ? openings : dependencies.get(member)!;
  return shortestPath(start, (member) => member === start, dependenciesOf)!;
}

/** An edge is skipped if `nodeOf` returns undefined for it. */
function bundle(
  from: string,
  edges: readonly Import[],
  nodeOf: (edge: Import) => string | undefined,
): Dependency[] {
  const bundles: Dependency[] = [];
  const importsTo = new Map<string, Import[]>();
  edges.forEach((edge) => {
    const to = nodeOf(edge);
    if (to === undefined) return;
    if (importsTo.has(to)) return void importsTo.get(to)!.push(edge);
    const imports = [edge];
    importsTo.set(to, imports);
    bundles.push({ from, to, imports });
  });
  return bundles;
}

function toGroup(
  members: string[],
  dependenciesOf: (member: string, isMember: ReadonlySet<string | undefined>) => Dependency[],
): CycleGroup {
  let dependencies: Map<string, Dependency[]> | undefined;
  return {
    members: members.sort(),
    dependencies() {
      if (dependencies) return dependencies;
      const isMember = new Set(members);
      return (dependencies = new Map(members.map((member) => [member, dependenciesOf(member, isMember)])));
    },
  };
}

function byFirstMember(a: CycleGroup, b: CycleGroup): number {
  return compareText(a.members[0]!, b.members[0]!);
}
