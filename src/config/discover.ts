import { readdirSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { ALINT_NAMES } from "../compat/alint/dialect.ts";
import {
  findForeignConfigs,
  type ForeignConfig,
  foreignConfigNamed,
  foreignFormats,
} from "../compat/translators.ts";
import { isFile, isModule, readDocument, readText } from "../support/documents/read.ts";
import { isRecord } from "../support/collections.ts";

export const NATIVE_NAMES = [
  "espalier.yml",
  "espalier.yaml",
  "espalier.json",
  "espalier.config.ts",
  "espalier.config.mts",
  "espalier.config.js",
  "espalier.config.mjs",
];

/** Every name that is read without a translator, in order of precedence. */
export const CONFIG_NAMES = [...NATIVE_NAMES, ...ALINT_NAMES];

/** The configs that apply to a folder. Paths are absolute. */
export interface Discovery {
  root: string;
  /** Only the first one is read. */
  native: string[];
  alint: string | undefined;
  foreign: ForeignConfig[];
}

export function namesIn(folder: string): Set<string> {
  try {
    return new Set(readdirSync(folder));
  } catch {
    // A parent folder may be unreadable, which is fine. The file walk reports an unreadable folder inside the
    // project.
    return new Set();
  }
}

export function configsIn(root: string, names: ReadonlySet<string> = namesIn(root)): Discovery {
  const present = (wanted: string[]) =>
    wanted.filter((name) => names.has(name)).map((name) => join(root, name));
  return {
    root,
    native: present(NATIVE_NAMES),
    alint: present(ALINT_NAMES)[0],
    foreign: findForeignConfigs(root, names),
  };
}

export function configFilesOf({ native, alint, foreign }: Discovery): string[] {
  return [...native, ...(alint === undefined ? [] : [alint]), ...foreign.map(({ file }) => file)];
}

export function isEmpty(discovery: Discovery): boolean {
  return configFilesOf(discovery).length === 0;
}

/**
 * Whether the folder has only secondary configs: those of tools such as ESLint, which projects use together
 * with other tools.
 */
export function isSecondary({ native, alint, foreign }: Discovery): boolean {
  return native.length === 0 && alint === undefined && foreign.every((config) => config.isSecondary);
}

/**
 * An earlier release ignored these configs, so they must not hide a config that it found in a parent folder.
 */
function givesWay({ foreign }: Discovery): boolean {
  return foreign.every((config) => config.onlyWarnsBesideOthers);
}

/**
 * The nearest folder with a main config, or else with a secondary config. The search stops at the top of the
 * repository.
 */
export function searchUpward(start: string): Discovery {
  let secondary: Discovery | undefined;
  for (let folder = start; ; folder = dirname(folder)) {
    const names = namesIn(folder);
    const found = configsIn(folder, names);
    if (!isSecondary(found)) return found;
    if (!isEmpty(found) && (!secondary || (givesWay(secondary) && !givesWay(found)))) secondary = found;
    if (names.has(".git") || folder === dirname(folder)) return secondary ?? { ...found, root: start };
  }
}

/**
 * A config that the user named with `--config`. It usually applies to the current folder.
 *
 * It applies to its own folder if it is an espalier config outside a hidden folder, or if the upward search
 * could have found it. An alint config always applies to the current folder, as it does in alint.
 */
export async function namedConfig(file: string, cwd: string): Promise<Discovery> {
  const name = basename(file);
  if (ALINT_NAMES.includes(name)) return { root: cwd, native: [], alint: file, foreign: [] };
  const home = CONFIG_NAMES.includes(name) ? dirname(file) : foreignConfigNamed(file)?.folder;
  const isOurs = NATIVE_NAMES.includes(name) && !basename(dirname(file)).startsWith(".");
  const root = home !== undefined && (isOurs || cwd.startsWith(home + sep)) ? home : cwd;
  const foreign = await asForeignConfig(file);
  return { root, native: foreign ? [] : [file], alint: undefined, foreign: foreign ? [foreign] : [] };
}

/** Recognizes another tool's config by its file name, or else by its contents. */
export async function asForeignConfig(file: string): Promise<ForeignConfig | undefined> {
  if (CONFIG_NAMES.includes(basename(file))) return undefined;
  const named = foreignConfigNamed(file);
  if (named) return named;
  if (isModule(file)) {
    const format = isFile(file) && foreignFormats.find((other) => other.recognizesCode?.(readText(file)));
    return format ? { ...format, file } : undefined;
  }
  const byText =
    /\.(?:ya?ml|jsonc?)$/i.test(file) || !isFile(file)
      ? undefined
      : foreignFormats.find((other) => other.recognizesText?.(readText(file)));
  if (byText) return { ...byText, file };
  const { data } = await readDocument(file);
  const format = isRecord(data) ? foreignFormats.find((other) => other.recognizes?.(data)) : undefined;
  return format && { ...format, file };
}
