import { dirname, join } from "node:path";
import { dialectOf } from "../compat/alint/dialect.ts";
import type { Document } from "../support/documents/place.ts";
import { readDocument } from "../support/documents/read.ts";
import { compareText } from "../support/paths.ts";
import { namesIn } from "./discover.ts";
import { emptyLayer, type Layer, type Loading, mergeLayers } from "./layer.ts";
import { directRoute, parseLocalSource, readLayer, type Source } from "./read-layer.ts";

const DROP_IN_FOLDERS = [".alint.d", ".espalier.d"];

/**
 * Reads a config that needs no translator, and merges the drop-in files next to it on top. `unsaved` is used
 * instead of the file on disk.
 */
export async function readOwnFiles(file: string, loading: Loading, unsaved?: Document): Promise<Layer> {
  const sources: Source[] = [];
  for (const path of [file, ...dropInsIn(dirname(file))]) {
    loading.files.add(path);
    const document =
      (path === file && unsaved) || (await readDocument(path, { untrusted: loading.untrusted }));
    if (path === file || document.data !== null) sources.push(parseLocalSource(document, loading));
  }
  const dialect = dialectOf(file);
  const main = sources[0]!;
  if (dialect.needsVersion && main.config.version === undefined)
    throw main.place.error("`version` is missing", "Add `version: 1`.");

  // Vars are collected first, so that a drop-in can change a var that an earlier file uses.
  const vars = Object.fromEntries(sources.flatMap(({ config }) => Object.entries(config.vars)));
  let layer = emptyLayer();
  for (const source of sources) {
    layer = mergeLayers(layer, await readLayer(source, { ...directRoute, dialect, vars }, loading));
  }
  return layer;
}

function dropInsIn(folder: string): string[] {
  const present = namesIn(folder);
  return DROP_IN_FOLDERS.filter((name) => present.has(name)).flatMap((dropIns) => {
    const names = [...namesIn(join(folder, dropIns))].filter((name) => /\.ya?ml$/.test(name));
    return names.sort(compareText).map((name) => join(folder, dropIns, name));
  });
}
