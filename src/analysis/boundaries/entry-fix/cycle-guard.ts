import type { ImportGraph } from "../../../model/graph/types.ts";
import { importedFiles, stronglyConnected } from "../../../model/graph/queries.ts";
import { getOrCreate, groupBy } from "../../../support/collections.ts";

/** An import that a fix may add. Fixes are numbered by their `turn`. */
interface PlannedImport {
  from: string;
  to: string;
  turn: number;
}

/** The turn of imports that already exist. */
const EXISTING = -1;

/**
 * Fixes are applied together, and two fixes that are each safe can create a cycle together. So each fix is
 * checked against the graph as it would be after all earlier fixes.
 */
export class CycleGuard {
  readonly #imported: (file: string) => string[];
  readonly #planned: ReadonlyMap<string, readonly PlannedImport[]>;
  /** Files that could be on a cycle if every fix were applied, with the planned imports among them. */
  readonly #groups = new Map<string, PlannedImport[]>();
  readonly #arrivals = new Map<string, Map<string, number>>();

  constructor(graph: ImportGraph, planned: readonly PlannedImport[]) {
    this.#imported = importedFiles(graph);
    this.#planned = groupBy(planned, ({ from }) => from);
    for (const files of stronglyConnected(this.#planned.keys(), (file) => this.#next(file, Infinity))) {
      const inside: PlannedImport[] = [];
      if (files.length > 1) for (const file of files) this.#groups.set(file, inside);
    }
    for (const each of planned) {
      const group = this.#groups.get(each.from);
      if (group && group === this.#groups.get(each.to)) group.push(each);
    }
  }

  /** Whether `start` reaches `goal` before the given turn. Call it only for the two ends of a planned import. */
  leads(start: string, goal: string, turn: number): boolean {
    const group = this.#groups.get(start);
    if (!group || group !== this.#groups.get(goal)) return false;
    const arrivals = getOrCreate(this.#arrivals, start, () => this.#explore(start, group));
    return (arrivals.get(goal) ?? Infinity) < turn;
  }

  /** For each file of the group, the first turn after which `start` reaches that file. */
  #explore(start: string, group: readonly PlannedImport[]): Map<string, number> {
    const arrivals = new Map<string, number>();
    const flood = (first: string, turn: number): void => {
      const pending = [first];
      for (let file = pending.pop(); file !== undefined; file = pending.pop()) {
        if (arrivals.has(file) || this.#groups.get(file) !== group) continue;
        arrivals.set(file, turn);
        for (const next of this.#next(file, turn)) pending.push(next);
      }
    };
    flood(start, EXISTING);
    for (const { from, to, turn } of group) if (arrivals.has(from)) flood(to, turn);
    return arrivals;
  }

  #next(file: string, turn: number): string[] {
    const planned = this.#planned.get(file)?.filter((each) => each.turn <= turn) ?? [];
    return [...this.#imported(file), ...planned.map(({ to }) => to)];
  }
}
