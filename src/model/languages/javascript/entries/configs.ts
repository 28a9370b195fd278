// The files that frameworks load by name, and that the configs of tools name.
import { toList } from "../../../../support/collections.ts";
import { dirname, joinPath } from "../../../../support/paths.ts";
import { pathOf } from "../syntax/path-functions.ts";
import {
  leavesOf,
  type Regex,
  tablesOf,
  type Text,
  text,
  type Value,
  valuesAt,
  visitLeaves,
} from "../frameworks/config/value.ts";
import type { FoundConfig } from "../frameworks/detect.ts";
import type { DetectedFramework } from "../frameworks/detected-framework.ts";
import { searchFor } from "../frameworks/foreign-regex.ts";
import { frameworksOf } from "../frameworks/frameworks.ts";
import { fileOfHandler, handlersOf } from "../frameworks/handlers.ts";
import { describe } from "../frameworks/named-files.ts";
import { resolverOf } from "../resolve/resolver.ts";
import type { Project } from "../../../project/project.ts";
import { filesInCommands } from "./commands.ts";
import type { EntryPoint } from "../../usage.ts";
import { fileAt, fileNamed, filesMatching, isGlob } from "./written-paths.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { SOURCE_EXTENSION } from "../source-files.ts";

/** Under these keys, a config mentions a file without using it. */
const NOT_A_USE = /exclu|ignor|coverage|^(?:files|sideEffects|content|external|watch|outfile|output)$/i;

/** In `overrides`, these choose the files that get other settings. */
const CHOOSES_FILES = /^(?:includes?|paths?|test|match)$/;

/**
 * Only these keys get a notice if they cannot be read. Other keys often contain a plugin call, which names no entry.
 */
const BUILD_INPUT = /input|entry/i;

export function entriesOfFramework(detected: DetectedFramework): EntryPoint[] {
  const { framework } = detected;
  const served = detected.list({ in: framework.public ?? [], files: "**/*.<js>" });
  return [
    ...(framework.entries ?? []).flatMap((entries) => {
      const reason = describe(framework, entries.what);
      const isSupport = entries.isForTests ?? framework.isForTests;
      return detected
        .list(entries)
        .flatMap((file) => [
          { file, reason, isSupport },
          ...(entries.namesEntries ? entriesNamedBy(detected.project, file, detected.paths(entries.in)) : []),
        ]);
    }),
    ...served.map((file) => ({
      file,
      reason: `served as a static file by ${framework.title}`,
      isSupport: true,
    })),
    ...detected.configs.flatMap((config) => entriesOfConfig(detected, config)),
  ];
}

function entriesOfConfig(detected: DetectedFramework, config: FoundConfig): EntryPoint[] {
  const { project, framework } = detected;
  const { path, shape } = config;
  const read = detected.read(config);
  if (shape.entries) read.reportFault();
  const declared = (shape.entries ?? []).flatMap((key) => {
    const files = filesUnder(detected, config, key);
    const unknown = detected
      .valuesAt(key, [config])
      .flatMap((value) => leavesOf(value))
      .find((leaf) => leaf.type === "unknown");
    if (unknown && files.length === 0 && BUILD_INPUT.test(key)) read.reportUnknown("an entry", unknown);
    return files;
  });
  const picked = (shape.entryRegexes ?? [])
    .flatMap((key) => detected.valuesAt(key, [config]))
    .flatMap((value) => leavesOf(value))
    .flatMap((leaf) => {
      const regex: Value = leaf.type === "text" ? { type: "regex", source: leaf.text, flags: "" } : leaf;
      return regex.type === "regex" ? filesOfRegex(detected, config, regex) : [];
    });
  const handled = handlersOf(detected, config).flatMap((handler) =>
    handler.bases.flatMap((base) => fileAt(project, joinPath(base, handler.path)) ?? []),
  );
  const ignored = [
    ...(shape.ignores ?? []).flatMap((key) => filesUnder(detected, config, key, withContents)),
    ...(shape.negatedIgnores ?? []).flatMap((key) => filesUnder(detected, config, key, negated)),
  ];
  const folders = [
    ...detected.paths(shape.base),
    dirname(path),
    detected.folder,
    packagesOf(project).folderOf(path),
  ];
  const aliased = (leaf: Text): string[] =>
    /^[~@<]/.test(leaf.text) ? [detected.locate(leaf, shape.base)] : [];
  const named = filesNamedIn(project, detected.contentsOf(config), folders, aliased);
  return [
    { file: path, reason: describe(framework, "config"), isSupport: true },
    ...[...declared, ...picked, ...handled, ...named].map((file) => ({
      file,
      reason: `named in ${path}`,
      isSupport: framework.isForTests,
    })),
    ...ignored.map((file) => ({ file, reason: `listed in ${path}`, isSupport: true, isAmbient: true })),
  ];
}

/** The files under a key of the config, and under the same key of each of its workspaces. */
function filesUnder(
  detected: DetectedFramework,
  config: FoundConfig,
  key: string,
  expand: (leaf: Value) => Value[] = (leaf) => [leaf],
): string[] {
  const filesOf = (values: readonly Value[], base: string | undefined): string[] =>
    values.flatMap((value) =>
      filesOfList(detected, { ...config, shape: { ...config.shape, base } }, leavesOf(value).flatMap(expand)),
    );
  const workspaces = toList(config.shape.workspaces)
    .flatMap((name) => detected.valuesAt(name, [config]))
    .flatMap(tablesOf)
    .flatMap(({ entries }) => [...entries])
    .filter(([folders]) => !folders.startsWith("<") && detected.paths(folders).length > 0);
  return [
    ...filesOf(detected.valuesAt(key, [config]), config.shape.base),
    ...workspaces.flatMap(([folders, own]) => filesOf(valuesAt(own, key.split(".")), folders)),
  ];
}

/** In an ignore list, a folder means everything in it. The root means only the files of the root package. */
function withContents(leaf: Value): Value[] {
  if (leaf.type !== "text") return [leaf];
  return leaf.text === "." ? [] : [leaf, text(`${leaf.text.replace(/\/$/, "")}/**`)];
}

/** With a `!` at its end too, a glob excludes files only from Knip's production mode. */
function negated(leaf: Value): Value[] {
  return leaf.type === "text" && /^!.*[^!]$/.test(leaf.text) ? withContents(text(leaf.text.slice(1))) : [];
}

function filesOfList(detected: DetectedFramework, config: FoundConfig, leaves: readonly Value[]): string[] {
  const files = new Set<string>();
  for (const leaf of leaves) {
    if (leaf.type === "regex") filesOfRegex(detected, config, leaf).forEach((file) => files.add(file));
    if (leaf.type !== "text") continue;
    const isExclusion = leaf.text.startsWith("!");
    // In Knip's config, a `!` at the end means that the entry is part of the product.
    for (const file of filesOfEntry(detected, config, text(leaf.text.replace(/^!|!$/g, "")))) {
      if (isExclusion) files.delete(file);
      else files.add(file);
    }
  }
  return [...files];
}

function filesOfEntry(detected: DetectedFramework, { path, shape }: FoundConfig, value: Text): string[] {
  const { project } = detected;
  const absolute = pathOf(value);
  const { bases, rest } =
    absolute === undefined ? detected.anchors(value.text, shape.base) : { bases: [""], rest: absolute };
  if (isGlob(rest)) {
    const glob = shape.matchesAnywhere && absolute === undefined ? `**/${rest}` : rest;
    return bases.flatMap((base) => filesMatching(project, base, glob));
  }
  const inBases = bases
    .map((base) => joinPath(base, rest))
    .flatMap((each) =>
      shape.takesFolders && project.tree.hasFolder(each)
        ? project.tree.filesIn(each).filter((file) => SOURCE_EXTENSION.test(file))
        : (fileAt(project, each) ?? []),
    );
  if (inBases.length > 0 || absolute !== undefined) return inBases;
  return toList(
    fileAt(project, detected.locate(value, undefined)) ?? resolverOf(project).resolve(path, value.text).to,
  );
}

/** Test runners match a regex against the absolute path. */
function filesOfRegex(detected: DetectedFramework, config: FoundConfig, regex: Regex): string[] {
  const search = searchFor(detected, config, regex);
  return detected
    .list({ in: config.shape.base, files: "**/*.<js>" })
    .filter((file) => search(`/${file}`) !== null);
}

/** The files that any string in a config names, or runs as a command. */
function filesNamedIn(
  project: Project,
  contents: Value,
  folders: readonly string[],
  morePaths: (leaf: Text) => string[] = () => [],
): string[] {
  const files: string[] = [];
  visitLeaves(contents, (leaf, key) => {
    if (leaf.type === "unknown" && leaf.outline?.includes(" ") && !key.some((name) => NOT_A_USE.test(name)))
      files.push(...filesInCommands(project, leaf.outline, folders));
    if (leaf.type !== "text" || isGlobOrExcluded(leaf, key)) return;
    const absolute = pathOf(leaf);
    if (absolute === undefined && leaf.text.includes(" ")) {
      files.push(...filesInCommands(project, leaf.text, folders));
      return;
    }
    // A file that the config imports may use paths relative to its own folder.
    const starts = leaf.literal ? [...folders, dirname(leaf.literal.file)] : folders;
    const relative = pathsMeant(project, leaf.text, key.at(-1) ?? "", starts);
    const paths = absolute === undefined ? [...morePaths(leaf), ...relative] : [absolute];
    const found = paths.map((path) => fileNamed(project, path)).find(Boolean);
    if (found !== undefined) files.push(found);
  });
  return files;
}

/** A string counts if it looks like the path of a file. `src/app` may mean a folder, even if `src/app.ts` exists. */
function pathsMeant(project: Project, written: string, key: string, starts: readonly string[]): string[] {
  const from = (path: string): string[] => starts.map((folder) => joinPath(folder, path));
  const handled = /handler$/i.test(key) ? toList(fileOfHandler(written)).flatMap(from) : [];
  if (/^\.\.?\//.test(written) || SOURCE_EXTENSION.test(written)) return [...from(written), ...handled];
  const plain = /^\w[\w.-]*\/[\w./-]*\w$/.test(written) ? from(written) : [];
  return [...plain.filter((path) => !project.tree.hasFolder(path)), ...handled];
}

function isGlobOrExcluded({ text: written }: Text, key: readonly string[]): boolean {
  if (key.includes("overrides") && CHOOSES_FILES.test(key.at(-1)!)) return true;
  return key.some((name) => NOT_A_USE.test(name)) || (isGlob(written) && !written.includes(" "));
}

/** The files named by a script, or by the config of a tool that has no description in `known/`. */
export function entriesNamedBy(project: Project, holder: string, from: readonly string[] = []): EntryPoint[] {
  const owner = packagesOf(project).folderOf(holder);
  const { everything } = frameworksOf(project).config(holder, owner);
  return filesNamedIn(project, everything, [...from, dirname(holder), owner])
    .filter((file) => file !== holder)
    .map((file) => ({ file, reason: `named in ${holder}` }));
}

/** The compiler starts from the files that a tsconfig lists one by one. */
export function entriesOfTsconfig(project: Project, path: string): EntryPoint[] {
  if (!project.text(path)?.includes('"files"')) return [];
  return frameworksOf(project)
    .config(path, dirname(path))
    .at("files")
    .flatMap((value) => leavesOf(value))
    .flatMap((leaf) => (leaf.type === "text" ? joinPath(dirname(path), leaf.text) : []))
    .map((file) => ({ file, reason: `listed in ${path}`, isSupport: true }));
}
