import type { Delta } from "../project/derivation.ts";
import type { Derivation, Project } from "../project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { comparePaths } from "../../support/paths.ts";
import { pathsStartingWith, withPaths } from "../../support/sorted-paths.ts";
import { withoutEndings } from "../languages/javascript/resolve/sought-names.ts";
import { reachable } from "./queries.ts";
import type { Import, ScannedImport } from "../languages/import.ts";
import type { ImportGraph } from "./types.ts";
import { builtGraph } from "./built-graph.ts";
import {
  hasPlatformVariants,
  namesOneVariant,
  platformVariantsOf,
} from "../languages/javascript/resolve/platforms.ts";
import { type Resolver, resolverOf } from "../languages/javascript/resolve/resolver.ts";
import type { ResolveFrom } from "../languages/javascript/resolve/resolution-memo.ts";
import type { KnownTargets } from "./scanning/cache.ts";
import { scanFiles } from "./scanning/scan-files.ts";
import { scanFile } from "../languages/javascript/read/scan/scan.ts";
import { hasImports } from "../languages/javascript/source-files.ts";
import type { Edges } from "./types.ts";

const NONE: Edges = [];

class Graph implements ImportGraph {
  readonly files: readonly string[];
  readonly #resolver: Resolver;
  /** By slot. A file that is not in this graph has none. */
  readonly #outgoing: (Edges | undefined)[];
  /** What `changedSince` says of the graph that this one was made from. */
  readonly #changes = new WeakMap<Graph, readonly string[]>();
  /** At first, the places in `files`. Later graphs share the table, and add their new files to it. */
  #slots: Map<string, number> | undefined;
  #incoming: Map<string, Edges> | undefined;
  /** Overrides `#incoming`, which later graphs share so that an edit need not copy it. */
  #incomingSince = new Map<string, Edges>();
  #imports: Edges | undefined;

  constructor(files: readonly string[], outgoing: (Edges | undefined)[], resolver: Resolver) {
    this.files = files;
    this.#outgoing = outgoing;
    this.#resolver = resolver;
  }

  get imports(): Edges {
    if (this.#imports) return this.#imports;
    const imports: Import[] = [];
    for (const file of this.files) for (const edge of this.importsOf(file)) imports.push(edge);
    return (this.#imports = imports);
  }

  get importCount(): number {
    return this.#outgoing.reduce((count, edges) => count + (edges?.length ?? 0), 0);
  }

  importsOf(file: string): Edges {
    return this.#edgesIfAny(file) ?? NONE;
  }

  importersOf(file: string): Edges {
    if (!this.#incoming) {
      const incoming = new Map<string, Import[]>();
      for (const edge of this.imports)
        if (edge.to !== undefined) getOrCreate(incoming, edge.to, () => []).push(edge);
      this.#incoming = incoming;
    }
    return this.#incomingSince.get(file) ?? this.#incoming.get(file) ?? NONE;
  }

  changedSince(earlier: ImportGraph): readonly string[] | undefined {
    if (!(earlier instanceof Graph) || earlier.#resolver.settings !== this.#resolver.settings)
      return undefined;
    if (earlier === this) return [];
    return (
      this.#changes.get(earlier) ?? [
        ...this.files.filter((file) => this.#edgesIfAny(file) !== earlier.#edgesIfAny(file)),
        ...earlier.files.filter((file) => this.#edgesIfAny(file) === undefined),
      ]
    );
  }

  /** The graph of a later snapshot. Only the edited files are read again. */
  after(project: Project, { edited, treeChanged }: Delta): Graph {
    const resolver = resolverOf(project);
    const link = linker(project);
    const relinked = (file: string): Edges => {
      const isKnown = !edited.has(file) && this.#edgesIfAny(file) !== undefined;
      return this.#reused(
        file,
        link(file, isKnown ? written(this.importsOf(file)) : scanFile(project, file)),
      );
    };
    if (resolver.searches !== this.#resolver.searches) {
      const files = project.tree.files.filter(hasImports);
      return new Graph(files, files.map(relinked), resolver);
    }

    const cameOrWent = treeChanged ? this.#resolver.tree.differingFrom(project.tree, [...edited]) : [];
    const sources = cameOrWent.filter(hasImports);
    const next = this.#withFiles(sources, resolver);
    const changed = new Set(sources);
    for (const file of new Set([
      ...edited,
      ...cameOrWent.flatMap((path) => this.#importersOfNamesakes(path)),
    ])) {
      if (next.#edgesIfAny(file) === undefined) continue;
      const edges = (next.#outgoing[next.#slotTable.get(file)!] = relinked(file));
      if (edges !== this.importsOf(file)) changed.add(file);
    }
    if (changed.size === 0 && resolver === this.#resolver) return this;
    next.#changes.set(this, [...changed]);
    if (this.#incoming && this.#incomingSince.size < this.files.length / 8) {
      next.#incoming = this.#incoming;
      next.#incomingSince = this.#incomingAfter(next, changed);
    }
    return next;
  }

  /** A copy that lacks those of the files that this one has, and has the others, without edges. */
  #withFiles(toggled: readonly string[], resolver: Resolver): Graph {
    const gone = toggled.filter((file) => this.#edgesIfAny(file) !== undefined);
    const added = toggled.filter((file) => !gone.includes(file));
    const files = toggled.length > 0 ? withPaths(this.files, added, gone) : this.files;
    const copy = new Graph(files, [...this.#outgoing], resolver);
    const slots = (copy.#slots = this.#slotTable);
    for (const file of gone) copy.#outgoing[slots.get(file)!] = undefined;
    for (const file of added) copy.#outgoing[getOrCreate(slots, file, () => slots.size)] = NONE;
    return copy;
  }

  /** `a.ts` can take the place of `a.js`, of `a.ios.ts` and of the index of `a/`. */
  #importersOfNamesakes(path: string): string[] {
    const namesakes = pathsStartingWith(this.#resolver.tree.files, withoutEndings(path));
    return namesakes.flatMap((file) => this.importersOf(file).map(({ from }) => from));
  }

  #edgesIfAny(file: string): Edges | undefined {
    return this.#outgoing[this.#slotTable.get(file) ?? -1];
  }

  /** Unchanged edges keep their identity, which is how an editor knows what it need not check again. */
  #reused(file: string, edges: Edges): Edges {
    const before = this.importsOf(file);
    return before.length === edges.length && edges.every((edge, index) => isSameEdge(edge, before[index]!))
      ? before
      : edges;
  }

  #incomingAfter(next: Graph, changed: ReadonlySet<string>): Map<string, Edges> {
    const affected = new Map<string, Import[]>();
    const kept = (to: string): Import[] =>
      getOrCreate(affected, to, () => this.importersOf(to).filter((edge) => !changed.has(edge.from)));
    for (const file of changed) {
      for (const edge of this.importsOf(file)) if (edge.to !== undefined) kept(edge.to);
      for (const edge of next.importsOf(file)) if (edge.to !== undefined) kept(edge.to).push(edge);
    }
    const incoming = new Map(this.#incomingSince);
    for (const [to, edges] of affected)
      incoming.set(
        to,
        edges.sort((a, b) => comparePaths(a.from, b.from)),
      );
    return incoming;
  }

  get #slotTable(): Map<string, number> {
    if (!this.#slots) {
      const slots = (this.#slots = new Map<string, number>());
      this.files.forEach((file, slot) => slots.set(file, slot));
    }
    return this.#slots;
  }
}

function isSameEdge(a: Import, b: Import): boolean {
  for (const key in a) if (a[key as keyof Import] !== b[key as keyof Import]) return false;
  return true;
}

/** One edge for each import as it is written. */
function written(edges: Edges): Edges {
  return edges.some(({ isVariant }) => isVariant) ? edges.filter(({ isVariant }) => !isVariant) : edges;
}

function linker(project: Project) {
  const resolver = resolverOf(project);
  const hasVariants = hasPlatformVariants(project);
  const withVariants = (edge: Import): Import[] => {
    const others =
      edge.to === undefined || namesOneVariant(edge.specifier) ? [] : platformVariantsOf(project, edge.to);
    return [
      edge,
      ...others.filter((to) => to !== edge.from).map((to): Import => ({ ...edge, to, isVariant: true })),
    ];
  };
  return (from: string, imports: readonly ScannedImport[] | undefined, recalled?: KnownTargets): Edges => {
    const edges = resolveAll(from, imports, resolver, recalled);
    return hasVariants ? edges.flatMap(withVariants) : edges;
  };
}

function resolveAll(
  from: string,
  imports: readonly ScannedImport[] | undefined,
  resolver: Resolver,
  recalled?: KnownTargets,
): Edges {
  if (!imports?.length) return NONE;
  let resolve: ResolveFrom | undefined;
  return imports.map(({ specifier, form, typeOnly, keywordStart, start, end, line, column }, index) => {
    const { target, to, packageName } =
      recalled?.[index] ?? (resolve ??= resolver.from(from))(specifier, form);
    const dynamic = form === "dynamic";
    return {
      from,
      specifier,
      target,
      to,
      packageName,
      form,
      typeOnly,
      dynamic,
      line,
      column,
      keywordStart,
      start,
      end,
    };
  });
}

const graph: Derivation<Graph> = {
  compute(project) {
    const files = project.tree.files.filter(hasImports);
    const resolver = resolverOf(project);
    return new Graph(files, scanFiles(project, files, linker(project), written), resolver);
  },
  update: (previous, project, delta) => previous.after(project, delta),
};

export function importGraph(project: Project): ImportGraph {
  return (project.derive(builtGraph).graph ??= project.derive(graph));
}

/** The files that lead, by any number of imports, to one that has changed. Undefined if settings may have changed. */
export function affectedSince(
  project: Project,
  earlier: ImportGraph,
  edited: Iterable<string>,
): Set<string> | undefined {
  const latest = importGraph(project);
  const changed = latest.changedSince(earlier);
  return (
    changed && reachable([...edited, ...changed], (file) => latest.importersOf(file).map(({ from }) => from))
  );
}
