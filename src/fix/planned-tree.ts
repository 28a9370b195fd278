import type { Change } from "../model/project/change.ts";
import { LIMITS } from "../support/limits.ts";
import { ancestors, basename, childPath, comparePaths, dirname } from "../support/paths.ts";
import type { DraftPaths } from "./names.ts";
import type { ChangeOf } from "./refusal.ts";

export type NameChange = Exclude<Change, { type: "edit" | "write" }>;

/** A path that a step removes (`from`), adds (`to`), or moves (both). */
export interface PathChange {
  from?: string;
  to?: string;
  isFolder: boolean;
  cause: NameChange;
}

/** Where everything is after changes that happen at once. */
export class PlannedTree {
  /** One for each file and folder, including those inside a moved folder. */
  readonly pathChanges: PathChange[] = [];
  /** The folders that cease to exist, parents first: moved, deleted, or emptied by moves. */
  readonly vanished: ReadonlySet<string>;
  /** The moves of folders that would each end up inside the other. */
  readonly circular = new Set<NameChange>();
  readonly #names: DraftPaths;
  readonly #takesFolders: boolean;
  readonly #departures = new Map<string, ChangeOf<"move" | "delete">>();

  constructor(names: DraftPaths, changes: readonly NameChange[]) {
    this.#names = names;
    for (const change of changes) {
      if (change.type === "move") this.#departures.set(change.from, change);
      else if (change.type === "delete") this.#departures.set(change.path, change);
    }
    this.#takesFolders = [...this.#departures.keys()].some((path) => !names.isListedFile(path));
    for (const cause of changes) {
      if (cause.type === "move" || cause.type === "delete") this.#depart(cause);
      else this.pathChanges.push({ to: this.#carried(cause.path), isFolder: cause.type === "mkdir", cause });
    }
    this.vanished = this.#findVanished();
  }

  /** The move or deletion of the path itself, or else of its nearest parent folder. */
  causeOf(path: string): ChangeOf<"move" | "delete"> | undefined {
    if (!this.#takesFolders) return this.#departures.get(path);
    for (let at = path; at !== ""; at = dirname(at)) {
      const cause = this.#departures.get(at);
      if (cause) return cause;
    }
    return undefined;
  }

  /** Undefined if the path is deleted. It need not exist. */
  newPath(path: string, depth = 0): string | undefined {
    const cause = this.causeOf(path);
    if (cause?.type !== "move") return cause ? undefined : path;
    if (depth > LIMITS.folderDepth) this.circular.add(cause);
    return this.circular.has(cause)
      ? path
      : this.#carried(cause.to, depth + 1) + path.slice(cause.from.length);
  }

  /** If the parent folder of a new path also moves, the new path moves with it. */
  #carried(path: string, depth = 0): string {
    const parent = dirname(path);
    const cause = this.causeOf(parent);
    if (cause?.type !== "move" || !this.#names.isFolder(cause.from)) return path;
    return childPath(this.newPath(parent, depth) ?? parent, basename(path));
  }

  #depart(cause: ChangeOf<"move" | "delete">): void {
    const pending = [cause.type === "move" ? cause.from : cause.path];
    for (const from of pending) {
      const isFolder = this.#names.isFolder(from);
      this.pathChanges.push({ from, to: this.newPath(from), isFolder, cause });
      if (!isFolder) continue;
      for (const child of this.#names.childrenOf(from)) if (!this.#departures.has(child)) pending.push(child);
    }
  }

  #findVanished(): Set<string> {
    const filled = new Set<string>();
    const candidates = new Set<string>();
    for (const { from, to, isFolder, cause } of this.pathChanges) {
      if (to !== undefined)
        for (const folder of isFolder ? [to, ...ancestors(to)] : ancestors(to)) filled.add(folder);
      if (from !== undefined && isFolder) candidates.add(from);
      if (cause.type === "move" && from === cause.from)
        for (const folder of ancestors(from)) candidates.add(folder);
    }
    const gone = new Set<string>();
    const goes = (path: string): boolean =>
      this.#names.isFolder(path) ? gone.has(path) : this.causeOf(path) !== undefined;
    for (const folder of [...candidates].sort(comparePaths).reverse()) {
      if (folder !== "" && !filled.has(folder) && [...this.#names.childrenOf(folder)].every(goes))
        gone.add(folder);
    }
    return new Set([...gone].reverse());
  }
}
