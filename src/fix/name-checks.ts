import type { Change } from "../model/project/change.ts";
import { ancestors, basename, isWithin } from "../support/paths.ts";
import type { PlannedTree, PathChange } from "./planned-tree.ts";
import type { DraftPaths } from "./names.ts";
import { pathProblem } from "./paths.ts";
import type { Refusal } from "./refusal.ts";

/** Refuses the changes that are invalid on their own, or that move or delete the same path twice. */
export function checkChanges(names: DraftPaths, changes: readonly Change[]): Refusal[] {
  const departed = new Set<string>();
  const problemWith = (change: Change): string | undefined => {
    const path = change.type === "move" ? change.from : change.path;
    const problem = pathProblem(path) ?? (change.type === "move" ? pathProblem(change.to) : undefined);
    if (problem !== undefined || change.type === "create" || change.type === "mkdir") return problem;
    if (!names.isListed(path)) {
      return names.has(path)
        ? `${path} is ignored, or is inside a symlinked folder`
        : `${path} does not exist`;
    }
    if (change.type === "edit" || change.type === "write") return undefined;
    if (departed.has(path)) return `${path} would be moved or deleted twice`;
    departed.add(path);
    if (change.type === "delete") return undefined;
    if (change.to === path) return `${path} cannot move to its own path`;
    return names.isFolder(path) && isWithin(change.to, path) ? `${path} cannot move into itself` : undefined;
  };
  return changes.flatMap((change) => {
    const reason = problemWith(change);
    return reason === undefined ? [] : { change, reason };
  });
}

/**
 * Refuses the changes whose target exists or cannot be created. If two have the same target, the first wins.
 */
export function checkLayout(names: DraftPaths, layout: PlannedTree): Refusal[] {
  if (layout.circular.size > 0) {
    return Array.from(layout.circular, (change) => ({
      change,
      reason: "two folders cannot move into each other",
    }));
  }
  const arrivals = new Map<string, PathChange>();
  for (const shift of layout.pathChanges)
    if (shift.to !== undefined && !arrivals.has(shift.to)) arrivals.set(shift.to, shift);
  const stays = (path: string): boolean =>
    names.has(path) && !layout.causeOf(path) && !layout.vanished.has(path);

  const problemWith = (shift: PathChange): string | undefined => {
    const { from, to, cause } = shift;
    if (from !== undefined && basename(from) === ".git")
      return `${from} marks a git repository, which only git can move`;
    if (to === undefined) return undefined;
    const first = arrivals.get(to);
    if (cause.type === "mkdir" && first?.isFolder && names.canHold(to)) return blockedAbove(to);
    if (first !== shift)
      return first?.from === undefined
        ? `${to} would be created twice`
        : `${first.from} moves to ${to} as well`;
    if (stays(to)) return `${to} already exists`;
    return twinProblem(to) ?? blockedAbove(to);
  };
  const twinProblem = (path: string): string | undefined => {
    const twin = names.twinOf(path);
    return twin !== undefined && stays(twin)
      ? `${twin} already exists, and on this disk that is the same name as ${path}`
      : undefined;
  };
  const blockedAbove = (path: string): string | undefined => {
    for (const folder of ancestors(path).slice(0, -1)) {
      if (arrivals.get(folder)?.isFolder === false || (stays(folder) && !names.canHold(folder))) {
        return `${path} cannot be created, because ${folder} is a file or a symlink`;
      }
      const problem = twinProblem(folder);
      if (problem !== undefined) return problem;
    }
    return undefined;
  };

  const refused = new Map<PathChange, string>();
  for (const shift of layout.pathChanges) {
    const reason = problemWith(shift);
    if (reason !== undefined) refused.set(shift, reason);
  }
  // If the move b -> c is refused, b stays, so the move a -> b must be refused too.
  for (const { from } of refused.keys()) {
    const next = from === undefined ? undefined : arrivals.get(from);
    if (next && !refused.has(next)) refused.set(next, `${from} already exists`);
  }
  const reasons = new Map<Change, string>();
  for (const [{ cause }, reason] of refused) if (!reasons.has(cause)) reasons.set(cause, reason);
  return Array.from(reasons, ([change, reason]) => ({ change, reason }));
}
