import { statSync } from "node:fs";
import { resolve } from "node:path";
import { getOrCreate } from "../../support/collections.ts";
import { decode, detectEncoding, encode } from "../../support/encoding.ts";
import { describeError, UserError } from "../../support/errors.ts";
import { withTrustOfCommand } from "../../support/untrusted.ts";
import { applyEdits, type Change } from "./change.ts";
import { checkoutTest, OUTSIDE_CHECKOUT } from "./checkout.ts";
import type { Declarations } from "./declarations.ts";
import { type Delta, type DerivationOf, Derived } from "./derivation.ts";
import type { Notice } from "./notice.ts";
import { type OverlaidFile, TreeDraft } from "./overlay.ts";
import { FileReader } from "./read-file.ts";
import type { Tree } from "./tree.ts";
import { walk, type WalkOptions } from "./walk.ts";

export type Derivation<T> = DerivationOf<Project, T>;

export type Progress = (activity: string, done: number, total?: number) => void;

export interface ProjectOptions extends WalkOptions {
  cache?: boolean;
  declared?: Declarations;
  /** Returns the ids of the languages that the import graph needs. Undefined means every language. */
  languagesToRead?: (project: Project) => readonly string[] | undefined;
  onProgress?: Progress;
  /** Used instead of walking the disk. With an empty tree and `withChanges`, a project exists only in memory. */
  tree?: Tree;
}

export interface FileStat {
  size: number;
  mode: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
}

/**
 * A snapshot of a repository, which reads files only when they are needed. A snapshot never changes: `withChanges` and
 * `refreshed` return a new one.
 */
export class Project {
  /** Absolute. */
  readonly root: string;
  readonly options: ProjectOptions;
  #openedAt = Date.now();
  #reader: FileReader;
  #tree: Tree | undefined;
  #overlay = new Map<string, OverlaidFile>();
  #removed = new Set<string>();
  #contents = new Map<string, { bytes: Buffer; text: string } | undefined>();
  #sources = new Map<string, Buffer>();
  #sourceInPass: string | undefined;
  #filesRead = new Set<string>();
  #isAsOpened = true;
  #notices = new Map<string, Notice>();
  #suppressing = new Set<string>();
  #derived = new Derived<Project>();

  constructor(root: string, options: ProjectOptions = {}) {
    this.root = root;
    this.#reader = new FileReader(root);
    this.options = withTrustOfCommand(options);
    this.#tree = options.tree;
  }

  get tree(): Tree {
    return (this.#tree ??= walk(this.root, this.options, (notice) => this.notice(notice)));
  }

  /** Whether this is the first snapshot, which shows the disk and has inherited nothing from another snapshot. */
  get isAsOpened(): boolean {
    return this.#isAsOpened;
  }

  /** Everything that this snapshot knows was read at or after this time. */
  get openedAt(): number {
    return this.#openedAt;
  }

  get notices(): Notice[] {
    return [...this.#notices.values()];
  }

  get noticeCount(): number {
    return this.#notices.size;
  }

  notice(notice: Notice): void {
    this.#notices.set(keyOf(notice), notice);
  }

  hasNotice(notice: Notice): boolean {
    return this.#notices.has(keyOf(notice));
  }

  /**
   * The checked files that may contain a suppression comment. With this list, finding unused suppressions needs no
   * second read of every file.
   */
  get suppressing(): Set<string> {
    return this.#suppressing;
  }

  /** In order, the files that `text`, `bytes` or `dependOn` were called for. Stored conclusions depend on them. */
  get filesRead(): ReadonlySet<string> {
    return this.#filesRead;
  }

  /**
   * Records that a conclusion about other files depends on this file. Call it when you use the file's facts and not its
   * text.
   */
  dependOn(path: string): void {
    this.#filesRead.add(path);
  }

  /** Long loops call this to report their progress. */
  progress(activity: string, done: number, total?: number): void {
    if (done % 256 === 0) this.options.onProgress?.(activity, done, total);
  }

  /**
   * The contents, in a buffer that the next read may overwrite. Undefined, with a notice, if the file cannot be read.
   */
  borrow(path: string): Buffer | undefined {
    try {
      const overlaid = this.#overlay.get(path);
      const known = overlaid?.bytes ?? this.#sources.get(path);
      if (known) return known;
      const bytes = this.#reader.read(this.#permitted(overlaid?.origin ?? path));
      if (path === this.#sourceInPass && this.#reader.keep(bytes)) this.#sources.set(path, bytes);
      return bytes;
    } catch (error) {
      this.notice({ path, message: `the file could not be read: ${describeError(error)}` });
      return undefined;
    }
  }

  /** Visits files in order. This is faster than a plain loop when most of the files are read. */
  eachFile(paths: readonly string[], visit: (path: string, position: number) => void): void {
    this.#reader.visit(paths, visit);
  }

  /** Like `eachFile`, but keeps the bytes, so that the files do not have to be opened again later. */
  eachSource(paths: readonly string[], visit: (path: string, position: number) => void): void {
    this.eachFile(paths, (path, position) => visit((this.#sourceInPass = path), position));
    this.#sourceInPass = undefined;
  }

  /** If `text` was called for the file, this returns the same bytes that the text was decoded from. */
  bytes(path: string): Buffer | undefined {
    if (this.#contents.has(path)) return this.#contents.get(path)?.bytes;
    const borrowed = this.borrow(path);
    this.dependOn(path);
    return borrowed && Buffer.from(borrowed);
  }

  /** Decoded, without a byte-order mark, and kept for the life of the snapshot. */
  text(path: string): string | undefined {
    return getOrCreate(this.#contents, path, () => {
      const bytes = this.bytes(path);
      return bytes && { bytes, text: decode(bytes) };
    })?.text;
  }

  stat(path: string): FileStat | undefined {
    const overlaid = this.#overlay.get(path) ?? { origin: path };
    try {
      const { size, mode, mtimeMs, ctimeMs, ino } =
        overlaid.origin === undefined
          ? NEW_FILE
          : statSync(`${this.root}/${this.#permitted(overlaid.origin)}`);
      return { size: overlaid.bytes?.length ?? size, mode, mtimeMs, ctimeMs, ino };
    } catch (error) {
      this.notice({ path, message: `the file could not be read: ${describeError(error)}` });
      return undefined;
    }
  }

  /** Whether the file's contents or location exist only in memory. */
  isOverlaid(path: string): boolean {
    return this.#overlay.has(path);
  }

  /** Whether a planned change deleted the file or moved it away. What is on disk at that path is then out of date. */
  isRemoved(path: string): boolean {
    return this.#removed.has(path);
  }

  get hasPlannedChanges(): boolean {
    return this.#overlay.size + this.#removed.size > 0;
  }

  /** The files that differ from the disk, by their path in this snapshot. */
  get overlay(): ReadonlyMap<string, OverlaidFile> {
    return this.#overlay;
  }

  derive<T>(derivation: Derivation<T>): T {
    return this.#derived.get(derivation, this);
  }

  /** Returns a derived value if it has already been computed, and never computes it. */
  peek<T>(derivation: Derivation<T>): T | undefined {
    return this.#derived.peek(derivation);
  }

  /** The project as it would be after the changes, taken in order. The disk is not touched. */
  withChanges(changes: readonly Change[]): Project {
    if (changes.length === 0) return this;
    const draft = new TreeDraft(this.tree);
    const next = new Project(this.root, this.options);
    const overlay = (next.#overlay = new Map(this.#overlay));
    const edited = new Set<string>();
    const write = (path: string, bytes: Buffer): void => {
      const before = overlay.get(path) ?? (draft.hasFile(path) ? { origin: path } : {});
      overlay.set(path, { ...before, bytes });
      draft.addFile(path);
      edited.add(path);
    };

    for (const change of changes) {
      if (change.type === "mkdir") draft.addFolder(change.path);
      else if (change.type === "edit") write(change.path, next.#editedBytes(change));
      else if (change.type === "delete") {
        for (const path of draft.remove(change.path)) {
          overlay.delete(path);
          edited.add(path);
        }
      } else if (change.type === "move") {
        for (const from of draft.move(change.from, change.to)) {
          const to = change.to + from.slice(change.from.length);
          const file = overlay.get(from) ?? { origin: from };
          overlay.delete(from);
          overlay.set(to, file);
          edited.add(from).add(to);
        }
      } else
        write(change.path, Buffer.isBuffer(change.content) ? change.content : Buffer.from(change.content));
    }
    next.#tree = draft.finish();
    next.#removed = new Set([...this.#removed, ...edited].filter((path) => !overlay.has(path)));
    return this.#handOver(next, { edited, treeChanged: next.#tree !== this.#tree });
  }

  /**
   * The project after the disk changed. The `edited` files lose their overlay and are read again. With `treeChanged`,
   * the disk is walked again, and files that exist only in the overlay are dropped. Pass `tree` to avoid the walk. That
   * tree may differ from the current tree only in the edited files.
   */
  refreshed(delta: Delta & { tree?: Tree }): Project {
    const next = new Project(this.root, this.options);
    const edited = new Set(delta.edited);
    if (!delta.treeChanged || delta.tree) {
      next.#tree = delta.tree ?? this.#tree;
      next.#removed = this.#removed;
    } else {
      for (const path of this.tree.files) if (!next.tree.hasFile(path)) edited.add(path);
      for (const path of next.tree.files) if (!this.tree.hasFile(path)) edited.add(path);
    }
    next.#overlay = new Map([...this.#overlay].filter(([path]) => !edited.has(path)));
    return this.#handOver(next, { edited, treeChanged: delta.treeChanged });
  }

  /** Whether espalier is allowed to read a path. The walk has already checked the paths in the tree. */
  mayRead(path: string): boolean {
    if (!this.options.untrusted || this.tree.hasFile(path)) return true;
    return this.derive(checkout)(resolve(this.root, path));
  }

  #permitted(path: string): string {
    if (!this.mayRead(path)) throw new Error(OUTSIDE_CHECKOUT);
    return path;
  }

  /** Copies to the next snapshot everything that is still valid after the delta. */
  #handOver(next: Project, delta: Delta): Project {
    const holds = (path: string): boolean =>
      !delta.edited.has(path) && (!delta.treeChanged || next.tree.hasFile(path));
    next.#openedAt = this.#openedAt;
    next.#isAsOpened = false;
    next.#reader = this.#reader;
    next.#derived = this.#derived.after(delta);
    next.#suppressing = new Set([...this.#suppressing].filter(holds));
    for (const notice of this.#notices.values()) {
      if (notice.path !== undefined && holds(notice.path)) next.notice(notice);
    }
    return next;
  }

  #editedBytes({ path, edits }: Change & { type: "edit" }): Buffer {
    const bytes = this.bytes(path);
    if (!bytes) throw new UserError(`${path} cannot be edited, because it could not be read`);
    const encoding = detectEncoding(bytes);
    const edited = encode(applyEdits(decode(bytes, encoding), edits), encoding);
    if (!edited)
      throw new UserError(`${path} is not UTF-8, and the new text cannot be written in the file's encoding`);
    return edited;
  }
}

function keyOf({ path, line, message }: Notice): string {
  return `${path}\0${line}\0${message}`;
}

const checkout: Derivation<(file: string) => boolean> = { compute: ({ root }) => checkoutTest(root) };

const NEW_FILE: FileStat = { size: 0, mode: 0o100644, mtimeMs: 0, ctimeMs: 0, ino: 0 };
