import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Document } from "../support/documents/place.ts";
import { parseDocument, readText } from "../support/documents/read.ts";
import { packageRoot } from "../support/package-root.ts";
import { UserError } from "../support/errors.ts";
import { compareText, toSlashes } from "../support/paths.ts";
import { suggestSpelling } from "../support/spelling.ts";

const FOLDER = join(packageRoot, "presets");

export function presetNames(): string[] {
  const files = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".yml"),
  );
  return files.map((file) => toSlashes(file).slice(0, -".yml".length)).sort(compareText);
}

/** The name in `espalier:NAME` or `alint://bundled/NAME@v1`. Undefined for any other address. */
export function presetNameIn(address: string): string | undefined {
  return /^(?:espalier:|alint:\/\/bundled\/)(.*?)(?:@v1)?$/.exec(address)?.[1];
}

export async function readPreset(name: string): Promise<Document> {
  const file = join(FOLDER, `${name}.yml`);
  if (!/^[\w/-]+$/.test(name) || !existsSync(file)) {
    const help = suggestSpelling(name, presetNames()) ?? "`espalier list --presets` lists all presets.";
    throw new UserError(`there is no preset \`${name}\``, { help });
  }
  return parseDocument(`espalier:${name}`, readText(file));
}
