import * as fs from "node:fs";
import { statOnDisk } from "../../model/project/disk-entries.ts";
import { describeError, errorCode, UserError } from "../../support/errors.ts";
import { ancestors } from "../../support/paths.ts";

/**
 * Does all writes of a transaction. It never writes through a symlink, and never overwrites a user's file.
 */
export class Writer {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  has(path: string): boolean {
    return statOnDisk(this.root, path) !== undefined;
  }

  /** The new file gets the mode and the owner of `like`. */
  create(path: string, content: string | Uint8Array, options: { like?: fs.Stats; flush?: true } = {}): void {
    const { like, flush } = options;
    this.#attempt(`${path} could not be written`, [path], (file) => {
      fs.writeFileSync(file, content, { flag: "wx", mode: like ? 0o600 : 0o666, flush });
      if (!like) return;
      keepOwner(file, like);
      fs.chmodSync(file, like.mode & 0o7777);
    });
  }

  /** `subject` is the path to show in an error. The other path is inside the state folder. */
  rename(from: string, to: string, subject = from): void {
    if (this.has(to)) throw new UserError(`${to} is in the way`);
    this.#attempt(`${subject} could not be changed`, [from, to], fs.renameSync);
  }

  /** Only for what is in the state folder. */
  replace(from: string, to: string): void {
    this.#attempt(`${to} could not be written`, [from, to], fs.renameSync);
  }

  /** The folder may exist already. */
  makeFolder(path: string, mode?: number): void {
    const present = statOnDisk(this.root, path);
    if (present && !present.isDirectory()) throw new UserError(`${path} is in the way`);
    this.#attempt(`${path} could not be created`, [path], (folder) => {
      if (!present) fs.mkdirSync(folder);
      // Only the owner may call chmod on a folder, even if the mode does not change.
      if (mode !== undefined && mode !== (fs.lstatSync(folder).mode & 0o7777)) fs.chmodSync(folder, mode);
    });
  }

  /** A folder that someone has put a file in stays. */
  removeIfEmpty(path: string): void {
    if (!statOnDisk(this.root, path)?.isDirectory()) return;
    this.#attempt(`${path} could not be removed`, [path], (folder) => {
      if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
    });
  }

  /** Only for what is in the state folder. */
  discard(path: string): void {
    if (!this.has(path)) return;
    this.#attempt(`${path} could not be removed`, [path], (file) => fs.rmSync(file, { recursive: true }));
  }

  #attempt(failure: string, paths: readonly string[], write: (first: string, second: string) => void): void {
    const link = paths
      .flatMap(ancestors)
      .find((folder) => folder !== "" && statOnDisk(this.root, folder)?.isSymbolicLink());
    if (link !== undefined)
      throw new UserError(`${link} is a symlink, and espalier does not write through symlinks`);
    const [first = "", second = ""] = paths.map((path) => `${this.root}/${path}`);
    try {
      write(first, second);
    } catch (cause) {
      const reason =
        errorCode(cause) === "EXDEV"
          ? "it is not on the same disk as the project root"
          : describeError(cause);
      throw new UserError(`${failure}: ${reason}`, { cause });
    }
  }
}

/** Needed when root edits another user's files, as in a container. Other users may not call chown. */
function keepOwner(file: string, { uid, gid }: fs.Stats): void {
  if (process.getuid === undefined || (uid === process.getuid() && gid === process.getgid?.())) return;
  try {
    fs.chownSync(file, uid, gid);
  } catch (error) {
    if (errorCode(error) !== "EPERM") throw error;
  }
}
