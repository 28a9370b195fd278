// Finds the frameworks of each package, by its dependencies and its config files.
import { parse } from "jsonc-parser";
import { getOrCreate, groupBy, isRecord, toList } from "../../../../support/collections.ts";
import { ancestors, basename, dirname, relativePath } from "../../../../support/paths.ts";
import { escapeRegex } from "../../../../support/text.ts";
import { isInstalledFile } from "../source-files.ts";
import { globIndexes } from "../../../project/find-paths.ts";
import type { Project } from "../../../project/project.ts";
import type { LocalPackage, LocalPackages } from "./config/local-packages.ts";
import type { ConfigFiles, Framework } from "./framework.ts";
import { matches } from "./globs.ts";
import { DEPENDENCY_FIELDS } from "../../../packages/dependency-fields.ts";
import { FRAMEWORKS } from "./known.ts";

/** A config file of a framework. */
export interface FoundConfig {
  readonly path: string;
  readonly shape: ConfigFiles;
  /** Set when it is one key of package.json. */
  readonly under?: string;
}

export interface Detection {
  /** The folders that hold a package.json or a deno.json. */
  readonly packages: ReadonlySet<string>;
  /** Those with a name, but for the frameworks themselves: what they do is in their descriptions. */
  readonly localPackages: LocalPackages;
  /** By folder. */
  readonly found: ReadonlyMap<string, ReadonlyMap<Framework, readonly FoundConfig[]>>;
  /** The manifests, whose contents it depends on, and the configs, whose names it depends on. */
  readonly files: ReadonlySet<string>;
}

const MANIFESTS = ["package.json", "deno.json", "deno.jsonc"];

const CONFIG_GLOBS = FRAMEWORKS.flatMap((framework) =>
  (framework.configs ?? []).flatMap((shape) =>
    toList(shape.files).map((glob) => ({
      framework,
      shape,
      glob,
      inFolder: /^[\w.-]+(?=\/)/.exec(glob)?.[0] ?? "",
      start: /^[\w.-]+/.exec(basename(glob))![0],
    })),
  ),
);
const GLOBS_BY_START = groupBy(CONFIG_GLOBS, ({ start }) => start);
const STARTS_BY_LETTER = groupBy([...GLOBS_BY_START.keys()].sort(), (start) => start[0]!);

/** One look at the start of a name rules out nearly every file. */
const NAME_START = new RegExp([...MANIFESTS, ...GLOBS_BY_START.keys()].map(escapeRegex).join("|"), "y");

export function mayBeConfig(path: string): boolean {
  NAME_START.lastIndex = path.lastIndexOf("/") + 1;
  return NAME_START.test(path) && !isInstalledFile(path);
}

export function detect(project: Project): Detection {
  const candidates = project.tree.files.filter(mayBeConfig);
  const manifests = candidates.filter((path) => MANIFESTS.includes(basename(path)));
  const packages = new Set(manifests.map(dirname));
  const files = new Set(manifests);
  const localPackages = new Map<string, LocalPackage>();
  const found = new Map<string, Map<Framework, FoundConfig[]>>();
  const declared = project.options.declared?.frameworks ?? {};
  const add = (folder: string, framework: Framework, config?: FoundConfig): void => {
    if (declared[framework.name] === false) return;
    const here = getOrCreate(found, folder, () => new Map<Framework, FoundConfig[]>());
    getOrCreate(here, framework, () => []).push(...toList(config));
    if (config) files.add(config.path);
  };

  for (const framework of FRAMEWORKS) {
    for (const folder of foldersMatching(project, declared[framework.name] || [])) add(folder, framework);
  }
  for (const path of manifests) {
    const manifest = readManifest(project, path);
    if (typeof manifest.name === "string" && frameworksOfPackage(manifest.name).length === 0)
      getOrCreate(localPackages, manifest.name, () => ({ folder: dirname(path), manifest }));
    for (const framework of dependenciesOf(manifest).flatMap(frameworksOfPackage))
      add(dirname(path), framework);
    for (const { framework, shape, under } of MANIFEST_KEYS) {
      if (isRecord(manifest[under])) add(dirname(path), framework, { path, shape, under });
    }
  }
  const configs = candidates.flatMap(configsAt);
  const isUsedAbove = ({ path, framework, shape }: ConfigMatch): boolean => {
    if (ancestors(path).some((folder) => found.get(folder)?.has(framework))) return true;
    if (shape.mentions === undefined) return false;
    files.add(path);
    return project.text(path)?.includes(shape.mentions) ?? false;
  };
  const addConfig = ({ path, framework, shape, holder }: ConfigMatch): void => {
    const owner = shape.isAnywhere ? ancestors(path).find((folder) => packages.has(folder)) : undefined;
    add(owner ?? holder, framework, { path, shape });
  };
  configs.filter(({ shape }) => !shape.isShared).forEach(addConfig);
  configs.filter((config) => config.shape.isShared && isUsedAbove(config)).forEach(addConfig);
  return { packages, localPackages, found, files };
}

const MANIFEST_KEYS = FRAMEWORKS.flatMap((framework) =>
  (framework.configs ?? []).flatMap((shape) =>
    shape.manifestKey === undefined ? [] : { framework, shape, under: shape.manifestKey },
  ),
);

interface ConfigMatch extends FoundConfig {
  readonly framework: Framework;
  /** The folder from which the glob matches. */
  readonly holder: string;
}

/** Every framework that a file of this path may configure. */
function configsAt(path: string): ConfigMatch[] {
  const name = basename(path);
  const globs =
    STARTS_BY_LETTER.get(name[0]!)?.flatMap((start) =>
      name.startsWith(start) ? GLOBS_BY_START.get(start)! : [],
    ) ?? [];
  return globs.flatMap(({ framework, shape, glob, inFolder }) => {
    if (!path.includes(inFolder)) return [];
    const holder = ancestors(path)[glob.split("/").length - 1];
    return holder !== undefined && matches(glob, relativePath(holder, path))
      ? { path, framework, shape, holder }
      : [];
  });
}

function foldersMatching(project: Project, globs: readonly string[]): string[] {
  const below = globs.filter((glob) => glob !== ".");
  const root = below.length < globs.length ? [""] : [];
  return below.length > 0 ? [...root, ...globIndexes(project).folders.matching(below)] : root;
}

const SIGNS = FRAMEWORKS.flatMap((framework) =>
  (framework.packages ?? []).map((glob) => ({ glob, framework, start: /^[^*{]*/.exec(glob)![0] })),
);
const EXACT_SIGNS = groupBy(SIGNS, ({ glob }) => glob);
const WILD_SIGNS = SIGNS.filter(({ glob, start }) => glob !== start);

function frameworksOfPackage(dependency: string): Framework[] {
  const wild = WILD_SIGNS.filter(
    ({ glob, start }) => dependency.startsWith(start) && matches(glob, dependency),
  );
  return [...(EXACT_SIGNS.get(dependency) ?? []), ...wild].map(({ framework }) => framework);
}

/** The resolver gives the notice for a manifest that is broken. */
function readManifest(project: Project, path: string): Record<string, unknown> {
  const text = project.text(path) ?? "";
  for (const read of [JSON.parse, parse]) {
    try {
      const manifest: unknown = read(text);
      return isRecord(manifest) ? manifest : {};
    } catch {
      // The second reader is slower, and takes comments.
    }
  }
  return {};
}

/** Deno declares its dependencies in `imports`, where the value has the package's real name. */
function dependenciesOf(manifest: Record<string, unknown>): string[] {
  const imported = isRecord(manifest.imports) ? Object.entries(manifest.imports) : [];
  return [
    ...DEPENDENCY_FIELDS.flatMap((field) => (isRecord(manifest[field]) ? Object.keys(manifest[field]) : [])),
    ...imported.map(([key, value]) => /^(?:npm|jsr):\/?(@?[^@]+)/.exec(String(value))?.[1] ?? key),
  ];
}
