import { matchPattern } from "../../model/languages/javascript/resolve/patterns.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { isRecord } from "../../support/collections.ts";

/** Whether it goes through an entry of package.json `imports` that can lead elsewhere, as in a browser. */
export function isConditional(project: Project, { from, specifier }: Import): boolean {
  const imports = specifier.startsWith("#") && resolverOf(project).packageOf(from)?.manifest.imports;
  if (!isRecord(imports)) return false;
  const key = matchPattern(Object.keys(imports), specifier)?.key;
  return key !== undefined && typeof imports[key] !== "string";
}

/** Whether it goes through an alias for this one file, whose path is then written in a config. */
export function isExactAlias(project: Project, { from, specifier }: Import): boolean {
  return resolverOf(project)
    .aliasesOf(from)
    .some(({ pattern }) => pattern === specifier);
}
