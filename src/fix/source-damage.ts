import { resolverOf } from "../imports/resolve/resolver.ts";
import { scanImports } from "../imports/scan/scan.ts";
import { parseSource } from "../imports/syntax.ts";
import type { Project } from "../project/project.ts";

/** What an edit breaks in a source file: its syntax, or an import that it wrote. */
export function damageToSource(
  project: Project,
  path: string,
  old: string,
  text: string,
): string | undefined {
  const { errors } = parseSource(path, text);
  if (errors.length > 0 && errors.length > parseSource(path, old).errors.length) {
    return `${path} would no longer parse: ${errors[0]?.message}`;
  }
  const known = new Set(scanImports(path, old).map(({ specifier }) => specifier));
  const broken = scanImports(path, text).find(
    ({ specifier, form }) =>
      !known.has(specifier) && resolverOf(project).resolve(path, specifier, form).target === "unresolved",
  );
  return broken && `${path} would import \`${broken.specifier}\`, which does not resolve`;
}
