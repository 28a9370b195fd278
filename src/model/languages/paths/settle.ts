// What the text of a reference leaves open, and the names in the project decide.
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
    // A link that names a folder is no route of a site.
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
 * A load path can be set in a script, an environment variable or another language's build. If a name means nothing
 * else, and fits one stylesheet of the package only, then one is set to the folder from which it fits.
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
