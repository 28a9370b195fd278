import type { Change } from "../model/project/change.ts";
import { getOrCreate, groupBy } from "../support/collections.ts";
import { ancestors, dirname } from "../support/paths.ts";
import type { PlannedTree, PathChange } from "./planned-tree.ts";
import type { Refusal } from "./refusal.ts";

/** Finds the change that breaks a reference, so that only that one has to be refused. */
export class Breakages {
  readonly #layout: PlannedTree;
  readonly #arrivals: Map<string | undefined, Change>;
  /** The changes to files that may be a tsconfig or a manifest, keyed by folder. */
  readonly #settings: Map<string, PathChange[]>;
  readonly #reasons = new Map<Change, string[]>();

  constructor(layout: PlannedTree) {
    this.#layout = layout;
    this.#arrivals = new Map(layout.pathChanges.map(({ to, cause }) => [to, cause]));
    const pathOf = ({ from, to }: PathChange): string => from ?? to ?? "";
    const settings = layout.pathChanges.filter((shift) => /\.(?:json|yaml)$/.test(pathOf(shift)));
    this.#settings = groupBy(settings, (shift) => dirname(pathOf(shift)));
  }

  get refusals(): Refusal[] {
    return [...this.#reasons].flatMap(([change, reasons]) => reasons.map((reason) => ({ change, reason })));
  }

  /**
   * `ends` are the old paths of the referring file and its target. `obstacle` is the new path of a file that
   * the reference would now resolve to by mistake.
   */
  add(reason: string, ends: readonly (string | undefined)[], obstacle?: string): void {
    const direct =
      (obstacle === undefined ? undefined : this.#arrivals.get(obstacle)) ??
      ends.map((path) => this.#layout.causeOf(path ?? "")).find(Boolean);
    for (const change of direct ? [direct] : this.#indirect(ends))
      getOrCreate(this.#reasons, change, () => []).push(reason);
  }

  /**
   * Neither file moved, so blame a config file that moved in a parent folder. If there is none, blame every
   * change.
   */
  #indirect(ends: readonly (string | undefined)[]): Set<Change> {
    const above = ends
      .flatMap((path) => ancestors(path ?? ""))
      .flatMap((folder) => this.#settings.get(folder) ?? []);
    const unexplained = this.#reasons.size > 0 ? [] : this.#layout.pathChanges;
    return new Set((above.length > 0 ? above : unexplained).map(({ cause }) => cause));
  }
}
