import * as v from "valibot";
import { getOrCreate } from "../../support/collections.ts";
import { basename, dirname } from "../../support/paths.ts";
import { escapeName } from "../../support/patterns/name-pattern.ts";
import { type Preset, scaffoldingSchema } from "./schema.ts";

type Entries = Record<string, unknown>;

/** A `tree` rule that requires nothing. It lets `scaffold` create the paths that the presets list. */
export function scaffoldingRules(presets: readonly Preset[], leftOut: string[]): Record<string, unknown>[] {
  const entries: Entries = {};
  const folders = new Map([["", entries]]);
  const folderAt = (path: string): Entries =>
    getOrCreate(folders, path, () => {
      const folder = { $scaffold: true };
      folderAt(dirname(path))[`${escapeName(basename(path))}/`] = folder;
      return folder;
    });
  for (const { scaffolding = {} } of presets) {
    const read = v.safeParse(scaffoldingSchema, scaffolding);
    if (!read.success) {
      leftOut.push(
        "a preset's `scaffolding` is not a list of folders and files inside the project, so it is not used",
      );
      continue;
    }
    const { directories, files } = read.output;
    for (const { path } of directories) folderAt(path);
    for (const { path, content } of files)
      folderAt(dirname(path))[escapeName(basename(path))] = { $scaffold: true, $template: content };
  }
  if (Object.keys(entries).length === 0) return [];
  return [{ id: "stricture-scaffolding", kind: "tree", open: true, entries }];
}
