// Resolves what the text of a reference leaves uncertain, by looking at the files that exist.
import { groupBy } from "../../../support/collections.ts";
import { basename, dirname, isWithin, relativePath } from "../../../support/paths.ts";
import { resolverOf } from "../javascript/resolve/resolver.ts";
import type { FoundReference } from "../reference.ts";
import type { Derivation, Project } from "../../project/project.ts";
import { packageFolderOf } from "./bases.ts";
import { LOOKUPS } from "./lookups.ts";
import { locate, spelledPath } from "./locate.ts";

export function settled(project: Project, file: string, reference: FoundReference): FoundReference {
  if (!reference.tentative) return reference;
  if (reference.syntax === "document") {
    // A link to an existing folder is a real path, and not a route of a site.
    const path = spelledPath(file, reference);
    const isFolder = path !== undefined && project.tree.hasFolder(path);
    return isFolder ? { ...reference, tentative: false } : reference;
  }
  const loadPath = reference.syntax === "stylesheet" ? impliedLoadPath(project, file, reference) : undefined;
  return loadPath === undefined ? reference : { ...reference, loadPath };
}

const preprocessedByName: Derivation<Map<string, string[]>> = {
  compute: ({ tree }) =>
    groupBy(
      tree.files.filter((path) => /\.(?:s[ac]ss|less|styl)$/.test(path)),
      basename,
    ),
};

/**
 * Guesses a Sass or Less load path, which may be set where we cannot see it. Example: `@use "theme"` does not
 * resolve, and the package's only matching stylesheet is styles/_theme.scss. Then `styles` must be a load
 * path.
 */
function impliedLoadPath(project: Project, file: string, reference: FoundReference): string | undefined {
  const { specifier } = reference;
  if (/^[/~@$#]/.test(specifier) || locate(project, file, reference).to !== undefined) return undefined;
  if (resolverOf(project).resolve(file, specifier).target === "package") return undefined;
  const top = packageFolderOf(project, file);
  const byName = project.derive(preprocessedByName);
  const folders = LOOKUPS.stylesheet
    .candidates(specifier, file)
    .flatMap((ending) =>
      (byName.get(basename(ending)) ?? [])
        .filter((path) => path !== file && isWithin(path, top) && `/${path}`.endsWith(`/${ending}`))
        .map((path) => dirname(path.slice(0, -ending.length) + basename(ending))),
    );
  return folders.length === 1 ? relativePath(top, folders[0]!) : undefined;
}
