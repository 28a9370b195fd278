import type { Finding } from "../kind/finding.ts";
import type { Rule } from "../kind/kind.ts";
import type { ChangeSet } from "../model/project/git-changes.ts";
import type { Notice } from "../model/project/notice.ts";
import { ancestors, dirname, isWithin } from "../support/paths.ts";

/** Limits what is reported. The rules still see the whole project. */
export interface ReportScope {
  /** Files and folders. */
  paths?: readonly string[];
  changed?: ChangeSet;
  /** Ids and kinds. The other rules do not run. */
  rules?: readonly string[];
}

export function isRuleInScope({ id, kindName }: Rule, { rules }: ReportScope): boolean {
  return !rules || rules.includes(id) || rules.includes(kindName);
}

export type FindingTest = (finding: Finding, rule: Rule) => boolean;

/** Accepts the findings in the paths, and those about a folder above one. */
export function withinPaths(paths: readonly string[] | undefined): FindingTest {
  if (!paths || paths.includes("")) return () => true;
  const named = new Set(paths);
  const above = foldersAbove(paths);
  const isCovered = (path: string): boolean =>
    above.has(path) || [path, ...ancestors(path)].some((each) => named.has(each));
  return (finding) => finding.isAboutRule === true || placesOf(finding).some(isCovered);
}

/** Accepts the findings at a changed file, and those about a folder above one. */
export function touchedBy({ files }: ChangeSet): FindingTest {
  const touched = new Set([...files, ...foldersAbove(files)]);
  return (finding, rule) => {
    if (finding.isAboutRule) return true;
    if (rule.kind.keptByChanged === "all") return files.size > 0;
    if (finding.path === undefined) return [...touched].some(rule.matches);
    return placesOf(finding).some((path) => touched.has(path));
  };
}

/** The root contains every path, so it counts only for its direct children. */
function foldersAbove(paths: Iterable<string>): Set<string> {
  return new Set([...paths].flatMap((path) => [dirname(path), ...ancestors(path).slice(1, -1)]));
}

/**
 * A cycle is reported at one of its files, but belongs to all of them. The same is true for a finding with
 * `otherPlaces`.
 */
function placesOf({ path, identity, otherPlaces = [] }: Finding): readonly string[] {
  const members = (identity?.isGroup && identity.paths) || otherPlaces.flatMap((place) => place.path ?? []);
  return path === undefined ? members : [path, ...members];
}

/** Whether a rule checks each file on its own, so that changes to other files do not affect it. */
export function isPerFile({ kind }: Rule): boolean {
  return kind.checkFile !== undefined && kind.check === undefined;
}

export function noticeInScope({ path }: Pick<Notice, "path">, { paths }: ReportScope): boolean {
  if (path === undefined) return true;
  const overlaps = (scope: string): boolean => isWithin(path, scope) || isWithin(scope, path);
  return paths?.some(overlaps) ?? true;
}

/** The files to check, or undefined for all files. */
export function filesInScope(
  files: readonly string[],
  { paths, changed }: ReportScope,
): string[] | undefined {
  const scopes = paths && !paths.includes("") ? new Set(paths) : undefined;
  if (!scopes && !changed) return undefined;
  const isNamed = (file: string): boolean =>
    !scopes || [file, ...ancestors(file)].some((path) => scopes.has(path));
  return files.filter((file) => (changed?.files.has(file) ?? true) && isNamed(file));
}
