import { getOrCreate, isRecord, toList } from "../../../../support/collections.ts";
import { basename, dirname } from "../../../../support/paths.ts";
import type { Disk } from "../../../project/disk.ts";
import { strings } from "../../../packages/json.ts";
import { matchFilePatterns } from "./tsconfig-patterns.ts";
import { JAVASCRIPT_EXTENSION } from "../source-files.ts";

/** What a tsconfig or jsconfig, with all that it extends, says about resolution. Paths are root-relative. */
export interface Tsconfig {
  readonly path: string;
  readonly baseUrl: string | undefined;
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** The config that declares `paths`. */
  readonly pathsDeclaredIn: string | undefined;
  /** A base config that an unknown tool has not generated yet. It may define aliases. */
  readonly unreadBase: string | undefined;
  readonly rootDirs: readonly string[];
  readonly moduleSuffixes: readonly string[];
  readonly customConditions: readonly string[];
  readonly outDirs: readonly string[];
  /** The folders that the output may mirror, likeliest first. */
  readonly sourceDirs: readonly string[];
  readonly references: readonly string[];
  /** Packages whose global declarations are loaded. Undefined means all of `@types`. */
  readonly types: readonly string[] | undefined;
  /** Only `import type` is erased, as under `verbatimModuleSyntax`. */
  readonly keepsImports: boolean;
  readonly isolatedModules: boolean;
  readonly emitsDecoratorMetadata: boolean;
  /** The output imports `tslib`. */
  readonly importsHelpers: boolean;
  /** The compiler writes `.d.ts` files, as under `declaration` or `composite`. */
  readonly emitsDeclarations: boolean;
  /** The variables that JSX is compiled to use, such as `React`. Empty if the compiler imports its own helpers. */
  readonly jsxVariables: readonly string[];
  /**
   * For a file that only an outer config includes: the nearer config. Test runners use its aliases, so they are tried
   * second.
   */
  readonly fallback?: Tsconfig;
  /** As written in this config or in a base, but relative to the root. Empty if not set. */
  readonly patterns: Record<"include" | "exclude", readonly string[]>;
  /** The config includes only files in or below these paths. */
  readonly bases: readonly string[];
  includes(file: string): boolean;
}

/** Each setting with the file that declares it, because a relative path is relative to that file. */
export type TsconfigValues = ReadonlyMap<string, { value: unknown; file: string }>;

const CONFIG_DIR = "${configDir}";

export function toTsconfig(path: string, settings: TsconfigValues, disk: Disk): Tsconfig {
  const folder = dirname(path);
  const locate = (base: string, written: string): string =>
    written.startsWith(CONFIG_DIR)
      ? disk.join(folder, `.${written.slice(CONFIG_DIR.length)}`)
      : disk.join(base, written);
  const located = (key: string): string[] => {
    const { value, file = path } = settings.get(key) ?? {};
    return strings(value).map((written) => locate(dirname(file), written));
  };

  const [baseUrl] = located("baseUrl");
  const { value: paths, file: pathsDeclaredIn } = settings.get("paths") ?? {};
  const pathsBase = baseUrl ?? dirname(pathsDeclaredIn ?? path);
  const references = settings.get("references")?.value;
  const suffixes = strings(settings.get("moduleSuffixes")?.value);

  const option = (key: string): unknown => settings.get(key)?.value;
  const files = new Set(located("files"));
  const include = settings.has("include") || settings.has("files") ? located("include") : [folder];
  const includeBases = include.map((pattern) => pattern.replace(/(?:^|\/)[^/]*[*?].*/s, ""));
  const bases = [...includeBases, ...files].flatMap((base) => [
    base,
    ...(/\.\w+$/.test(base) ? [dirname(base)] : []),
  ]);
  const outDirs = [...located("outDir"), ...located("declarationDir")];
  const included = matchFilePatterns(include, "include");
  const excluded = matchFilePatterns(settings.has("exclude") ? located("exclude") : outDirs, "exclude");
  const allowsJs = option("allowJs") ?? option("checkJs") ?? basename(path).startsWith("jsconfig");

  return {
    path,
    baseUrl,
    paths: isRecord(paths) ? pathsOf(paths, pathsBase, locate) : new Map(),
    pathsDeclaredIn,
    unreadBase: strings(option("unreadBase"))[0],
    rootDirs: located("rootDirs"),
    moduleSuffixes: suffixes.length > 0 ? suffixes : [""],
    customConditions: strings(settings.get("customConditions")?.value),
    outDirs,
    sourceDirs: [...located("rootDir"), ...includeBases, disk.join(folder, "src"), folder],
    references: referencedPaths(references).map((written) =>
      locate(folder, written.endsWith(".json") ? written : `${written}/tsconfig.json`),
    ),
    types: Array.isArray(option("types")) ? strings(option("types")) : undefined,
    keepsImports:
      option("verbatimModuleSyntax") === true ||
      option("preserveValueImports") === true ||
      /^(?:preserve|error)$/i.test(String(option("importsNotUsedAsValues"))),
    isolatedModules: option("isolatedModules") === true,
    emitsDecoratorMetadata: option("emitDecoratorMetadata") === true,
    emitsDeclarations: option("declaration") === true || option("composite") === true,
    jsxVariables:
      String(option("jsx")).startsWith("react-jsx") || settings.has("jsxImportSource")
        ? []
        : strings([option("jsxFactory") ?? "React", option("jsxFragmentFactory")]).map(
            (name) => name.split(".")[0]!,
          ),
    importsHelpers: option("importHelpers") === true,
    patterns: { include: located("include"), exclude: located("exclude") },
    bases: bases.map((base) => (isAncestorOfRoot(base) ? "" : base)),
    includes: (file) =>
      files.has(file) ||
      (included(file) && !excluded(file) && (allowsJs === true || !JAVASCRIPT_EXTENSION.test(file))),
  };
}

/** Keyed by the table as it was read, and then by the folder that its targets are relative to. */
const locatedPaths = new WeakMap<object, Map<string, Tsconfig["paths"]> | undefined>();

/** In a monorepo, hundreds of configs inherit one table of hundreds of aliases. They share the result. */
function pathsOf(
  table: Record<string, unknown>,
  base: string,
  locate: (base: string, written: string) => string,
): Tsconfig["paths"] {
  const located = (): Tsconfig["paths"] =>
    new Map(
      Object.entries(table).map(([key, targets]) => [
        key,
        strings(targets).map((target) => locate(base, target)),
      ]),
    );
  if (!locatedPaths.has(table))
    locatedPaths.set(table, JSON.stringify(table).includes(CONFIG_DIR) ? undefined : new Map());
  const byBase = locatedPaths.get(table);
  return byBase ? getOrCreate(byBase, base, located) : located();
}

export function referencedPaths(references: unknown): string[] {
  return toList(references).flatMap((reference) => (isRecord(reference) ? strings(reference.path) : []));
}

function isAncestorOfRoot(path: string): boolean {
  return /^\.\.(?:\/\.\.)*$/.test(path);
}
