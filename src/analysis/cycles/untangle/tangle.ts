// One group of files in cycles, and the repairs that take the most files out of those cycles.
import type { CycleGroup } from "../../../model/graph/cycles/groups.ts";
import { stronglyConnected } from "../../../model/graph/queries.ts";
import { getOrCreate } from "../../../support/collections.ts";
import { mockerOf } from "../../barrels/obstacles.ts";
import { isMove, Layout, type Move, type Repair, type View } from "./layout.ts";
import { costOfMoving, type ItemGraph, partition } from "./partition.ts";
import { type Order, type Shortcut, shortcutFor } from "./shortcuts.ts";
import type { Link, Node, Sources } from "./sources.ts";

const MOST_TRIES = 12;

export class Tangle {
  readonly members: readonly string[];
  /** The reasons why useful repairs were rejected. */
  readonly obstacles = new Set<string>();
  readonly #sources: Sources;
  readonly #order: Order;
  readonly #view: View;
  readonly #shortcuts = new Map<Link, Shortcut>();
  readonly #unmovable = new Set<Node>();
  #repairs: readonly Repair[] | undefined;

  constructor(sources: Sources, group: CycleGroup, countsTypes: boolean, order: Order) {
    const members = new Set(group.members);
    const inside = new Set([...group.dependencies().values()].flat().flatMap(({ imports }) => imports));
    this.members = group.members;
    this.#sources = sources;
    this.#order = order;
    this.#view = { withTypes: countsTypes, targetOf: ({ edge }) => (inside.has(edge) ? edge.to : undefined) };
    const explain = (reason: string): void => void this.obstacles.add(reason);
    for (const file of members) {
      const { links, declarations } = sources.of(file);
      for (const link of links.filter(({ edge }) => inside.has(edge))) {
        const shortcut = shortcutFor(sources.project, link, { members, countsTypes, explain });
        if (shortcut) this.#shortcuts.set(link, shortcut);
      }
      if (mockerOf(sources.project, file) !== undefined)
        for (const node of declarations) this.#unmovable.add(node);
    }
  }

  /** Empty if no file can be taken out of the cycles. */
  get repairs(): readonly Repair[] {
    return (this.#repairs ??= this.#plan());
  }

  /** Plans again without a repair. For a move, only `nodes` are excluded. */
  reject(repair: Repair, reason: string, nodes = isMove(repair) ? repair.nodes : []): void {
    this.obstacles.add(reason);
    if (isMove(repair)) for (const node of nodes) this.#unmovable.add(node);
    else this.#shortcuts.delete(repair.link);
    this.#repairs = undefined;
  }

  /** Plans again, with a bare import of `file` at the place of the shortcut. */
  keepLoading(shortcut: Shortcut, file: string): void {
    shortcut.kept.push(file);
    this.#repairs = undefined;
  }

  giveUp(reason: string): void {
    this.obstacles.add(reason);
    this.#repairs = [];
  }

  /**
   * The sets of declarations that use each other across files, so that no move can separate them. The largest
   * set is first.
   */
  trueCycles(): Node[][] {
    // An import of a whole module makes its user depend on every name, although the user may need only one.
    const { items, uses } = this.#graph({ withNamespaces: false });
    const declarations = (node: Node): Node[] => uses.get(node)!.filter(({ isAnchor }) => !isAnchor);
    return stronglyConnected(items, declarations)
      .filter((nodes) => nodes.some(({ file }) => file !== nodes[0]!.file))
      .sort((a, b) => b.length - a.length);
  }

  #plan(): Repair[] {
    const moves = this.#cheapestPartition().map((nodes, index): Move => {
      const from = nodes[0]!.file;
      return { from, nodes, to: `${from}\0${index}` };
    });
    let repairs: Repair[] = [
      ...moves.sort((a, b) => costOfMoving([b.nodes]) - costOfMoving([a.nodes])),
      ...this.#shortcuts.values(),
    ];
    let imports = this.#importsWith(repairs);
    const fewest = filesInCycles(imports);
    if (fewest >= this.members.length) return [];
    // A repair is unnecessary if the same number of files leave the cycles without it. Try to drop the expensive
    // repairs first.
    for (const repair of repairs) {
      const without = repairs.filter((other) => other !== repair);
      const others = isMove(repair)
        ? this.#importsWith(without)
        : new Map([...imports, ...this.#importsWith(without, [repair.link.edge.from])]);
      if (filesInCycles(others) <= fewest) [repairs, imports] = [without, others];
    }
    return repairs;
  }

  /** What the files, and the new files that are split from them, would import. */
  #importsWith(repairs: readonly Repair[], files = this.members): Map<string, string[]> {
    const layout = new Layout(this.#sources, repairs, this.#order);
    const all = files.flatMap((file) => [file, ...layout.movesFrom(file).map(({ to }) => to)]);
    return new Map(all.map((file) => [file, layout.importsOf(file, this.#view).map(({ to }) => to)]));
  }

  /** Choosing the best files to split is a hard problem, so try a few orders. */
  #cheapestPartition(): Node[][] {
    const graph = this.#graph();
    const [imported, importers] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
    for (const [{ file: from }, used] of graph.uses) {
      for (const { file: to } of used.filter(({ file }) => file !== from)) {
        getOrCreate(imported, from, () => new Set()).add(to);
        getOrCreate(importers, to, () => new Set()).add(from);
      }
    }
    const cyclesThrough = (file: string): number =>
      (imported.get(file)?.size ?? 0) * (importers.get(file)?.size ?? 0);
    let order = this.members.toSorted((a, b) => cyclesThrough(a) - cyclesThrough(b));
    let best = partition(graph, order);
    // Each file that had to be split gets one more attempt to stay whole, even if other files are then split.
    const tried = new Set<string>();
    while (tried.size < MOST_TRIES) {
      const costliest = best
        .toSorted((a, b) => costOfMoving([b]) - costOfMoving([a]))
        .find(([first]) => !tried.has(first!.file))?.[0]!.file;
      if (costliest === undefined) break;
      tried.add(costliest);
      const otherOrder = [costliest, ...order.filter((file) => file !== costliest)];
      const other = partition(graph, otherOrder);
      if (costOfMoving(other) < costOfMoving(best)) [order, best] = [otherOrder, other];
    }
    return best;
  }

  /** Which item uses which, after all shortcuts are applied. */
  #graph({ withNamespaces = true } = {}): ItemGraph<Node> {
    const { withTypes } = this.#view;
    const members = new Map(this.members.map((file) => [file, this.#sources.of(file)]));
    const counts = ({ unit }: Node): boolean => withTypes || !unit?.isType;
    const items = [...members.values()].flatMap(({ anchor, declarations }) => [
      anchor,
      ...declarations.filter(counts),
    ]);
    const uses = new Map(
      items.map((node) => [
        node,
        [...node.uses].flatMap(([used, asValue]) => (asValue || withTypes ? used : [])),
      ]),
    );
    const behind = (file: string | undefined, name: string): Node[] => {
      const source = members.get(file ?? "");
      if (!source || (name === "*" && !withNamespaces)) return [];
      const nodes =
        name === "*" ? [...source.exported.values()] : [source.exported.get(name) ?? source.anchor];
      return (name === "*" ? [source.anchor, ...nodes] : nodes).filter(counts);
    };

    for (const { anchor, links } of members.values()) {
      for (const link of links.filter((each) => this.#view.targetOf(each) !== undefined)) {
        const shortcut = this.#shortcuts.get(link);
        const counted = link.taken.filter(({ isValue }) => isValue || withTypes);
        const loaded = shortcut?.kept ?? (counted.length === 0 ? [link.edge.to] : []);
        uses.get(anchor)!.push(...loaded.flatMap((file) => behind(file, "")));
        for (const taken of counted) {
          const direct = shortcut?.direct.get(taken);
          const used = direct
            ? behind(direct.to, direct.names[0]!.imported)
            : behind(link.edge.to, link.isFixed ? "" : taken.name.imported);
          for (const [user, asValue] of taken.users) if (asValue || withTypes) uses.get(user)!.push(...used);
        }
      }
    }
    const together = [
      ...[...members.values()].flatMap((source) => source.together),
      ...[...this.#unmovable].filter(counts).map((node) => [node, members.get(node.file)!.anchor] as const),
    ];
    return { items, uses, together };
  }
}

function filesInCycles(imports: ReadonlyMap<string, readonly string[]>): number {
  const imported = (file: string): readonly string[] => imports.get(file) ?? [];
  return stronglyConnected(imports.keys(), imported)
    .filter((cycle) => cycle.length > 1 || imported(cycle[0]!).includes(cycle[0]!))
    .flat().length;
}
