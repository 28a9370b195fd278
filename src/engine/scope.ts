import type { Notice } from "../project/notice.ts";
import type { Finding } from "../rules/finding.ts";
import type { Rule } from "../rules/rule.ts";
import { isWithin } from "../support/paths.ts";

/** Limits what is reported. The rules still see the whole project. */
export interface Scope {
  /** Files and folders. */
  paths?: readonly string[];
  /** The changed files, and the folders above them. */
  changed?: ReadonlySet<string>;
}

export function inScope(finding: Finding, rule: Rule, { paths, changed }: Scope): boolean {
  const involved = finding.path === undefined ? [] : [finding.path, ...(finding.identity?.paths ?? [])];
  // A cycle is reported at one of its files, but belongs to them all.
  const owners = rule.kind.wholeProject ? involved : involved.slice(0, 1);
  if (paths && !paths.some((scope) => scope === "" || owners.some((path) => isWithin(path, scope))))
    return false;
  if (!changed) return true;
  if (rule.kind.wholeProject) return changed.size > 0;
  return finding.path === undefined ? [...changed].some(rule.matches) : changed.has(finding.path);
}

export function noticeInScope({ path }: Notice, { paths }: Scope): boolean {
  return (
    !paths || path === undefined || paths.some((scope) => isWithin(path, scope) || isWithin(scope, path))
  );
}
