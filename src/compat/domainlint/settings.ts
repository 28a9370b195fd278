import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { Place } from "../../support/documents/place.ts";
import { readDocument } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { path, sharedSettings } from "../../analysis/domainlint-settings.ts";
import { glob } from "../../kind/options.ts";
import { unknownKeys } from "../unknown-keys.ts";

const level = v.optional(v.picklist(["off", "warn", "error"]));

const levelsSchema = v.object({
  "cross-feature-imports": level,
  "no-external-feature-imports": level,
  "import-cycles": level,
});

const scopeSchema = v.object({ rules: v.optional(levelsSchema, {}) });

const settingsSchema = v.object({
  ...sharedSettings,
  tsconfigPath: v.optional(path),
  rulesFile: v.optional(path),
  overrides: v.optional(
    v.object({
      global: v.optional(scopeSchema, {}),
      features: v.optional(mapOf(scopeSchema), {}),
    }),
    {},
  ),
  packageRules: v.optional(v.array(v.object({ from: glob, deny: v.pipe(v.array(glob), v.nonEmpty()) })), []),
  packageRulesFile: v.optional(path),
  rootDir: v.optional(v.string()),
});

export type RuleName = keyof typeof levelsSchema.entries;

/** The settings of one project: the whole repository, or a package of a workspace. */
export interface ProjectConfig {
  values: v.InferOutput<typeof settingsSchema>;
  /** The settings that the file sets, without defaults. */
  written: Record<string, unknown>;
  place: Place;
  leftOut: string[];
  notes: string[];
}

/** Without a file, returns the defaults. Errors then use `name` for the project. */
export async function readSettings(file: string | undefined, name: string): Promise<ProjectConfig> {
  const place = file ? new Place(await readDocument(file, { syntax: "json" })) : Place.named(name, {});
  const { data } = place.document;
  const values = validate(settingsSchema, data, place);
  const leftOut = unknownKeys(settingsSchema, data, place);
  return { values, written: data as Record<string, unknown>, place, leftOut, notes: [] };
}
