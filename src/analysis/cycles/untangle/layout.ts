// What each file would import after some shortcuts and moves. No file is edited, so many plans can be tried
// quickly.
import { isGlobalStylesheet } from "../../../model/languages/javascript/source-files.ts";
import { getOrCreate, groupBy } from "../../../support/collections.ts";
import type { Order, Shortcut } from "./shortcuts.ts";
import { containsJsx, type Link, type Node, type Sources, type Taken } from "./sources.ts";

/** Declarations of one file that move to one new file. */
export interface Move {
  readonly from: string;
  readonly nodes: readonly Node[];
  /** No real file has this path. The name is chosen later. */
  readonly to: string;
}

export type Repair = Shortcut | Move;

export interface PlannedImport {
  readonly to: string;
  /** The repair that makes it differ from the current code. */
  readonly cause?: Repair | undefined;
}

/** The imports that run, or those that the rule counts. */
export interface View {
  readonly withTypes: boolean;
  targetOf(link: Link): string | undefined;
}

export class Layout {
  readonly shortcuts: ReadonlyMap<Link, Shortcut>;
  /** Keyed by the target file of each move. */
  readonly moves: ReadonlyMap<string, Move>;
  readonly #sources: Sources;
  readonly #order: Order;
  readonly #moveOf = new Map<Node | undefined, Move>();
  readonly #movesFrom: Map<string, Move[]>;

  constructor(sources: Sources, repairs: readonly Repair[], order: Order) {
    const moves = repairs.filter(isMove);
    this.#sources = sources;
    this.#order = order;
    this.shortcuts = new Map(repairs.flatMap((each) => (isMove(each) ? [] : [[each.link, each]])));
    this.moves = new Map(moves.map((move) => [move.to, move]));
    this.#movesFrom = groupBy(moves, ({ from }) => from);
    for (const move of moves) for (const node of move.nodes) this.#moveOf.set(node, move);
  }

  movesFrom(file: string): readonly Move[] {
    return this.#movesFrom.get(file) ?? [];
  }

  homeOf(node: Node): string {
    return this.#moveOf.get(node)?.to ?? node.file;
  }

  /** The imports in their order. `file` may be the target of a move. */
  importsOf(file: string, view: View): PlannedImport[] {
    const move = this.moves.get(file);
    const { anchor, declarations, links } = this.#sources.of(move?.from ?? file);
    const imports = links.flatMap((link) => this.#importsFor(link, move, view));
    if (!this.#movesFrom.has(anchor.file)) return imports;
    const siblings = new Map<string, PlannedImport>();
    for (const user of [anchor, ...declarations].filter((node) => this.#moveOf.get(node) === move)) {
      for (const [used, asValue] of user.uses) {
        const to = this.homeOf(used);
        if (to !== file && (asValue || view.withTypes))
          getOrCreate(siblings, to, () => ({ to, cause: this.#moveOf.get(used) ?? move }));
      }
    }
    return [...imports, ...siblings.values()];
  }

  /**
   * The imports that replace one import statement: in the file that `move` creates or, without a move, in its
   * own file.
   */
  #importsFor(link: Link, move: Move | undefined, view: View): PlannedImport[] {
    const target = view.targetOf(link);
    if (target === undefined) return [];
    const shortcut = this.shortcuts.get(link);
    if (!shortcut && !this.#movesFrom.has(target) && !this.#movesFrom.has(link.edge.from))
      return [{ to: target }];
    const counted = link.taken.filter(({ isValue }) => isValue || view.withTypes);
    const isCopied =
      link.taken.length === 0 && move && (!isGlobalStylesheet(target) || containsJsx(move.nodes));
    if (counted.length === 0) return (move && !isCopied) || shortcut ? [] : [{ to: target }];

    const isUsedHere = ({ users }: Taken): boolean =>
      [...users].some(([user, asValue]) => (asValue || view.withTypes) && this.#moveOf.get(user) === move);
    const places = counted.filter(isUsedHere).map((taken) => {
      const direct = shortcut?.direct.get(taken);
      return direct
        ? { file: direct.to, name: direct.names[0]!.imported, cause: shortcut }
        : { file: target, name: link.isFixed ? "" : taken.name.imported, cause: undefined };
    });
    if (shortcut && !move) places.push(...shortcut.kept.map((file) => ({ file, name: "", cause: shortcut })));
    const rank = ({ file, cause }: (typeof places)[number]): number =>
      cause ? this.#order(cause, file) : -1;
    return places
      .sort((a, b) => rank(a) - rank(b))
      .flatMap(({ file, name, cause }) =>
        file === undefined ? [] : this.#whereIs(file, name, cause ?? move),
      );
  }

  #whereIs(file: string, name: string, cause: Repair | undefined): PlannedImport[] {
    const moves = this.#movesFrom.get(file);
    if (!moves) return [{ to: file, cause }];
    const { exported } = this.#sources.of(file);
    const taken =
      name === "*"
        ? moves.filter(({ nodes }) => nodes.some(({ isPrivate }) => !isPrivate))
        : moves.filter((move) => move === this.#moveOf.get(exported.get(name)));
    const keepsSource = name === "*" || taken.length === 0;
    return [
      ...(keepsSource ? [{ to: file, cause }] : []),
      ...taken.map((move) => ({ to: move.to, cause: move })),
    ];
  }
}

export function isMove(repair: Repair): repair is Move {
  return "nodes" in repair;
}
