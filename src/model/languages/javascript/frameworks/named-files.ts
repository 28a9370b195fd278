// The files that frameworks find by name, and the names that frameworks require.
import { toList } from "../../../../support/collections.ts";
import { ancestors, basename, dirname, extname, isWithin } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import { tagsOf } from "./auto-imports.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import type { Entries, Framework, Routing } from "./framework.ts";
import { frameworksFor, frameworksOf, onceForEach } from "./frameworks.ts";
import { matches } from "./globs.ts";

export interface FoundByName {
  /** The framework's title. */
  readonly framework: string;
  readonly kind: "route" | "entry" | "config" | "component" | "auto-import";
  /** Such as "a Next.js page". */
  readonly description: string;
  /** The URL of a route, or the tag of a component. */
  readonly name?: string;
}

export function describe({ title }: Framework, what: string): string {
  return `${/^(?:[AEIOaeio]|[Uu]n|Nx)/.test(title) ? "an" : "a"} ${title} ${what}`;
}

/** How a framework finds a file that nothing imports or names. The file need not exist, unless it is a config. */
export function foundByName(project: Project, path: string): FoundByName | undefined {
  for (const detected of frameworksOf(project).serving(path)) {
    const found = foundBy(detected, path);
    if (found) return found;
  }
  return undefined;
}

function foundBy(detected: DetectedFramework, path: string): FoundByName | undefined {
  const { framework } = detected;
  const found = (kind: FoundByName["kind"], what: string, name?: string): FoundByName => ({
    framework: framework.title,
    kind,
    description: describe(framework, what),
    name,
  });
  if (isConfigOf(detected, path)) return found("config", "config");
  for (const entries of framework.entries ?? []) {
    const below = detected.match(entries, path);
    if (below === undefined) continue;
    return entries.url
      ? found("route", entries.what, urlOf(detected, below, entries.url))
      : found("entry", entries.what);
  }
  const [tag] = tagsOf(detected, path);
  if (tag !== undefined) return found("component", "component", tag);
  const isAutoImported = framework.autoImports?.some((files) => detected.match(files, path));
  return isAutoImported ? found("auto-import", "auto-import") : undefined;
}

function isConfigOf({ configs }: DetectedFramework, path: string): boolean {
  return configs.some((config) => config.path === path && !config.shape.isAnywhere);
}

function urlOf(detected: DetectedFramework, below: string, routing: Routing): string {
  const { from, skips, splitsAtDots, rewrites = [], prefixKey } = routing;
  const [configured] = prefixKey === undefined ? [] : detected.textsAt(prefixKey);
  const prefix = configured?.text ?? routing.prefix ?? "";
  const path = from === "folder" ? dirname(below) : below.slice(0, below.length - extname(below).length);
  const rewritten = (segment: string): string =>
    rewrites.reduce(
      (text, [regex, replacement]) => text.replace(new RegExp(regex, "g"), replacement),
      segment,
    );
  const segments = path.split(splitsAtDots ? /\/|\.(?![^[]*\])/ : "/").map(rewritten);
  const kept = segments.filter((segment) => segment !== "" && !(skips && matches(skips, segment)));
  return `/${[...prefix.split("/").filter(Boolean), ...kept].join("/")}`;
}

/** The title of the framework that requires this name for a file or folder. The path does not have to exist. */
export function nameDictatedBy(project: Project, path: string, isFolder: boolean): string | undefined {
  return frameworksOf(project)
    .serving(path)
    .find(
      (detected) =>
        detected.framework.names?.some((names) => detected.match(names, path)) ||
        (isFolder ? ownFoldersOf(detected).has(path) : hasFixedName(detected, path)),
    )?.framework.title;
}

function hasFixedName(detected: DetectedFramework, path: string): boolean {
  return (
    isConfigOf(detected, path) ||
    (detected.framework.entries ?? []).some((entries) => {
      const below = detected.match(entries, path);
      return below !== undefined && fixedGlobsOf(entries).some((glob) => matches(glob, below));
    })
  );
}

const fixedGlobsOf = onceForEach(({ files }: Entries) =>
  toList(files).filter((glob) => !glob.startsWith("!") && !/^[^.]*\*/.test(basename(glob))),
);

/** The folders in which a framework looks for files. */
const ownFoldersOf = onceForEach((detected: DetectedFramework): Set<string> => {
  const { entries = [], autoImports = [], components = [], public: served = [] } = detected.framework;
  const folders = [...[...entries, ...autoImports, ...components].map((files) => files.in), served]
    .flatMap((written) => detected.paths(written))
    .concat(detected.configs.flatMap(({ path, shape }) => (shape.isAnywhere ? [] : dirname(path))))
    .flatMap((folder) => [folder, ...ancestors(folder)]);
  return new Set(folders.filter((folder) => !isWithin(detected.folder, folder)));
});

/** The folders in which the path of a file has a meaning for the frameworks of `folder`. They do not have to exist. */
export function routeFolders(project: Project, folder: string): string[] {
  return frameworksOf(project)
    .inForce(folder)
    .flatMap((detected) => {
      const { entries = [], autoImports = [], components = [], public: served = NONE } = detected.framework;
      const places = [...entries.filter(({ url }) => url), ...autoImports, ...components].map(
        (files) => files.in,
      );
      return [...places, served, detected.framework.specialFolders ?? NONE]
        .flatMap((written) => detected.paths(written))
        .filter((path) => path !== detected.folder);
    });
}

/** The folders that are served at `/` for a file. */
export function publicFolders(project: Project, file: string): string[] {
  return frameworksFor(project, file).flatMap((detected) =>
    detected.paths(detected.framework.public ?? NONE),
  );
}

/** The folders in which a stylesheet's `@use` and `@import` look. */
export function stylePaths(project: Project, file: string): string[] {
  return frameworksFor(project, file).flatMap((detected) =>
    detected.paths(detected.framework.stylePaths ?? NONE),
  );
}

const NONE: readonly string[] = [];
