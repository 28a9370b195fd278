import { statOnDisk } from "../model/project/disk-entries.ts";
import { groupBy } from "../support/collections.ts";
import { childPath, dirname } from "../support/paths.ts";
import type { Draft } from "./draft.ts";

/**
 * Every path that exists in a draft, including the paths that no tree lists: ignored files and broken links.
 */
export class DraftPaths {
  readonly #draft: Draft;
  readonly #departed: Set<string | undefined>;
  readonly #arrived: Map<string, string[]>;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#departed = new Set([
      ...draft.deleted,
      ...Array.from(draft.entries.values(), ({ origin }) => origin),
    ]);
    this.#arrived = groupBy(draft.entries.keys(), dirname);
  }

  /** A folder whose contents are known. An ignored folder or a link to one is handled whole, like a file. */
  isFolder(path: string): boolean {
    const { tree } = this.#draft.withIgnored.current;
    return tree.hasFolder(path) && !tree.symlinks.has(path);
  }

  isListedFile(path: string): boolean {
    return this.#draft.withIgnored.current.tree.hasFile(path);
  }

  isListed(path: string): boolean {
    const { tree } = this.#draft.withIgnored.current;
    return tree.hasFile(path) || tree.hasFolder(path) || tree.symlinks.has(path);
  }

  has(path: string): boolean {
    return this.isListed(path) || this.#draft.entries.has(path) || this.#isLeftOnDisk(path);
  }

  /** Whether something can be put below the path as it is now. */
  canHold(path: string): boolean {
    if (this.isListed(path)) return this.isFolder(path);
    const onDisk = this.#draft.entries.get(path)?.origin ?? path;
    return !this.has(path) || statOnDisk(this.#draft.withIgnored.start.root, onDisk)?.isDirectory() === true;
  }

  childrenOf(folder: string): Set<string> {
    const { withIgnored, listings } = this.#draft;
    const onDisk = Array.from(listings.namesIn(folder), (name) => childPath(folder, name));
    return new Set([
      ...withIgnored.current.tree.filesIn(folder),
      ...withIgnored.current.tree.foldersIn(folder),
      ...(this.#arrived.get(folder) ?? []),
      ...onDisk.filter((path) => this.#isLeftOnDisk(path)),
    ]);
  }

  /** On a case-insensitive disk, the existing path that differs from `path` only in case. */
  twinOf(path: string): string | undefined {
    const name = this.#draft.listings.twinOf(path);
    const twin = name === undefined ? undefined : childPath(dirname(path), name);
    return twin !== undefined && this.has(twin) ? twin : undefined;
  }

  #isLeftOnDisk(path: string): boolean {
    const { withIgnored, listings } = this.#draft;
    return (
      !withIgnored.start.tree.hasFile(path) &&
      !withIgnored.start.tree.hasFolder(path) &&
      !this.#departed.has(path) &&
      listings.has(path)
    );
  }
}
