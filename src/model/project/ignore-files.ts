import { existsSync, lstatSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode } from "../../support/encoding.ts";
import { describeError } from "../../support/errors.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { basename, childPath, isAboveRoot } from "../../support/paths.ts";
import { gitSettings } from "./git-config.ts";
import { GitIndex } from "./git-index.ts";
import { findRepository, readIfPresent, type Repository, repositoryAt } from "./git-repository.ts";
import { configuredRules, IgnoreRules } from "./ignore-rules.ts";
import type { Notice } from "./notice.ts";
import { STATE_FOLDER } from "./state-folder.ts";

export const IGNORE_FILE_NAMES = [".gitignore", ".ignore"];

export interface IgnoreOptions {
  /** Patterns in the syntax of ignore files. They apply whatever the ignore files say. */
  ignore?: readonly string[];
  respectGitignore?: boolean;
  /** Nothing outside the checkout is read. */
  untrusted?: boolean;
  /** The rules come from outside an untrusted checkout. The checkout must then not be able to hide its own files. */
  underPolicy?: boolean;
}

/** What decides which entries of one folder are left out. */
export interface FolderRules {
  /** The patterns of `.ignore` files. They take precedence over git's patterns, and also hide tracked files. */
  own?: IgnoreRules;
  git?: IgnoreRules;
  /** Git ignores this folder. The walk enters it only to find the files that are tracked anyway. */
  onlyTracked?: boolean;
  ignoreCase?: boolean;
  isTracked?: (path: string) => boolean;
}

interface Hooks {
  notice(this: void, notice: Notice): void;
  /** The text of an ignore file that differs from the disk. */
  unsavedText?(this: void, path: string): string | undefined;
}

/** Tells which entries belong to a project, folder by folder from the root down. */
export class Ignores {
  readonly #root: string;
  readonly #options: IgnoreOptions;
  readonly #hooks: Hooks;
  readonly #configured: IgnoreRules | undefined;
  readonly #repository: Repository | undefined;
  readonly #readsFiles: boolean;

  constructor(root: string, options: IgnoreOptions, hooks: Hooks) {
    const { ignore = [], respectGitignore = true, underPolicy } = options;
    this.#root = root;
    this.#options = options;
    this.#hooks = hooks;
    this.#configured = ignore.length > 0 ? configuredRules(ignore) : undefined;
    this.#repository = findRepository(root);
    // Without an index, there is no way to tell committed files from files that were built in the checkout.
    this.#readsFiles = respectGitignore && !(underPolicy && !this.#repository);
  }

  /** Whether an entry of a folder is left out. `rules` are the rules of that folder. */
  leavesOut(rules: FolderRules, path: string, name: string, isFolder: boolean): boolean {
    if (name === ".git" || this.#configured?.ignores(path, name, isFolder)) return true;
    if (name === STATE_FOLDER) return !this.#options.underPolicy || rules.isTracked?.(path) === false;
    return (
      rules.own?.ignores(path, name, isFolder) ??
      (gitIgnores(rules, path, name, isFolder) && !rules.isTracked?.(path))
    );
  }

  /** Like `leavesOut`, but uses only the patterns of ignore files. */
  matches(rules: FolderRules, path: string, name: string, isFolder: boolean): boolean {
    return rules.own?.ignores(path, name, isFolder) ?? gitIgnores(rules, path, name, isFolder);
  }

  /** The rules inside a folder, given the rules of its parent and the names in the folder that start with a dot. */
  inside(folder: string, around: FolderRules | undefined, dotNames: readonly string[]): FolderRules {
    if (!this.#readsFiles) return {};
    let rules = around ?? this.#aboveRoot();
    if (around && dotNames.includes(".git") && this.#holdsRepository(folder)) {
      // The patterns of the outer repository do not apply inside a nested repository.
      rules = { ...this.#ofRepository(repositoryAt(join(this.#root, folder))), own: rules.own };
    } else if (around && gitIgnores(around, folder, basename(folder), true)) {
      rules = { ...rules, onlyTracked: this.matches(around, folder, basename(folder), true) };
    }
    for (const name of dotNames) {
      if (IGNORE_FILE_NAMES.includes(name)) rules = this.#withFile(rules, folder, name);
    }
    return rules;
  }

  #holdsRepository(folder: string): boolean {
    return existsSync(join(repositoryAt(join(this.#root, folder)).gitFolder, "HEAD"));
  }

  /** The user's global patterns, the repository's patterns, and those of the folders up to the repository root. */
  #aboveRoot(): FolderRules {
    const top = this.#repository?.top ?? (this.#options.untrusted ? this.#root : undefined);
    const above: string[] = [];
    for (let folder = this.#root; folder !== top && dirname(folder) !== folder;) {
      folder = dirname(folder);
      above.unshift(pathFrom(this.#root, folder));
    }
    let rules = this.#ofRepository(this.#repository);
    for (const folder of above)
      for (const name of IGNORE_FILE_NAMES) rules = this.#withFile(rules, folder, name);
    return rules;
  }

  #ofRepository(repository: Repository | undefined): FolderRules {
    const settings = gitSettings(repository, this.#options.untrusted);
    const { excludesFile, ignoreCase } = settings;
    const localPath = this.#pathsFrom(repository ? pathFrom(this.#root, repository.top) : "");
    let git: IgnoreRules | undefined;
    for (const file of [excludesFile, repository && join(repository.commonFolder, "info/exclude")]) {
      const text = file === undefined ? undefined : readIfPresent(file);
      if (text !== undefined)
        git = new IgnoreRules(linesOf(text), { localPath, ignoreCase, overridden: git });
    }
    if (!repository) return { git, ignoreCase };

    // The index is read only once a pattern matches something.
    let index: Pick<GitIndex, "holds"> | undefined;
    const open = (): Pick<GitIndex, "holds"> => {
      try {
        return new GitIndex(repository, settings);
      } catch (error) {
        // A policy must see every tracked file.
        if (this.#options.underPolicy) throw error;
        this.#hooks.notice({
          message: `tracked files that match an ignore pattern are not checked: ${describeError(error)}`,
        });
        return { holds: () => false };
      }
    };
    return { git, ignoreCase, isTracked: (path) => (index ??= open()).holds(localPath(path)) };
  }

  #withFile(rules: FolderRules, folder: string, name: string): FolderRules {
    const source = name === ".gitignore" ? "git" : "own";
    if (source === "own" && this.#options.underPolicy) return rules;
    const path = childPath(folder, name);
    try {
      const text = this.#hooks.unsavedText?.(path) ?? readIgnoreFile(`${this.#root}/${path}`);
      if (text === undefined) return rules;
      const added = new IgnoreRules(linesOf(text), {
        localPath: this.#pathsFrom(folder),
        ignoreCase: rules.ignoreCase,
        overridden: rules[source],
      });
      return { ...rules, [source]: added };
    } catch (error) {
      this.#hooks.notice({ path, message: `the file could not be read: ${describeError(error)}` });
      return rules;
    }
  }

  /** Converts a path relative to the root into a path relative to `folder`, which may be above or below the root. */
  #pathsFrom(folder: string): (path: string) => string {
    if (folder === "") return (path) => path;
    if (!isAboveRoot(folder)) return (path) => path.slice(folder.length + 1);
    const prefix = `${pathFrom(join(this.#root, folder), this.#root)}/`;
    return (path) => prefix + path;
  }
}

function gitIgnores(
  { onlyTracked, git }: FolderRules,
  path: string,
  name: string,
  isFolder: boolean,
): boolean {
  return onlyTracked === true || git?.ignores(path, name, isFolder) === true;
}

/** Like git, this does not follow a symlink to an ignore file. */
function readIgnoreFile(file: string): string | undefined {
  return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? decode(readFileSync(file)) : undefined;
}

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}
