import { existsSync, realpathSync, statSync, type Dirent } from "node:fs";
import { dirname as parentOnDisk, isAbsolute, relative, resolve } from "node:path";
import { getOrCreate } from "../../support/collections.ts";
import { digest } from "../../support/digest.ts";
import { basename, childPath, dirname, isAboveRoot, joinPath, toSlashes } from "../../support/paths.ts";
import { checkoutTest } from "./checkout.ts";
import { entriesOnDisk } from "./disk-entries.ts";
import { STATE_FOLDER } from "./state-folder.ts";
import { yarnPackageFolder } from "./yarn-pnp.ts";
import type { Derivation, Project } from "./project.ts";

type Kind = Pick<Dirent, "isFile" | "isDirectory">;

type Question = "listing" | "entry" | "real path" | "outer folders";

const OUTER_FOLDER = /^\.\.(?:\/\.\.)*$/;

/** One question to the disk and its answer, in a form that a later run can compare. */
export type DiskAnswer = [question: Question, path: string, answer: string];

/**
 * The files that are not in the tree but can be imported: ignored files, `node_modules`, and the folders above the
 * root. Names are looked up in folder listings, so they are case-sensitive on every file system.
 */
export class Disk {
  readonly #root: string;
  readonly #listings = new Map<string, Map<string, Dirent> | undefined>();
  readonly #links = new Map<string, Kind | undefined>();
  /**
   * Many unrelated files in the folders above the root change often, so only the names that were asked for are
   * recorded.
   */
  readonly #askedOutside = new Set<string>();
  readonly #realPaths = new Map<string, string>();
  /** Folders inside Yarn's archives. They do not appear in the listing of any real folder. */
  readonly #archived = new Set<string>();
  #outer: { all: string[]; inRepository: string[] } | undefined;
  readonly #isAllowed: (file: string) => boolean;

  constructor(root: string, untrusted = false) {
    this.#root = root;
    this.#isAllowed = untrusted ? checkoutTest(root) : () => true;
  }

  isFile(path: string): boolean {
    return this.#follow(path)?.isFile() ?? false;
  }

  /** The existing files that are named `stem` plus one of the extensions, in the order of the extensions. */
  files(stem: string, extensions: readonly string[]): string[] {
    if (OUTER_FOLDER.test(dirname(stem)))
      return extensions.map((extension) => stem + extension).filter((path) => this.isFile(path));
    const listing = this.#list(dirname(stem));
    if (!listing) return [];
    const name = basename(stem);
    return extensions
      .filter(
        (extension) => listing.has((name + extension).normalize("NFC")) && this.isFile(stem + extension),
      )
      .map((extension) => stem + extension);
  }

  isFolder(path: string): boolean {
    if (path === "" || basename(path) === ".." || this.#archived.has(path)) return true;
    return this.#follow(path)?.isDirectory() ?? false;
  }

  /** Where Yarn Plug'n'Play keeps a dependency of the code in `folder`. */
  yarnPackage(name: string, folder: string): string | undefined {
    const found = yarnPackageFolder(name, `${this.#root}/${folder}`);
    if (found === undefined || !this.#isAllowed(found)) return undefined;
    const path = this.join("", found);
    this.#archived.add(path);
    return path;
  }

  /** The path with every symlink followed. */
  realPath(path: string): string {
    return getOrCreate(this.#realPaths, path, () => {
      try {
        return toSlashes(relative(realpathSync(this.#root), realpathSync(resolve(this.#root, path))));
      } catch {
        return path;
      }
    });
  }

  /** Like `joinPath`, for a `path` that may be absolute, or leave the root and come back in. */
  join(folder: string, path: string): string {
    const joined = isAbsolute(path) ? path : joinPath(folder, toSlashes(path));
    if (!isAbsolute(path) && !isAboveRoot(joined)) return joined;
    return toSlashes(relative(this.#root, resolve(this.#root, joined)));
  }

  /** `..`, `../..` and so on: all of them, and those that belong to the same git repository as the root. */
  get outerFolders(): { all: readonly string[]; inRepository: readonly string[] } {
    if (this.#outer) return this.#outer;
    const all: string[] = [];
    let inRepository = existsSync(`${this.#root}/.git`) ? [] : (undefined as string[] | undefined);
    for (let folder = this.#root; parentOnDisk(folder) !== folder;) {
      folder = parentOnDisk(folder);
      all.push(childPath(all.at(-1) ?? "", ".."));
      if (!inRepository && existsSync(`${folder}/.git`)) inRepository = [...all];
    }
    return (this.#outer = { all, inRepository: inRepository ?? [] });
  }

  /** Every question to the disk so far, with its answer. */
  answers(): DiskAnswer[] {
    const asked = (question: Question, paths: Iterable<string>): DiskAnswer[] =>
      Array.from(paths, (path) => [question, path, this.answer(question, path)]);
    return [
      ...asked("outer folders", [""]),
      ...asked(
        "listing",
        [...this.#listings.keys()].filter((folder) => !OUTER_FOLDER.test(folder)),
      ),
      ...asked("entry", [...this.#links.keys(), ...this.#askedOutside]),
      ...asked("real path", this.#realPaths.keys()),
    ];
  }

  answer(question: Question, path: string): string {
    if (question === "outer folders") return this.outerFolders.inRepository.join();
    if (question === "real path") return this.realPath(path);
    if (question === "entry") return letterOf(this.#follow(path));
    // The cache's own folder appears during the first run.
    const entries = [...(this.#list(path) ?? [])].filter(([name]) => name !== STATE_FOLDER);
    return digest([entries.map(([name, entry]) => letterOf(entry) + name).join("/")]);
  }

  #follow(path: string): Kind | undefined {
    if (OUTER_FOLDER.test(dirname(path))) this.#askedOutside.add(path);
    const entry = this.#list(dirname(path))?.get(basename(path).normalize("NFC"));
    if (!entry?.isSymbolicLink()) return entry;
    if (!this.#isAllowed(resolve(this.#root, path))) return undefined;
    return getOrCreate(this.#links, path, () => {
      try {
        return statSync(`${this.#root}/${path}`);
      } catch {
        return undefined;
      }
    });
  }

  #list(folder: string): Map<string, Dirent> | undefined {
    return getOrCreate(this.#listings, folder, () => {
      if (folder.length > LONGEST_PATH || !this.isFolder(folder)) return undefined;
      if (!this.#isAllowed(resolve(this.#root, folder))) return undefined;
      const entries = entriesOnDisk(this.#root, folder);
      return entries && new Map(entries.map((entry) => [entry.name.normalize("NFC"), entry]));
    });
  }
}

const disk: Derivation<Disk> = { compute: ({ root, options }) => new Disk(root, options.untrusted) };

export function diskOf(project: Project): Disk {
  return project.derive(disk);
}

function letterOf(kind: Kind | undefined): string {
  return kind?.isFile() ? "f" : kind?.isDirectory() ? "d" : "-";
}

/** Limits the recursion through the parent folders of a path that comes from a specifier. */
const LONGEST_PATH = 1024;
