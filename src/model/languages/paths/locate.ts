// Where a reference leads.
import { dirname, joinPath } from "../../../support/paths.ts";
import { isRelativeSpecifier, resolverOf, withoutQuery } from "../javascript/resolve/resolver.ts";
import type { Resolution } from "../import.ts";
import type { Reference } from "../reference.ts";
import type { Project } from "../../project/project.ts";
import { LOOKUPS } from "./lookups.ts";

export type { ComputedPath, Reference, Strength } from "../reference.ts";

/** What decides where a reference leads. */
export type WrittenPath = Pick<Reference, "specifier" | "syntax" | "form" | "loadPath">;

const NOWHERE: Resolution = { target: "unresolved", to: undefined, packageName: undefined };

/** What a reference in `file` leads to. */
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

/** The folders that a reference may start from, in order. None for a module, which the resolver looks up. */
export function basesOf(project: Project, file: string, reference: WrittenPath): string[] {
  const { specifier, syntax = "module" } = reference;
  if (syntax === "module") return [];
  return LOOKUPS[syntax][specifier.startsWith("/") ? "roots" : "bases"](project, file, reference);
}

/** The path that a reference spells out from its file's folder, whether or not anything is there. */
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
    // A percent sign that escapes nothing stands for itself.
    return path;
  }
}
