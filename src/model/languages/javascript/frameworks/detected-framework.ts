import { getOrCreate, toList } from "../../../../support/collections.ts";
import { escapeGlob, hasWildcard } from "../../../../support/patterns/glob.ts";
import {
  ancestors,
  basename,
  childPath,
  dirname,
  extname,
  isAboveRoot,
  isWithin,
  joinPath,
  relativePath,
} from "../../../../support/paths.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import { dependencyNames, rangeOf } from "../../../packages/package.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { globIndexes } from "../../../project/find-paths.ts";
import type { Project } from "../../../project/project.ts";
import { pathOf } from "../syntax/path-functions.ts";
import type { ToolConfig } from "./config/tool-config.ts";
import { leavesOf, list, type Text, type Value } from "./config/value.ts";
import type { FoundConfig } from "./detect.ts";
import type { Condition, Files, Framework, OneOrMany, FolderSetting } from "./framework.ts";
import { matches, matchingForeign, plainGlobs } from "./globs.ts";

/** Reads a config for a tool that runs in `cwd`. */
export type ConfigReader = (path: string, cwd: string) => ToolConfig;

/** A framework in one folder, with the settings from that folder's configs. All paths are relative to the root. */
export class DetectedFramework {
  readonly framework: Framework;
  readonly folder: string;
  readonly configs: readonly FoundConfig[];
  readonly project: Project;
  readonly #read: ConfigReader;
  readonly #settings = new Map<string, string[]>();
  readonly #extensionLists = new Map<string, string[]>();
  readonly #conditions = new Map<Condition, boolean>();
  readonly #folders = new Map<OneOrMany, string[]>();

  constructor(
    framework: Framework,
    folder: string,
    configs: readonly FoundConfig[],
    { project, read }: { project: Project; read: ConfigReader },
  ) {
    this.framework = framework;
    this.folder = folder;
    this.configs = configs;
    this.project = project;
    this.#read = read;
  }

  read({ path }: FoundConfig): ToolConfig {
    return this.#read(path, this.folder);
  }

  contentsOf(config: FoundConfig): Value {
    const read = this.read(config);
    return config.under === undefined ? read.everything : list(read.at(config.under));
  }

  /** The values under a key, in one config or in all. */
  valuesAt(key: string, configs = this.configs): Value[] {
    return configs.flatMap((config) => this.#inheritedValuesAt(key, config, new Set()));
  }

  /** A config overrides its bases, and a later base overrides an earlier one. */
  #inheritedValuesAt(key: string, config: FoundConfig, seen: Set<string>): Value[] {
    const { path, shape, under } = config;
    const own = this.read(config).at(under ? `${under}.${key}` : key);
    if (own.length > 0 || shape.bases === undefined || seen.has(path)) return own;
    seen.add(path);
    const inherited = leavesOf(list(this.read(config).at(shape.bases)))
      .flatMap((leaf) => (leaf.type === "text" ? joinPath(dirname(path), leaf.text) : []))
      .filter((base) => this.project.tree.hasFile(base))
      .reverse()
      .map((base) => this.#inheritedValuesAt(key, { path: base, shape }, seen));
    return inherited.find((values) => values.length > 0) ?? [];
  }

  textsAt(key: string, configs = this.configs): Text[] {
    return this.valuesAt(key, configs)
      .flatMap((value) => leavesOf(value))
      .filter((leaf) => leaf.type === "text");
  }

  /** Expands paths from the framework's description in `known/` to project paths. They do not have to exist. */
  paths(written: OneOrMany = "."): string[] {
    return getOrCreate(this.#folders, written, () => [
      ...new Set(
        toList(written).flatMap((each) => {
          const [, setting, rest = each] = /^<(\w+)>(.*)/.exec(each) ?? [];
          const bases = setting === undefined ? [this.folder] : this.#setting(setting);
          return bases.flatMap((base) => this.#expanded(base, rest));
        }),
      ),
    ]);
  }

  /** Splits a path in a config, which may start with an alias or a placeholder, into its folders and the rest. */
  anchors(written: string, base: string | undefined): { bases: string[]; rest: string } {
    const [, first = "", rest = ""] = /^([^/]*)\/?(.*)/s.exec(written) ?? [];
    const { aliases, placeholders } = this.framework;
    const starts: Record<string, string> = { ...aliases, ...placeholders, "<rootDir>": base ?? "." };
    const target = Object.hasOwn(starts, first) ? starts[first] : undefined;
    const bases = this.paths(target ?? base);
    return { bases: bases.length > 0 ? bases : [this.folder], rest: target === undefined ? written : rest };
  }

  /** Like `anchors`, but returns only the first folder. */
  anchor(written: string, base: string | undefined): { base: string; rest: string } {
    const { bases, rest } = this.anchors(written, base);
    return { base: bases[0]!, rest };
  }

  /** Converts a path in a config to a path relative to the root. */
  locate(value: Text, base: string | undefined): string {
    const anchored = pathOf(value) === undefined ? this.anchor(value.text, base) : undefined;
    return anchored ? joinPath(anchored.base, anchored.rest) : pathOf(value)!;
  }

  /**
   * If the globs match the path, returns it relative to the folder where they match, with a plain extension. The file
   * does not have to exist.
   */
  match({ in: folders, files, extensionsKey, when }: Files, path: string): string | undefined {
    if (!this.#holds(when)) return undefined;
    return this.paths(folders)
      .filter((folder) => folder !== path && isWithin(path, folder))
      .flatMap((folder) => withPlainExtension(relativePath(folder, path), this.#extensions(extensionsKey)))
      .find((below) => matches(files, below));
  }

  list(wanted: Files): string[] {
    const { in: folders, files, extensionsKey, when } = wanted;
    if (!this.#holds(when)) return [];
    if (this.#extensions(extensionsKey).length > 0) {
      return this.paths(folders)
        .flatMap((folder) => pathsBelow(this.project.tree.files, folder))
        .filter((path) => this.match(wanted, path) !== undefined);
    }
    const index = globIndexes(this.project).files;
    return this.paths(folders).flatMap((folder) => {
      const inFolder = (glob: string): string =>
        glob.startsWith("!") ? `!${inFolder(glob.slice(1))}` : childPath(escapeGlob(folder), glob);
      return this.project.tree.hasFolder(folder) ? index.matching(plainGlobs(files).map(inFolder)) : [];
    });
  }

  #holds(condition: Condition | undefined): boolean {
    if (!condition) return true;
    return getOrCreate(this.#conditions, condition, () => {
      if ("key" in condition) return this.textsAt(condition.key).some(({ text }) => text === condition.is);
      if ("has" in condition) return this.valuesAt(condition.has).length > 0;
      if ("lacks" in condition) return condition.lacks.some((key) => this.valuesAt(key).length === 0);
      const owner = packagesOf(this.project).at(this.folder);
      const isWanted = (name: string): boolean =>
        matches(condition.dependsOn, `${name}@${rangeOf(owner!, name)}`);
      return owner !== undefined && dependencyNames(owner).some(isWanted);
    });
  }

  /** Empty unless every extension in the config could be read. */
  #extensions(key: string | undefined): string[] {
    if (key === undefined) return [];
    return getOrCreate(this.#extensionLists, key, () => {
      const leaves = this.valuesAt(key).flatMap((value) => leavesOf(value));
      const texts = leaves.flatMap((leaf) => (leaf.type === "text" ? `.${leaf.text}` : []));
      return texts.length < leaves.length ? [] : texts.sort((a, b) => b.length - a.length);
    });
  }

  #expanded(base: string, rest: string): string[] {
    const path = joinPath(base, rest);
    if (!hasWildcard(rest) || this.project.tree.hasFolder(path)) return isAboveRoot(path) ? [] : [path];
    const glob = joinPath(escapeGlob(base), rest);
    // `composables/**` and `stores/*.ts` match files, but only their folders are needed.
    const folders = glob.replace(/\/[^/]*\.[^/]*$/, "");
    const top = folders.endsWith("/**") ? [folders.slice(0, -3)] : [];
    return matchingForeign(globIndexes(this.project).folders, [folders, ...top]);
  }

  #setting(name: string): string[] {
    return getOrCreate(this.#settings, name, () => {
      // A setting whose value starts with an alias for the setting itself gets this placeholder.
      this.#settings.set(name, [this.folder]);
      const setting = this.framework.settings![name]!;
      const configured = this.configs.flatMap((config) =>
        toList(setting.key)
          .flatMap((key) => this.textsAt(key, [config]))
          .filter(({ text }) => !text.startsWith("!"))
          .flatMap((value) => this.#expanded("", this.locate(value, baseOf(setting, config)))),
      );
      if (setting.besideConfigs) configured.push(...this.configs.map(({ path }) => dirname(path)));
      return configured.length > 0 && !setting.keepsDefault
        ? configured
        : [...configured, ...this.#defaults(setting)];
    });
  }

  #defaults({ base, default: plain, firstOf, nearest, holding }: FolderSetting): string[] {
    const { tree } = this.project;
    const parent = dirname(this.folder);
    if (holding !== undefined) return basename(parent) === holding ? [dirname(parent)] : [];
    if (nearest !== undefined) {
      const above = [this.folder, ...ancestors(this.folder)];
      return [above.find((folder) => tree.hasFile(childPath(folder, nearest))) ?? this.folder];
    }
    const paths = toList(firstOf ?? plain).flatMap((path) =>
      this.paths(base === undefined ? path : `${base}/${path}`),
    );
    return firstOf ? toList(paths.find((path) => tree.hasFolder(path)) ?? paths.at(-1)) : paths;
  }
}

/** The folder that a relative value of a setting is relative to. */
export function baseOf(setting: FolderSetting, { shape }: FoundConfig): string {
  return (setting.startsAtConfig ? shape.base : setting.base) ?? ".";
}

/** With `.page.tsx` among the extensions, `a.page.tsx` counts as `a.tsx`, and `a.tsx` does not count. */
function withPlainExtension(path: string, extensions: readonly string[]): string[] {
  if (extensions.length === 0) return [path];
  const extension = extensions.find((each) => path.endsWith(each));
  return extension === undefined ? [] : [path.slice(0, -extension.length) + extname(path)];
}
