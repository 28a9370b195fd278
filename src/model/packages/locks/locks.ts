// Finds and reads the lock file of a package. The store keeps the result, so a warm run parses none.
import { getOrCreate } from "../../../support/collections.ts";
import { decode } from "../../../support/encoding.ts";
import { describeError } from "../../../support/errors.ts";
import { ancestors, basename, childPath, dirname, relativePath } from "../../../support/paths.ts";
import { perFile } from "../../project/derivation.ts";
import { type Fact, factOf } from "../../project/facts.ts";
import type { Project } from "../../project/project.ts";
import { lockFileOf } from "../tools.ts";
import { readBunLock } from "./bun.ts";
import type { LockContents, LockedPackage } from "./lock.ts";
import { readNpmLock } from "./npm.ts";
import { readPnpmLock } from "./pnpm.ts";
import { readYarnLock } from "./yarn.ts";

const READERS: Record<string, (text: string) => LockContents> = {
  "package-lock.json": readNpmLock,
  "npm-shrinkwrap.json": readNpmLock,
  "pnpm-lock.yaml": readPnpmLock,
  "yarn.lock": readYarnLock,
  "bun.lock": readBunLock,
  "bun.lockb"() {
    throw new Error(
      "it is a binary file. Run `bun install --save-text-lockfile` to replace it with bun.lock",
    );
  },
};

const lockContents: Fact<LockContents> = {
  name: "lock files",
  find(project, path) {
    const bytes = project.borrow(path);
    try {
      return bytes && READERS[basename(path)]!(decode(bytes));
    } catch (error) {
      const hasConflict = /^(?:<{7}|>{7}) /m.test(decode(bytes!));
      const cause = hasConflict ? "it has a merge conflict" : describeError(error).split("\n")[0];
      project.notice({ path, message: `the lock file could not be read, so it is not used: ${cause}` });
      return undefined;
    }
  },
};

export class Lock {
  readonly path: string;
  readonly recordsPeers: boolean;
  readonly packages: ReadonlyMap<string, LockedPackage>;
  readonly #placed: LockContents["placed"];

  constructor(path: string, { recordsPeers, packages, placed }: LockContents) {
    this.path = path;
    this.recordsPeers = recordsPeers;
    this.packages = new Map(packages.map((locked) => [locked.name, locked]));
    this.#placed = placed;
  }

  /** The packages, with all that they depend on. */
  installedWith(names: Iterable<string>): Set<string> {
    const installed = new Set(names);
    for (const name of installed)
      for (const each of this.packages.get(name)?.dependencies ?? []) installed.add(each);
    return installed;
  }

  /** The version that code in a folder gets. Undefined if there are several, and the lock file does not say which. */
  versionIn(folder: string, name: string): string | undefined {
    const { versions = [] } = this.packages.get(name) ?? {};
    if (versions.length <= 1) return versions[0];
    const inside = relativePath(dirname(this.path), folder);
    return [inside, ...ancestors(inside)]
      .map((above) => this.#placed[childPath(above, `node_modules/${name}`)])
      .find((version) => version !== undefined);
  }
}

const locks = perFile<Lock | undefined>();

/**
 * The nearest lock file in or above a folder. Undefined if there is none. Also undefined, with a notice, if it cannot
 * be read.
 */
export function lockOf(project: Project, folder: string): Lock | undefined {
  const path = lockFileOf(project, folder);
  if (path === undefined) return undefined;
  return getOrCreate(project.derive(locks), path, () => {
    const contents = factOf(project, lockContents, path);
    return contents && new Lock(path, contents);
  });
}
