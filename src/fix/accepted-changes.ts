import type { Change, TextEdit } from "../model/project/change.ts";
import { getOrCreate } from "../support/collections.ts";
import { compareEdits } from "./contents.ts";
import type { Rule } from "../kind/kind.ts";

/** The changes to one path that were accepted in one pass. A generated file may get thousands of edits. */
export class AcceptedChanges {
  readonly #types = new Set<Change["type"]>();
  /** Keyed by the offset of the change's first edit. */
  readonly #changes = new Map<number | undefined, Change[]>();
  /** Sorted by offset. */
  readonly #edits: TextEdit[] = [];
  /**
   * Two rules never edit a file in the same pass, because one rule's edit may also fix the other's finding.
   */
  #editor: Rule | undefined;

  /** The same change, if another fix has asked for it already. */
  twinOf(change: Change): Change | undefined {
    return this.#changes.get(startOf(change))?.find((other) => isSame(change, other));
  }

  collidesWith(change: Change, rule: Rule): boolean {
    const goesWith = (other: Change["type"]): boolean =>
      (change.type === "edit" && other === "edit" && this.#editor === rule) ||
      (change.type === "move" && changesContents(other)) ||
      (other === "move" && changesContents(change.type));
    if (![...this.#types].every(goesWith)) return true;
    return change.type === "edit" && change.edits.some((edit) => this.#overlaps(edit));
  }

  add(change: Change, rule: Rule): void {
    this.#types.add(change.type);
    getOrCreate(this.#changes, startOf(change), () => []).push(change);
    if (changesContents(change.type)) this.#editor = rule;
    if (change.type !== "edit") return;
    for (const edit of change.edits) this.#edits.splice(this.#placeOf(edit), 0, edit);
  }

  #overlaps(edit: TextEdit): boolean {
    const place = this.#placeOf(edit);
    const [before, after] = [this.#edits[place - 1], this.#edits[place]];
    return edit.start < (before?.end ?? 0) || edit.end > (after?.start ?? Infinity);
  }

  #placeOf(edit: TextEdit): number {
    let [low, high] = [0, this.#edits.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareEdits(this.#edits[middle]!, edit) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function changesContents(type: Change["type"]): boolean {
  return type === "edit" || type === "write";
}

function startOf(change: Change): number | undefined {
  return change.type === "edit" ? change.edits[0]?.start : undefined;
}

function isSame(a: Change, b: Change): boolean {
  if (a.type === "move" && b.type === "move") return a.to === b.to;
  if (a.type === "edit" && b.type === "edit")
    return a.edits === b.edits || JSON.stringify(a.edits) === JSON.stringify(b.edits);
  if ("content" in a && "content" in b) return Buffer.from(a.content).equals(Buffer.from(b.content));
  return a.type === b.type;
}
