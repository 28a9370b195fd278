import { type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { dirname, join, sep } from "node:path";
import { describeError, errorCode } from "../../support/errors.ts";
import type { DiskEvent } from "./disk-changes.ts";
import type { Notice } from "./notice.ts";
import type { Tree } from "./tree.ts";

/**
 * On Linux, a recursive watch would enter `node_modules`. On macOS and Windows, one watch for each folder is slower.
 */
const WATCHES_SUBTREES = process.platform === "darwin" || process.platform === "win32";

/** File times come from a coarser clock than `Date.now`. */
const CLOCK_SLACK_MS = 20;

export interface WatchTargets {
  root: string;
  /** Not set while there is no config, because the walk needs one. */
  tree?: Tree;
  /** Files that matter wherever they are, such as an extended config. Absolute. */
  files: readonly string[];
  /** When the walk began. Later changes in a folder that was not watched yet are reported too. */
  walkedAt: number;
}

/** Reports changes in a project's folders, by absolute path. */
export class Watcher {
  /** Set while some folder cannot be watched. */
  problem: Notice | undefined;
  readonly #report: (file: string, event: DiskEvent) => void;
  readonly #watches = new Map<string, FSWatcher>();
  #folders = new Set<string>();
  #files = new Set<string>();
  /** The latest targets, as long as all their watches are still active. */
  #followed: readonly unknown[] = [];
  #closed = false;

  constructor(report: (file: string, event: DiskEvent) => void) {
    this.#report = report;
  }

  follow({ root, tree, files, walkedAt }: WatchTargets): void {
    const followed = [root, tree?.folders, ...files];
    if (
      this.#closed ||
      (followed.length === this.#followed.length && followed.every((each, at) => each === this.#followed[at]))
    )
      return;
    const folders = tree?.folders.filter((folder) => !tree.symlinks.has(folder)) ?? [];
    this.#folders = new Set([root, ...folders.map((folder) => join(root, folder))]);
    this.#files = new Set(files);
    this.problem = undefined;
    const wanted = new Set([...(WATCHES_SUBTREES ? [root] : this.#folders), ...files.map(dirname)]);
    for (const folder of this.#watches.keys()) if (!wanted.has(folder)) this.#stop(folder);
    for (const folder of wanted) {
      if (!this.#watches.has(folder)) this.#start(folder, WATCHES_SUBTREES && folder === root, walkedAt);
    }
    if (this.#watches.size === wanted.size) this.#followed = followed;
  }

  close(): void {
    this.#closed = true;
    for (const folder of this.#watches.keys()) this.#stop(folder);
  }

  #start(folder: string, recursive: boolean, walkedAt: number): void {
    try {
      const watcher = watch(folder, { recursive }, (type, name) => {
        // An event without a name means that the system dropped events. Anything below the folder may have changed.
        if (name === null) this.#report(folder, "renamed");
        else this.#saw(join(folder, name), type === "rename" ? "renamed" : "written");
      });
      watcher.on("error", () => {
        this.#stop(folder);
        this.#report(folder, "renamed");
      });
      this.#watches.set(folder, watcher);
      if (statSync(folder).mtimeMs < walkedAt - CLOCK_SLACK_MS) return;
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (!this.#folders.has(path)) this.#saw(path, "renamed");
      }
    } catch (error) {
      const code = errorCode(error);
      if (code === "ENOENT" || code === "ENOTDIR" || code === "EACCES") return;
      const cause = code === "ENOSPC" ? "raise fs.inotify.max_user_watches" : describeError(error);
      this.problem = {
        message: `some folders cannot be watched, so espalier will not notice changes in them: ${cause}`,
      };
    }
  }

  #saw(path: string, event: DiskEvent): void {
    if (!this.#folders.has(dirname(path)) && !this.#files.has(path)) return;
    // A watch stays with the folder that it was put on, not with a new one of the same name.
    if (event === "renamed" && this.#watches.has(path)) {
      for (const folder of this.#watches.keys())
        if (`${folder}${sep}`.startsWith(path + sep)) this.#stop(folder);
    }
    this.#report(path, event);
  }

  #stop(folder: string): void {
    this.#watches.get(folder)?.close();
    this.#watches.delete(folder);
    this.#followed = [];
  }
}
