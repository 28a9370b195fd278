import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Tree } from "../../model/project/tree.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import { ancestors, basename, childPath, dirname, isWithin, stem } from "../../support/paths.ts";
import type { Decision, Boundary, Part } from "../../kind/boundary.ts";

interface PrivateFolderOptions {
  shared: string;
  closesUnowned: boolean;
  separatesSiblings: boolean;
  isJudged: PathTest;
}

interface OwnerPosition {
  folder: string;
  /** The folder that is next to the file and has the file's name. */
  owns: string | undefined;
  /** `cart` for `cart.ts` and its companion files. Set only with `siblings: deny`. */
  subject: string | undefined;
  isJudged: boolean;
}

export class PrivateFolderBoundary implements Boundary<OwnerPosition> {
  readonly #settings: PrivateFolderOptions;
  readonly #tree: Tree;
  readonly #positions = new Map<string, OwnerPosition>();
  /** The owning file of each owned folder. */
  readonly #owners = new Map<string, string>();

  constructor(settings: PrivateFolderOptions, tree: Tree) {
    this.#settings = settings;
    this.#tree = tree;
    for (const file of tree.files) {
      const folder = isSourceFile(file) ? this.#namesakeOf(file) : undefined;
      if (folder === undefined) continue;
      // The shortest name is `cart.ts` rather than `cart.test.ts`.
      if (file.length < (this.#owners.get(folder)?.length ?? Infinity)) this.#owners.set(folder, file);
    }
  }

  positionOf(path: string): OwnerPosition {
    const position = {
      folder: dirname(path),
      owns: this.#namesakeOf(path),
      subject: this.#settings.separatesSiblings ? basename(path).split(".")[0] : undefined,
      isJudged: this.#settings.isJudged(path),
    };
    return getOrCreate(this.#positions, JSON.stringify(position), () => position);
  }

  decide(from: OwnerPosition, to: OwnerPosition): Decision | undefined {
    if (!to.isJudged) return undefined;
    const isInside = (folder: string): boolean => isWithin(from.folder, folder) || folder === from.owns;
    const entered = [to.folder, ...ancestors(to.folder)].filter((folder) => !isInside(folder)).reverse();
    // Files in the parent of a shared folder may import from it, and from the folders inside a shared or
    // `@scope` folder.
    let isNear = true;
    for (const folder of entered) {
      const name = basename(folder);
      if (name.startsWith("@")) continue;
      if (name === this.#settings.shared) {
        if (isNear) continue;
        return this.#denial(from, to, `\`${folder}\` is shared only inside \`${dirname(folder)}\``);
      }
      const owner = this.#owners.get(folder);
      if (owner !== undefined)
        return this.#denial(from, to, `\`${folder}\` is private to \`${owner}\``, `Import from \`${owner}\``);
      if (this.#settings.closesUnowned) {
        const remedy = `Export it from a file named \`${name}\` next to the folder`;
        return this.#denial(from, to, `\`${folder}\` is private, and no file owns it`, remedy);
      }
      isNear = false;
    }
    if (this.#settings.separatesSiblings && !this.#isOwnOrShared(from, to)) {
      const message = `\`${childPath(to.folder, to.subject!)}\` is neither in this file's own folder nor shared`;
      return this.#denial(from, to, message);
    }
    return { allowed: true, explain: () => ({ message: "it enters no private folder" }) };
  }

  partsOf(path: string): Part[] {
    const owned = ancestors(path).filter((folder) => this.#owners.has(folder));
    return owned.reverse().map((name) => ({ type: "module", name }));
  }

  unmatched(): string[] {
    return this.#tree.files.some(this.#settings.isJudged) ? [] : ["`to`"];
  }

  #isOwnOrShared(from: OwnerPosition, to: OwnerPosition): boolean {
    if (from.folder === to.folder && from.subject === to.subject) return true;
    const isShared = (folder: string): boolean => basename(folder) === this.#settings.shared;
    const home = [to.folder, ...ancestors(to.folder)].find(
      (folder) => isShared(folder) || this.#owners.has(folder),
    );
    return home !== undefined && (home === from.owns || isShared(home));
  }

  /** `cart.api.test.ts` belongs to `cart.api/` if that folder exists, and otherwise to `cart/`. */
  #namesakeOf(file: string): string | undefined {
    for (let name = stem(file); ; name = stem(name)) {
      const folder = childPath(dirname(file), name);
      if (this.#tree.hasFolder(folder)) return folder;
      if (stem(name) === name) return undefined;
    }
  }

  #denial(from: OwnerPosition, to: OwnerPosition, message: string, remedy?: string): Decision {
    const fork = [to.folder, ...ancestors(to.folder)].find((folder) => isWithin(from.folder, folder)) ?? "";
    const { shared } = this.#settings;
    const home = basename(fork) === shared ? fork : childPath(fork, shared);
    const help = `${remedy === undefined ? "Move" : `${remedy}, or move`} what both sides need to \`${home}\`.`;
    return { allowed: false, explain: () => ({ message, help }) };
  }
}
