// What a lock file says about the installed packages, in the same form for every package manager.
import { getOrCreate, isRecord } from "../../../support/collections.ts";

/** One package. If a lock file has several versions of it, the lists are merged from all versions. */
export interface LockedPackage {
  readonly name: string;
  readonly versions: string[];
  /** Includes optional dependencies. */
  readonly dependencies: string[];
  /** Includes optional peer dependencies. */
  readonly peers: string[];
  readonly commands: string[];
  /** It may have commands whose names the lock file does not record. */
  hasUnnamedCommands?: true;
}

/** Plain JSON, so that the store can keep it. */
export interface LockContents {
  /** False for Yarn 1 and npm 6. */
  readonly recordsPeers: boolean;
  readonly packages: readonly LockedPackage[];
  /** For a package with several versions: the one in each `node_modules`, as in `apps/web/node_modules/react`. */
  readonly placed: Readonly<Record<string, string>>;
}

/** Collects the entries of a lock file. All the formats use the field names of package.json. */
export class LockBuilder {
  readonly #packages = new Map<string, LockedPackage>();
  readonly #placed: [path: string, name: string, version: string][] = [];

  add(name: string, version: unknown, entry: Record<string, unknown>, path?: string): LockedPackage {
    const locked = getOrCreate(this.#packages, name, () => ({
      name,
      versions: [],
      dependencies: [],
      peers: [],
      commands: [],
    }));
    if (typeof version === "string") {
      addOnce(locked.versions, version);
      if (path !== undefined) this.#placed.push([path, name, version]);
    }
    addKeys(locked.dependencies, entry.dependencies);
    addKeys(locked.dependencies, entry.optionalDependencies);
    addKeys(locked.peers, entry.peerDependencies);
    addKeys(locked.peers, entry.peerDependenciesMeta);
    for (const command of commandsIn(name, entry.bin)) addOnce(locked.commands, command);
    return locked;
  }

  finish(recordsPeers: boolean): LockContents {
    const ambiguous = this.#placed.filter(([, name]) => this.#packages.get(name)!.versions.length > 1);
    const placed = Object.fromEntries(ambiguous.map(([path, , version]) => [path, version]));
    return { recordsPeers, packages: [...this.#packages.values()], placed };
  }
}

/** The commands in the `bin` field of a package. A single path is a command with the package's name. */
export function commandsIn(name: string, bin: unknown): string[] {
  if (typeof bin === "string") return [name.replace(/^@.*\//, "")];
  return isRecord(bin) ? Object.keys(bin) : [];
}

/** The entries of a table whose values must be tables too. */
export function entriesIn(table: unknown): [string, Record<string, unknown>][] {
  return Object.entries(isRecord(table) ? table : {}).map(([key, entry]) => {
    if (!isRecord(entry)) throw new Error(`the entry \`${key}\` does not describe a package`);
    return [key, entry];
  });
}

/** `@acme/ui@1.0.0` gives `@acme/ui` and `1.0.0`. */
export function splitAtVersion(descriptor: string): [name: string, version?: string] {
  const at = descriptor.indexOf("@", 1);
  return at === -1 ? [descriptor] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

function addKeys(list: string[], table: unknown): void {
  if (isRecord(table)) for (const name in table) addOnce(list, name);
}

function addOnce(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item);
}
