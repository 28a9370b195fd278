import { groupBy } from "../../../support/collections.ts";
import { dirname } from "../../../support/paths.ts";
import { isInstalledFile } from "../../project/roles.ts";
import type { Project } from "../../project/project.ts";
import { ignoreFile } from "./formats/ignore-files.ts";
import { architectureConfig, dependencyCruiser, lsLint, ownConfig, ownSettings } from "./formats/linters.ts";
import { manifest, workspaceList } from "./formats/manifests.ts";
import { prismaSchema } from "./formats/prisma.ts";
import { pythonSettings } from "./formats/python.ts";
import { toolConfig } from "./formats/tools.ts";
import { tsconfig } from "./formats/tsconfig.ts";
import { frameworkSettings } from "./framework-paths.ts";
import { namesSomething } from "./pattern.ts";
import type { PathSetting, SettingsFormat } from "./setting.ts";

/** A file is read by the first format that matches its name. */
const FORMATS: readonly SettingsFormat[] = [
  manifest,
  workspaceList,
  tsconfig,
  ignoreFile,
  ownConfig,
  lsLint,
  dependencyCruiser,
  architectureConfig,
  pythonSettings,
  prismaSchema,
  toolConfig,
];

const ANY_FORMAT = new RegExp(FORMATS.map(({ files }) => files.source).join("|"));

/** By the file's name alone. */
export function formatOf(file: string): SettingsFormat | undefined {
  return ANY_FORMAT.test(file) ? FORMATS.find(({ files }) => files.test(file)) : undefined;
}

/** The format of each config. A file that a tsconfig extends is a tsconfig, whatever its name. */
function formatsIn(project: Project): Map<string, SettingsFormat> {
  const formats = new Map<string, SettingsFormat>();
  for (const file of project.tree.files) {
    const format = formatOf(file);
    if (format && !isInstalledFile(file)) formats.set(file, format);
  }
  for (const [format, files] of groupBy([...formats.keys()], (file) => formats.get(file)!)) {
    for (const file of format.namedBy?.(project, files) ?? [])
      if ((formats.get(file) ?? toolConfig) === toolConfig) formats.set(file, format);
  }
  return formats;
}

/** The settings of every config, by file. `ownConfigs` are those of espalier, whatever their names. */
export function settingsOf(project: Project, ownConfigs: readonly string[] = []): Map<string, PathSetting[]> {
  const { tree } = project;
  const settings = new Map<string, PathSetting[]>();
  for (const file of ownConfigs) if (tree.hasFile(file)) settings.set(file, ownSettings(project, file, ""));
  const known = frameworkSettings(project);
  const formats = formatsIn(project);
  for (const file of tree.files) {
    const format = formats.get(file);
    if ((!format && !known.has(file)) || isInstalledFile(file) || tree.symlinks.has(file)) continue;
    if (settings.has(file) && (!format || format === toolConfig)) continue;
    const [read, pointedOut] = [format?.read(project, file) ?? [], known.get(file) ?? []];
    // A tool can have configs with different roots, but the framework's description knows only one root.
    const isSound = ({ base = dirname(file), path, syntax, holder }: PathSetting): boolean =>
      holder.isFromOwnFolder === true || path.startsWith("..") || namesSomething(tree, base, path, syntax);
    settings.set(
      file,
      format === toolConfig ? merged(pointedOut.filter(isSound), read) : merged(read, pointedOut),
    );
  }
  return settings;
}

/** If both lists have the same string, the first list wins, because it knows the base folder better. */
function merged(first: readonly PathSetting[], second: readonly PathSetting[]): PathSetting[] {
  const twinOf = (
    { holder: { start, end } }: PathSetting,
    others: readonly PathSetting[],
  ): PathSetting | undefined => others.find(({ holder }) => holder.start < end && start < holder.end);
  return [
    ...first.map((setting) => ({ ...setting, list: setting.list ?? twinOf(setting, second)?.list })),
    ...second.filter((setting) => !twinOf(setting, first)),
  ];
}
