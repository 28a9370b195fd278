// The part of the import graph that a rule checks, as its option `graph` selects it.
import * as v from "valibot";
import { described, madeFor, wholeNumber } from "../../kind/options.ts";
import { reachable, stronglyConnected } from "../../model/graph/queries.ts";
import type { Import } from "../../model/languages/import.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import { isSource } from "../../model/languages/languages.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { describeKeys } from "../../support/documents/schemas.ts";
import { pathsBelow } from "../../support/sorted-paths.ts";
import { isAboveRoot, isWithin } from "../../support/paths.ts";
import type { JudgedImport, ImportSetting, Manifests } from "../../kind/boundary.ts";
import { adjustedGraph, adjustments } from "./adjusted-graph.ts";
import {
  FilePatterns,
  filesSchema,
  targetPatterns,
  targetsSchema,
  type TargetTest,
} from "./pattern-lists.ts";
import { compileTraits, type ImportTest, needsWholeGraph, traitsSchema } from "./traits.ts";

const graphSchema = v.strictObject({
  roots: described(
    "Only these files, and the files that they import directly or indirectly.",
    v.optional(filesSchema),
  ),
  depth: described("How many imports deep to follow from the roots.", v.optional(wholeNumber(1))),
  only: described(
    "Only these files and targets. All others, and the imports of them, are left out.",
    v.optional(targetsSchema),
  ),
  leaves: described(
    "Files that can be imported, but whose own imports are left out.",
    v.optional(filesSchema),
  ),
  imports: described(
    "Only these types of import are in the graph.",
    v.optional(
      v.pipe(
        traitsSchema,
        v.check(
          (traits) => !needsWholeGraph(traits),
          "`circular` and `less-stable` are computed from the graph, so they cannot select what is in the graph",
        ),
      ),
    ),
  ),
  manifests: described(
    "With `all`, a package is declared if any `package.json` above the file lists it, not only the nearest.",
    v.optional(v.picklist(["nearest", "all"])),
  ),
  focus: described("Report only on these files and their neighbours.", v.optional(filesSchema)),
  focus_depth: described(
    "How many imports away a neighbour may be. 0 means no limit.",
    v.optional(wholeNumber()),
  ),
  leading_to: described(
    "Report only on these files, and on the files that import them directly or indirectly.",
    v.optional(filesSchema),
  ),
  extra_files: described(
    "Files that are not code, and are in the graph even if nothing imports them.",
    v.optional(filesSchema),
  ),
  ...adjustments,
});

export const graphOption = {
  graph: madeFor(
    "dependency-cruiser",
    described(
      `Limits or extends the import graph that the rule checks.\n\n${describeKeys(graphSchema.entries)
        .map(({ name, description }) => `- \`${name}\`: ${description}`)
        .join("\n")}`,
      v.optional(graphSchema),
    ),
  ),
};

export type WrittenGraph = v.InferOutput<typeof graphSchema>;

/** False if the option only adds imports to the graph, or changes what imports resolve to. */
export function narrows(written: WrittenGraph = {}): boolean {
  return Object.entries(written).some(([key, value]) => value !== undefined && !(key in adjustments));
}

/** Lets a pattern for import targets be tested on a file. */
export function asImportOfItself(file: string): JudgedImport {
  return {
    from: file,
    to: file,
    specifier: file,
    target: "file",
    packageName: undefined,
    typeOnly: false,
    dynamic: false,
  };
}

const NO_VALUES = (): undefined => undefined;

/** Everything is lazy: a rule that finds nothing in the whole graph does not need to compute the part. */
export class GraphView implements ImportSetting {
  readonly project: Project;
  readonly manifests: Manifests;
  readonly #written: WrittenGraph;
  readonly #roots: FilePatterns;
  readonly #leaves: FilePatterns | undefined;
  readonly #extraFiles: FilePatterns | undefined;
  readonly #isKept: TargetTest;
  readonly #hasTraits: ImportTest;
  readonly #outgoing = new Map<string, Import[]>();
  readonly #instability = new Map<string, number>();
  #graph: ImportGraph | undefined;
  #unread: string[] | undefined;
  #distances: Map<string, number> | undefined;
  #components: Map<string, string[]> | undefined;
  #shown: Set<string>[] | undefined;

  constructor(project: Project, written: WrittenGraph) {
    this.project = project;
    this.manifests = written.manifests ?? "nearest";
    this.#written = written;
    this.#roots = new FilePatterns(written.roots);
    this.#leaves = written.leaves && new FilePatterns(written.leaves);
    this.#extraFiles = written.extra_files && new FilePatterns(written.extra_files);
    this.#isKept = targetPatterns(written.only, "all");
    this.#hasTraits = compileTraits(written.imports ?? []);
  }

  /** The source files among the roots, and the files of any type that they reach, in the tree's order. */
  get files(): string[] {
    const reached = this.#reach();
    return this.project.tree.files.filter((file) => reached.has(file));
  }

  has(file: string): boolean {
    return this.#isRoot(file) || this.#reach().has(file);
  }

  counts(edge: Import): boolean {
    const distance = this.#isRoot(edge.from) ? 0 : this.#reach().get(edge.from);
    return distance !== undefined && distance < (this.#written.depth ?? Infinity) && this.#passes(edge);
  }

  importsOf(file: string): readonly Import[] {
    return getOrCreate(this.#outgoing, file, () =>
      this.#whole.importsOf(file).filter((edge) => this.counts(edge)),
    );
  }

  importersOf(file: string): Import[] {
    return this.#whole.importersOf(file).filter((edge) => this.counts(edge));
  }

  hasLinks(file: string): boolean {
    const counts = (edge: Import): boolean => this.counts(edge);
    return this.#whole.importsOf(file).some(counts) || this.#whole.importersOf(file).some(counts);
  }

  readonly importedFiles = (file: string): string[] => this.importsOf(file).flatMap(({ to }) => to ?? []);

  readonly importingFiles = (file: string): string[] => this.importersOf(file).map(({ from }) => from);

  /** Whether `focus` and `leading_to` keep a finding about the file, or about the package with this specifier. */
  shows(name: string): boolean {
    this.#shown ??= this.#shownSets();
    return this.#shown.every((names) => names.has(name));
  }

  showsImport({ from, to, specifier }: Import): boolean {
    return this.shows(from) && this.shows(to ?? specifier);
  }

  instabilityOf(path: string): number {
    return getOrCreate(this.#instability, path, () => {
      const { tree } = this.project;
      const files = tree.hasFile(path) ? [path] : pathsBelow(tree.files, path);
      const isOutside = (end: string | undefined): boolean => end === undefined || !isWithin(end, path);
      let [leaving, arriving] = [0, 0];
      for (const file of files) {
        const edges = this.importsOf(file).filter(({ to }) => isOutside(to));
        leaving += new Set(edges.map(({ specifier, typeOnly }) => `${typeOnly} ${specifier}`)).size;
        arriving += new Set(this.importingFiles(file).filter(isOutside)).size;
      }
      return leaving === 0 ? 0 : leaving / (leaving + arriving);
    });
  }

  shareCycle(one: string, other: string): boolean {
    this.#components ??= new Map(
      stronglyConnected(this.files, this.importedFiles).flatMap((files) =>
        files.map((file) => [file, files]),
      ),
    );
    return this.#components.has(one) && this.#components.get(one) === this.#components.get(other);
  }

  /** The git-ignored sources outside the roots that the roots import. The graph ends at them. */
  get unread(): string[] {
    if (!this.#written.roots) return [];
    const { tree } = this.project;
    const isUnread = (file: string): boolean =>
      !tree.hasFile(file) &&
      isSource(file) &&
      !isAboveRoot(file) &&
      !this.#roots.matches(file) &&
      !this.#leaves?.matches(file);
    return (this.#unread ??= this.#whole.imports.flatMap((edge) =>
      edge.to !== undefined && isUnread(edge.to) && this.counts(edge) ? edge.to : [],
    ));
  }

  get #whole(): ImportGraph {
    return (this.#graph ??= adjustedGraph(this.project, this.#written));
  }

  #shownSets(): Set<string>[] {
    const { focus, focus_depth: depth = 1, leading_to: goals } = this.#written;
    const matching = (patterns: string[]): string[] => this.files.filter(new FilePatterns(patterns).matches);
    const targets = (file: string): string[] =>
      this.importsOf(file).map(({ to, specifier }) => to ?? specifier);
    const around = (starts: string[]): string[] =>
      [targets, this.importingFiles].flatMap((next) => [...within(depth || Infinity, starts, next).keys()]);
    return [
      ...(focus ? [new Set(around(matching(focus)))] : []),
      ...(goals ? [reachable(matching(goals), this.importingFiles)] : []),
    ];
  }

  #isRoot(file: string): boolean {
    if (!isSource(file) && !this.#extraFiles?.matches(file)) return false;
    if (!this.#roots.matches(file) || this.#leaves?.matches(file)) return false;
    return this.#isKept(asImportOfItself(file), this.project, NO_VALUES);
  }

  #passes(edge: Import): boolean {
    return (
      !this.#leaves?.matches(edge.from) &&
      this.#isKept(edge, this.project, NO_VALUES) &&
      this.#hasTraits(edge, this)
    );
  }

  /** How many imports each file is from a root. */
  #reach(): Map<string, number> {
    if (this.#distances) return this.#distances;
    const roots = new Set(
      (this.#extraFiles ? this.project.tree : this.#whole).files.filter((file) => this.#isRoot(file)),
    );
    // Most imports resolve to a root, and need no further test.
    const next = (file: string): string[] =>
      this.#whole
        .importsOf(file)
        .flatMap((edge) =>
          edge.to === undefined || roots.has(edge.to) || !this.#passes(edge) ? [] : [edge.to],
        );
    return (this.#distances = within(this.#written.depth ?? Infinity, roots, next));
  }
}

/** The files that are at most `steps` imports from a start, with their distances. */
function within(
  steps: number,
  starts: Iterable<string>,
  next: (file: string) => string[],
): Map<string, number> {
  const distances = new Map([...starts].map((file) => [file, 0]));
  for (const [file, distance] of distances) {
    if (distance >= steps) break;
    for (const other of next(file)) if (!distances.has(other)) distances.set(other, distance + 1);
  }
  return distances;
}

const views: Derivation<Map<string, GraphView>> = { compute: () => new Map() };

/** Rules with the same option share one view. */
export function graphView(project: Project, written: WrittenGraph = {}): GraphView {
  const view = getOrCreate(
    project.derive(views),
    JSON.stringify(written),
    () => new GraphView(project, written),
  );
  const [unread] = view.unread;
  if (unread !== undefined)
    project.notice({ message: `the imports of git-ignored sources such as \`${unread}\` are not followed` });
  return view;
}
