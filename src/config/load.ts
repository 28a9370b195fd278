import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Place } from "../documents/place.ts";
import { readDocument } from "../documents/read.ts";
import { findForeignConfigs } from "../compat/translators.ts";
import { Project } from "../project/project.ts";
import type { Config, ConfigRequest } from "./config.ts";

const NATIVE_NAMES = ["espalier.yml", "espalier.yaml", "espalier.json", ".alint.yml"];

export function hasOwnConfig(folder: string): boolean {
  return NATIVE_NAMES.some((name) => existsSync(join(folder, name))) || findForeignConfigs(folder).length > 0;
}

export async function loadConfig({ cwd, config }: ConfigRequest): Promise<Config> {
  const file =
    typeof config === "string"
      ? resolve(cwd, config)
      : NATIVE_NAMES.map((name) => join(cwd, name)).find(existsSync);
  const root = file ? dirname(file) : cwd;
  const places: Place[] = [];
  if (typeof config === "object") places.push(Place.named("config", config));
  else if (file) places.push(new Place(await readDocument(file)));
  else {
    for (const foreign of findForeignConfigs(root)) {
      const { default: translator } = await foreign.load();
      const translation = await translator.translate({
        file: foreign.file,
        root,
        project: new Project(root),
      });
      places.push(Place.named(foreign.file, translation.config));
    }
  }
  const dataOf = (place: Place) =>
    place.document.data as { rules?: Record<string, unknown>[]; ignore?: string[] };
  return {
    root,
    source: "native",
    files: file ? [file] : [],
    rules: places.flatMap((place) =>
      (dataOf(place).rules ?? []).map((fields, i) => ({ fields, place: place.at("rules", i) })),
    ),
    vars: {},
    ignore: places.flatMap((place) => dataOf(place).ignore ?? []),
    respectGitignore: true,
    fixSizeLimit: 1024 * 1024,
    notices: [],
  };
}
