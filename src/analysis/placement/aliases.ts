import { matchPattern } from "../../model/languages/javascript/resolve/patterns.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { isRecord } from "../../support/collections.ts";

/**
 * Whether the import uses a conditional entry of `imports` in package.json, which may resolve to another file in
 * a browser.
 */
export function isConditional(project: Project, { from, specifier }: Import): boolean {
  const imports = specifier.startsWith("#") && resolverOf(project).packageOf(from)?.manifest.imports;
  if (!isRecord(imports)) return false;
  const key = matchPattern(Object.keys(imports), specifier)?.key;
  return key !== undefined && typeof imports[key] !== "string";
}

/** Whether the import uses an alias without a wildcard. A config file then contains the path of the imported file. */
export function isExactAlias(project: Project, { from, specifier }: Import): boolean {
  return resolverOf(project)
    .aliasesOf(from)
    .some(({ pattern }) => pattern === specifier);
}
