import type { FolderEntry } from "../model/project/tree.ts";
import { fillTemplate } from "../support/patterns/name-references.ts";
import type { Shape } from "../analysis/shapes/shape.ts";
import { aroundEntry, entryFinder, type TreeSource } from "../analysis/shapes/visit.ts";
import { decode } from "../support/encoding.ts";
import { UserError } from "../support/errors.ts";
import { joinPath, toSlashes } from "../support/paths.ts";

/** The content from a file's template, or undefined if the file has no template. */
export async function contentOf(
  { entry, shape }: { entry: FolderEntry; shape: Shape },
  source: TreeSource,
): Promise<string | Uint8Array | undefined> {
  const { template } = shape.settings;
  if (template === undefined) return undefined;
  if (typeof template === "function") return template({ name: entry.name, path: entry.path });
  if (typeof template === "string") return fillTemplate(template, aroundEntry(entry, source));

  const path = joinPath(toSlashes(template.file));
  const bytes = entryFinder(source)(path)?.isFolder === false ? source.read(path) : undefined;
  if (!bytes) throw new UserError(`the template ${template.file} is not a readable file of the project`);
  const text = decode(bytes);
  const filled = fillTemplate(text, aroundEntry(entry, source));
  // If there was nothing to fill in, keep the original bytes, because the template may be an image.
  return filled === text ? bytes : filled;
}
