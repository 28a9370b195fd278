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

/** The configs that govern a folder. Paths are absolute. */
export interface Discovery {
  root: string;
  /** The first is the one that counts. */
  native: string[];
  alint: string | undefined;
  foreign: ForeignConfig[];
}

export function namesIn(folder: string): Set<string> {
  try {
    return new Set(readdirSync(folder));
  } catch {
    // A folder on the way up may well be closed to us. The walk reports one inside the project.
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

/** Whether there are only the configs of tools that projects keep beside others. */
export function isSecondary({ native, alint, foreign }: Discovery): boolean {
  return native.length === 0 && alint === undefined && foreign.every((config) => config.isSecondary);
}

/** An earlier release passed over these configs, so they must not hide one that it found in a folder above. */
function givesWay({ foreign }: Discovery): boolean {
  return foreign.every((config) => config.onlyWarnsBesideOthers);
}

/** The nearest folder with a config, or else with a secondary one. The search ends at the top of the repository. */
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
 * A config that the user named. It applies to the current folder, unless its name says that it belongs to
 * another: that is so for one of ours outside a hidden folder, and for any that the search could have found.
 * An alint config never belongs to another folder, since alint applies it to the folder that it is given.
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

/** Tells by the file's name, or else by its contents. */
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
