// Finds the frameworks of each package, by its dependencies and its config files.
import { getOrCreate, groupBy, isRecord, toList } from "../../../../support/collections.ts";
import { ancestors, basename, joinPath, relativePath } from "../../../../support/paths.ts";
import { shellCommands } from "../../../../support/shell.ts";
import { strings } from "../../../packages/json.ts";
import { escapeRegex } from "../../../../support/text.ts";
import { isInstalledFile } from "../../../project/roles.ts";
import { globIndexes } from "../../../project/find-paths.ts";
import type { Project } from "../../../project/project.ts";
import type { LocalPackages } from "./config/local-packages.ts";
import type { ConfigFiles, Framework } from "./framework.ts";
import { matches } from "./globs.ts";
import { FRAMEWORKS } from "./known.ts";
import { javascript } from "../../../packages/ecosystems/javascript.ts";
import { dependencyNames, type Package, SECTIONS } from "../../../packages/package.ts";
import { packagesOf } from "../../../packages/packages.ts";

/** A config file of a framework. */
export interface FoundConfig {
  readonly path: string;
  readonly shape: ConfigFiles;
  /** Set if the config is one key of package.json. */
  readonly under?: string;
}

export interface Detection {
  /** The named packages of the repository, except for the frameworks themselves, which `known/` already describes. */
  readonly localPackages: LocalPackages;
  /** By folder. */
  readonly found: ReadonlyMap<string, ReadonlyMap<Framework, readonly FoundConfig[]>>;
  /** The result depends on the contents of these manifests, and on the names of these configs. */
  readonly files: ReadonlySet<string>;
}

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
const NAME_START = new RegExp(
  [...javascript.manifests, ...GLOBS_BY_START.keys()].map(escapeRegex).join("|"),
  "y",
);

export function mayBeConfig(path: string): boolean {
  NAME_START.lastIndex = path.lastIndexOf("/") + 1;
  return NAME_START.test(path) && !isInstalledFile(path);
}

export function detect(project: Project): Detection {
  const candidates = project.tree.files.filter(mayBeConfig);
  const packages = packagesOf(project);
  const files = new Set(packages.files);
  const localPackages = new Map<string, Package>();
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
  for (const each of packages.all) {
    const { folder, manifest, manifestPath: path } = each;
    if (typeof manifest.name === "string" && frameworksOfPackage(manifest.name).length === 0)
      getOrCreate(localPackages, manifest.name, () => each);
    for (const framework of dependencyNames(each, [...SECTIONS, "mapped"]).flatMap(frameworksOfPackage))
      add(folder, framework);
    for (const { framework, shape, under } of MANIFEST_KEYS) {
      const isMeant = !shape.sharesManifestKey || found.get(folder)?.has(framework);
      if (isMeant && isRecord(manifest[under])) add(folder, framework, { path, shape, under });
    }
    for (const { framework, shape } of MOVED_BY_FLAGS) {
      for (const config of configsNamedByFlags(project, each, shape)) add(folder, framework, config);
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
    const owner = shape.isAnywhere ? packages.holding(path)?.folder : undefined;
    add(owner ?? holder, framework, { path, shape });
  };
  configs.filter(({ shape }) => !shape.isShared).forEach(addConfig);
  configs.filter((config) => config.shape.isShared && isUsedAbove(config)).forEach(addConfig);
  return { localPackages, found, files };
}

const MANIFEST_KEYS = FRAMEWORKS.flatMap((framework) =>
  (framework.configs ?? []).flatMap((shape) =>
    shape.manifestKey === undefined ? [] : { framework, shape, under: shape.manifestKey },
  ),
);

const MOVED_BY_FLAGS = CONFIG_GLOBS.filter(({ shape }) => shape.folderFlags);

/** As in `storybook dev -c config/stories`. */
function configsNamedByFlags(project: Project, owner: Package, shape: ConfigFiles): FoundConfig[] {
  const { program, flags } = shape.folderFlags!;
  const { scripts } = owner.manifest;
  const folders = strings(isRecord(scripts) ? Object.values(scripts) : [])
    .flatMap((script) => (script.includes(program) ? shellCommands(script) : []))
    .filter((words) => words.some(({ text }) => text.includes(program)))
    .flatMap((words) => words.filter((_, index) => flags.includes(words[index - 1]?.text ?? "")))
    .map(({ text }) => joinPath(text));
  const names = toList(shape.files).map(basename);
  return [...new Set(folders)].flatMap((base) =>
    project.tree
      .filesIn(joinPath(owner.folder, base))
      .filter((path) => names.some((name) => matches(name, basename(path))))
      .map((path) => ({ path, shape: { ...shape, base } })),
  );
}

interface ConfigMatch extends FoundConfig {
  readonly framework: Framework;
  /** The folder that the glob is relative to. */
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
