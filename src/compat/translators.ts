import { readdirSync } from "node:fs";
import { format as antler } from "./antler/format.ts";
import { format as destiny } from "./destiny/format.ts";
import { format as dlint } from "./dlint/format.ts";
import { format as domainlint } from "./domainlint/format.ts";
import { format as featureLint } from "./feature-lint/format.ts";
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
];

export interface ForeignConfig extends ForeignFormat {
  file: string;
}

export function findForeignConfigs(folder: string): ForeignConfig[] {
  const names = new Set(readdirSync(folder));
  return foreignFormats.flatMap((format) => {
    const file = format.find(folder, names);
    return file === undefined ? [] : [{ ...format, file }];
  });
}
