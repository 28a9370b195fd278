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

/** `${root}/`, `$PWD/`, `<rootDir>/` and their kin. */
const PLACEHOLDER = /^(?:.*[}>]|\$\w+)\//;
/** A link to a file on the default branch, on GitHub, GitLab and their like. */
const HOSTED_FILE = /^(?:https?:)?\/\/.*?\/(?:blob|tree|edit|raw)\/(?:main|master|HEAD|develop)\//;

export interface StaleTarget {
  /** Its old path. */
  target: string;
  /** Continues a sentence about it. */
  whereabouts: string;
}

/** Tells which words spell a path that a move takes away. */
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

  /** False rules a word out, unless it starts from a folder that its file leaves. Most that have a slash are prose. */
  mayName(word: string): boolean {
    const names = plainPath(word).split("/");
    if (names.some((name) => this.movedFolderNames.has(name))) return true;
    const [last = "", parent] = names.toReversed();
    if (!this.#names.has(last)) return this.#names.has(stem(last));
    return parent === undefined || last.includes(".") || /\W/.test(parent) || this.#names.has(parent);
  }

  /** What a word in `file` names, if it will not name that any more. */
  targetOf(word: string, file: string, isCode: boolean): StaleTarget | undefined {
    const path = plainPath(word);
    if (!/[^./]/.test(path)) return undefined;
    const { before, after, relocation } = this.#move;
    // In code, a name that many files have is more likely data than the file next door.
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
    if (place === undefined) return { target, whereabouts: "is deleted" };
    if (before.tree.hasFolder(target) && !after.tree.hasFolder(place))
      return { target, whereabouts: "is gone" };

    const newFile = relocation.newPath(file) ?? file;
    if (place === target && dirname(newFile) === dirname(file)) return undefined;
    const holds = readingsOf(after, newFile, path).some(
      (each) => each === place || this.#thingAt(after, each, path) === place,
    );
    return holds ? undefined : { target, whereabouts: `is now at ${place || "the root"}` };
  }

  #thingAt({ tree }: Project, path: string, written: string): string | undefined {
    if (tree.hasFile(path)) return path;
    const file = written.includes("/") ? fileMeantBy(tree, path) : undefined;
    return file ?? (tree.hasFolder(path) ? path : undefined);
  }

  /** A file that is generated, or is meant to be missing, in a folder that the word spells out. */
  #isInMovedFolder(path: string, written: string): boolean {
    if (written.startsWith("//")) return false;
    const { before, relocation } = this.#move;
    const folder = ancestors(path).find((each) => before.tree.hasFolder(each)) ?? "";
    const spelt = written.slice(0, written.length - (path.length - folder.length));
    return /[^./]\/[^./]|^\.\.?\/.*[^./]/.test(spelt) && relocation.newPath(folder) !== folder;
  }

  /** The one moved file whose path ends like this, if none does afterwards. */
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

  /** The same for a folder. Some tools match `features/*` at any depth. */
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
  // A tool may start from a subfolder of its own, and climb out of it.
  if (path.startsWith("../")) paths.push(joinPath(dirname(file), path.replace(/^(?:\.\.\/)+/, "")));
  return paths.filter((each) => !isAboveRoot(each));
}

/** What `@acme/ui/src` names: what the package offers under that name, or else a path inside it. */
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

/** Without a placeholder before it, a glob's variable part, or a sentence's full stop. `//` marks the root. */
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
