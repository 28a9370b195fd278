import { getOrCreate, groupBy } from "../../../support/collections.ts";
import {
  ancestors,
  basename,
  dirname,
  extname,
  isAboveRoot,
  joinPath,
  stem,
} from "../../../support/paths.ts";
import { packageNameOf } from "../../packages/ecosystems/javascript.ts";
import { resolverOf } from "../../languages/javascript/resolve/resolver.ts";
import { workspacePackages } from "../../packages/workspaces.ts";
import type { Project } from "../../project/project.ts";
import { packageFolderOf, servedFolders } from "../../languages/paths/bases.ts";
import { fileMeantBy } from "../../languages/paths/meant.ts";
import type { Move } from "../../languages/relocation.ts";

/** A prefix such as `${root}/`, `$PWD/` or `<rootDir>/`. */
const PLACEHOLDER = /^(?:.*[}>]|\$\w+)\//;
/** A link to a file on the default branch, on a host such as GitHub or GitLab. */
const HOSTED_FILE = /^(?:https?:)?\/\/.*?\/(?:blob|tree|edit|raw)\/(?:main|master|HEAD|develop)\//;

export interface StaleTarget {
  /** Its old path. */
  target: string;
  /** What happened to the target, as the end of a sentence: "has moved to src/a.ts". */
  whereabouts: string;
}

/** Decides which words are paths that a move makes outdated. */
export class StalePaths {
  readonly movedFolderNames: ReadonlySet<string>;
  readonly #move: Move;
  /** Every name in the old paths of the moved files, with and without extension. */
  readonly #names = new Set<string>();
  readonly #filesByName = new Map<Project, Map<string, string[]>>();

  constructor(move: Move) {
    this.#move = move;
    const { before, relocation } = move;
    for (const file of relocation.moves.keys()) this.#names.add(basename(file)).add(stem(file));
    for (const folder of new Set([...relocation.moves.keys()].map(dirname)))
      for (const name of folder.split("/")) this.#names.add(name);
    const moved = before.tree.folders.filter((folder) => relocation.newPath(folder) !== folder);
    this.movedFolderNames = new Set(moved.map(basename));
  }

  /**
   * A quick filter, since most words with a slash are prose. After false, the word can be outdated only if it
   * is a relative path in a file that changes folder.
   */
  mayName(word: string): boolean {
    const names = plainPath(word).split("/");
    if (names.some((name) => this.movedFolderNames.has(name))) return true;
    const [last = "", parent] = names.toReversed();
    if (!this.#names.has(last)) return this.#names.has(stem(last));
    return parent === undefined || last.includes(".") || /\W/.test(parent) || this.#names.has(parent);
  }

  /** The file or folder that a word in `file` refers to, if the move makes the word outdated. */
  targetOf(word: string, file: string, isCode: boolean): StaleTarget | undefined {
    const path = plainPath(word);
    if (!/[^./]/.test(path)) return undefined;
    const { before, after, relocation } = this.#move;
    // In code, a name that many files have is more likely data than a path to a file in the same folder.
    if (isCode && /^[^/]*\.\w+$/.test(word) && this.#filesNamed(before, word).length > 1) return undefined;

    const readings = readingsOf(before, file, path);
    const exact = readings
      .map((each) => this.#thingAt(before, each, path))
      .find((each) => each !== undefined);
    const target =
      exact ??
      readings.find((each) => this.#isInMovedFolder(each, path)) ??
      this.#endingIn(path) ??
      (isCode || !word.includes("/") ? undefined : this.#folderEndingIn(path));
    if (target === undefined || target === "") return undefined;
    const place = relocation.newPath(target);
    if (place === undefined) return { target, whereabouts: "has been deleted" };
    if (before.tree.hasFolder(target) && !after.tree.hasFolder(place))
      return { target, whereabouts: "no longer exists" };

    const newFile = relocation.newPath(file) ?? file;
    if (place === target && dirname(newFile) === dirname(file)) return undefined;
    const holds = readingsOf(after, newFile, path).some(
      (each) => each === place || this.#thingAt(after, each, path) === place,
    );
    return holds
      ? undefined
      : {
          target,
          whereabouts: `${place === target ? "is no longer the right path from this file to" : "has moved to"} ${place || "the project root"}`,
        };
  }

  #thingAt({ tree }: Project, path: string, written: string): string | undefined {
    if (tree.hasFile(path)) return path;
    const file = written.includes("/") ? fileMeantBy(tree, path) : undefined;
    return file ?? (tree.hasFolder(path) ? path : undefined);
  }

  /**
   * Whether the word contains a moved folder, although the file does not exist (a generated file, for
   * example).
   */
  #isInMovedFolder(path: string, written: string): boolean {
    if (written.startsWith("//")) return false;
    const { before, relocation } = this.#move;
    const folder = ancestors(path).find((each) => before.tree.hasFolder(each)) ?? "";
    const spelt = written.slice(0, written.length - (path.length - folder.length));
    return /[^./]\/[^./]|^\.\.?\/.*[^./]/.test(spelt) && relocation.newPath(folder) !== folder;
  }

  /** The only file whose old path ends with `path`, if no file's path ends with it after the move. */
  #endingIn(path: string): string | undefined {
    if (extname(path) === "" || /^(?:\.|\/\/)/.test(path)) return undefined;
    const { before, after } = this.#move;
    const ending = path.startsWith("/") ? path : `/${path}`;
    const fits = (file: string): boolean =>
      `/${file}`.endsWith(ending) ||
      (path.startsWith("/") && file.includes("/") && path.endsWith(`/${file}`));
    const [file, ...others] = this.#filesNamed(before, basename(path)).filter(fits);
    return others.length > 0 || this.#filesNamed(after, basename(path)).some(fits) ? undefined : file;
  }

  /** Like `#endingIn`, for a folder. Some tools match `features/*` at any depth. */
  #folderEndingIn(path: string): string | undefined {
    const { before, after } = this.#move;
    if (!this.#names.has(basename(path)) || /^[./]/.test(path)) return undefined;
    const fits = (folder: string): boolean => folder.endsWith(`/${path}`);
    const [folder, ...others] = before.tree.folders.filter(fits);
    return others.length > 0 || after.tree.folders.some(fits) ? undefined : folder;
  }

  #filesNamed(project: Project, name: string): string[] {
    if (!this.#names.has(name)) return [];
    return (
      getOrCreate(this.#filesByName, project, () => groupBy(project.tree.files, basename)).get(name) ?? []
    );
  }
}

/** The paths from the root that a word in `file` may mean, likeliest first. */
function readingsOf(project: Project, file: string, path: string): string[] {
  const owner = packageFolderOf(project, file);
  if (path.startsWith("//")) return [path.slice(2)];
  if (path.startsWith("/")) {
    // `/docs` is more likely a route than a folder.
    if (extname(path) === "" && path.lastIndexOf("/") === 0) return [];
    return [...servedFolders(project, file), owner, ""].map((folder) => joinPath(folder, path));
  }
  const inMember = inWorkspacePackage(project, path);
  if (/^[@~#$]/.test(path))
    return [
      ...resolverOf(project)
        .aliasTargets(file, path)
        .map((target) => joinPath(target)),
      ...inMember,
    ];
  const isNear = !path.includes("/") || path.startsWith(".");
  const folders = isNear ? [dirname(file), owner, ""] : ancestors(file);
  const paths = [...folders.map((folder) => joinPath(folder, path)), ...inMember];
  // A tool may resolve paths from one of its subfolders, so also try the path without the leading `../`.
  if (path.startsWith("../")) paths.push(joinPath(dirname(file), path.replace(/^(?:\.\.\/)+/, "")));
  return paths.filter((each) => !isAboveRoot(each));
}

/**
 * The target of a word like `@acme/ui/src`: the package's export of that name, or else a path inside the
 * package.
 */
function inWorkspacePackage(project: Project, path: string): string[] {
  const name = packageNameOf(path) ?? path;
  const member =
    name === path ? undefined : workspacePackages(project).find(({ manifest }) => manifest.name === name);
  if (!member) return [];
  const offered = member.manifest.exports
    ? resolverOf(project).resolve(member.manifestPath, path).to
    : undefined;
  return [offered ?? joinPath(member.folder, path.slice(name.length))];
}

/**
 * Removes a leading placeholder, the wildcard part of a glob, and a final full stop. In the result, `//`
 * means the root.
 */
function plainPath(word: string): string {
  if (/^(?:\w+:)?\/\//.test(word) && !HOSTED_FILE.test(word)) return "";
  return word
    .replace(HOSTED_FILE, "//")
    .replace(/^[!^]/, "")
    .replace(PLACEHOLDER, "")
    .replace(/(?<=.)[?#].*$/s, "")
    .replace(/(?:^|\/)[^/]*[*{$].*$/s, (rest, at: number) => (at === 0 && rest.startsWith("$") ? rest : ""))
    .replace(/(?<=\w)[.!]$|(?<=.)\/+$/, "");
}
