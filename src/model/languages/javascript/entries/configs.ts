// The files that frameworks load by name, and that the configs of tools name.
import { toList } from "../../../../support/collections.ts";
import { dirname, joinPath } from "../../../../support/paths.ts";
import { pathOf } from "../syntax/path-functions.ts";
import {
  leavesOf,
  type Regex,
  type Text,
  text,
  type Value,
  visitLeaves,
} from "../frameworks/config/value.ts";
import type { FoundConfig } from "../frameworks/detect.ts";
import type { DetectedFramework } from "../frameworks/detected-framework.ts";
import { searchFor } from "../frameworks/foreign-regex.ts";
import { frameworksOf } from "../frameworks/frameworks.ts";
import { describe } from "../frameworks/named-files.ts";
import { resolverOf } from "../resolve/resolver.ts";
import type { Project } from "../../../project/project.ts";
import { filesInCommands } from "./commands.ts";
import type { EntryPoint } from "../../usage.ts";
import { fileAt, fileNamed, filesMatching, isGlob } from "./written-paths.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { SOURCE_EXTENSION } from "../source-files.ts";

/** Under such a key, a config speaks of a file without using it. */
const NOT_A_USE = /exclu|ignor|coverage|^(?:files|sideEffects|content|external|watch|outfile|output)$/i;

/** Other keys often hold a call of a plugin, which is no loss. */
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
    ...served.map((file) => ({ file, reason: `served as it is by ${framework.title}`, isSupport: true })),
    ...detected.configs.flatMap((config) => entriesOfConfig(detected, config)),
  ];
}

function entriesOfConfig(detected: DetectedFramework, config: FoundConfig): EntryPoint[] {
  const { project, framework } = detected;
  const { path, shape } = config;
  const read = detected.read(config);
  if (shape.entries) read.reportFault();
  const declared = (shape.entries ?? []).flatMap((key) => {
    const lists = detected.valuesAt(key, [config]).map((value) => leavesOf(value));
    const files = lists.flatMap((leaves) => filesOfList(detected, config, leaves));
    const unknown = lists.flat().find((leaf) => leaf.type === "unknown");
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
    ...[...declared, ...picked, ...named].map((file) => ({
      file,
      reason: `named in ${path}`,
      isSupport: framework.isForTests,
    })),
  ];
}

function filesOfList(detected: DetectedFramework, config: FoundConfig, leaves: readonly Value[]): string[] {
  const files = new Set<string>();
  for (const leaf of leaves) {
    if (leaf.type === "regex") filesOfRegex(detected, config, leaf).forEach((file) => files.add(file));
    if (leaf.type !== "text") continue;
    const isExclusion = leaf.text.startsWith("!");
    for (const file of filesOfEntry(detected, config, isExclusion ? text(leaf.text.slice(1)) : leaf)) {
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

/** Runners try a regex on the absolute path. */
function filesOfRegex(detected: DetectedFramework, config: FoundConfig, regex: Regex): string[] {
  const search = searchFor(detected, config, regex);
  return detected
    .list({ in: config.shape.base, files: "**/*.<js>" })
    .filter((file) => search(`/${file}`) !== null);
}

/** The files that any string in a config spells out, or runs as a command. */
export function filesNamedIn(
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
    const isRelative = /^\.\.?\//.test(leaf.text) || SOURCE_EXTENSION.test(leaf.text);
    // A file that the config imports may name its own neighbours.
    const starts = leaf.literal ? [...folders, dirname(leaf.literal.file)] : folders;
    const relative = isRelative ? starts.map((folder) => joinPath(folder, leaf.text)) : [];
    const paths = absolute === undefined ? [...morePaths(leaf), ...relative] : [absolute];
    const found = paths.map((path) => fileNamed(project, path)).find(Boolean);
    if (found !== undefined) files.push(found);
  });
  return files;
}

function isGlobOrExcluded({ text: written }: Text, key: readonly string[]): boolean {
  return key.some((name) => NOT_A_USE.test(name)) || (isGlob(written) && !written.includes(" "));
}

/** What a script, or the config of a tool that has no description, names. */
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
