// The import graph. Internally, a file is a number and its imports are a list of numbers. Edge objects are created only
// on request.
import { getOrCreate } from "../../support/collections.ts";
import { comparePaths } from "../../support/paths.ts";
import { withPaths } from "../../support/sorted-paths.ts";
import type { Import } from "../languages/import.ts";
import type { ImportResolver, Language } from "../languages/language.ts";
import { isFileOf, languagesRead } from "../languages/languages.ts";
import { type LinkedFile, linkedFile } from "../languages/linked-file.ts";
import { type Targets, targetsOf } from "../languages/targets.ts";
import type { Delta } from "../project/derivation.ts";
import { findInEach } from "../project/facts.ts";
import type { Derivation, Project } from "../project/project.ts";
import { builtGraph } from "./built-graph.ts";
import { reachable, stronglyConnectedNumbers } from "./queries.ts";
import type { ImportGraph } from "./types.ts";

type Resolvers = ReadonlyMap<Language, ImportResolver>;

/** Indexed by the number of a file. The entry is undefined for a file that is not in the graph. */
type Rows = (LinkedFile | undefined)[];

const NO_EDGES: readonly Import[] = [];

class Graph implements ImportGraph {
  readonly files: readonly string[];
  readonly #rows: Rows;
  readonly #targets: Targets;
  readonly #resolvers: Resolvers;
  /** The result of `changedSince` for the graph that this graph was derived from. */
  readonly #changes = new WeakMap<Graph, readonly string[]>();
  /** For the number of each file, the numbers of the files that import it. */
  #importers: (number[] | undefined)[] | undefined;
  readonly #incoming = new Map<string, readonly Import[]>();
  #imports: readonly Import[] | undefined;
  #unresolved: readonly Import[] | undefined;
  #inCycles: ReadonlySet<number | undefined> | undefined;

  constructor(files: readonly string[], rows: Rows, targets: Targets, resolvers: Resolvers) {
    this.files = files;
    this.#rows = rows;
    this.#targets = targets;
    this.#resolvers = resolvers;
  }

  get imports(): readonly Import[] {
    return (this.#imports ??= this.files.flatMap((file) => this.importsOf(file)));
  }

  get importCount(): number {
    return this.#rows.reduce((count, row) => count + (row?.targets.length ?? 0), 0);
  }

  get unresolved(): readonly Import[] {
    return (this.#unresolved ??= this.files.flatMap((file) => this.#unresolvedIn(file)));
  }

  importsOf(file: string): readonly Import[] {
    return this.#rowOf(file)?.edges ?? NO_EDGES;
  }

  importersOf(file: string): readonly Import[] {
    return getOrCreate(this.#incoming, file, () =>
      this.filesImporting(file).flatMap((from) => this.importsOf(from).filter(({ to }) => to === file)),
    );
  }

  filesImportedBy(file: string): string[] {
    return this.#pathsAt(this.#importedBy(this.#targets.find(file) ?? -1));
  }

  filesImporting(file: string): string[] {
    if (!this.#importers) {
      const importers = (this.#importers = Array.from<number[] | undefined>({ length: this.#targets.count }));
      for (const from of this.#numbers())
        for (const to of this.#importedBy(from))
          if (importers[to]?.at(-1) !== from) (importers[to] ??= []).push(from);
    }
    return this.#pathsAt(this.#importers[this.#targets.find(file) ?? -1] ?? []);
  }

  mayBeInCycle(file: string): boolean {
    const importedBy = (from: number): number[] => this.#importedBy(from);
    this.#inCycles ??= new Set(
      stronglyConnectedNumbers(this.#numbers(), importedBy)
        .filter((files) => files.length > 1 || importedBy(files[0]!).includes(files[0]!))
        .flat(),
    );
    return this.#inCycles.has(this.#targets.find(file));
  }

  changedSince(earlier: ImportGraph): readonly string[] | undefined {
    if (!(earlier instanceof Graph) || !haveSame("settingsVersion", earlier.#resolvers, this.#resolvers))
      return undefined;
    if (earlier === this) return [];
    return (
      this.#changes.get(earlier) ?? [
        ...this.files.filter((file) => this.#rowOf(file) !== earlier.#rowOf(file)),
        ...earlier.files.filter((file) => !this.#rowOf(file)),
      ]
    );
  }

  /** The graph of a later snapshot. Only the edited files are read again. */
  after(project: Project, { edited, treeChanged }: Delta): Graph {
    const resolvers = resolversOf(project);
    const keepsSearches = haveSame("searchVersion", this.#resolvers, resolvers);
    if (!keepsSearches) return build(project, (file) => this.#rowOf(file));

    const { tree } = project;
    const languageOf = (path: string): Language | undefined =>
      [...resolvers.keys()].find((language) => isFileOf(language, tree, path));
    const added = [...edited].filter(
      (path) => treeChanged && !this.#rowOf(path) && tree.hasFile(path) && languageOf(path),
    );
    const gone = [...edited].filter((path) => this.#rowOf(path) && !tree.hasFile(path));
    const files = added.length + gone.length > 0 ? withPaths(this.files, added, gone) : this.files;
    const next = new Graph(files, [...this.#rows], this.#targets, resolvers);
    for (const file of gone) next.#rows[this.#targets.ofFile(file)] = undefined;

    const rivals = (treeChanged ? [...edited] : []).flatMap((path) =>
      [...this.#resolvers.values()].flatMap((resolver) => resolver.rivalsOf(path)),
    );
    const changed = [...gone];
    let keepsTargets = files === this.files;
    for (const file of new Set([...edited, ...rivals.flatMap((rival) => this.filesImporting(rival))])) {
      const language = tree.hasFile(file) && languageOf(file);
      if (!language) continue;
      const earlier = this.#rowOf(file);
      const row = linkedFile(project, language, file);
      if (earlier?.hasSameEdges(row)) continue;
      next.#rows[this.#targets.ofFile(file)] = row;
      changed.push(file);
      keepsTargets &&= earlier!.hasSameTargets(row);
    }
    if (
      changed.length === 0 &&
      [...resolvers].every(([each, resolver]) => resolver === this.#resolvers.get(each))
    )
      return this;
    next.#changes.set(this, changed);
    if (keepsTargets) next.#importers = this.#importers;
    next.#unresolved = this.#unresolved && next.#unresolvedAfter(this.#unresolved, changed);
    return next;
  }

  /** Replaces the imports of the changed files in an earlier graph's list, so that an edit does not visit every file. */
  #unresolvedAfter(earlier: readonly Import[], changed: readonly string[]): readonly Import[] {
    const isChanged = new Set(changed);
    const kept = earlier.filter(({ from }) => !isChanged.has(from));
    const added = changed.flatMap((file) => this.#unresolvedIn(file));
    return added.length === 0 ? kept : [...kept, ...added].sort((a, b) => comparePaths(a.from, b.from));
  }

  #unresolvedIn(file: string): readonly Import[] {
    const hasAny = this.#rowOf(file)?.targets.some((target) => this.#targets.isUnresolved(target));
    return hasAny ? this.importsOf(file).filter(({ target }) => target === "unresolved") : NO_EDGES;
  }

  #rowOf(file: string): LinkedFile | undefined {
    return this.#rows[this.#targets.find(file) ?? -1];
  }

  #numbers(): number[] {
    return this.files.map((file) => this.#targets.ofFile(file));
  }

  #importedBy(file: number): number[] {
    return this.#targets.filesAt(this.#rows[file]?.targets ?? []);
  }

  #pathsAt(files: readonly number[]): string[] {
    return files.map((file) => this.#targets.pathAt(file));
  }
}

function resolversOf(project: Project): Resolvers {
  return new Map(languagesRead(project).map((language) => [language, language.resolver(project)]));
}

function haveSame(version: "settingsVersion" | "searchVersion", a: Resolvers, b: Resolvers): boolean {
  return (
    a.size === b.size &&
    [...a].every(([language, resolver]) => resolver[version] === b.get(language)?.[version])
  );
}

/**
 * An unchanged row stays the same object. That tells the editor integration which files it does not need to check
 * again.
 */
function build(project: Project, earlierRowOf?: (file: string) => LinkedFile | undefined): Graph {
  const targets = targetsOf(project);
  const rows: Rows = Array.from({ length: targets.count });
  for (const language of languagesRead(project)) {
    const files = project.tree.files.filter((path) => isFileOf(language, project.tree, path));
    findInEach(project, language.facts, files);
    for (const file of files) {
      const row = linkedFile(project, language, file);
      const earlier = earlierRowOf?.(file);
      rows[targets.ofFile(file)] = earlier?.hasSameEdges(row) ? earlier : row;
    }
  }
  return new Graph(
    project.tree.files.filter((path) => rows[targets.find(path) ?? -1]),
    rows,
    targets,
    resolversOf(project),
  );
}

const graph: Derivation<Graph> = {
  compute: (project) => build(project),
  update: (previous, project, delta) => previous.after(project, delta),
};

export function importGraph(project: Project): ImportGraph {
  return (project.derive(builtGraph).graph ??= project.derive(graph));
}

/** The files that import a changed file, directly or indirectly. Undefined if settings may have changed. */
export function affectedSince(
  project: Project,
  earlier: ImportGraph,
  edited: Iterable<string>,
): Set<string> | undefined {
  const latest = importGraph(project) as Graph;
  const changed = latest.changedSince(earlier);
  return changed && reachable([...edited, ...changed], (file) => latest.filesImporting(file));
}
