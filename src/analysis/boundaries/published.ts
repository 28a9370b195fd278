import { exportsSubpath } from "../../model/languages/javascript/resolve/patterns.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Project } from "../../model/project/project.ts";
import type { JudgedImport } from "../../kind/boundary.ts";

/** The folder of the package that publishes the import's target, as its main entry or as a subpath in its `exports`. */
export function publisherOf(
  { to, specifier, packageName }: JudgedImport,
  project: Project,
): string | undefined {
  if (to === undefined || packageName === undefined) return undefined;
  const owner = resolverOf(project).packageOf(to);
  const subpath = `.${specifier.slice(packageName.length)}`;
  if (!owner || subpath === ".") return owner?.folder;
  return exportsSubpath(owner.manifest.exports, subpath) ? owner.folder : undefined;
}
