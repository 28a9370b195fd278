// A file that moves can get other owners, although every line of CODEOWNERS is still right.
import { groupBy } from "../../../support/collections.ts";
import { type Move, someOf } from "../../languages/relocation.ts";
import { codeOwnersOf, type OwnersRule } from "../../project/code-owners.ts";
import type { Notice } from "../../project/notice.ts";

/** In `after`, the paths in CODEOWNERS are already updated. */
export function changedOwners({ before, after, relocation }: Move): Notice[] {
  const old = codeOwnersOf(before);
  const current = codeOwnersOf(after);
  if (!old) return [];
  const path = relocation.newPath(old.file) ?? old.file;
  const files = current?.file === old.file ? [...relocation.moves.keys()] : before.tree.files;
  const changes = files.flatMap((from) => {
    const to = relocation.newPath(from);
    if (to === undefined) return [];
    const [was, now] = [old.ruleFor(from), current?.ruleFor(to)];
    if (ownersIn(was).toLowerCase() === ownersIn(now).toLowerCase()) return [];
    return { to, line: (was ?? now)?.line, change: `from ${ownersIn(was)} to ${ownersIn(now)}` };
  });
  return Array.from(groupBy(changes, ({ line, change }) => `${line} ${change}`).values(), (alike) => ({
    path,
    line: alike[0]!.line,
    message: `the owner of ${someOf(alike.map(({ to }) => to))} changes ${alike[0]!.change}`,
  }));
}

function ownersIn(rule: OwnersRule | undefined): string {
  return rule?.owners.toSorted().join(" ") || "nobody";
}
