// Splits as few files as possible into as few parts as possible, so that the parts have no cycle. It starts with
// each declaration as a separate part, and merges the parts of a file as long as that creates no cycle.
import { stronglyConnected } from "../../../model/graph/queries.ts";
import { groupBy } from "../../../support/collections.ts";

export interface Item {
  readonly file: string;
  /** What it costs to move it. */
  readonly size: number;
  /** Only its own file can use it. */
  readonly isPrivate: boolean;
  /**
   * The item represents the file itself. Each file has one anchor, and items that are merged with the anchor
   * do not move.
   */
  readonly isAnchor: boolean;
}

export interface ItemGraph<T extends Item> {
  readonly items: readonly T[];
  readonly uses: ReadonlyMap<T, readonly T[]>;
  /** Pairs that must be in the same file. */
  readonly together: readonly (readonly [T, T])[];
}

/** A new file costs as much as moving this many characters. */
const COST_OF_A_FILE = 3000;

/** Items that are in one file. */
class Block<T extends Item> {
  readonly items: T[];
  readonly uses = new Set<Block<T>>();
  readonly users = new Set<Block<T>>();

  constructor(item: T) {
    this.items = [item];
  }

  get isAnchored(): boolean {
    return this.items.some(({ isAnchor }) => isAnchor);
  }
}

/**
 * The sets of items that move out of their files. Files that come earlier in `order` have priority for
 * staying whole.
 */
export function partition<T extends Item>(graph: ItemGraph<T>, order: readonly string[]): T[][] {
  const blocks = new Blocks(graph);
  blocks.joinTrueCycles();
  const split = order.filter((file) => !blocks.joinIfAcyclic(file));
  for (const file of split.toReversed()) blocks.joinByStage(file);
  return blocks.all.filter((block) => !block.isAnchored).map(({ items }) => items);
}

class Blocks<T extends Item> {
  readonly #blockOf = new Map<T, Block<T>>();
  readonly #byFile: Map<string, T[]>;

  constructor({ items, uses, together }: ItemGraph<T>) {
    this.#byFile = groupBy(items, ({ file }) => file);
    for (const item of items) this.#blockOf.set(item, new Block(item));
    for (const [user, used] of uses)
      for (const item of used) link(this.#blockOf.get(user)!, this.#blockOf.get(item)!);
    for (const pair of together) this.#join(this.#blocksOf(pair));
  }

  get all(): Block<T>[] {
    return [...new Set(this.#blockOf.values())];
  }

  /** Items that use each other across files cannot move, which can force more items to stay with them. */
  joinTrueCycles(): void {
    for (;;) {
      const cycles = stronglyConnected(this.all, ({ uses }) => uses).filter(({ length }) => length > 1);
      if (cycles.length === 0) return;
      for (const items of cycles.map((cycle) => cycle.flatMap((block) => block.items))) {
        const files = filesOf(items);
        const anchors = files.length > 1 ? this.#itemsIn(files).filter(({ isAnchor }) => isAnchor) : [];
        this.#join(this.#blocksOf([...items, ...anchors]));
      }
    }
  }

  joinIfAcyclic(file: string): boolean {
    const own = new Set(this.#blocksOf(this.#byFile.get(file)!));
    const reached = new Set([...own].flatMap(({ uses }) => [...uses].filter((used) => !own.has(used))));
    for (const { uses } of reached) {
      for (const used of uses) {
        if (own.has(used)) return false;
        reached.add(used);
      }
    }
    this.#join([...own]);
    return true;
  }

  joinByStage(file: string): void {
    const anchor = this.#byFile.get(file)!.find(({ isAnchor }) => isAnchor)!;
    // The files of a true cycle need no order among themselves, so as much as possible stays in all of them.
    const family = filesOf(this.#blockOf.get(anchor)!.items);
    if (family.length > 1) this.#join(this.#cheapestStages(family).find(hasAnchor)!);
    for (const stage of this.#cheapestStages([file])) this.#join(stage);
  }

  #cheapestStages(files: readonly string[]): Block<T>[][] {
    const own = new Set(this.#blocksOf(this.#itemsIn(files)));
    const bottomUp = stronglyConnected(own, ({ uses }) => uses).flat();
    const lowest = lowestStages(bottomUp, own);
    const last = [...own].reduce((most, block) => Math.max(most, lowest.get(block)!), 0);
    const choices = Array.from({ length: last + 1 }, (_, main) => stagesAround(main, bottomUp, own, lowest));
    return choices.reduce((best, each) => (costOf(each) < costOf(best) ? each : best));
  }

  #itemsIn(files: readonly string[]): T[] {
    return files.flatMap((file) => this.#byFile.get(file)!);
  }

  #blocksOf(items: readonly T[]): Block<T>[] {
    return [...new Set(items.map((item) => this.#blockOf.get(item)!))];
  }

  #join(blocks: readonly Block<T>[]): void {
    const [kept, ...others] = blocks.toSorted((a, b) => b.items.length - a.items.length);
    for (const block of others) {
      for (const used of block.uses) used.users.delete(block);
      for (const user of block.users) user.uses.delete(block);
      for (const used of block.uses) link(kept!, used);
      for (const user of block.users) link(user, kept!);
      for (const item of block.items) this.#blockOf.set(item, kept!);
      kept!.items.push(...block.items);
    }
  }
}

function link<T extends Item>(user: Block<T>, used: Block<T>): void {
  if (user === used) return;
  user.uses.add(used);
  used.users.add(user);
}

function filesOf(items: readonly Item[]): string[] {
  return [...new Set(items.map(({ file }) => file))];
}

function hasAnchor<T extends Item>(stage: readonly Block<T>[]): boolean {
  return stage.some(({ isAnchored }) => isAnchored);
}

/** A block must be one stage above each block of the same file that it reaches through another file. */
function lowestStages<T extends Item>(bottomUp: readonly Block<T>[], own: ReadonlySet<Block<T>>) {
  const lowest = new Map<Block<T>, number>();
  for (const block of bottomUp) {
    let stage = 0;
    for (const used of block.uses)
      stage = Math.max(stage, lowest.get(used)! + (!own.has(block) && own.has(used) ? 1 : 0));
    lowest.set(block, stage);
  }
  return lowest;
}

/** Puts each block as close to the stage `main` as possible. A private helper goes where all its users are. */
function stagesAround<T extends Item>(
  main: number,
  bottomUp: readonly Block<T>[],
  own: ReadonlySet<Block<T>>,
  lowest: ReadonlyMap<Block<T>, number>,
): Block<T>[][] {
  const stages = new Map<Block<T>, number>();
  for (const block of bottomUp.toReversed()) {
    const limits = Array.from(
      block.users,
      (user) => (stages.get(user) ?? Infinity) - (!own.has(user) && own.has(block) ? 1 : 0),
    );
    const highest = limits.reduce((a, b) => Math.min(a, b), Infinity);
    const follows = new Set(limits).size === 1 && block.items.every(({ isPrivate }) => isPrivate);
    const wanted = !own.has(block) || follows ? Infinity : Math.max(main, lowest.get(block)!);
    stages.set(block, Math.min(highest, wanted));
  }
  return [...groupBy(own, (block) => stages.get(block)).values()];
}

function costOf<T extends Item>(stages: readonly Block<T>[][]): number {
  return costOfMoving(
    stages.filter((stage) => !hasAnchor(stage)).map((stage) => stage.flatMap(({ items }) => items)),
  );
}

export function costOfMoving(sets: readonly (readonly Item[])[]): number {
  return sets.flat().reduce((sum, { size }) => sum + size, sets.length * COST_OF_A_FILE);
}
