// The aliases of frameworks and tools, in the form of tsconfig's `paths`.
import { toList } from "../../../../support/collections.ts";
import { basename, joinPath } from "../../../../support/paths.ts";
import { packagesOf } from "../../../packages/packages.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { onceForEach } from "./frameworks.ts";
import { INSTALLED, pathOfTarget, type WrittenAlias, writtenAliasesOf } from "./written-aliases.ts";

export interface FrameworkAlias {
  /** The specifier, with at most one `*`. */
  readonly pattern: string;
  /** Paths relative to the root, with the same `*`. Empty if the alias points to a package, or could not be read. */
  readonly targets: readonly string[];
  /** For an alias of a package: that package's specifier, with the same `*`. */
  readonly specifier?: string;
  /**
   * The config that declares the alias. Undefined for an alias that is built into a framework, or is in espalier's
   * `aliases`.
   */
  readonly declaredIn?: string;
}

export const aliasesOf = onceForEach((detected: DetectedFramework): FrameworkAlias[] => [
  ...writtenAliasesOf(detected).flatMap((written) =>
    patternsOf(detected, written).map((alias) => ({ ...alias, declaredIn: written.config.path })),
  ),
  ...Object.entries(detected.framework.aliases ?? {}).flatMap(([key, target]) =>
    key.endsWith("/*")
      ? aliasesOfEach(detected, key, target)
      : aliasesFrom(withPackageName(detected, key), detected.paths(target)),
  ),
  ...rootsOf(detected),
]);

function withPackageName({ project, folder }: DetectedFramework, key: string): string {
  return key.replace("{name}", (written) => packagesOf(project).at(folder)?.name ?? written);
}

function patternsOf(detected: DetectedFramework, { find, targets, config }: WrittenAlias): FrameworkAlias[] {
  const paths = targets.flatMap((target) => pathOfTarget(detected, config, target) ?? []);
  if (typeof find === "string") {
    const renamed =
      paths.length === 0
        ? targets.find(({ text }) => /^@?\w/.test(text) && !INSTALLED.test(text))
        : undefined;
    if (!renamed) return aliasesFrom(find, paths);
    return aliasesFrom(find, [renamed.text]).map(({ pattern, targets: [specifier] }) => ({
      pattern,
      targets: [],
      specifier,
    }));
  }
  // A specifier that a regex rewrites is resolved in its rewritten form, so there is no need to assume that it exists.
  const isRenaming = paths.length === 0 && targets.some(({ text }) => !INSTALLED.test(text));
  return isRenaming ? [] : aliasesFromRegex(find.source.replace(/^\^/, ""), paths);
}

/** With `#layers/*` for `<layers>/app`, each layer has an alias under the name of its folder. */
function aliasesOfEach(detected: DetectedFramework, key: string, target: string): FrameworkAlias[] {
  const [setting = "", below = ""] = target.split(/(?<=>)/);
  return detected
    .paths(setting)
    .flatMap((folder) => aliasesFrom(key.slice(0, -1) + basename(folder), [joinPath(folder, below), folder]));
}

function rootsOf(detected: DetectedFramework): FrameworkAlias[] {
  return detected.configs.flatMap((config) =>
    toList(config.shape.roots)
      .flatMap((key) => detected.textsAt(key, [config]))
      .map((root) => detected.locate(root, config.shape.base))
      .filter((folder) => !INSTALLED.test(folder) && detected.project.tree.hasFolder(folder))
      .map((folder) => ({ pattern: "*", targets: [joinPath(folder, "*")], declaredIn: config.path })),
  );
}

/** The patterns for an alias key, in any of the forms that tools use: `@`, `@/`, `@/*` or `vue$`. */
export function aliasesFrom(key: string, targets: readonly string[]): FrameworkAlias[] {
  const below = (target: string): string => (target.includes("*") ? target : joinPath(target, "*"));
  if (key.startsWith("^")) return aliasesFromRegex(key.slice(1), targets);
  if (key.includes("*")) return /[\\(]/.test(key) ? [] : [{ pattern: key, targets: targets.map(below) }];
  if (key.endsWith("/")) return [{ pattern: `${key}*`, targets: targets.map(below) }];
  if (key.length > 1 && key.endsWith("$")) return [{ pattern: key.slice(0, -1), targets }];
  return [
    { pattern: key, targets },
    { pattern: `${key}/*`, targets: targets.map(below) },
  ];
}

/**
 * A move must apply an alias in reverse. That only works for a regex that is plain text with at most one match-all
 * group.
 */
function aliasesFromRegex(source: string, targets: readonly string[]): FrameworkAlias[] {
  const [, start, group, end = "", anchor] =
    /^((?:\\\W|[^\\()[\]{}|*+?$])+)(\(\.[*+]\??\))?((?:\\\W|[\w/-])*)(\$)?$/.exec(source) ?? [];
  if (start === undefined) return [];
  const [prefix = "", suffix = ""] = [start, end].map((part) => part.replace(/\\(.)/g, "$1"));
  if (group === undefined && anchor === undefined) return aliasesFrom(prefix, targets);
  const pattern = group === undefined ? prefix : `${prefix}*${suffix}`;
  return [{ pattern, targets: targets.map((target) => target.replace(/[$\\]1/, "*")) }];
}
