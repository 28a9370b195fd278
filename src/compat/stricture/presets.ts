import { createRequire } from "node:module";
import { join } from "node:path";
import { Place } from "../../support/documents/place.ts";
import { isFile, readDocument, readText } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { errorCode } from "../../support/errors.ts";
import { nearest } from "../../support/spelling.ts";
import { CONFIG_NAMES } from "./format.ts";
import { officialPresets } from "./official-presets.ts";
import { type Preset, presetSchema } from "./schema.ts";

/** Loading a package runs its code. So the config or the package's manifest must first say that it is a preset. */
export function isKnownPreset(name: string, root: string): boolean {
  const says = (file: string, words: string): boolean => isFile(file) && readText(file).includes(words);
  const folders = createRequire(join(root, "package.json")).resolve.paths(name) ?? [];
  return (
    officialPresets.has(name) ||
    CONFIG_NAMES.some((config) =>
      [`"${name}"`, `'${name}'`].some((quoted) => says(join(root, ".stricture", config), quoted)),
    ) ||
    folders.some((folder) => says(join(folder, name, "package.json"), "stricture"))
  );
}

/** Returns an official preset without loading its package. Any other preset is loaded from its package. */
export async function loadPreset(
  name: string,
  place: Place,
  { root, untrusted }: { root: string; untrusted?: boolean },
): Promise<Preset & { file?: string }> {
  const official = officialPresets.get(name);
  if (official) return official;
  let file: string;
  try {
    file = createRequire(join(root, "package.json")).resolve(name);
  } catch (error) {
    if (errorCode(error) !== "MODULE_NOT_FOUND")
      throw place.error(
        `the preset \`${name}\` has no entry point for \`require\``,
        "Add a `default` condition to `exports` in its package.json.",
      );
    const guess = nearest(name, officialPresets.keys());
    throw place.error(
      `the preset \`${name}\` is not installed`,
      guess ? `Did you mean \`${guess}\`?` : "Install its package.",
    );
  }
  const document = await readDocument(file, { untrusted });
  return { ...validate(presetSchema, document.data, new Place(document)), file };
}

/** A later boundary with the same name, or rule with the same id, replaces the earlier one and keeps its position. */
export function mergePresets(presets: readonly Preset[]): Preset {
  const boundaries = new Map(presets.flatMap((preset) => preset.boundaries).map((each) => [each.name, each]));
  const rules = new Map(presets.flatMap((preset) => preset.rules).map((each) => [each.id ?? each, each]));
  return { boundaries: [...boundaries.values()], rules: [...rules.values()] };
}
