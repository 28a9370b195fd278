import { hasImports } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { type Import, type ImportFilter, oncePerImport } from "../../model/languages/import.ts";
import { originOf } from "../../model/languages/javascript/exports.ts";
import { importedNames } from "../../model/languages/javascript/imports.ts";
import { feedbackArcs } from "../../model/graph/cycles/feedback-arcs.ts";
import type { CycleGroup } from "../../model/graph/cycles/groups.ts";
import { namesTakenBy } from "../../model/languages/languages.ts";
import { escapeRegex } from "../../support/text.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { takesOnlyTypes } from "../../model/languages/javascript/erasure.ts";

/** An import that another rule forbids must be removed anyway. */
const COST_IF_FORBIDDEN = 0.1;
/** A class needs its base class, so such an import is cut only if the cycle has no other import to cut. */
const COST_OF_A_BASE = 1e6;
/** After this many attempts that cut a base class, every file of the group is searched for base classes. */
const LAZY_TRIES = 2;

/**
 * The imports to remove so that the group has no cycle. The cheapest come first: by their form, then by how
 * many names they import.
 */
export function importsToCut(
  project: Project,
  group: CycleGroup,
  isForbidden: ImportFilter = () => false,
): Import[] {
  const dependencies = [...group.dependencies().values()].flat();
  const bases = new Set<Import>();
  const cost = (edge: Import): number =>
    bases.has(edge) ? COST_OF_A_BASE : isForbidden(edge) ? COST_IF_FORBIDDEN : costOf(edge);
  const lengthOf = (edge: Import): number => edge.start - edge.keywordStart;
  for (let tries = 1; ; tries++) {
    const arcs = dependencies.map((each) => ({
      ...each,
      weight: each.imports.reduce((sum, edge) => sum + cost(edge), 0),
    }));
    const cuts = oncePerImport(feedbackArcs(arcs).flatMap(({ imports }) => imports));
    const isNewBase = (edge: Import): boolean => !bases.has(edge) && takesBaseClass(project, edge);
    if (!cuts.some(isNewBase)) return cuts.sort((a, b) => cost(a) - cost(b) || lengthOf(a) - lengthOf(b));
    const searched = tries < LAZY_TRIES ? cuts : dependencies.flatMap(({ imports }) => imports);
    for (const edge of searched.filter(isNewBase)) bases.add(edge);
  }
}

/**
 * Searches the text, because advice is not worth a parse. Bypassing a barrel does not separate a class from
 * its base class.
 */
function takesBaseClass(project: Project, edge: Import): boolean {
  const locals = namesTakenBy(project, edge).flatMap(({ local, typeOnly }) =>
    typeOnly ? [] : (local ?? []),
  );
  if (locals.length === 0) return false;
  // Compiling a regex for each import is slow, and few names stand in the head of a class.
  const heads = project.text(edge.from)?.match(/\bclass\b[^{};]*/g) ?? [];
  if (!heads.some((head) => locals.some((local) => head.includes(local)))) return false;
  const base = String.raw`(?:${locals.map(escapeRegex).join("|")})(?![\w$])`;
  const heritage = String.raw`\bclass\b(?:[^{};]{0,200}?\bextends\s+|\s+\w+\((?:[^()]*[\s,])?)${base}(?![^{};<]*>)`;
  return (
    new RegExp(heritage).test(project.text(edge.from) ?? "") &&
    !(isIndex(edge.to) && behindBarrel(project, edge))
  );
}

/** Removing a re-export changes what other files can import, but a barrel can usually just be bypassed. */
function costOf(edge: Import): number {
  if (edge.form === "export-from") return 6;
  return isIndex(edge.to) ? 1 : edge.typeOnly || edge.dynamic ? 2 : 3;
}

function isIndex(path: string | undefined): path is string {
  return path !== undefined && isIndexFile(path);
}

export interface Remedies {
  /** Whether `import type` would take an import out of the cycle. */
  typeImports: boolean;
  /** Whether importing from the declaring file would do so. For cycles between modules, it would not. */
  directImports: boolean;
}

/** An easy way to remove an import, if there is one. This may parse the files involved. */
export function easyRemedy(project: Project, edge: Import, remedies: Remedies): string | undefined {
  if (edge.form !== "import" || !hasImports(edge.from)) return undefined;
  if (remedies.typeImports && (edge.typeOnly || takesOnlyTypes(project, edge)))
    return "could be `import type`";
  if (!remedies.directImports || !isIndex(edge.to)) return undefined;
  const files = behindBarrel(project, edge);
  if (!files || files.includes(edge.from)) return undefined;
  return `goes through a barrel: import from ${files.length === 1 ? files[0] : "the declaring files"} instead`;
}

/** The files that declare the imported names, if the import's target only re-exports all of them. */
function behindBarrel(project: Project, edge: Import): string[] | undefined {
  const files = new Set<string>();
  for (const { imported } of importedNames(project, edge)) {
    const file = originOf(project, edge.to ?? "", imported)?.file;
    if (file === undefined || file === edge.to) return undefined;
    files.add(file);
  }
  return files.size > 0 ? [...files] : undefined;
}
