import { isInstalledFile } from "../../model/project/roles.ts";
import { getOrCreate } from "../../support/collections.ts";
import { matchGlobs, type PathTest } from "../../support/patterns/glob.ts";
import { childPath, dirname, extname, joinPath, relativePath } from "../../support/paths.ts";
import type { Context } from "../../kind/kind.ts";
import { foundByName, routeFolders } from "../../model/languages/javascript/frameworks/named-files.ts";
import { linksOf } from "./links.ts";
import { Pins } from "./pins.ts";
import type { Sketch } from "./sketch.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import { NPM_MANIFESTS } from "../../model/packages/ecosystems/javascript.ts";

export interface Selection {
  root: readonly string[];
  entries: readonly string[];
  routes?: readonly string[];
}

/**
 * Imports resolve differently in a folder that has one of these files, so no file moves into or out of that
 * folder.
 */
const SETTINGS_FILES = [...NPM_MANIFESTS, "tsconfig.json", "jsconfig.json"];

/** Files that tools find by name: the root's index file, dotfiles and manifests. */
const FOUND_BY_NAME = /^index\.[^./]+$|(?:^|\/)(?:\.|(?:package|[jt]sconfig)\.json$)/;

/** One sketch for each root, and one for each package inside a root. */
export function sketchesOf(context: Context<Selection>): Sketch[] {
  const { project, options, selects } = context;
  const { tree } = project;
  const trees = filesByRoot(context);
  if (trees.size === 0) return [];

  const isEntry = testFor(context, "entries", tree.files);
  const routes = options.routes
    ? tree.folders.filter(testFor(context, "routes", tree.folders))
    : [...trees.keys()].flatMap((root) => [
        ...routeFolders(project, root),
        childPath(packagesOf(project).folderOf(`${root}/`), "public"),
      ]);
  // Read the links of every file, because a computed path outside the roots can also refer to a file inside them.
  const links = new Map(tree.files.map((file) => [file, linksOf(project, file)]));
  const pins = new Pins(project, links, routes);
  const barred = new Set([...pins.closedFolders, ...trees.keys()]);

  // Routes and auto-imports are not pinned here. Their whole folder is pinned, which the `routes` option can
  // override.
  const isLoadedByName = (path: string): boolean =>
    /^(?:entry|config)$/.test(foundByName(project, path)?.kind ?? "");

  return [...trees].map(([root, files]) => {
    const members = new Set(files);
    const imports = new Map(
      files.map((file) => [file, links.get(file)!.targets.filter((to) => members.has(to))]),
    );
    const known = new Map<string, boolean>();
    const mustStay = (path: string): boolean =>
      !selects(path) ||
      isEntry(path) ||
      isLoadedByName(path) ||
      FOUND_BY_NAME.test(relativePath(root, path)) ||
      extname(path) === "" ||
      pins.has(path);
    return {
      root,
      files,
      imports,
      barred,
      isPinned: (path) => getOrCreate(known, path, () => mustStay(path)),
    };
  });
}

export function filesByRoot(context: Context<Selection>): Map<string, string[]> {
  const { tree } = context.project;
  const isRoot = testFor(context, "root", tree.folders);
  const rootOf = new Map([["", context.options.root.some(isProjectRoot) ? "" : undefined]]);
  for (const folder of tree.folders) {
    const outer = rootOf.get(dirname(folder));
    const isPackage =
      outer !== undefined && SETTINGS_FILES.some((name) => tree.hasFile(childPath(folder, name)));
    rootOf.set(folder, isPackage || isRoot(folder) ? folder : outer);
  }
  const trees = new Map<string, string[]>();
  for (const file of tree.files) {
    const root = rootOf.get(dirname(file));
    if (root !== undefined && !isInstalledFile(file)) getOrCreate(trees, root, () => []).push(file);
  }
  return trees;
}

function isProjectRoot(glob: string): boolean {
  return joinPath(glob) === "";
}

/** The test for an option's globs. Each glob that matches none of the paths gets a notice. */
function testFor(context: Context<Selection>, option: keyof Selection, paths: readonly string[]): PathTest {
  const globs = (context.options[option] ?? []).filter((glob) => !isProjectRoot(glob));
  const included = globs.filter((glob) => !glob.startsWith("!"));
  const name = option === "entries" ? "entry_points" : option;
  for (const glob of included) {
    if (!paths.some(matchGlobs(glob))) context.matchedNothing(`\`${glob}\` in \`${name}\``);
  }
  return included.length === 0 ? () => false : matchGlobs(globs);
}
