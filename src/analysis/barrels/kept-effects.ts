// The files with side effects that an import loads only through a barrel. They must still load if the barrel is
// bypassed.
import { importGraph } from "../../model/graph/graph.ts";
import { reachable } from "../../model/graph/queries.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Destination } from "../../model/languages/javascript/edit/editor.ts";
import { specifierFor } from "../../model/languages/javascript/edit/specifier.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { SnapshotProgram, STYLES } from "../load-order/program.ts";
import { Walk } from "../load-order/walk.ts";

/** With more bare imports than this, the import of the barrel is easier to read. */
export const MOST_KEPT_FILES = 3;

export class KeptEffects {
  readonly #project: Project;
  readonly #program: SnapshotProgram;
  readonly #barrels = new Map<string, { walk: Walk; active: string[] }>();

  constructor(project: Project) {
    this.#project = project;
    this.#program = new SnapshotProgram(project);
  }

  /**
   * Adds a bare import of each such file to the destinations, in the barrel's order. Or returns why that is
   * impossible.
   */
  addTo(edge: Import, destinations: Destination[]): Destination[] | string {
    const [project, program] = [this.#project, this.#program];
    const barrel = program.loadedBy(edge);
    if (barrel === undefined) return destinations;
    const { walk, active } = getOrCreate(this.#barrels, barrel, () => {
      const own = new Walk(program, [barrel]);
      return { walk: own, active: own.files.filter((file) => this.#hasEffects(file)) };
    });
    if (active.length === 0 || (walk.has(edge.from) && this.#loadsOnlyThrough(barrel, edge.from)))
      return destinations;

    const direct = destinations.flatMap(({ to }) => to ?? []);
    const others = importGraph(project)
      .importsOf(edge.from)
      .flatMap((other) => (other.start === edge.start ? [] : (program.loadedBy(other) ?? [])));
    // Other imports of the barrel are about to be fixed too, so they do not count.
    const loads = (file: string): readonly string[] =>
      (file === edge.from ? [...others, ...direct] : program.loads(file)).filter(
        (to) => to !== barrel || direct.includes(barrel),
      );
    const stillLoaded = reachable([edge.from], loads);
    const lost = active.filter((file) => file !== barrel && !stillLoaded.has(file));
    const kept = [...new Set(lost.map((file) => this.#nearestInPackage(edge.from, file, walk)))];
    if (kept.length === 0) return destinations;

    const style = { like: edge, startLike: edge };
    const bare = kept.flatMap((to) => {
      const specifier = to === barrel ? undefined : specifierFor(project, edge.from, to, style);
      return specifier === undefined ? [] : { specifier, to, names: [] };
    });
    if (bare.length < kept.length || bare.length > MOST_KEPT_FILES)
      return `${barrel} also loads files with side effects, such as ${lost[0]}, and a direct import would not load them`;
    const positionOf = ({ to }: Destination): number => (to === undefined ? -1 : walk.positionOf(to));
    return [...destinations, ...bare].sort((a, b) => positionOf(a) - positionOf(b));
  }

  /** The styles of a component are not needed where the component is not used. */
  #hasEffects(file: string): boolean {
    const isDeclaredPure = resolverOf(this.#project).packageOf(file)?.manifest.sideEffects === false;
    const changesOthers = (state: string): boolean =>
      state !== STYLES && this.#program.homeOf(state) !== file;
    return !isDeclaredPure && this.#program.steps(file).some(({ writes }) => [...writes].some(changesOthers));
  }

  /** Whether every import chain to a file passes through the barrel, which then loads all its files anyway. */
  #loadsOnlyThrough(barrel: string, file: string): boolean {
    const graph = importGraph(this.#project);
    const importersOf = (each: string): string[] =>
      each === barrel ? [] : graph.importersOf(each).map(({ from }) => from);
    return [...reachable([file], importersOf)].every(
      (each) => each === barrel || importersOf(each).length > 0,
    );
  }

  /** A file of another package, or a package itself, is loaded by the file of this package that imports it. */
  #nearestInPackage(importer: string, file: string, walk: Walk): string {
    const resolver = resolverOf(this.#project);
    const isOutside = (path: string): boolean =>
      !this.#project.tree.hasFile(path) || resolver.packageOf(path) !== resolver.packageOf(importer);
    return walk.importsTo(file).find(({ to }) => isOutside(to))?.from ?? file;
  }
}
