// Resolves an import of one of the project's packages through `exports`, `imports`, `main` and related fields, and
// traces the result back to the source files.
import { library } from "../../../../support/libraries.ts";
import { isRecord } from "../../../../support/collections.ts";
import { childPath, joinPath } from "../../../../support/paths.ts";
import { isDeclarationFile } from "../source-files.ts";
import { sourcesOf } from "./build-output.ts";
import { strings } from "../../../packages/json.ts";
import { entryFiles } from "./packages.ts";
import { conditionalTargets, exportsBySubpath, fillPattern, matchPattern } from "./patterns.ts";
import { type Probe, probePath } from "./probe.ts";
import type { Tsconfigs } from "./tsconfigs.ts";
import type { Package } from "../../../packages/package.ts";

/** The condition of `exports` and `imports` that the syntax selects. */
export type Mode = "import" | "require";

const CONDITIONS = ["source", "types", "node", "module", "module-sync", "default"];
/** Used to choose among `typesVersions`. Its keys only single out old compilers, so any recent version works. */
const COMPILER_VERSION = "6.0.0";

export class PackageEntries {
  readonly #tsconfigs: Tsconfigs;
  readonly #inTree: Probe;
  readonly #conditions: readonly string[];

  constructor(tsconfigs: Tsconfigs, inTree: Probe, customConditions: readonly string[] = []) {
    this.#tsconfigs = tsconfigs;
    this.#inTree = inTree;
    this.#conditions = [...CONDITIONS, ...customConditions];
  }

  /** The paths that a package offers for `.` or `./x`, likeliest first. They need not exist. */
  offered(local: Package, subpath: string, mode: Mode): string[] {
    const { folder, manifest } = local;
    const inFolder = (path: string): string => joinPath(folder, path);
    if (manifest.exports !== undefined && manifest.exports !== null)
      return this.targets(local, exportsBySubpath(manifest.exports), subpath, mode).map(inFolder);
    if (subpath === ".")
      return [...entryFiles(local), childPath(folder, "index"), ...typedTargets(local, "index")];
    return [...typedTargets(local, subpath.slice(2)), inFolder(subpath)];
  }

  /**
   * The targets under the usual conditions. If those give no code, any condition is tried, because the runtime is
   * unknown.
   */
  targets(local: Package, map: Record<string, unknown>, specifier: string, mode: Mode): string[] {
    const match = matchPattern(Object.keys(map), specifier, "longest");
    if (!match) return [];
    const under = (holds: (condition: string) => boolean): string[] =>
      conditionalTargets(map[match.key], holds).map((target) => fillPattern(target, match.star));
    const usual = under((condition) => condition === mode || this.#conditions.includes(condition));
    const paths = usual.map((target) => joinPath(local.folder, target));
    const isUnbuilt = this.isOutput(local, paths) && !isCode(this.sourceOf(local, paths));
    return isUnbuilt || usual.every(isDeclarationFile) ? [...usual, ...under(() => true)] : usual;
  }

  isOutput({ folder }: Package, paths: readonly string[]): boolean {
    return paths.some((path) => sourcesOf(path, folder, this.#tsconfigs).length > 0);
  }

  /** The file in the tree for one of the paths. Prefers source files to build output, and code to declarations. */
  sourceOf({ folder }: Package, paths: readonly string[]): string | undefined {
    let declaration: string | undefined;
    for (const path of paths) {
      const guesses = sourcesOf(path, folder, this.#tsconfigs);
      const guessed = (certain: boolean): string[] =>
        guesses.filter((guess) => guess.certain === certain).map((guess) => guess.path);
      for (const each of guesses.length > 0 ? [...guessed(true), path, ...guessed(false)] : [path]) {
        const found = probePath(each, this.#inTree);
        if (isCode(found)) return found;
        declaration ??= found;
      }
    }
    return declaration;
  }
}

function isCode(path: string | undefined): boolean {
  return path !== undefined && !isDeclarationFile(path);
}

function typedTargets({ folder, manifest: { typesVersions } }: Package, subpath: string): string[] {
  if (!isRecord(typesVersions)) return [];
  const range = Object.keys(typesVersions).find((key) => library("semver").satisfies(COMPILER_VERSION, key));
  const map = range === undefined ? undefined : typesVersions[range];
  const match = isRecord(map) && matchPattern(Object.keys(map), subpath);
  if (!match) return [];
  return strings(map[match.key]).map((target) => joinPath(folder, fillPattern(target, match.star)));
}
