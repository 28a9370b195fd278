import { FilePatterns } from "../../analysis/imports/pattern-lists.ts";
import { isCall } from "../../analysis/imports/extra-sorts.ts";
import type { Tree } from "../../model/project/tree.ts";
import type { Project } from "../../model/project/project.ts";
import { toList } from "../../support/collections.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { isAboveRoot, isWithin, joinPath } from "../../support/paths.ts";
import { ignoredSources, isBuildOutput } from "../ignored-sources.ts";
import { toPattern } from "../micromatch.ts";
import type { NativeConfig } from "../translator.ts";
import { unwrapped } from "../unwrapped.ts";
import { BUILTIN_CALL } from "./dependency-types.ts";
import { type PatternList, toPatterns } from "./patterns.ts";
import type { Options } from "./schema.ts";

/** The native option `graph`. */
export interface Graph {
  roots?: PatternList;
  depth?: number;
  only?: PatternList;
  leaves?: PatternList;
  imports?: PatternList;
  manifests?: "all";
  focus?: PatternList;
  focus_depth?: number;
  leading_to?: PatternList;
  extra_files?: PatternList;
  extra_imports?: PatternList;
  builtins?: PatternList;
}

const NOT_CARRIED_OVER: Record<string, string> = {
  collapse: "findings are reported by file",
  affected: "every file is checked. To check only changed files, use `check --changed`",
  preserveSymlinks: "a symlink is always resolved to its target",
};

const FORMS_BY_SYSTEM = { es6: ["import", "export", "dynamic"], cjs: ["require", "import-equals"] };

/** Whether dependency-cruiser would use TypeScript's parser, which sees directives but not AMD. */
function usesCompiler(options: Options): boolean {
  const switches = ["tsPreCompilationDeps", "detectJSDocImports", "detectImportsInAmbientModules"];
  return options.parser === "tsc" || switches.some((key) => options[key]);
}

/** The names of the functions that are used like `require`. */
export function exoticNames({ exoticRequireStrings = [] }: Options): string[] {
  return exoticRequireStrings.filter((name) => isCall(`${name}()`));
}

function extraImports(options: Options): string[] {
  const has = (system: string): boolean => options.moduleSystems?.includes(system) ?? true;
  return [
    ...(usesCompiler(options) ? (has("tsd") ? ["triple-slash"] : []) : has("amd") ? ["amd"] : []),
    ...(options.detectJSDocImports && has("es6") ? ["jsdoc"] : []),
    ...(options.detectProcessBuiltinModuleCalls && has("cjs") ? [BUILTIN_CALL] : []),
    ...(has("cjs") ? exoticNames(options).map((name) => `${name}()`) : []),
  ];
}

export function toGraph(options: Options, roots: readonly string[], tree: Tree): Graph {
  const { exclude, includeOnly, doNotFollow, focus, reaches, moduleSystems } = options;
  const imports = [
    ...(usesCompiler(options) ? [] : ["!erased"]),
    ...(exclude?.dynamic === undefined ? [] : [exclude.dynamic ? "!dynamic" : "dynamic"]),
    ...Object.entries(FORMS_BY_SYSTEM).flatMap(([system, forms]) =>
      !moduleSystems || moduleSystems.includes(system) ? [] : forms.map((form) => `!${form}`),
    ),
  ];
  const { add = [], override } = options.builtInModules ?? {};
  const unlessEmpty = (list: string[]): PatternList => (list.length > 0 ? unwrapped(list) : undefined);
  const starts = roots.map((root) => joinPath(root)).filter((root) => !isAboveRoot(root));
  return {
    roots:
      starts.length === 0 || starts.includes("")
        ? undefined
        : unwrapped(starts.flatMap((root) => rootPatterns(root, tree))),
    depth: options.maxDepth || undefined,
    only: toPatterns({ path: includeOnly?.path, pathNot: exclude?.path }, tree),
    // espalier never reads the files of installed packages.
    leaves: toPatterns(
      { path: doNotFollow?.path?.filter((path) => !/^\W*node_modules\W*$/.test(path)) },
      tree,
    ),
    imports: unlessEmpty(imports),
    manifests: options.combinedDependencies ? "all" : undefined,
    focus: toPatterns(focus, tree),
    focus_depth: focus?.depth,
    leading_to: toPatterns(reaches, tree),
    extra_files: unlessEmpty(
      (options.extraExtensionsToScan ?? []).map((ending) => `**/*${escapeGlob(ending)}`),
    ),
    extra_imports: unlessEmpty(extraImports(options)),
    builtins: unlessEmpty([...(override ? ["!*", ...override] : []), ...add]),
  };
}

function rootPatterns(root: string, tree: Tree): string[] {
  if (tree.hasFolder(root)) return [`${escapeGlob(root)}/**`];
  if (tree.hasFile(root)) return [escapeGlob(root)];
  const pattern = toPattern(root);
  return pattern.endsWith("*") && !pattern.endsWith("**") ? [pattern, `${pattern}/**`] : [pattern];
}

/**
 * Notices for git-ignored sources. If no script names the roots, we choose them, and build output is not
 * among them.
 */
export function ignoredAmongRoots(
  { roots, only, leaves }: Graph,
  written: readonly string[],
  project: Project,
): string[] {
  const [isRoot, isKept] = [roots, only].map((patterns) => new FilePatterns(toList(patterns)).matches);
  const isLeaf = leaves === undefined ? () => false : new FilePatterns(toList(leaves)).matches;
  const folders = written.map((root) => joinPath(root.replace(/[^/]*[*?{(].*/s, "")));
  return ignoredSources(project, {
    isScanned: (file) =>
      isRoot!(file) &&
      isKept!(file) &&
      !isLeaf(file) &&
      (roots !== undefined || !isBuildOutput(project, file)),
    mayEnter: (folder) =>
      roots === undefined
        ? !isBuildOutput(project, folder)
        : folders.some((root) => isWithin(folder, root) || isWithin(root, folder)),
  });
}

export function optionsLeftOut(options: Options): string[] {
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  const leftOut = Object.entries(NOT_CARRIED_OVER).flatMap(([key, instead]) =>
    isSet(options[key]) ? [`options.${key} is not applied: ${instead}`] : [],
  );
  if (
    options.doNotFollow?.dependencyTypes?.some(
      (type) => !/^npm|^core$|^unknown$|^deprecated$|^undetermined$/.test(type),
    )
  )
    leftOut.push("options.doNotFollow.dependencyTypes is not applied to the project's own files");
  if (
    options.moduleSystems?.includes("amd") &&
    !options.moduleSystems.includes("cjs") &&
    !usesCompiler(options)
  )
    leftOut.push(
      "a `require` inside `define` is not checked, because options.moduleSystems does not include `cjs`",
    );
  if ((options.baseline?.staleEntriesSeverity ?? "ignore") !== "ignore")
    leftOut.push(
      "options.baseline.staleEntriesSeverity is not applied: known violations that no longer exist are not reported",
    );
  return leftOut;
}

/** Without this setting, each file uses its nearest tsconfig. So a tsconfig with the usual name needs no setting. */
export function tsconfigSetting({ tsConfig }: Options, tree: Tree): Pick<NativeConfig, "tsconfigs"> {
  const file = joinPath(tsConfig?.fileName ?? "");
  return file !== "tsconfig.json" && tree.hasFile(file) ? { tsconfigs: { ".": file } } : {};
}
