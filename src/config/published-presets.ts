// Finds presets that are not built in, for the commands that take a preset name.
import { foreignFormats } from "../compat/translators.ts";
import { type Document, Place } from "../support/documents/place.ts";
import { UserError } from "../support/errors.ts";
import { openExtension } from "./extends.ts";
import { type Loading, startLoading } from "./layer.ts";
import { presetNameIn, presetNames } from "./presets.ts";

/** What `extends` would find by this name, or else another tool's preset, translated. */
export async function findPublished(
  name: string,
  loading: Loading,
): Promise<{ document: Document; isForeign: boolean } | undefined> {
  if (name.includes("://")) return undefined;
  try {
    const { document } = await openExtension(name, Place.named("the command line"), [], loading);
    return { document, isForeign: false };
  } catch (error) {
    // If a file was found, report what is wrong with it.
    if (!(error instanceof UserError) || loading.files.size > 0) throw error;
  }
  for (const format of foreignFormats) {
    const config = await format.findPreset?.(name, loading);
    if (config) return { document: Place.named(name, config).document, isForeign: true };
  }
  return undefined;
}

/** A config that contains only one preset, built in or published. */
export async function configOfPreset(name: string, root: string, untrusted = false): Promise<object> {
  const bundled = presetNameIn(name) ?? name;
  const found = presetNames().includes(bundled)
    ? undefined
    : await findPublished(name, startLoading(root, untrusted));
  if (found?.isForeign) return found.document.data as object;
  // For an unknown name, loading this config gives the "no such preset" error.
  return { extends: [found ? name : `espalier:${bundled}`] };
}
