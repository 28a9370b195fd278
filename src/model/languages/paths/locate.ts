// Resolves a reference to a file.
import { dirname, joinPath } from "../../../support/paths.ts";
import { isRelativeSpecifier, resolverOf, withoutQuery } from "../javascript/resolve/resolver.ts";
import type { Resolution } from "../import.ts";
import type { Reference } from "../reference.ts";
import type { Project } from "../../project/project.ts";
import { LOOKUPS } from "./lookups.ts";

export type { ComputedPath, Reference, Strength } from "../reference.ts";

/** The fields of a reference that affect how it resolves. */
export type WrittenPath = Pick<Reference, "specifier" | "syntax" | "form" | "loadPath">;

const NOWHERE: Resolution = { target: "unresolved", to: undefined, packageName: undefined };

/** Resolves a reference that is written in `file`. */
export function locate(project: Project, file: string, reference: WrittenPath): Resolution {
  const { specifier, syntax = "module", form } = reference;
  if (syntax === "module") return resolverOf(project).resolve(file, specifier, form);
  const lookup = LOOKUPS[syntax];
  const candidates = lookup.candidates(pathIn(reference), file);
  for (const base of basesOf(project, file, reference)) {
    const to = candidates.map((each) => joinPath(base, each)).find((each) => project.tree.hasFile(each));
    if (to !== undefined) return { target: "file", to, packageName: undefined };
  }
  for (const each of candidates.filter(lookup.isBundled)) {
    // webpack marks an alias or a package with a tilde.
    const resolution = resolverOf(project).resolve(file, each.replace(/^~(?![/~])/, ""));
    if (resolution.target === "file") return resolution;
  }
  return NOWHERE;
}

/**
 * The folders that a reference may be relative to, in order. Empty for a module, which the resolver handles.
 */
export function basesOf(project: Project, file: string, reference: WrittenPath): string[] {
  const { specifier, syntax = "module" } = reference;
  if (syntax === "module") return [];
  return LOOKUPS[syntax][specifier.startsWith("/") ? "roots" : "bases"](project, file, reference);
}

/**
 * The reference joined to its file's folder, whether or not that path exists. Undefined if it is not
 * relative.
 */
export function spelledPath(file: string, reference: WrittenPath): string | undefined {
  const { specifier, syntax = "module" } = reference;
  if (syntax === "module" ? !isRelativeSpecifier(specifier) : /^[/~@]/.test(specifier)) return undefined;
  return joinPath(dirname(file), pathIn(reference));
}

/** The specifier without its query, and without the escapes of a URL. */
export function pathIn({ specifier, syntax = "module" }: WrittenPath): string {
  if (syntax === "module") return withoutQuery(specifier);
  if (!LOOKUPS[syntax].isUrl) return specifier;
  const path = withoutQuery(specifier.replaceAll("&amp;", "&"));
  try {
    return decodeURIComponent(path);
  } catch {
    // A percent sign that starts no valid escape is a literal percent sign.
    return path;
  }
}
