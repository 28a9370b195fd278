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
  // A cycle is reported at one of its files, but belongs to them all.
  const members = (finding.identity?.isGroup && finding.identity.paths) || [];
  const touches = (scope: string): boolean =>
    scope === "" ||
    (finding.path !== undefined && isWithin(finding.path, scope)) ||
    members.some((member) => isWithin(member, scope));
  if (paths && !paths.some(touches)) return false;
  if (!changed) return true;
  if (rule.kind.wholeProject) return changed.size > 0;
  return finding.path === undefined ? [...changed].some(rule.matches) : changed.has(finding.path);
}

export function noticeInScope({ path }: Notice, { paths }: Scope): boolean {
  return (
    !paths || path === undefined || paths.some((scope) => isWithin(path, scope) || isWithin(scope, path))
  );
}
