import { atImport } from "../../../kind/edges.ts";
import type { Finding } from "../../../kind/finding.ts";
import type { Subproject } from "../../../model/packages/subprojects.ts";
import { shortestPath, stronglyConnected } from "../../../model/graph/queries.ts";
import type { Import } from "../../../model/languages/import.ts";
import { getOrCreate, groupBy } from "../../../support/collections.ts";
import { compareText } from "../../../support/paths.ts";
import { matchProjects, type ProjectGraph } from "./project-graph.ts";

interface Link {
  from: Subproject;
  to: Subproject;
}

/** Collects the imports that close a cycle of projects, and gives one finding for each group. */
export class ProjectCycles {
  readonly #linksFrom: (from: Subproject) => Link[];
  readonly #groupOf: Map<Subproject, Subproject[]>;
  readonly #found: { edge: Import; from: Subproject; to: Subproject; back: Link[] }[] = [];

  /** A dependency between one of the `ignored` pairs does not count as part of a cycle. */
  constructor(graph: ProjectGraph, ignored: readonly (readonly [string, string])[]) {
    const pairs = ignored.map(([one, other]) => [matchProjects([one]), matchProjects([other])] as const);
    const counts = ({ from, to }: Link): boolean =>
      !pairs.some(([one, other]) => (one(from) && other(to)) || (one(to) && other(from)));
    const known = new Map<Subproject, Link[]>();
    this.#linksFrom = (from) =>
      getOrCreate(known, from, () =>
        graph
          .dependenciesOf(from)
          .map((to) => ({ from, to }))
          .filter(counts),
      );
    const groups = stronglyConnected(graph.projects.all, (from) => graph.dependenciesOf(from));
    this.#groupOf = new Map(groups.flatMap((group) => group.map((member) => [member, group])));
  }

  /** False if the import closes no cycle. */
  add(edge: Import, { from, to }: Link): boolean {
    const back =
      this.#groupOf.get(from) === this.#groupOf.get(to) &&
      shortestPath(to, (each) => each === from, this.#linksFrom);
    if (back) this.#found.push({ edge, from, to, back });
    return Boolean(back);
  }

  get findings(): Finding[] {
    const sorted = this.#found.toSorted((a, b) => compareText(a.edge.from, b.edge.from));
    return [...groupBy(sorted, ({ from }) => this.#groupOf.get(from)!)].map(([group, closing]) => {
      const { edge, from, back } = closing[0]!;
      const cycle = [from, ...back.map((link) => link.from), from].map(({ name }) => name).join(" -> ");
      return {
        ...atImport(edge),
        message: `project cycle: ${cycle}`,
        help: "Move the code that the projects share to a new project, or remove one of these dependencies.",
        context: { cycle },
        identity: { paths: group.map(({ manifestPath }) => manifestPath).sort(), isGroup: true },
        steps: () => closing.map((each) => each.edge),
        links: () =>
          closing.map((each) => ({
            from: each.from.manifestPath,
            to: each.to.manifestPath,
            path: each.edge.from,
            place: () => atImport(each.edge),
          })),
      };
    });
  }
}
