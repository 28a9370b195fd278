import * as v from "valibot";
import type { Place } from "../../support/documents/place.ts";
import { validate } from "../../support/documents/validate.ts";
import { UserError } from "../../support/errors.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { NamePattern } from "../../support/patterns/name-pattern.ts";
import type { Placeholders } from "../../support/patterns/name-parts.ts";
import { oneOrMany, wholeNumber } from "../../kind/options.ts";

/** The file that is passed to a callback. */
export interface FileInfo {
  name: string;
  path: string;
}

/** A falsy result rejects the file. */
export type ContentCheck = (content: string, file: FileInfo & { bytes: Uint8Array }) => unknown;

export type ContentMaker = (file: FileInfo) => string | Uint8Array | Promise<string | Uint8Array>;

/** The `$` settings of an entry or a shape. Only the settings that the config gives are present. */
export interface ShapeSettings {
  min?: number;
  max?: number;
  open?: boolean;
  siblings?: { pattern: NamePattern; isFolder: boolean }[];
  contains?: NamePattern[];
  lacks?: NamePattern[];
  validate?: ContentCheck;
  template?: string | ContentMaker | { file: string };
  scaffold?: boolean | string[];
  message?: string;
  help?: string;
}

export const FILE_SETTINGS = ["contains", "lacks", "validate", "template"] as const;

export const SHORTHANDS = new Map<string, ShapeSettings>([
  ["required", { min: 1 }],
  ["optional", {}],
  ["forbidden", { max: 0 }],
  ["scaffold", { scaffold: true }],
]);

type Reader = (value: unknown, place: Place, placeholders: Placeholders) => ShapeSettings;

const reader =
  <Schema extends v.GenericSchema>(
    schema: Schema,
    read: (value: v.InferOutput<Schema>, placeholders: Placeholders) => ShapeSettings,
  ): Reader =>
  (value, place, placeholders) =>
    place.blame(() => read(validate(schema, value, place), placeholders));

const texts = oneOrMany(v.pipe(v.string(), v.nonEmpty("this cannot be empty")));

const regexes = (sources: string[], placeholders: Placeholders): NamePattern[] =>
  sources.map((source) => new NamePattern(`/${source}/`, placeholders));

const READERS = new Map<string, Reader>([
  ["$required", reader(v.boolean(), (required) => ({ min: required ? 1 : 0 }))],
  ["$min", reader(wholeNumber(), (min) => ({ min }))],
  ["$max", reader(wholeNumber(), (max) => ({ max }))],
  ["$open", reader(v.boolean(), (open) => ({ open }))],
  ["$siblings", reader(texts, (paths) => ({ siblings: paths.map(readSibling) }))],
  ["$contains", reader(texts, (sources, known) => ({ contains: regexes(sources, known) }))],
  ["$lacks", reader(texts, (sources, known) => ({ lacks: regexes(sources, known) }))],
  ["$validate", reader(v.function(), (check) => ({ validate: check }))],
  [
    "$template",
    reader(v.union([v.string(), v.function()]), (template) => ({
      template: template as string | ContentMaker,
    })),
  ],
  ["$template_from", reader(v.string(), (file) => ({ template: { file } }))],
  ["$scaffold", reader(v.union([v.boolean(), texts]), (scaffold) => ({ scaffold }))],
  ["$message", reader(v.string(), (message) => ({ message }))],
  ["$help", reader(v.string(), (help) => ({ help }))],
]);

/** Whether a key is a setting. `$id.tsx` and `$id/` are names, not settings. A file named `$id` is written `\$id`. */
export function isSettingKey(key: string): boolean {
  return /^\$\w+$/.test(key);
}

export function readSetting(
  key: string,
  value: unknown,
  place: Place,
  placeholders: Placeholders,
): ShapeSettings {
  const read = READERS.get(key);
  if (read) return read(value, place, placeholders);
  throw place.error(
    `unknown setting \`${key}\``,
    suggestSpelling(key, [...READERS.keys(), "$include", "$max_depth"]),
  );
}

function readSibling(path: string) {
  const pattern = new NamePattern(path.replace(/^\/+|\/+$/g, ""));
  if (path.startsWith("/") || !pattern.isFixed) {
    throw new UserError(`\`${path}\` must be a relative path, with no wildcard or name case`);
  }
  return { pattern, isFolder: path.endsWith("/") };
}
