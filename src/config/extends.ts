import { dirname, isAbsolute, resolve } from "node:path";
import type { Document, Place } from "../support/documents/place.ts";
import { isFile, readDocument } from "../support/documents/read.ts";
import { shownPath } from "../support/documents/shown-path.ts";
import { UserError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { isInside, realPath } from "../support/native-paths.ts";
import { toSlashes } from "../support/paths.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { asForeignConfig } from "./discover.ts";
import { idOf, type Layer, type Loading } from "./layer.ts";
import { presetNameIn, readPreset } from "./presets.ts";
import type { Extension } from "./schema.ts";

export interface Extended {
  document: Document;
  /** It was written for many projects. */
  published: boolean;
}

/**
 * Reads the config that an `extends` entry names. `chain` lists the files that led here, and ends with the file
 * of `place`.
 */
export async function openExtension(
  address: string,
  place: Place,
  chain: readonly string[],
  loading: Loading,
): Promise<Extended> {
  if (chain.length > LIMITS.extendsDepth)
    throw place.error(`the chain of \`extends\` is more than ${LIMITS.extendsDepth} configs deep`);
  const opened = await open(address, place.document.file, loading).catch((error: unknown) => {
    throw place.adopt(error);
  });
  const start = chain.indexOf(opened.document.file);
  if (start < 0) return opened;
  const names = [...chain.slice(start), chain[start]!].map((file) => shownPath(file, loading.root));
  throw place.error(`these configs extend each other in a cycle: ${names.join(" -> ")}`);
}

async function open(address: string, from: string, loading: Loading): Promise<Extended> {
  const preset = presetNameIn(address);
  if (preset !== undefined) return { document: await readPreset(preset), published: true };
  if (from.startsWith("https://")) throw new UserError("a remote config can extend only presets");
  if (address.startsWith("https://")) {
    const { readRemote } = await import("./remote.ts");
    return { document: await readRemote(address, loading.untrusted), published: true };
  }
  if (/^\w+:\/\//.test(address)) {
    throw new UserError(`\`${address}\` cannot be extended`, {
      help: "A URL must start with `https://` or `alint://bundled/`.",
    });
  }

  const folder = isAbsolute(from) ? dirname(from) : loading.root;
  const local = resolve(folder, toSlashes(address));
  const refuseOutside = (file: string): void => {
    // A trusted config from outside the project may extend other files outside it.
    if (!loading.untrusted || !isInside(folder, loading.root)) return;
    if (isInside(realPath(file), realPath(loading.root))) return;
    throw new UserError(`\`${address}\` is outside the project, which --untrusted forbids`);
  };
  // Check before looking for the file. Otherwise the error would reveal whether the file exists.
  refuseOutside(local);
  const isLocal = isFile(local);
  const file = isLocal ? local : (await import("./packages.ts")).configInPackage(address, folder);
  refuseOutside(file);
  loading.files.add(file);
  const foreign = await asForeignConfig(file);
  if (!foreign) return { document: await readDocument(file, { untrusted: true }), published: !isLocal };
  const { translateExtended } = await import("./foreign.ts");
  return { document: await translateExtended(foreign, loading), published: !isLocal };
}

/** Applies `only` and `except`, and makes sure that every id and var that the entry names exists. */
export function filterExtension(layer: Layer, { url, only, except, vars }: Extension, place: Place): Layer {
  const varNames = Object.keys(layer.vars);
  const stray = Object.keys(vars ?? {}).find((name) => !varNames.includes(name));
  if (stray !== undefined) {
    throw place
      .at("vars", stray)
      .error(`\`${url}\` has no var \`${stray}\``, suggestSpelling(stray, varNames));
  }
  const named = only ?? except;
  if (!named) return layer;
  const ids = new Set(layer.rules.map(idOf));
  for (const [i, id] of named.entries()) {
    if (ids.has(id)) continue;
    throw place
      .at(only ? "only" : "except", i)
      .error(`\`${url}\` has no rule \`${id}\``, suggestSpelling(id, ids));
  }
  return { ...layer, rules: layer.rules.filter((rule) => named.includes(idOf(rule)) === (named === only)) };
}
