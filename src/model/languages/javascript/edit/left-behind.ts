import { groupBy } from "../../../../support/collections.ts";
import {
  ancestors,
  basename,
  childPath,
  dirname,
  extname,
  isWithin,
  joinPath,
} from "../../../../support/paths.ts";
import { pathsBelow, pathsStartingWith } from "../../../../support/sorted-paths.ts";
import { isVirtualModule } from "../frameworks/modules.ts";
import { isIndexFile } from "../../../project/roles.ts";
import { isRelativeSpecifier, resolverOf, withoutQuery } from "../resolve/resolver.ts";
import type { Project } from "../../../project/project.ts";
import { filesOf, folderOf } from "../../paths/computed.ts";
import type { ComputedPath } from "../../paths/locate.ts";
import { fileMeantBy } from "../../paths/meant.ts";
import type { Move, Relocation } from "../../relocation.ts";

/** Finds the references that a move may have broken and that cannot be rewritten, such as computed paths. */
export class LeftBehind {
  readonly #before: Project;
  readonly #after: Project;
  readonly #relocation: Relocation;
  /** The folders that contain a file that moves separately from the folder. */
  readonly #losing = new Set<string>();
  #movedByName: Map<string, string[]> | undefined;

  constructor({ before, after, relocation }: Move) {
    this.#before = before;
    this.#after = after;
    this.#relocation = relocation;
    for (const [from, to] of relocation.moves) {
      for (const folder of ancestors(from)) {
        if (this.#losing.has(folder)) continue;
        const along = joinPath(relocation.newPath(folder) ?? folder, from.slice(folder.length));
        if (along !== to) this.#losing.add(folder);
      }
    }
  }

  /** The root does not count, because code refers to the root for many unrelated reasons. */
  losesFiles(folder: string): boolean {
    return folder !== "" && this.#losing.has(folder);
  }

  /** Whether a file ends up outside the folder, and not just elsewhere in it. */
  isLeftByFile(folder: string): boolean {
    const { moves, newPath } = this.#relocation;
    const now = newPath(folder) ?? folder;
    return [...moves].some(
      ([from, to]) => isWithin(from, folder) && (to === undefined || !isWithin(to, now)),
    );
  }

  affects(path: string, newPath: string, computed: ComputedPath): boolean {
    const { prefix, whole, ending } = computed;
    if (ending !== undefined) {
      const fitting = filesOf(this.#after, newPath, computed);
      return filesOf(this.#before, path, computed).some(
        (file) => !fitting.includes(this.#relocation.newPath(file) ?? ""),
      );
    }
    if (prefix === "") return !this.#keepsSurroundings(path, newPath);
    const written = whole ? prefix : prefix.slice(0, prefix.lastIndexOf("/") + 1);
    const reached = this.#placesOf(this.#after, newPath, written);
    const isDisturbed = (place: string): boolean => {
      const moved = this.#relocation.newPath(place);
      if (moved === undefined || !reached.includes(moved)) return true;
      if (!whole) return false;
      const meant = fileMeantBy(this.#before.tree, place);
      if (meant !== undefined && !this.#before.tree.hasFolder(place))
        return this.#relocation.newPath(meant) !== fileMeantBy(this.#after.tree, moved);
      return this.#before.tree.hasFolder(place) && !this.#after.tree.hasFolder(moved);
    };
    return this.#placesOf(this.#before, path, written).some(isDisturbed) || this.losesMatch(path, computed);
  }

  /** Whether a file that a computed path may match moves separately from the path's start folder. */
  losesMatch(script: string, computed: ComputedPath): boolean {
    const folder = computed.whole ? undefined : folderOf(this.#before, script, computed);
    if (folder === undefined || !this.#losing.has(folder)) return false;
    const { moves, newPath } = this.#relocation;
    const leaves = (file: string): boolean =>
      moves.has(file) && moves.get(file) !== joinPath(newPath(folder) ?? folder, file.slice(folder.length));
    return this.#candidates(script, folder, computed).some((file) => file !== script && leaves(file));
  }

  /** The new paths of the files that a glob matches only after the move. */
  gainedMatches(script: string, newScript: string, computed: ComputedPath): string[] {
    if (!computed.folder) return [];
    const old = new Set(
      filesOf(this.#before, script, computed).map((file) => this.#relocation.newPath(file)),
    );
    const gained = filesOf(this.#after, newScript, computed).filter((file) => !old.has(file));
    if (computed.strength !== "setting") return gained;
    // A setting such as Tailwind's `@source` loads nothing, and is meant to match files that are added later.
    const moved = new Set(this.#relocation.moves.values());
    return gained.filter((file) => moved.has(file) || this.#before.tree.hasFile(file));
  }

  /** Whether a file stays in its folder, and that folder at most gets another name. */
  #keepsSurroundings(path: string, newPath: string): boolean {
    const [old, now] = [dirname(path).split("/"), dirname(newPath).split("/")];
    if (this.#relocation.newPath(dirname(path)) !== dirname(newPath) || old.length !== now.length)
      return false;
    return old.filter((name, index) => name !== now[index]).length <= 1;
  }

  #candidates(script: string, folder: string, computed: ComputedPath): readonly string[] {
    if (computed.selects) return filesOf(this.#before, script, computed);
    const { tree } = this.#before;
    const start = basename(computed.prefix);
    if (start !== "") return pathsStartingWith(tree.files, childPath(folder, start));
    // The computed part is most likely one name. If the script is inside `folder`, subfolders are too
    // uncertain to count.
    const gone = isWithin(script, folder)
      ? []
      : tree.foldersIn(folder).filter((each) => !this.#isStillIn(each, folder));
    return [...tree.filesIn(folder), ...gone.flatMap((each) => pathsBelow(tree.files, each))];
  }

  #isStillIn(child: string, folder: string): boolean {
    return this.#after.tree.hasFolder(childPath(this.#relocation.newPath(folder) ?? folder, basename(child)));
  }

  #placesOf(project: Project, file: string, path: string): string[] {
    if (isRelativeSpecifier(path)) return [joinPath(dirname(file), path)];
    if (!path.startsWith("/"))
      return resolverOf(project)
        .aliasTargets(file, path)
        .map((target) => joinPath(target));
    return [joinPath(resolverOf(project).packageOf(file)?.folder ?? "", path)];
  }

  /**
   * Whether an unresolved specifier may mean a moved file, through an alias that only a bundler knows:
   * `~/lib/date` for `src/lib/date.ts`.
   */
  mayBeMeantBy(file: string, specifier: string, packageName: string | undefined): boolean {
    const [, head = "", rest] = /^([^/]*)(\/.+)$/.exec(withoutQuery(specifier)) ?? [];
    if (rest === undefined) return false;
    // The specifier may be a package that is not installed, so one matching segment is not enough.
    const tail =
      packageName !== undefined && rest.lastIndexOf("/") === 0 ? `/${head.replace("@", "")}${rest}` : rest;
    const { moves } = this.#relocation;
    this.#movedByName ??= groupBy(moves.keys(), (path) =>
      firstWord(isIndexFile(path) ? dirname(path) : path),
    );
    const fits = (path: string): boolean => namesOf(path).some((name) => name.endsWith(tail));
    const candidates = this.#movedByName.get(firstWord(tail.replace(/\/index(?:\.\w+)?$/, ""))) ?? [];
    // If the new path has the same ending, the alias's folder has moved. That is handled in the alias's
    // config.
    const isLost = candidates.some((from) => fits(from) && !fits(moves.get(from)!));
    return isLost && !isVirtualModule(this.#before, file, specifier);
  }
}

/** How a specifier for a file may end. */
function namesOf(path: string): string[] {
  const bare = path.slice(0, path.length - extname(path).length);
  return [`/${path}`, `/${bare}`, `/${bare}.js`, `/${bare.replace(/\/index$/, "")}`];
}

function firstWord(path: string): string {
  return basename(path).split(".", 1)[0]!;
}
