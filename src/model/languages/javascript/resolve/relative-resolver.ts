import { childPath, dirname, isTidy, joinPath } from "../../../../support/paths.ts";
import type { Lookup } from "./lookup.ts";
import type { Packages } from "./packages.ts";
import { type Probe, probeFolder, probePath } from "./probe.ts";
import { meansFolder } from "./specifiers.ts";
import type { Targets } from "../../targets.ts";

interface Folder {
  readonly path: string;
  readonly parent: Folder | undefined;
  /** Keyed by the rest of a specifier after its leading `./` and `../`. */
  readonly answers: Map<string, number>;
}

const DOT = 46;
const SLASH = 47;

/** Returned instead of a target number if the paths in the tree are not enough to decide. */
export const UNDECIDED = -1;

/**
 * Resolves the relative specifiers that depend only on the paths in the tree, which is most of them. It reads no file
 * and never accesses the disk.
 */
export class RelativeResolver {
  readonly #symlinks: ReadonlySet<string>;
  readonly #targets: Targets;
  readonly #probe: Probe;
  readonly #folders = new Map<string, Folder>();
  #last = this.#folderAt("");
  /** Whether the latest search reached a folder whose manifest may affect the result. */
  #metPackage = false;

  constructor(byName: Lookup, symlinks: ReadonlySet<string>, packages: Packages, targets: Targets) {
    this.#targets = targets;
    this.#symlinks = symlinks;
    this.#probe = {
      lookup: byName,
      suffixes: [""],
      entriesOf: (folder) => {
        this.#metPackage ||= packages.mayBeAt(folder);
        return [];
      },
    };
  }

  /** The number of the file, or `UNDECIDED`. The result is not valid if the tsconfig has `moduleSuffixes`. */
  find(from: string, specifier: string): number {
    if (specifier.charCodeAt(0) !== DOT) return UNDECIDED;
    // Joining and hashing a whole path for each import would be most of the cost of a graph.
    if (this.#last.path !== from) this.#last = this.#folderAt(from);
    let folder: Folder | undefined = this.#last;
    let at = specifier.charCodeAt(1) === SLASH ? 2 : 0;
    for (; folder && goesUp(specifier, at); at += 3) folder = folder.parent;
    if (!folder || (at === 0 && specifier !== "." && specifier !== "..")) return UNDECIDED;

    const rest = specifier.slice(at);
    let file = folder.answers.get(rest);
    if (file === undefined) folder.answers.set(rest, (file = this.#below(folder.path, rest)));
    return file;
  }

  #below(folder: string, rest: string): number {
    if (rest.includes("\\")) return UNDECIDED;
    const isNormal = isTidy(rest);
    const path = isNormal ? childPath(folder, rest) : joinPath(folder, rest);
    this.#metPackage = false;
    const file = (!isNormal && meansFolder(rest) ? probeFolder : probePath)(path, this.#probe);
    return file === undefined || this.#metPackage || this.#symlinks.has(file)
      ? UNDECIDED
      : this.#targets.ofFile(file);
  }

  #folderAt(path: string): Folder {
    let folder = this.#folders.get(path);
    if (!folder) {
      const parent = path === "" ? undefined : this.#folderAt(dirname(path));
      this.#folders.set(path, (folder = { path, parent, answers: new Map() }));
    }
    return folder;
  }
}

function goesUp(specifier: string, at: number): boolean {
  return (
    at + 2 < specifier.length &&
    specifier.charCodeAt(at) === DOT &&
    specifier.charCodeAt(at + 1) === DOT &&
    specifier.charCodeAt(at + 2) === SLASH
  );
}
