import { basename, dirname } from "node:path";
import { format as antler } from "./antler/format.ts";
import { format as dependencyCruiser } from "./dependency-cruiser/format.ts";
import { format as destiny } from "./destiny/format.ts";
import { format as dlint } from "./dlint/format.ts";
import { format as domainlint } from "./domainlint/format.ts";
import { format as eslint, oxlintFormat as oxlint } from "./eslint/format.ts";
import { format as featureLint } from "./feature-lint/format.ts";
import { format as importLinter } from "./import-linter/format.ts";
import { format as lsLint } from "./ls-lint/format.ts";
import { format as projectLint } from "./project-lint/format.ts";
import { format as stricture } from "./stricture/format.ts";
import type { ForeignFormat } from "./translator.ts";

export const foreignFormats = [
  antler,
  lsLint,
  projectLint,
  domainlint,
  featureLint,
  dlint,
  stricture,
  destiny,
  dependencyCruiser,
  eslint,
  oxlint,
  // Last, since `onlyWarnsBesideOthers` depends on the configs before it.
  importLinter,
];

export interface ForeignConfig extends ForeignFormat {
  file: string;
}

/** `names` are the entries of the folder. */
export function findForeignConfigs(folder: string, names: ReadonlySet<string>): ForeignConfig[] {
  return foreignFormats.flatMap((format) => {
    const file = format.find(folder, names);
    return file === undefined ? [] : [{ ...format, file }];
  });
}

/** The tool whose config has this file name, and the folder that the config would apply to. */
export function foreignConfigNamed(file: string): (ForeignConfig & { folder: string }) | undefined {
  // Some tools keep their config in a subfolder, such as `.stricture/`.
  for (const entry of [file, dirname(file)]) {
    const folder = dirname(entry);
    const found = findForeignConfigs(folder, new Set([basename(entry)])).find(
      (config) => config.file === file,
    );
    if (found) return { ...found, folder };
  }
  return undefined;
}
