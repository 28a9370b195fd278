// Resolves the imports of a Go file. An import names a folder, and points to each file of the package in that folder.
import { getOrCreate, groupBy } from "../../../../support/collections.ts";
import { basename, childPath, dirname, isTidy, isWithin, joinPath } from "../../../../support/paths.ts";
import { findInEach } from "../../../project/facts.ts";
import { isIgnored } from "../../../project/is-ignored.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import type { Tree } from "../../../project/tree.ts";
import type { FileFacts } from "../../file-facts.ts";
import type { ImportResolver } from "../../language.ts";
import { type Target, targetsOf } from "../../targets.ts";
import { goFacts, isMember } from "../read/facts.ts";
import { isGoFile, isOutsideModules, moduleFolderOf } from "../source-files.ts";
import { type Module, Modules } from "./modules.ts";

/** What an import path means. `folder` is where the package is, or where it should be if it is `missing`. */
export type Location =
  | { is: "local" | "missing"; module: { path: string; folder: string }; folder: string }
  | { is: "package"; module: { path: string } }
  | { is: "builtin" | "unknown" };

/** A module that is named `database` does not hide `database/sql`. */
const STANDARD_FOLDER =
  /^(?:archive|compress|container|crypto|database|debug|encoding|go|hash|html|image|index|io|log|math|mime|net|os|path|regexp|runtime|sync|testing|text|time|unicode)\//;

/** The file name endings of common generators. A repository may ignore such files one by one. */
const GENERATED_ENDINGS = [".pb.go", "_gen.go", ".gen.go", "_templ.go", ".sql.go", "_mock.go"];

export class GoResolver implements ImportResolver {
  readonly modules: Modules;
  /** The Go files of the graph. */
  readonly sources: readonly string[];
  readonly #project: Project;
  readonly #members: ReadonlyMap<string, readonly string[]>;
  readonly #numbers = new Map<string, number | readonly number[]>();

  constructor(project: Project) {
    const { tree } = project;
    this.#project = project;
    this.modules = new Modules(project);
    this.sources = tree.files.filter((path) => isGoFile(path) && !isOutsideModules(tree, path));
    findInEach(project, goFacts, this.sources);
    this.#members = groupBy(
      this.sources.filter((file) => isMember(project, file)),
      dirname,
    );
    // A broken go.mod must give its notice in this snapshot, even if no import is resolved before the next snapshot.
    for (const file of this.sources) this.modules.around(dirname(file));
  }

  get tree(): Tree {
    return this.#project.tree;
  }

  get settingsVersion(): object {
    return this;
  }

  get searchVersion(): object {
    return this;
  }

  rivalsOf(): readonly string[] {
    return [];
  }

  membersOf(folder: string): readonly string[] {
    return this.#members.get(folder) ?? [];
  }

  targetsOf(file: string, facts: FileFacts): (number | readonly number[])[] {
    const module = this.modules.around(dirname(file))!;
    return Array.from({ length: facts.importCount }, (_, index) => {
      const path = facts.specifierAt(index);
      return getOrCreate(this.#numbers, `${module.folder}\0${path}`, () => {
        const target = this.targetOf(module, path);
        return target ? targetsOf(this.#project).of(target) : [];
      });
    });
  }

  /** Undefined for a package without members in the graph, such as a command or a folder in `testdata`. */
  targetOf(importer: Module, path: string): Target | undefined {
    const found = this.locate(importer, path);
    if (found.is === "builtin") return { target: "builtin", to: undefined, packageName: path };
    if (found.is === "package") return { target: "package", to: undefined, packageName: found.module.path };
    if (found.is !== "local") return { target: "unresolved", to: undefined, packageName: undefined };
    const { folder, module } = found;
    const [to = this.#ignoredFileIn(folder), ...others] = this.membersOf(folder);
    const packageName = module.folder === importer.folder ? undefined : module.path;
    return to === undefined ? undefined : { target: "file", to, others, packageName };
  }

  locate(importer: Module, path: string): Location {
    if (!isTidy(path)) return { is: "unknown" };
    let missing: Location | undefined;
    for (const { path: prefix, folder: top } of importer.providers) {
      if (prefix === "" || !isWithin(path, prefix)) continue;
      if (top === undefined) return missing ?? { is: "package", module: { path: prefix } };
      const place = {
        module: { path: prefix, folder: top },
        folder: joinPath(top, path.slice(prefix.length)),
      };
      if (this.#hasPackage(top, place.folder)) return { is: "local", ...place };
      missing ??= { is: "missing", ...place };
    }
    if (missing && !STANDARD_FOLDER.test(path)) return missing;
    return { is: path.split("/")[0]!.includes(".") ? "unknown" : "builtin" };
  }

  #hasPackage(moduleFolder: string, folder: string): boolean {
    if (moduleFolderOf(this.#project.tree, folder) !== moduleFolder) return false;
    return this.#hasGoFiles(folder) || this.#ignoredFileIn(folder) !== undefined;
  }

  #hasGoFiles(folder: string): boolean {
    return this.#project.tree.filesIn(folder).some((file) => file.endsWith(".go"));
  }

  /**
   * Represents a package that is not in the tree, so that rules give the same result before and after it is generated.
   */
  #ignoredFileIn(folder: string): string | undefined {
    if (this.#hasGoFiles(folder)) return undefined;
    const endings = [".go", ...(this.#project.tree.hasFolder(folder) ? GENERATED_ENDINGS : [])];
    return endings
      .map((ending) => childPath(folder, basename(folder) + ending))
      .find((file) => isIgnored(this.#project, file));
  }
}

const SETTINGS_FILE = /(?:^|\/)(?:go\.mod|go\.work|\.gitignore|\.ignore)$/;

const resolver: Derivation<GoResolver> = {
  compute: (project) => new GoResolver(project),
  update(previous, project, { edited, treeChanged }) {
    const { tree } = project;
    const changesMembers = (path: string): boolean =>
      isGoFile(path) &&
      !isOutsideModules(tree, path) &&
      isMember(project, path) !== previous.membersOf(dirname(path)).includes(path);
    const matters = (path: string): boolean =>
      (path.endsWith(".go") && tree.hasFile(path) !== previous.tree.hasFile(path)) ||
      (SETTINGS_FILE.test(path) && (previous.sources.length > 0 || path.endsWith(".mod"))) ||
      (tree.hasFile(path) && changesMembers(path));
    const hasOtherFolders =
      treeChanged &&
      previous.sources.length > 0 &&
      tree.folders.join("\0") !== previous.tree.folders.join("\0");
    const isStale = hasOtherFolders || [...edited].some(matters);
    return isStale ? new GoResolver(project) : previous;
  },
};

/** Returns the same object until a change in the project may affect how an import resolves. */
export function resolverOf(project: Project): GoResolver {
  return project.derive(resolver);
}
