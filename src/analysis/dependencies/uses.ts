// Decides which entries of one manifest are in use.
import { isBuiltin } from "node:module";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { LockedPackage } from "../../model/packages/locks/lock.ts";
import type { Lock } from "../../model/packages/locks/locks.ts";
import { dependencyNames, type Package, rangeOf } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import { settingsFiles } from "../../model/packages/settings-files.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { basename, joinPath } from "../../support/paths.ts";
import { wildcardToRegex } from "../../support/patterns/wildcard.ts";
import { commandsOf } from "./commands.ts";
import {
  FOR_BROWSERS,
  IMPLIED,
  type Implied,
  LOADED_BY_STRING,
  OTHER_NAMES,
  SHORTHANDS,
} from "./conventions.ts";
import type { Peers } from "./peers.ts";
import type { Area, Surroundings } from "./surroundings.ts";
import { wordsOf } from "./words.ts";

export class Uses {
  readonly owner: Package;
  readonly lock: Lock | undefined;
  /** The package's own area, and those of the packages inside it. */
  readonly areas: readonly Area[];
  /** The entries that are in use. */
  readonly used = new Set<string>();
  readonly #project: Project;
  readonly #surroundings: Surroundings;
  readonly #above: readonly Area[];
  readonly #peers: Peers;
  /** The entries that are in use, and what the packages inside this one declare or import. They may all have peers. */
  readonly #present = new Set<string>();

  constructor(
    project: Project,
    owner: Package,
    surroundings: Surroundings,
    lock: Lock | undefined,
    peers: Peers,
  ) {
    this.owner = owner;
    this.lock = lock;
    this.areas = surroundings.within(owner);
    this.#project = project;
    this.#surroundings = surroundings;
    this.#above = surroundings.above(owner);
    this.#peers = peers;

    const entries = dependencyNames(owner);
    for (const name of entries) if (this.#isAskedFor(name)) this.#use(name);
    for (const name of this.areas[0]!.imported.packages.keys()) this.#present.add(name);
    for (let count = -1; count < this.used.size;) {
      count = this.used.size;
      for (const name of entries) if (!this.used.has(name) && this.#isNeeded(name)) this.#use(name);
    }
  }

  /** The workspace package that an entry refers to, if any. */
  local(name: string): Package | undefined {
    const packages = packagesOf(this.#project);
    const [, linked] = /^(?:file:|link:|portal:)(.+)/.exec(rangeOf(this.owner, name) ?? "") ?? [];
    if (linked !== undefined) return packages.at(joinPath(this.owner.folder, linked));
    const workspace = this.owner.workspace ?? this.owner.folder;
    return packages.members.find((each) => each.name === name && each.workspace === workspace);
  }

  locked(name: string): LockedPackage | undefined {
    return this.lock?.packages.get(name) ?? this.lock?.packages.get(this.#realName(name));
  }

  commands(name: string): string[] {
    return commandsOf(name, this.locked(name), this.local(name));
  }

  #use(name: string): void {
    this.used.add(name);
    this.#present.add(name).add(this.#realName(name));
  }

  /** `short-uuid` for `"short": "npm:short-uuid@^5"`. */
  #realName(name: string): string {
    return /^npm:(@?[^@]+)/.exec(rangeOf(this.owner, name) ?? "")?.[1] ?? name;
  }

  /** The areas in which the name refers to this manifest's entry, because no nearer manifest has an entry for it. */
  #reaching(name: string): Area[] {
    const means = (area: Area): boolean =>
      (this.#surroundings.declaring(area, name) ?? this.owner) === this.owner;
    return [this.areas[0]!, ...this.areas.slice(1).filter(means), ...this.#above.filter(means)];
  }

  /** Whether an import, a command or a config names the package. */
  #isAskedFor(name: string): boolean {
    const { dependencies } = this.owner;
    if (this.areas[0]!.imported.packages.has(name)) return true;
    // The package's users must provide a peer dependency, so this entry is needed for development.
    if (dependencies.peer?.has(name) || dependencies.optional?.has(name)) return true;
    const areas = this.#reaching(name);
    const isImported = ({ imported }: Area): boolean =>
      imported.packages.has(name) || [...imported.prefixes].some((prefix) => name.startsWith(prefix));
    if (areas.some(isImported)) return true;

    const spellings = [name, ...this.commands(name)];
    const isRun = ({ words }: Area): boolean =>
      spellings.some((word) => words.get(word)?.some(({ isCommands }) => isCommands));
    if (hasWord(areas, spellings) || this.#above.some(isRun)) return true;
    return SHORTHANDS.some(({ tool, affix }) => {
      const short = name.replace(affix, "");
      // A rule such as `@scope/no-any` names the plugin of its scope.
      const fits = (word: string): boolean => word === short || word.startsWith(`${short}/`);
      return (
        short !== name &&
        areas.some(({ words }) =>
          (short.startsWith("@") ? [...words.keys()].filter(fits) : [short]).some((word) =>
            words.get(word)?.some(({ source }) => tool.test(source)),
          ),
        )
      );
    });
  }

  /** Whether something that is in use loads the package automatically. */
  #isNeeded(name: string): boolean {
    const areas = this.#reaching(name);
    const inner = areas.filter((area) => area.owner !== this.owner && this.areas.includes(area));
    const present = [...this.#present].concat(...inner.map(({ entries }) => entries));
    const hasAny = (names: string | undefined): boolean =>
      names !== undefined && present.some(matching(names));

    if (name.startsWith("@types/")) {
      const typed = name.slice("@types/".length).replace(/^(.+?)__/, "@$1/");
      const isDeclared = rangeOf(this.owner, typed) !== undefined;
      // If the package that it describes is not declared, a types package may declare globals.
      if (
        !isDeclared ||
        present.includes(typed) ||
        areas.some(({ imported }) => imported.packages.has(typed))
      )
        return true;
    }
    const own = [this.areas[0]!, ...inner];
    const hasFiles = (extensions = ""): boolean =>
      extensions
        .split(" ")
        .some((each) => each !== "" && own.some(({ imported }) => imported.extensions.has(each)));
    const isImplied = implying(name).some(
      ({ by, files, words }) => hasAny(by) || hasFiles(files) || hasWord(areas, words?.split(" ") ?? []),
    );
    if (isImplied || (name === "tslib" && own.some((area) => this.#importsHelpers(area)))) return true;
    if (isBuiltin(name) && (hasFiles(".html") || "browser" in this.owner.manifest || hasAny(FOR_BROWSERS)))
      return true;
    const needing = this.#peers.needing(name);
    if (needing.size > 0 && present.some((each) => each !== name && needing.has(each))) return true;
    return this.#isNamedByString(name, areas, hasAny);
  }

  #isNamedByString(name: string, areas: readonly Area[], hasAny: (names: string) => boolean): boolean {
    const otherNames = Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name]!.split(" ") : [];
    const spellings = [name, ...otherNames, ...this.commands(name)];
    const loaders = LOADED_BY_STRING.filter(({ loads }) => matching(loads)(name));
    if (loaders.some(({ by, loads }) => loads !== "*" && hasAny(by)) && hasWord(areas, otherNames))
      return true;
    const libraries = loaders.flatMap(({ by }) => by.split(" "));
    return areas
      .flatMap(({ imported }) => [
        ...imported.openEnded,
        ...libraries.flatMap((library) => imported.packages.get(library) ?? []),
      ])
      .some((file) => wordsOf(this.#project, file).some((word) => spellings.includes(word)));
  }

  #importsHelpers({ owner, imported }: Area): boolean {
    const resolver = resolverOf(this.#project);
    const configs = (settingsFiles(this.#project).get(owner!.folder) ?? [])
      .filter((path) => basename(path).startsWith("tsconfig"))
      .map((path) => resolver.tsconfigAt(path));
    const sample = imported.extensions.get(".ts") ?? imported.extensions.get(".tsx");
    return [...configs, sample === undefined ? undefined : resolver.tsconfigOf(sample)].some(
      (config) => config?.importsHelpers,
    );
  }
}

function hasWord(areas: readonly Area[], spellings: readonly string[]): boolean {
  return areas.some(({ words }) => spellings.some((word) => words.has(word)));
}

const implied = new Map<string, Implied[]>();

function implying(name: string): Implied[] {
  return getOrCreate(implied, name, () => IMPLIED.filter(({ uses }) => matching(uses)(name)));
}

const tests = new Map<string, (name: string) => boolean>();

/** A test for the names in one of the tables of conventions. */
function matching(names: string): (name: string) => boolean {
  return getOrCreate(tests, names, () => {
    const plain = names.split(" ");
    const patterns = plain.filter((each) => each.includes("*")).map(wildcardToRegex);
    return (name) => plain.includes(name) || patterns.some((pattern) => pattern.test(name));
  });
}
